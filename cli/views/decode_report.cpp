#include "views/decode_report.hpp"

#include <sumrank/io/algebra_json.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "shell/result.hpp"
#include "views/code_summary.hpp"

namespace sumrank::cli {
namespace {

/// FLRS spaces are the ones over the whole field, and they are in twisted coordinates.
template <class Scalars> constexpr bool is_twisted = std::is_same_v<Scalars, WholeField>;

template <class Scalars> std::size_t fixed_dimension(const AffineSpace<Scalars>& space, const Tower& tower) {
    return space.dimension() * (space.scalars().degree() / tower.base_degree());
}

template <class Scalars> io::Json space_json(const std::optional<AffineSpace<Scalars>>& space) {
    if (!space) {
        return nullptr;
    }
    io::Json json{{"coordinates", is_twisted<Scalars> ? "twisted" : "message"},
                  {"scalars", is_twisted<Scalars> ? "whole" : "fixed"},
                  {"scalar_degree", space->scalars().degree()},
                  {"dimension", space->dimension()}};
    json.update(io::to_json(*space));
    return json;
}

io::Json polynomials_json(const std::vector<InterpolationPolynomial>& polynomials) {
    io::Json all = io::Json::array();
    for (const InterpolationPolynomial& Q : polynomials) {
        io::Json& parts = all.emplace_back(io::Json::array());
        for (const SkewPolynomial& Q_j : Q) {
            parts.push_back(io::to_json(Q_j.coefficients()));
        }
    }
    return all;
}

io::Json list_json(const DecodeReport& report, const std::vector<ListEntry>& entries) {
    io::Json list = io::Json::array();
    for (const ListEntry& entry : entries) {
        io::Json json{{"message", io::to_json(entry.message)}, {"distance", entry.distance}};
        if (report.file.subcode) {
            json["information"] = io::to_json(report.file.subcode->information_of(entry.message));
        }
        list.push_back(std::move(json));
    }
    return list;
}

/// Readers of format 1 know `automatic` as Kötter's algorithm, in either form: the Q are the same. "engine" has the
/// form.
const char* interpolator_name(const DecodeReport& report) {
    const io::Json& algorithms = report.engine.at("algorithms");
    if (report.engine.at("name") != "both" &&
        std::count(algorithms.begin(), algorithms.end(), "linear-system-interpolation") > 0) {
        return "linear-system";
    }
    const Interpolator asked = report.options.interpolator;
    if (asked == Interpolator::divide_and_conquer) {
        return "divide-and-conquer";
    }
    return asked == Interpolator::linear_system ? "linear-system" : "koetter";
}

/// As far as a list cannot have two members.
std::size_t unique_radius(const DecodeReport& report) {
    return report.erasures.empty() ? report.file.base().unique_radius()
                                   : erasure_radius(std::get<LrsCode>(report.file.code), report.erasures, 1);
}

template <class Scalars> io::Json stages_json(const DecodeReport& report, const Decoding<Scalars>& stages) {
    const EvaluationCode& code = report.file.base();
    return {
        {"format", io::format_version},
        {"kind", "decoding"},
        {"s", stages.s},
        {"radius", stages.radius},
        {"unique_radius", unique_radius(report)},
        {"key_equations", report.options.key_equations == KeyEquations::all ? "all" : "one"},
        {"interpolator", interpolator_name(report)},
        {"engine", report.engine},
        {"D", stages.D},
        {"polynomials", polynomials_json(stages.polynomials)},
        {"dimension", stages.space ? io::Json(fixed_dimension(*stages.space, code.tower())) : io::Json()},
        {"space", space_json(stages.space)},
        {"complete", stages.complete},
        {"list", list_json(report, stages.list)},
        {"search",
         {{"method", stages.effort.method == ListMethod::walk ? "walk" : "pruning"}, {"steps", stages.effort.steps}}}};
}

template <class Scalars>
std::string space_remarks(std::string_view label, const std::optional<AffineSpace<Scalars>>& space, const Tower& tower,
                          bool spelled_out) {
    if (!space) {
        return concat(label, ": empty\n");
    }
    std::string text =
        concat(label, ": dimension ", fixed_dimension(*space, tower), " over ", tower.fixed_field(),
               is_twisted<Scalars> ? concat(", which is ", space->dimension(), " over ", space->scalars(),
                                            " in the twisted coordinates g_r = σ^(−r)(f_r)\n")
                                   : ", in the message's coordinates\n");
    if (spelled_out) {
        text += concat("  offset ", list_text(space->offset()), '\n');
        for (const Vector& direction : space->direction().basis()) {
            text += concat("  + ", space->scalars(), " · ", list_text(direction), '\n');
        }
    }
    return text;
}

std::string indented(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) {
        text += concat("  ", line, '\n');
    }
    return text;
}

/// For an empty list: the least s that reaches further, if there is one.
std::string further_reach(const DecodeReport& report, std::size_t radius) {
    for (std::size_t s = 1; s <= largest_s(report.file); ++s) {
        const std::size_t reach = report.erasures.empty()
                                      ? default_radius(report.file, s)
                                      : erasure_radius(std::get<LrsCode>(report.file.code), report.erasures, s);
        if (reach > radius) {
            return concat("; --s ", s, " reaches radius ", reach);
        }
    }
    return "";
}

std::string erasure_remark(const DecodeReport& report) {
    if (report.erasures.empty()) {
        return "";
    }
    const ErasureRanks ranks = erasure_ranks(report.file.base().metric(), report.erasures);
    return concat("erasures: ", counted(ranks.columns, "independent column"), " and ", counted(ranks.rows, "row"),
                  ", which no distance here counts\n");
}

template <class Scalars>
std::string stage_remarks(const DecodeReport& report, const Decoding<Scalars>& stages, bool spelled_out) {
    const EvaluationCode& code = report.file.base();
    const SubcodeDecoding& decoding = report.decoding;
    std::string text = concat(code_title(report.file), ": s = ", stages.s, ", radius ", stages.radius,
                              " (unique decoding reaches ", unique_radius(report), ")\n", erasure_remark(report));
    if (spelled_out && report.explanation.empty()) {
        text += concat("interpolation: D = ", stages.D, '\n', indented(polynomial_lines(stages.polynomials)));
    }
    text += space_remarks("candidate space", stages.space, code.tower(), spelled_out || !stages.complete);
    if (report.file.subcode && !is_twisted<Scalars>) {
        text += space_remarks("within the subcode", decoding.pruned, code.tower(), spelled_out || !stages.complete);
    } else if (report.file.subcode && stages.complete && decoding.counted) {
        text += concat("within the subcode: ", counted(decoding.members, "candidate"), '\n');
    }
    if (!stages.complete) {
        text += concat("the list is incomplete: ", decoding.obstacle, '\n');
        for (const ListEntry& entry : stages.found) {
            text += concat("  found so far: ", list_text(entry.message), " at distance ", entry.distance, '\n');
        }
        return text;
    }
    return concat(text, "the list is complete: ", counted(stages.list.size(), "codeword"), " within the radius",
                  stages.list.empty() ? further_reach(report, stages.radius) : "", '\n');
}

} // namespace

