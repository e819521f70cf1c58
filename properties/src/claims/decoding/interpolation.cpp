#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

template <class Code> Case draw_any_word(gen::Choices& choices, Depth depth) {
    const auto [code, s] = draw_code<Code>(choices, code_bounds(depth));
    return Case(code).set("s", s).set("y", gen::draw_received(choices, code, gen::default_radius(code, s)).y);
}

/// The dimension of the span of all x^i·Q that keep the degree bounds.
std::size_t module_dimension(const std::vector<InterpolationPolynomial>& generators,
                             const InterpolationProblem& problem) {
    const Field& field = problem.tower.field();
    std::vector<Vector> rows;
    for (const InterpolationPolynomial& generator : generators) {
        for (std::vector<Vector> Q = coefficients_of(generator);;) {
            Vector row;
            for (std::size_t j = 0; j < Q.size(); ++j) {
                row = joined(std::move(row), literal::sum(zero_vector(field, problem.coefficients(j)), Q[j]));
                Q[j] = literal::product(problem.tower, {field.zero(), field.one()}, Q[j]);
            }
            if (row.size() > problem.unknowns()) {
                break;
            }
            rows.push_back(std::move(row));
        }
    }
    return rank(Matrix(field, problem.unknowns(), std::move(rows)));
}

template <class Code> void test_interpolant_exists(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const std::size_t s = s_of<Code>(input);
    const Word y = input.word("y", code.metric());
    const InterpolationProblem defined = literal::problem(code, y, s);
    trial.at_stake(defined.D > 0 || s > 1);
    trial.at_least("unknowns ≥ conditions + 1", (defined.D + 1) * (s + 1) + code.k() - 1,
                   defined.conditions.size() + 1);

    const InterpolationProblem posed = [&] {
        if constexpr (std::is_same_v<Code, LrsCode>) {
            return lrs::interpolation_problem(code, y, s);
        } else {
            return flrs::interpolation_problem(code, y, s);
        }
    }();
    const auto by_koetter = trial.library.interpolate(posed, Interpolator::koetter);
    const auto by_linear_system = trial.library.interpolate(posed, Interpolator::linear_system);
    for (const auto* found : {&by_koetter, &by_linear_system}) {
        Trial::expect(!found->empty(), "No $Q$ was found.");
        for (const InterpolationPolynomial& Q : *found) {
            Trial::expect(literal::is_valid(coefficients_of(Q), defined), "$Q$ = ", coefficients_of(Q),
                          " is zero, or misses a condition or a degree bound.");
        }
    }
    const std::size_t generated = module_dimension(by_koetter, defined);
    Trial::expect(generated == by_linear_system.size(), "Kötter's polynomials generate a space of dimension ",
                  generated, ", and the linear system's solutions one of dimension ", by_linear_system.size(), '.');
}

} // namespace

std::vector<Check> interpolation_claims() {
    return {{"3.4/existence",
             {"LRS words", draw_any_word<LrsCode>, Method::sampled, 2000},
             test_interpolant_exists<LrsCode>,
             "InterpolantExists"},
            {"4.2/existence",
             {"FLRS words", draw_any_word<FlrsCode>, Method::sampled, 1500},
             test_interpolant_exists<FlrsCode>,
             "FoldedInterpolantExists"}};
}

} // namespace sumrank::audit
