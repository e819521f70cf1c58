#include "views/plan_plot.hpp"

#include <sumrank/error.hpp>

#include <array>

namespace sumrank::cli {
namespace {

// The unit square, in pixels.
constexpr int plot_left = 70;
constexpr int plot_top = 50;
constexpr int plot_side = 440;
constexpr int legend_left = plot_left + plot_side + 24;

struct PlotPoint {
    std::string x, y;
};

/// The series differ in dashes and in the size of their rings too, since they often nearly coincide.
struct PlotStyle {
    const char* colour;
    const char* dashes;
    int ring = 0;
};

constexpr std::array<PlotStyle, 3> subcode_styles{
    {{"#0072b2", "none", 5}, {"#d55e00", "9 5", 8}, {"#009e73", "2 4", 11}}};

std::string pixel_text(const Rational& pixels) {
    const Integer tenths = floor(10 * pixels + Rational(1, 2));
    return concat(tenths / 10, '.', tenths % 10);
}

PlotPoint plot_point(const Rational& rate, const Rational& radius) {
    return {pixel_text(plot_left + plot_side * rate), pixel_text(plot_top + plot_side * (1 - radius))};
}

std::string svg_line(const PlotPoint& from, const PlotPoint& to, const PlotStyle& style, const char* width = "2") {
    return concat(R"(<line x1=")", from.x, R"(" y1=")", from.y, R"(" x2=")", to.x, R"(" y2=")", to.y, R"(" stroke=")",
                  style.colour, R"(" stroke-dasharray=")", style.dashes, R"(" stroke-width=")", width, "\"/>\n");
}

std::string svg_ring(const PlotPoint& centre, const PlotStyle& style, bool filled = false) {
    return concat(R"(<circle cx=")", centre.x, R"(" cy=")", centre.y, R"(" r=")", style.ring, R"(" stroke=")",
                  style.colour, R"(" stroke-width="1.5" fill=")", filled ? style.colour : "none", "\"/>\n");
}

std::string svg_text(int x, int y, const std::string& words, const char* attributes = "") {
    return concat(R"(<text x=")", x, R"(" y=")", y, '"', attributes, '>', words, "</text>\n");
}

std::string plot_axes() {
    constexpr PlotStyle grid{"#dddddd", "none"};
    std::string svg;
    for (int tenth = 0; tenth <= 10; ++tenth) {
        const Rational at(tenth, 10);
        const std::string label = concat(tenth / 10, '.', tenth % 10);
        const int along = plot_side * tenth / 10;
        svg += svg_line(plot_point(at, 0), plot_point(at, 1), grid, "1");
        svg += svg_line(plot_point(0, at), plot_point(1, at), grid, "1");
        svg += svg_text(plot_left + along, plot_top + plot_side + 20, label, R"( text-anchor="middle")");
        svg += svg_text(plot_left - 8, plot_top + plot_side - along + 4, label, R"( text-anchor="end")");
    }
    svg += svg_text(plot_left + plot_side / 2, plot_top + plot_side + 44, "rate R", R"( text-anchor="middle")");
    return svg + svg_text(-plot_top - plot_side / 2, 24, "radius, as a fraction of the length",
                          R"svg( text-anchor="middle" transform="rotate(-90)")svg");
}

/// The radius s/(s + 1)·(1 − k/(n(λ − s + 1))) reaches zero at this rate of the subcode; for LRS, at k = n.
Rational rate_at_radius_zero(const PlannedSubcode& planned) {
    const std::size_t windows =
        planned.spec.construction() == Construction::design ? 1 : planned.lambda - planned.spec.s + 1;
    return planned.guarantees.rate * Rational(planned.n * windows, planned.k);
}

} // namespace

std::string plan_plot(const Plan& plan) {
    const std::string title =
        concat("Radius against rate, planned for R = ", plan.request.rate, " and ε = ", plan.request.epsilon);
    std::string svg =
        concat(R"(<svg xmlns="http://www.w3.org/2000/svg" width="800" height="550" viewBox="0 0 800 550" role="img")",
               " font-family=\"sans-serif\" font-size=\"13\">\n<title>", title,
               "</title>\n<rect width=\"800\" height=\"550\" fill=\"white\"/>\n",
               svg_text(plot_left, 30, title, R"( font-size="16")"), plot_axes());

    int row = plot_top + 10;
    const auto legend_point = [&](int x) { return PlotPoint{concat(legend_left + x), concat(row)}; };
    const auto name_row = [&](const std::string& words) {
        svg += svg_text(legend_left + 50, row + 4, words);
        row += 30;
    };
    const auto add_line = [&](const Rational& top, const Rational& right, const PlotStyle& style) {
        svg += svg_line(plot_point(0, top), plot_point(right, 0), style);
        svg += svg_line(legend_point(0), legend_point(40), style);
    };

    add_line(1, 1, {"#000000", "none"});
    name_row("capacity, 1 − R");
    add_line({1, 2}, 1, {"#777777", "5 5"});
    name_row("unique decoding, (1 − R)/2");
    for (const PlannedSubcode& planned : plan.subcodes) {
        const PlotStyle& style = subcode_styles.at(static_cast<std::size_t>(planned.spec.construction()));
        add_line({planned.spec.s, planned.spec.s + 1}, rate_at_radius_zero(planned), style);
        svg += svg_ring(plot_point(planned.guarantees.rate, {planned.guarantees.radius, planned.n}), style);
        svg += svg_ring(legend_point(20), style);
        name_row(concat(name(planned.spec.construction()), ", s = ", planned.spec.s));
    }
    if (plan.obstacle) {
        svg += svg_text(legend_left, row + 4, "No plan: R + ε ≥ 1.");
    } else {
        constexpr PlotStyle target{"#000000", "none", 2};
        svg += svg_ring(plot_point(to_rational(plan.request.rate), plan.relative_radius), target, true);
        svg += svg_ring(legend_point(20), target, true);
        name_row("target, 1 − R − ε");
        svg += svg_text(legend_left, row + 10, "A ring is the planned code. Its line", R"( fill="#555555")");
        svg += svg_text(legend_left, row + 28, "keeps s, λ and the subcode's share", R"( fill="#555555")");
        svg += svg_text(legend_left, row + 46, "of the message, as n grows.", R"( fill="#555555")");
    }
    return svg + "</svg>\n";
}

} // namespace sumrank::cli
