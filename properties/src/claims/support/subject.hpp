#pragma once

#include <sumrank/encoding.hpp>
#include <sumrank/erasures.hpp>
#include <sumrank/subcodes/subcode.hpp>

namespace sumrank::audit {

/// The library's functions as the checks call them. Tests replace one at a time by a faulty twin, to see that every
/// check can fail.
struct Subject {
    /// The library itself.
    Subject();

    template <class Signature> using Function = std::function<Signature>;
    using Size = std::size_t;
    using Messages = std::optional<AffineSpace<FixedField>>;
    using Twisted = std::optional<AffineSpace<WholeField>>;
    using Interpolant = InterpolationPolynomial;

    // §2
    Function<Size(const SumRankMetric&, const Word&)> weight;
    Function<std::uint64_t(const SumRankMetric&, Size radius)> ball_size;
    /// The numerator and denominator of the rate of q^log_size words.
    Function<std::pair<Size, Size>(const SumRankMetric&, Size log_size)> rate;
    Function<SkewPolynomial(const SkewPolynomial&, const SkewPolynomial&)> multiply;
    Function<Element(const Tower&, const Element& a, std::int64_t i, const Element& b)> operator_power;
    Function<Element(const SkewPolynomial&, const Element& b, const Element& a)> evaluate;
    Function<bool(const Tower&, const Element&, const Element&)> are_conjugate;
    Function<SkewPolynomial(const Tower&, const EvaluationPair&, const Word&)> lagrange_interpolation;
    Function<Size(const Tower&, const EvaluationPair&)> root_bound;
    Function<Size(const std::vector<Subspace<WholeField>>&, const Subspace<WholeField>&)> design_sum;
    Function<Size(const std::vector<Subspace<FixedField>>&, const Subspace<WholeField>&)> mixed_design_sum;
    Function<Subspace<PointField>(const AffineSpace<FixedField>&, const PointField&)> period;
    Function<CanonicalRepresentation(const AffineSpace<FixedField>&, const PointField&)> canonical_representation;
    Function<Messages(const CanonicalRepresentation&, const std::vector<Subspace<FixedField>>&)> intersect;
    Function<bool(const std::function<bool(const Vector&)>&, const Field&, Size k, Size s, Size L)> is_evasive;

    // §3 and §4
    Function<Word(const EvaluationCode&, const Vector&)> encode;
    Function<Size(const EvaluationCode&)> minimum_distance;
    Function<std::vector<Interpolant>(const InterpolationProblem&, Interpolator)> interpolate;
    Function<SkewPolynomial(const SkewPolynomial&, const PointField&, Size i)> frobenius_twist;
    Function<Subspace<WholeField>(const Subspace<WholeField>&, const Subspace<WholeField>&)> intersection;
    Function<Size(Size n, Size k, Size s)> lrs_radius;
    Function<Size(Size n, Size k, Size s)> lrs_guaranteed_radius;
    Function<Messages(const LrsCode&, const Interpolant&)> lrs_solutions;
    Function<Decoding<FixedField>(const LrsCode&, const Word&, const DecodeOptions&)> lrs_decode;
    Function<Size(Size n, Size lambda, Size k, Size s)> flrs_radius;
    Function<Twisted(const FlrsCode&, const Interpolant&)> flrs_solutions;
    Function<Candidates<WholeField>(const FlrsCode&, const Word&, const DecodeOptions&)> flrs_candidates;
    Function<Decoding<WholeField>(const FlrsCode&, const Word&, const DecodeOptions&)> flrs_decode;
    Function<ListSearch(const EvaluationCode&, const AffineSpace<FixedField>&, const Word&, Size radius)>
        prune_by_distance;

    // Subcodes
    Function<std::vector<Subspace<FixedField>>(const SubspaceDesign&)> design_spaces;
    Function<Size(Size n, Size m, const DesignParameters&, Size count, Size v)> design_bound;
    Function<Size(const Tower&, Size m, const DesignParameters&, Size wanted)> available_subspaces;
    Function<std::vector<Size>(PrimePower, Size d, Size w)> least_degrees;
    Function<bool(const DvirLovettSet&, const Vector&)> dvir_lovett_contains;
    Function<std::vector<Vector>(const DvirLovettSet&, const AffineSpace<WholeField>&)> dvir_lovett_intersect;
    Function<MonteCarloParameters(Size k, Size d, const Fraction& epsilon, std::uint64_t seed)> monte_carlo_parameters;
    Function<std::optional<std::uint64_t>(Size k, const MonteCarloParameters&, Size d)> failure_exponent;
    Function<bool(const MonteCarloSet&, const Vector&)> monte_carlo_contains;
    Function<SubcodeDecoding(const Subcode&, const Word&, const DecodeOptions&)> subcode_decode;

    // Beyond the paper
    Function<Size(const SumRankMetric&, const Erasures&, const Word&, const Word&)> residual_distance =
        sumrank::residual_distance;
    Function<Decoding<FixedField>(const LrsCode&, const Word&, const Erasures&, const DecodeOptions&)>
        decode_with_erasures = sumrank::decode_with_erasures;
    Function<Vector(const LrsCode&, const Encoding&, const Vector&)> polynomial_of = sumrank::polynomial_of;
    Function<EncodedCode(const Field&, Size n, Size k, Roots)> cyclic_code = cyclic_reed_solomon_code;
};

} // namespace sumrank::audit
