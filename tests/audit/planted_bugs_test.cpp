// A check that cannot fail is worth nothing, so each check of a corrected reading must catch a planted bug.

#include <sumrank/conjugacy.hpp>
#include <sumrank/contract.hpp>

#include <gtest/gtest.h>

#include <set>

#include "audit/check.hpp"

namespace sumrank::audit {
namespace {

struct PlantedBug {
    const char* what;
    std::vector<std::string> caught_by;
    void (*plant)(Subject& it);
};

const Subject& right() {
    static const Subject library;
    return library;
}

template <class Scalars>
std::optional<AffineSpace<Scalars>> offset_alone(const std::optional<AffineSpace<Scalars>>& space) {
    return space ? AffineSpace<Scalars>(space->offset(), {space->scalars(), space->length()}) : space;
}

template <class Item> std::vector<Item> without_last(std::vector<Item> items) {
    if (!items.empty()) {
        items.pop_back();
    }
    return items;
}

std::vector<PlantedBug> preliminary_bugs() {
    return {{"ranks over the prime field",
             {"metric/axioms"},
             [](Subject& it) {
                 it.weight = [](const SumRankMetric& metric, const Word& y) {
                     return SumRankMetric({metric.scalars().field(), 1}, metric.columns(), metric.lambda()).weight(y);
                 };
             }},
            {"an open ball",
             {"2.1/balls"},
             [](Subject& it) {
                 it.ball_size = [](const SumRankMetric& metric, std::size_t e) {
                     return right().ball_size(metric, e - (e > 0 ? 1 : 0));
                 };
             }},
            {"the printed rate",
             {"rate/corrected"},
             [](Subject& it) {
                 it.rate = [](const SumRankMetric& metric, std::size_t size) {
                     return std::pair(size, metric.length());
                 };
             }},
            {"the opposite ring",
             {"skew-ring/laws", "3.3/product-rule", "3.3/any-size"},
             [](Subject& it) { it.multiply = [](const SkewPolynomial& f, const SkewPolynomial& g) { return g * f; }; }},
            {"1/N_i(a) without its twist",
             {"operator-laws/powers"},
             [](Subject& it) {
                 it.operator_power = [](const Tower& tower, const Element& a, std::int64_t i, const Element& b) {
                     return i >= 0 ? operator_power(tower, a, i, b)
                                   : tower.sigma(b, i) / operator_power(tower, a, -i, a / a);
                 };
             }},
            {"x^p for σ",
             {"2.2/closed-form", "evaluation-linear/combinations"},
             [](Subject& it) {
                 it.evaluate = [](const SkewPolynomial& f, const Element& b, const Element& a) {
                     return evaluate(SkewPolynomial(Tower(b.field(), 1), f.coefficients()), b, a);
                 };
             }},
            {"norms compared up to sign",
             {"conjugacy/classes", "subfield-points/classes", "abstract/blocks"},
             [](Subject& it) {
                 it.are_conjugate = [](const Tower& tower, const Element& a, const Element& b) {
                     return are_conjugate(tower, a * a, b * b);
                 };
             }},
            {"an interpolant of degree n",
             {"2.3/corrected"},
             [](Subject& it) {
                 it.lagrange_interpolation = [](const Tower& tower, const EvaluationPair& pair, const Word& c) {
                     return lagrange_interpolation(tower, pair, c) + annihilator(tower, pair);
                 };
             }},
            {"dependent roots counted",
             {"2.4/corrected"},
             [](Subject& it) {
                 it.root_bound = [](const Tower& tower, const EvaluationPair& pair) {
                     return std::max(root_bound(tower, pair), flatten(pair.beta).size());
                 };
             }},
            {"the last subspace left out",
             {"2.5/counting", "2.6/counting"},
             [](Subject& it) {
                 it.design_sum = [](const auto& H, const auto& W) { return right().design_sum(without_last(H), W); };
                 it.mixed_design_sum = [](const auto& H, const auto& W) {
                     return right().mixed_design_sum(without_last(H), W);
                 };
             }},
            {"the period of the first block alone",
             {"2.7/prefixes"},
             [](Subject& it) {
                 it.period = [](const AffineSpace<FixedField>& H, const PointField& over) {
                     return period(H.image([](const Vector& x) { return slice(x, 0, 1); }), over);
                 };
             }},
            {"equations that ignore earlier blocks",
             {"2.8/corrected"},
             [](Subject& it) {
                 it.canonical_representation = [](const AffineSpace<FixedField>& H, const PointField& over) {
                     CanonicalRepresentation equations = canonical_representation(H, over);
                     equations.A = [](std::size_t, std::size_t, const Element& x) { return x.field().zero(); };
                     return equations;
                 };
             }},
            {"an intersection without its directions",
             {"2.9/corrected"},
             [](Subject& it) {
                 it.intersect = [](const auto& equations, const auto& H) {
                     return offset_alone(right().intersect(equations, H));
                 };
             }},
            {"L + 1 points allowed", {"2.10/counting"}, [](Subject& it) {
                 it.is_evasive = [](const auto& S, const Field& field, std::size_t k, std::size_t s, std::size_t L) {
                     return right().is_evasive(S, field, k, s, L + 1);
                 };
             }}};
}

std::vector<PlantedBug> code_bugs() {
    return {{"one class for all blocks",
             {"3.1/corrected", "injectivity/corrected", "weight-bound/codewords", "subfield-points/weights",
              "4.1/corrected", "4.1/weights", "msrd/any-size", "4.1/any-size"},
             [](Subject& it) {
                 it.encode = [](const EvaluationCode& code, const Vector& f) {
                     return evaluate(SkewPolynomial(code.tower(), f),
                                     {Vector(code.blocks(), code.pair().a.front()), code.pair().beta});
                 };
             }},
            {"σ applied twice",
             {"special-cases/corrected"},
             [](Subject& it) {
                 it.encode = [](const EvaluationCode& code, const Vector& f) {
                     Vector spread;
                     for (const Element& f_i : f) {
                         spread.insert(spread.end(), {f_i, code.field().zero()});
                     }
                     return evaluate(SkewPolynomial(code.tower(), spread), code.pair());
                 };
             }},
            {"a distance of one more",
             {"msrd/distance", "4.1/distance"},
             [](Subject& it) {
                 it.minimum_distance = [](const EvaluationCode& code) { return code.minimum_distance() + 1; };
             }},
            {"a twist by h in place of q",
             {"3.2/twist"},
             [](Subject& it) {
                 it.frobenius_twist = [](const SkewPolynomial& f, const PointField&, std::size_t i) {
                     return lrs::frobenius_twist(f, PointField(f.tower().fixed_field()), i);
                 };
             }},
            {"the sum for the intersection", {"3.6/row-spaces"}, [](Subject& it) {
                 it.intersection = &Subspace<WholeField>::sum;
             }}};
}

std::vector<PlantedBug> decoder_bugs() {
    return {
        {"the last condition left out",
         {"3.4/existence", "4.2/existence"},
         [](Subject& it) {
             it.interpolate = [](InterpolationProblem problem, Interpolator interpolator) {
                 problem.conditions.pop_back();
                 return interpolate(problem, interpolator);
             };
         }},
        {"an LRS radius of one more",
         {"3.5/key-equation", "3.5/extended"},
         [](Subject& it) {
             it.lrs_radius = [](auto... nks) { return lrs::radius(nks...) + 1; };
             it.lrs_guaranteed_radius = [](auto... nks) { return lrs::guaranteed_radius(nks...) + 1; };
         }},
        {"≤ for < in the FLRS radius",
         {"4.4/corrected"},
         [](Subject& it) {
             it.flrs_radius = [](std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
                 return s * (n * (lambda - s + 1) - k + 1) / ((s + 1) * (lambda - s + 1));
             };
         }},
        {"s left at 1",
         {"abstract/capacity", "3.10/corrected", "4.9/corrected"},
         [](Subject& it) {
             it.lrs_radius = [](std::size_t n, std::size_t k, std::size_t) { return lrs::radius(n, k, 1); };
             it.flrs_radius = [](std::size_t n, std::size_t lambda, std::size_t k, std::size_t) {
                 return flrs::radius(n, lambda, k, 1);
             };
         }},
        {"free coefficients set to zero",
         {"3.7/corrected", "3.7/any-size", "4.5/corrected", "4.6/corrected"},
         [](Subject& it) {
             it.lrs_solutions = [](const auto& code, const auto& Q) { return offset_alone(lrs::solutions(code, Q)); };
             it.flrs_solutions = [](const auto& code, const auto& Q) { return offset_alone(flrs::solutions(code, Q)); };
             it.flrs_candidates = [](const auto&... question) {
                 Candidates<WholeField> found = flrs::find_candidates(question...);
                 found.space = offset_alone(found.space);
                 return found;
             };
         }},
        {"one independent column too few, which loses the members on the boundary",
         {"list-pruning/lrs", "list-pruning/flrs", "list-pruning/lrs-spaces", "list-pruning/flrs-spaces"},
         [](Subject& it) {
             it.prune_by_distance = [](const auto& code, const auto& space, const Word& y, std::size_t e) {
                 return prune_by_distance(code, space, y, e - (e > 0 ? 1 : 0));
             };
         }},
        {"codewords on the boundary dropped",
         {"3.5/lists", "3.5/every-word", "4.6/lists", "4.6/every-word", "3.7/list-size", "4.6/list-size"},
         [](Subject& it) {
             const auto open_ball = [](const auto&... question) {
                 auto found = decode(question...);
                 std::erase_if(found.list, [&](const ListEntry& entry) {
                     return entry.distance > 0 && entry.distance == found.radius;
                 });
                 return found;
             };
             it.lrs_decode = open_ball;
             it.flrs_decode = open_ball;
         }}};
}

std::vector<PlantedBug> cost_bugs() {
    return {{"the cubic linear system",
             {"3.4/cost", "4.3/cost", "4.6/cost"},
             [](Subject& it) {
                 it.interpolate = [](const InterpolationProblem& problem, Interpolator) {
                     return interpolate(problem, Interpolator::linear_system);
                 };
                 it.flrs_candidates = [](const FlrsCode& code, const Word& y, DecodeOptions options) {
                     options.interpolator = Interpolator::linear_system;
                     return flrs::find_candidates(code, y, options);
                 };
             }},
            {"Kötter's algorithm in place of divide and conquer",
             {"4.3/fast-cost"},
             [](Subject& it) {
                 it.interpolate = [](const InterpolationProblem& problem, Interpolator) {
                     return interpolate(problem, Interpolator::koetter);
                 };
             }},
            {"work redone for each part of Q, or each coefficient", {"3.4/cost-in-s", "4.5/cost"}, [](Subject& it) {
                 it.interpolate = [](const InterpolationProblem& problem, Interpolator) {
                     for (std::size_t j = 1; j < problem.s; ++j) {
                         interpolate(problem);
                     }
                     return interpolate(problem);
                 };
                 it.flrs_solutions = [](const FlrsCode& code, const InterpolationPolynomial& Q) {
                     for (std::size_t r = 1; r < code.k(); ++r) {
                         flrs::solutions(code, Q);
                     }
                     return flrs::solutions(code, Q);
                 };
             }}};
}

std::vector<PlantedBug> subcode_bugs() {
    return {{"the same subspace again and again",
             {"3.8/corrected", "3.8/every-line"},
             [](Subject& it) {
                 it.design_spaces = [](const SubspaceDesign& design) {
                     return std::vector(design.H().size(), design.H().front());
                 };
             }},
            {"r left out of the bound",
             {"3.8/exact-bound"},
             [](Subject& it) {
                 it.design_bound = [](std::size_t n, std::size_t m, const DesignParameters& design, auto... rest) {
                     return design_bound(n, m, {design.u, design.t, 1}, rest...);
                 };
             }},
            {"points of degree 1 only",
             {"3.9/enough-subspaces"},
             [](Subject& it) {
                 it.available_subspaces = [](const Tower& tower, std::size_t m, const DesignParameters& design,
                                             std::size_t wanted) {
                     return SubspaceDesign::available(tower, m, {design.u, design.t * design.r, 1}, wanted);
                 };
             }},
            {"ε not halved",
             {"1.3/rate"},
             [](Subject& it) {
                 it.monte_carlo_parameters = [](std::size_t k, std::size_t d, const Fraction& half,
                                                std::uint64_t seed) {
                     return MonteCarloSet::parameters_for(k, d, {2 * half.numerator(), half.denominator()}, seed);
                 };
             }},
            {"one vanishing coordinate too few",
             {"4.10/constants"},
             [](Subject& it) {
                 it.failure_exponent = [](std::size_t k, const MonteCarloParameters& parameters, std::size_t d) {
                     return failure_exponent(k, {parameters.c - 1, parameters.t}, d);
                 };
             }},
            {"the degrees of another field",
             {"4.7/degrees"},
             [](Subject& it) {
                 it.least_degrees = [](PrimePower q, std::size_t d, std::size_t w) {
                     return least_degrees({q.p, 1}, d, w);
                 };
             }},
            {"a hyperplane for the evasive set",
             {"4.7/corrected"},
             [](Subject& it) {
                 it.dvir_lovett_contains = [](const DvirLovettSet& set, const Vector& x) {
                     return is_zero(slice(x, 0, set.k() - set.information_length()));
                 };
             }},
            {"a root lost",
             {"4.7/intersection"},
             [](Subject& it) {
                 it.dvir_lovett_intersect = [](const DvirLovettSet& set, const auto& H) {
                     return without_last(set.intersect(H));
                 };
             }},
            {"one more coordinate that must vanish",
             {"4.10/intersection", "4.10/size", "4.10/rounded-down"},
             [](Subject& it) {
                 it.monte_carlo_contains = [](const MonteCarloSet& set, const Vector& x) {
                     return set.contains(x) && set.image(x).front().is_zero();
                 };
             }},
            {"the candidates not cut down by the design",
             {"3.9/corrected"},
             [](Subject& it) {
                 it.subcode_decode = [](const Subcode& subcode, const Word& y, const DecodeOptions& options) {
                     SubcodeDecoding found = subcode.decode(y, options);
                     const Subject::Messages& candidates = std::get<Decoding<FixedField>>(found.stages).space;
                     // Only where that passes A, so that it is the bound which fails.
                     const std::size_t A = std::get<DesignSubcode>(subcode.parts()).design().bound(options.s - 1);
                     found.pruned = candidates && candidates->dimension() > A ? candidates : found.pruned;
                     return found;
                 };
             }},
            {"the last of the list dropped",
             {"3.9/corrected", "4.8/corrected", "4.8/any-size", "4.11/corrected"},
             [](Subject& it) {
                 it.subcode_decode = [](const Subcode& subcode, const Word& y, const DecodeOptions& options) {
                     SubcodeDecoding found = subcode.decode(y, options);
                     std::visit([](auto& stages) { stages.list = without_last(stages.list); }, found.stages);
                     return found;
                 };
             }}};
}

std::vector<PlantedBug> bugs_beyond_the_paper() {
    return {{"row erasures ignored",
             {"erasures/distance"},
             [](Subject& it) {
                 it.residual_distance = [](const auto& metric, const Erasures& erasures, const Word& x, const Word& y) {
                     return residual_distance(metric, {erasures.positions, erasures.columns}, x, y);
                 };
             }},
            {"the last lost symbol believed",
             {"erasures/lists", "erasures/any-positions", "erasures/any-size"},
             [](Subject& it) {
                 it.decode_with_erasures = [](const LrsCode& code, const Word& y, Erasures erasures, const auto& how) {
                     erasures.positions = without_last(erasures.positions);
                     return decode_with_erasures(code, y, erasures, how);
                 };
             }},
            {"only the nearest member",
             {"erasures/lists"},
             [](Subject& it) {
                 it.decode_with_erasures = [](const auto&... arguments) {
                     Decoding<FixedField> decoding = decode_with_erasures(arguments...);
                     decoding.list = decoding.list.size() > 1 ? without_last(decoding.list) : decoding.list;
                     return decoding;
                 };
             }},
            {"the message in reverse",
             {"systematic/first-symbols"},
             [](Subject& it) {
                 it.polynomial_of = [](const LrsCode& code, const Encoding& encoding, const Vector& message) {
                     return polynomial_of(code, encoding, {message.rbegin(), message.rend()});
                 };
             }},
            {"roots counted from 1", {"cyclic/roots"}, [](Subject& it) {
                 it.cyclic_code = [](const Field& field, std::size_t n, std::size_t k, Roots roots) {
                     return cyclic_reed_solomon_code(field, n, k, {roots.first + 1, roots.step});
                 };
             }}};
}

/// Whether the check meets a counterexample within the cases of a standard audit.
bool catches(const Check& check, const Subject& subject) {
    const auto try_case = [&](gen::Choices& choices) {
        Trial trial(subject, false);
        check.test(
            check.generator.draw(choices, check.generator.method == Method::counted ? Depth::quick : Depth::standard),
            trial);
    };
    try {
        if (check.generator.method != Method::sampled) {
            gen::Enumeration::for_each(try_case);
        }
        for (std::uint64_t seed = 0; check.generator.method == Method::sampled && seed < check.generator.cases;
             ++seed) {
            gen::Choices choices(seed, check.generator.tiered ? seed : gen::Choices::full_size);
            try_case(choices);
        }
    } catch (const Counterexample&) {
        return true;
    }
    return false;
}

TEST(PlantedBugs, EveryCheckOfACorrectedReadingCatchesOne) {
    const ScopedContractLevel level(ContractLevel::cheap);
    std::set<std::string> tried;
    for (const auto group :
         {preliminary_bugs, code_bugs, decoder_bugs, cost_bugs, subcode_bugs, bugs_beyond_the_paper}) {
        for (const PlantedBug& bug : group()) {
            Subject subject;
            bug.plant(subject);
            for (const std::string& name : bug.caught_by) {
                SCOPED_TRACE(concat(name, ", with ", bug.what));
                EXPECT_NO_THROW(EXPECT_TRUE(catches(find_check(name), subject)));
                tried.insert(name);
            }
        }
    }
    for (const Check& check : all_checks()) {
        EXPECT_EQ(tried.contains(check.name), ledger().must_hold(check.name)) << check.name;
    }
}

} // namespace
} // namespace sumrank::audit
