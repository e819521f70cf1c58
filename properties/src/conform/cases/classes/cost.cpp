#include <cmath>

#include "conform/cases/classes/ladder.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

// A model of the reference's time, fitted by eye. It shares out the cases, which must not depend on a clock.

namespace sumrank::conform {
namespace {

constexpr double microsecond = 1e-6;
/// One request and its reply, whatever their size.
constexpr double exchange_cost = 100 * microsecond;

double real(std::size_t count) { return static_cast<double>(count); }

/// With s = m the least Q of an LRS code can be a trace, which has ku(s − 1) independent solutions on any word.
double solutions_of_least_q(const Setting& setting) {
    const auto* code = std::get_if<LrsCode>(&setting.code->code);
    return code != nullptr && setting.s == code->m() ? real(code->k() * code->subfield_degree() * (setting.s - 1)) : 0;
}

double field_operations(Operation operation, const Setting& setting, std::size_t longest) {
    using enum Operation;
    if (!setting.code) {
        return operation == skew_multiply || operation == skew_divide ? real(longest * longest) / 2
               : operation == evaluate                                ? real(2 * longest)
                                                                      : 20;
    }
    const EvaluationCode& code = setting.code->base();
    const double N = real(code.N());
    const double encoding = N * real(code.k());
    const double ranks = N * N / real(code.blocks() * code.lambda());
    const double interpolation = N * N * real(setting.s + 1);
    switch (operation) {
    case lagrange:
        return 3 * N * N;
    case weight:
        return 2 * ranks;
    case encode:
    case subcode_contains:
    case subcode_encode:
        return encoding;
    case interpolate:
        return interpolation + encoding + ranks;
    case solve:
        return 3 * encoding * real(setting.s);
    default:
        return interpolation + (3 + solutions_of_least_q(setting) / 4) * encoding + 2 * ranks;
    }
}

/// The list search branches over the lines of a few columns in each block, and eliminates in each branch.
bool is_list_search_affordable(const Setting& setting) {
    const EvaluationCode& code = setting.code->base();
    const double branches = list_branches(code, setting.radius);
    const double dimension =
        real(setting.s - 1) * (is_folded(*setting.code)
                                   ? real(code.tower().degree())
                                   : real(code.k() * std::get<LrsCode>(setting.code->code).subfield_degree()));
    const double cost = field_cost(code.field().characteristic(), code.field().degree());
    constexpr double most_seconds = 0.05;
    return cost * dimension * (branches * dimension + real(code.N() * code.k() * setting.s)) <= most_seconds &&
           branches <= 1024;
}

} // namespace

double list_branches(const EvaluationCode& code, std::size_t radius) {
    const double q = std::pow(real(code.field().characteristic()), real(code.tower().base_degree()));
    const double columns = std::ceil(real(radius + 1) / real(code.blocks()));
    return real(code.blocks()) * std::pow(q, columns - 1);
}

double field_cost(std::uint64_t p, std::size_t degree) {
    const double D = real(degree);
    const double bits = D * std::log2(real(p));
    const double words = p < (1U << 16U) ? 1 : 3;
    return microsecond * (bits <= 12 ? 0.1 : p == 2 ? 0.2 + D / 250 : 0.2 + words * D * (0.04 + D / 2000));
}

Rung rung_on(const Setting& setting, Operation operation, std::size_t longest) {
    const Field& field = setting.tower.field();
    const bool has_polynomials = operation == Operation::skew_multiply || operation == Operation::skew_divide ||
                                 operation == Operation::evaluate;
    const std::size_t elements = setting.code ? 2 * setting.code->base().N() : has_polynomials ? 2 * longest : 3;
    const double text_cost = microsecond * (2 + real(field.degree()) * (field.characteristic() == 2 ? 0.02 : 0.2));
    const gen::Tier length_tier = !has_polynomials || longest <= 6 ? gen::Tier::tiny
                                  : longest <= 17                  ? gen::Tier::small
                                  : longest <= 72                  ? gen::Tier::medium
                                                                   : gen::Tier::large;
    return {.setting = setting,
            .tier =
                setting.code ? gen::tier_of(setting.code->base()) : std::max(gen::tier_of(setting.tower), length_tier),
            .longest = longest,
            .affords_lists = !setting.code || setting.s == 1 || is_list_search_affordable(setting),
            .work = exchange_cost + real(field.degree()) * microsecond + real(elements) * text_cost +
                    field_operations(operation, setting, longest) * field_cost(field.characteristic(), field.degree())};
}

} // namespace sumrank::conform
