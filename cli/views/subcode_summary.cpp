#include <sumrank/io/number.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <nlohmann/json.hpp>

#include "shell/result.hpp"
#include "views/subcode_figures.hpp"
#include "views/subcode_summary.hpp"

namespace sumrank::cli {
namespace {

/// The paper's formulas, with their values for one subcode.
struct PrintedFormulas {
    const char* theorem;
    std::string rate;
    std::string radius;
    std::string list_bound;
};

PrintedFormulas printed_formulas(const Subcode& subcode) {
    const PrintedGuarantees printed = printed_guarantees(subcode);
    const std::string rate = exact_text(printed.rate);
    const std::string term = printed.list_term.denominator() == 1 ? io::fraction_text(printed.list_term)
                                                                  : concat('(', printed.list_term, ')');
    if (subcode.construction() == Construction::design) {
        return {"3.9", "(1 − 2ε)k/n = " + rate, "s/(s + 1)·(n − k) = " + exact_text(printed.radius),
                concat("h^(2(m − 1)s/ε) = ", order(subcode.alphabet()), '^', term)};
    }
    const std::string radius = "s/(s + 1)·(n(λ − s + 1) − k + 1)/(λ − s + 1) = " + exact_text(printed.radius);
    if (subcode.construction() == Construction::dvir_lovett) {
        return {"4.8", "(1 − ε)k/N = " + rate, radius,
                concat("(d/ε)^d = ", term, '^', guarantees(subcode).candidate_dimension)};
    }
    return {"4.11", "(1 − ε)k/2N = " + rate, radius, "O(s/ε), where s/ε = " + exact_text(printed.list_term)};
}

std::string chosen_text(const SubcodeSpec& spec) {
    if (const auto* set = std::get_if<DvirLovettParameters>(&spec.parameters)) {
        return ", degrees " + list_text(set->degrees);
    }
    const auto* set = std::get_if<MonteCarloParameters>(&spec.parameters);
    return set != nullptr ? concat(", seed ", set->seed) : "";
}

std::string compared_rows(std::string_view label, const std::string& exact, const std::string& printed) {
    return figure_row(label, exact) + figure_row("", "paper: " + printed);
}

} // namespace

std::string subcode_summary_text(const Subcode& subcode) {
    const Guarantees exact = guarantees(subcode);
    const PrintedFormulas printed = printed_formulas(subcode);
    return concat(
        "Subcode ", name(subcode.construction()), " (Theorem ", printed.theorem, "), for s = ", subcode.s(),
        " and ε = ", io::fraction_text(printed_guarantees(subcode).epsilon), '\n',
        figure_row("parameters", parameter_text(subcode.spec()) + chosen_text(subcode.spec())),
        figure_row("information", concat(counted(subcode.information_length(), "symbol"), " of ", subcode.alphabet())),
        compared_rows("rate", exact_text(exact.rate), printed.rate),
        compared_rows("radius", concat(exact.radius), printed.radius),
        compared_rows("list bound", concat(exact.list_bound, "; without a subcode ", exact.trivial_list_bound),
                      printed.list_bound),
        caveat_rows(exact));
}

io::Json subcode_summary_json(const Subcode& subcode) {
    const PrintedFormulas printed = printed_formulas(subcode);
    const PrintedGuarantees values = printed_guarantees(subcode);
    io::Json json{{"construction", name(subcode.construction())},
                  {"s", subcode.s()},
                  {"information_length", subcode.information_length()},
                  {"alphabet_degree", subcode.alphabet().degree()}};
    json.update(guarantees_json(guarantees(subcode)));
    json["paper"] = {{"theorem", printed.theorem},
                     {"epsilon", io::fraction_text(values.epsilon)},
                     {"rate", io::fraction_text(values.rate)},
                     {"radius", io::fraction_text(values.radius)},
                     {"list_bound", printed.list_bound}};
    return json;
}

} // namespace sumrank::cli
