#include "views/code_summary.hpp"

#include <sumrank/io/script.hpp>
#include <sumrank/modulus.hpp>

#include <nlohmann/json.hpp>

#include <iomanip>
#include <numeric>

#include "shell/result.hpp"
#include "views/subcode_summary.hpp"

namespace sumrank::cli {
namespace {

/// The largest radius that `decode --s s` accepts.
std::size_t largest_radius(const io::CodeFile& file, std::size_t s) {
    const auto* const code = std::get_if<LrsCode>(&file.code);
    return code != nullptr ? lrs::guaranteed_radius(code->n(), code->k(), s) : default_radius(file, s);
}

std::string rate_text(const EvaluationCode& code) {
    const std::size_t common = std::gcd(code.k(), code.N());
    return code.k() == code.N() ? "1" : concat(code.k() / common, '/', code.N() / common);
}

std::string summary_row(std::string_view label, const std::string& value) {
    return concat("  ", std::left, std::setw(18), label, value, '\n');
}

/// The m of `code lrs` counts from the field of the points, and that of `code gabidulin` from the field of the ranks.
std::string points_text(const LrsCode& code) {
    return code.m() > 1 ? concat("in ", code.point_field(), ", so m = ", code.m())
                        : concat("in the whole of ", code.field(), ", so only s = 1 can be used");
}

std::string shape_rows(const LrsCode& code) {
    const std::vector<std::size_t>& columns = code.metric().columns();
    const bool even = std::all_of(columns.begin(), columns.end(), [&](std::size_t n_i) { return n_i == columns[0]; });
    return summary_row("blocks", concat(code.blocks(), even ? concat(", of length ", columns[0])
                                                            : concat(", of lengths ", list_text(columns)))) +
           summary_row("points", code.has_subfield_points()
                                     ? points_text(code)
                                     : concat("not in a subfield of degree u = ", code.subfield_degree(),
                                              ", so only s = 1 can be used"));
}

std::string shape_rows(const FlrsCode& code) {
    return summary_row("blocks", concat(code.blocks(), ", of eta = ", counted(code.eta(), "column"))) +
           summary_row("folding", concat("lambda = ", code.lambda(), ", so N = ", code.N(), "; m = ", code.m()));
}

std::string encoding_rows(const io::CodeFile& file) {
    const Encoding& encoding = file.encoding;
    const std::size_t redundancy = file.base().n() - file.base().k();
    std::string rows = encoding.systematic ? summary_row("message", "the first k symbols of its codeword") : "";
    if (encoding.roots && redundancy > 0) {
        rows +=
            summary_row("roots", concat(counted(redundancy, "power"), " of w = z^", encoding.roots->step, ", from w^",
                                        encoding.roots->first, " on; the highest power of a word comes first"));
    }
    return rows;
}

std::string radius_text(const io::CodeFile& file, std::size_t s) {
    const std::size_t radius = default_radius(file, s);
    const std::size_t largest = largest_radius(file, s);
    // With s = m a uniform error leaves few candidates only up to the default radius: docs/lists.md.
    const bool too_few_Q = file.family() == "lrs" && s == std::get<LrsCode>(file.code).m();
    const char* const caveat = too_few_Q ? ", where even a uniform error may leave too many candidates to list" : "";
    return concat(radius, largest > radius ? concat(" (", largest, " with --radius", caveat, ')') : "",
                  radius > file.base().unique_radius() ? ", past unique decoding" : "");
}

/// One row for each run of values of s with the same radius.
std::string radius_rows(const io::CodeFile& file) {
    std::string rows;
    for (std::size_t first = 1, last = 1; first <= largest_s(file); first = ++last) {
        while (last < largest_s(file) && radius_text(file, last + 1) == radius_text(file, first)) {
            ++last;
        }
        const std::string range = concat("s = ", first, last > first ? concat("..", last) : "");
        rows += summary_row(first == 1 ? "list radius" : "", concat(range, ": ", radius_text(file, first)));
    }
    return rows;
}

} // namespace

std::string code_title(const io::CodeFile& file) {
    const EvaluationCode& code = file.base();
    return concat(file.family() == "lrs" ? "LRS" : "FLRS", " code with n = ", code.n(), ", k = ", code.k(), " over ",
                  code.field());
}

std::string modulus_text(const io::CodeFile& file) {
    const Field& field = file.base().field();
    const std::string modulus = io::polynomial_text(field.modulus());
    if (field.degree() == 1) { // the roots are powers of z, so with them even this modulus matters
        return modulus +
               (file.encoding.roots ? concat(", so z = ", field.z()) : ", which does not matter in a prime field");
    }
    const auto conway = conway_polynomial(field.characteristic(), field.degree());
    if (!conway) {
        return modulus + " (no Conway polynomial is known to FLINT)";
    }
    return modulus + (conway == field.modulus() ? ", Conway's" : ", not Conway's");
}

std::size_t default_radius(const io::CodeFile& file, std::size_t s) {
    const EvaluationCode& code = file.base();
    return std::holds_alternative<LrsCode>(file.code) ? lrs::radius(code.n(), code.k(), s)
                                                      : flrs::radius(code.n(), code.lambda(), code.k(), s);
}

std::size_t largest_s(const io::CodeFile& file) {
    return std::min(std::visit([](const auto& code) { return code.max_s(); }, file.code),
                    limits::interpolation_parameter);
}

std::string summary_text(const io::CodeFile& file) {
    const EvaluationCode& code = file.base();
    return concat(code_title(file), '\n', summary_row("modulus", modulus_text(file)),
                  summary_row("ranks over", concat(code.tower().fixed_field())),
                  std::visit([](const auto& either) { return shape_rows(either); }, file.code), encoding_rows(file),
                  summary_row("rate", rate_text(code)),
                  summary_row("minimum distance", concat(code.minimum_distance())),
                  summary_row("unique radius", concat(code.unique_radius())), radius_rows(file),
                  file.subcode ? subcode_summary_text(*file.subcode) : "");
}

io::Json summary_json(const io::CodeFile& file) {
    const EvaluationCode& code = file.base();
    io::Json radii = io::Json::array();
    for (std::size_t s = 1; s <= largest_s(file); ++s) {
        radii.push_back({{"s", s}, {"radius", default_radius(file, s)}, {"largest_radius", largest_radius(file, s)}});
    }
    io::Json summary{{"n", code.n()},
                     {"N", code.N()},
                     {"m", std::visit([](const auto& either) { return either.m(); }, file.code)},
                     {"columns", code.metric().columns()},
                     {"rate", rate_text(code)},
                     {"minimum_distance", code.minimum_distance()},
                     {"unique_radius", code.unique_radius()},
                     {"list_radii", std::move(radii)},
                     {"modulus", io::polynomial_text(code.field().modulus())},
                     {"conway", has_conway_modulus(code.field())}};
    if (file.subcode) {
        summary["subcode"] = subcode_summary_json(*file.subcode);
    }
    return summary;
}

} // namespace sumrank::cli
