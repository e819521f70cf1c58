#include "views/subcode_figures.hpp"

#include <sumrank/io/number.hpp>

#include <nlohmann/json.hpp>

#include <iomanip>

namespace sumrank::cli {
namespace {

io::Json power_json(const Power& x) { return {{"base", x.base.str()}, {"exponent", x.exponent}}; }

} // namespace

std::string exact_text(const Rational& x) {
    if (x.denominator() == 1) {
        return io::fraction_text(x);
    }
    const Integer scale = 10000;
    const Integer scaled = floor(abs(x) * scale + Rational(1, 2));
    std::string decimals = concat(std::setfill('0'), std::setw(4), scaled % scale);
    const bool exact = Rational(scaled, scale) == abs(x);
    if (exact) {
        decimals.erase(decimals.find_last_not_of('0') + 1);
    }
    return concat(io::fraction_text(x), exact ? " = " : " ≈ ", x < 0 ? "-" : "", scaled / scale, '.', decimals);
}

std::string parameter_text(const SubcodeSpec& spec) {
    if (const auto* design = std::get_if<DesignParameters>(&spec.parameters)) {
        return concat("u = ", design->u, ", t = ", design->t, ", r = ", design->r);
    }
    if (const auto* set = std::get_if<DvirLovettParameters>(&spec.parameters)) {
        return concat("d = ", set->d, ", w = ", set->w);
    }
    const auto& set = std::get<MonteCarloParameters>(spec.parameters);
    return concat("c = ", set.c, ", t = ", set.t);
}

std::string figure_row(std::string_view label, const std::string& value) {
    return concat("  ", std::left, std::setw(18), label, value, '\n');
}

std::string caveat_rows(const Guarantees& guarantees) {
    std::string rows;
    if (guarantees.failure_exponent) {
        rows += figure_row("failure", concat("the list bound fails with probability at most |F|^-",
                                             *guarantees.failure_exponent, " for a uniform P over the alphabet F;"));
        rows += figure_row("", "a seed picks one of only 2^64 polynomials, so for a seeded P this is a heuristic");
    }
    for (const std::string& remark : remarks(guarantees)) {
        rows += figure_row("note", remark);
    }
    return rows;
}

io::Json guarantees_json(const Guarantees& guarantees) {
    return {{"rate", io::fraction_text(guarantees.rate)},
            {"radius", guarantees.radius},
            {"unique_radius", guarantees.unique_radius},
            {"candidate_dimension", guarantees.candidate_dimension},
            {"list_bound", power_json(guarantees.list_bound)},
            {"trivial_list_bound", power_json(guarantees.trivial_list_bound)},
            {"failure_exponent", guarantees.failure_exponent ? io::Json(*guarantees.failure_exponent) : io::Json()},
            {"beats_trivial_bound", guarantees.beats_trivial_bound()},
            {"beats_unique_decoding", guarantees.beats_unique_decoding()},
            {"remarks", remarks(guarantees)}};
}

} // namespace sumrank::cli