io::Json decoding_json(const DecodeReport& report) {
    const SubcodeDecoding& decoding = report.decoding;
    io::Json json = std::visit([&](const auto& stages) { return stages_json(report, stages); }, decoding.stages);
    if (!decoding.complete()) {
        json["obstacle"] = decoding.obstacle;
        json["found"] = list_json(report, decoding.found());
    }
    if (!report.erasures.empty()) {
        const ErasureRanks ranks = erasure_ranks(report.file.base().metric(), report.erasures);
        json["erased"] = {{"columns", ranks.columns}, {"rows", ranks.rows}};
    }
    if (report.file.subcode) {
        json["subcode"]["members"] = decoding.complete() && decoding.counted ? io::Json(decoding.members) : io::Json();
        if (std::holds_alternative<LrsCode>(report.file.code)) {
            json["subcode"]["space"] = space_json(decoding.pruned);
        }
    }
    for (const ExplanationStep& step : report.explanation) {
        json["explanation"].push_back({{"statement", step.statement}, {"title", step.title}, {"lines", step.lines}});
    }
    return json;
}

std::string decoding_remarks(const DecodeReport& report, bool stages) {
    std::string text;
    for (const ExplanationStep& step : report.explanation) {
        text += concat(step.statement, ": ", step.title, '\n', indented(step.lines), '\n');
    }
    return text +
           std::visit([&](const auto& all) { return stage_remarks(report, all, stages); }, report.decoding.stages);
}

std::string decoding_list(const DecodeReport& report) {
    const std::vector<ListEntry>& list = report.decoding.list();
    std::string text;
    for (std::size_t i = 0; i < list.size(); ++i) {
        text +=
            concat(report.file.subcode ? information_text(report.decoding.information[i]) : list_text(list[i].message),
                   "  # distance ", list[i].distance, '\n');
    }
    return text;
}

} // namespace sumrank::cli
