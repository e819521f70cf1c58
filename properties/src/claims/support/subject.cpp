#include "claims/support/subject.hpp"

#include <sumrank/conjugacy.hpp>
#include <sumrank/counting.hpp>
#include <sumrank/subcodes/definitions.hpp>

namespace sumrank::audit {

Subject::Subject()
    : weight(&SumRankMetric::weight), ball_size([](const SumRankMetric& metric, Size radius) {
          return sumrank::ball_size(metric, radius).convert_to<std::uint64_t>();
      }),
      rate([](const SumRankMetric& metric, Size log_size) {
          const Rational R = sumrank::rate(metric, Rational(log_size));
          return std::pair(R.numerator().convert_to<Size>(), R.denominator().convert_to<Size>());
      }),
      multiply(std::multiplies<>()), operator_power(sumrank::operator_power),
      evaluate([](const auto&... arguments) { return sumrank::evaluate(arguments...); }),
      are_conjugate(sumrank::are_conjugate), lagrange_interpolation(sumrank::lagrange_interpolation),
      root_bound(sumrank::root_bound),
      design_sum([](const auto& H, const auto& W) { return sumrank::design_sum(H, W); }),
      mixed_design_sum([](const auto& H, const auto& W) { return sumrank::design_sum(H, W); }),
      period([](const auto& H, const auto& over) { return sumrank::period(H, over); }),
      canonical_representation(sumrank::canonical_representation), intersect(sumrank::intersect),
      is_evasive(is_subspace_evasive), encode(&EvaluationCode::encode),
      minimum_distance(&EvaluationCode::minimum_distance), interpolate(sumrank::interpolate),
      frobenius_twist(lrs::frobenius_twist), intersection(&Subspace<WholeField>::intersection), lrs_radius(lrs::radius),
      lrs_guaranteed_radius(lrs::guaranteed_radius), lrs_solutions(lrs::solutions),
      lrs_decode([](const auto&... arguments) { return decode(arguments...); }), flrs_radius(flrs::radius),
      flrs_solutions(flrs::solutions), flrs_candidates(flrs::find_candidates),
      flrs_decode([](const auto&... arguments) { return decode(arguments...); }),
      prune_by_distance([](const auto&... arguments) { return sumrank::prune_by_distance(arguments...); }),
      design_spaces(&SubspaceDesign::H), design_bound(sumrank::design_bound),
      available_subspaces(SubspaceDesign::available), least_degrees(sumrank::least_degrees),
      dvir_lovett_contains(&DvirLovettSet::contains),
      dvir_lovett_intersect([](const auto& set, const auto& space) { return set.intersect(space); }),
      monte_carlo_parameters(MonteCarloSet::parameters_for), failure_exponent(sumrank::failure_exponent),
      monte_carlo_contains(&MonteCarloSet::contains),
      subcode_decode(
          [](const auto& subcode, const auto& y, const auto& options) { return subcode.decode(y, options); }) {}

} // namespace sumrank::audit
