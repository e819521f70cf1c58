// The one place that chooses between the literal code and its fast twins, with every size at which the choice turns.

#include "engine.hpp"

#include <sumrank/contract.hpp>
#include <sumrank/engine.hpp>

#include <algorithm>
#include <array>
#include <utility>

#include "fast/twins.hpp"
#include "field/library_arithmetic.hpp"
#include "field/primes.hpp"
#include "paper/candidates.hpp"
#include "paper/literal.hpp"
#include "twin_checks.hpp"

namespace sumrank {
namespace {

/// Its tables take a few milliseconds to fill.
constexpr std::uint64_t largest_tabulated_order = 1U << 14U;
/// The linear system is cubic, so past this the literal engine turns to Remark 4.3.
constexpr std::size_t most_conditions_for_linear_system = 256;
/// See twin_checks.hpp.
constexpr std::size_t most_blocks_checked = 256;

bool karatsuba_pays(const SkewPolynomial& f, const SkewPolynomial& g) {
    return f.degree() >= 3 && g.degree() >= 3 && f.degree() + g.degree() >= 16;
}

bool folding_pays(const SkewPolynomial& f, const EvaluationPair& pair) {
    std::size_t points = 0;
    for (const Vector& block : pair.beta) {
        points += block.size();
    }
    return f.degree() >= 8 && (points >= 2 * pair.a.size() || f.coefficients().size() >= 2 * f.tower().degree());
}

bool halving_pays(std::size_t conditions, std::size_t s) { return conditions > 24 + 2 * s; }

bool composing_pays(const Vector& f) {
    return f.front().field().degree() >= 64 && f.size() > 2 && !is_zero(std::span(f).subspan(2));
}

constexpr std::array<std::string_view, 25> algorithm_names{"ntl-field",
                                                           "flint-field",
                                                           "plain-elimination",
                                                           "product-by-definition",
                                                           "norm-by-definition",
                                                           "evaluation-by-definition",
                                                           "linear-system-interpolation",
                                                           "koetter-interpolation",
                                                           "periodic-recursion",
                                                           "triangular-recursion",
                                                           "flint-roots",
                                                           "fast/table-field",
                                                           "fast/carryless-field",
                                                           "fast/lane-field",
                                                           "fast/cached-frobenius-field",
                                                           "fast/vector-elimination",
                                                           "fast/karatsuba-product",
                                                           "fast/norm-by-doubling",
                                                           "fast/block-evaluation",
                                                           "fast/koetter-interpolation",
                                                           "fast/divide-and-conquer-interpolation",
                                                           "fast/periodic-recursion",
                                                           "fast/series-division",
                                                           "fast/triangular-recursion",
                                                           "fast/roots-by-composition"};

/// One bit of an AlgorithmLog. A name that is not in the table does not compile.
struct Algorithm {
    consteval Algorithm(const char* name) {
        for (std::size_t i = 0; algorithm_names.at(i) != name; ++i) {
            bit <<= 1U;
        }
    }

    std::uint32_t bit = 1;
};

thread_local struct {
    Engine engine = Engine::fast;
    std::uint32_t algorithms = 0;
} thread_state;

bool is_fast() { return thread_state.engine == Engine::fast; }

void log_run(Algorithm algorithm) { thread_state.algorithms |= algorithm.bit; }

/// Logs the twin or the literal algorithm, and says whether to run the twin: on the fast engine, if it `suits`.
bool runs_twin(bool suits, Algorithm twin, Algorithm literal) {
    log_run(suits && is_fast() ? twin : literal);
    return suits && is_fast();
}

/// A field takes the last back end here that fits it.
[[gnu::noinline]] void build_tuned_back_end(const detail::FieldCore& field) {
    detail::FieldCore::Tuned& tuned = field.tuned;
    const std::lock_guard lock(tuned.building);
    if (tuned.built) {
        return;
    }
    const auto offer = [&](std::unique_ptr<detail::Arithmetic> arithmetic, Algorithm algorithm) {
        if (arithmetic) {
            tuned.elements = std::move(arithmetic);
            tuned.algorithm = algorithm.bit;
        }
    };
    const std::uint64_t p = field.packing.p();
    offer(fast::make_cached_frobenius_arithmetic(field), "fast/cached-frobenius-field");
    if (field.backend == FieldBackend::automatic) {
        if (p == 2) {
            offer(fast::make_carryless_arithmetic(field), "fast/carryless-field");
        } else {
            offer(fast::make_lane_arithmetic(field), "fast/lane-field");
        }
        if (const auto order = detail::power_up_to(p, field.degree, largest_tabulated_order)) {
            offer(fast::make_table_arithmetic(*tuned.elements, field, static_cast<std::uint32_t>(*order)),
                  "fast/table-field");
        }
    }
    tuned.rows = fast::make_vector_rows(p);
    tuned.built = true;
}

const detail::FieldCore::Tuned& tuned_back_end(const detail::FieldCore& field) {
    if (!field.tuned.built.load(std::memory_order_acquire)) {
        build_tuned_back_end(field);
    }
    return field.tuned;
}

/// If not, the definition refuses it.
bool is_pair_over(const Field& field, const EvaluationPair& pair) {
    const auto over_the_field = [&](const Vector& v) {
        return std::all_of(v.begin(), v.end(), [&](const Element& x) { return x.field() == field; });
    };
    return pair.a.size() == pair.beta.size() && over_the_field(pair.a) &&
           std::all_of(pair.beta.begin(), pair.beta.end(), over_the_field);
}

} // namespace

Engine engine() { return thread_state.engine; }

std::string_view name(Engine engine) { return engine == Engine::literal ? "literal" : "fast"; }

ScopedEngine::ScopedEngine(Engine chosen) : previous_(std::exchange(thread_state.engine, chosen)) {}

ScopedEngine::~ScopedEngine() { thread_state.engine = previous_; }

AlgorithmLog::AlgorithmLog() : earlier_(std::exchange(thread_state.algorithms, 0)) {}

AlgorithmLog::~AlgorithmLog() { thread_state.algorithms |= earlier_; }

std::vector<std::string_view> AlgorithmLog::algorithms() const {
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < algorithm_names.size(); ++i) {
        if ((thread_state.algorithms >> i & 1U) != 0) {
            names.push_back(algorithm_names[i]);
        }
    }
    return names;
}

const detail::Arithmetic& detail::FieldCore::arithmetic() const {
    if (!is_fast()) {
        log_run(packing.p() == 2 ? Algorithm("ntl-field") : Algorithm("flint-field"));
        return *library;
    }
    thread_state.algorithms |= tuned_back_end(*this).algorithm;
    return *tuned.elements;
}

const detail::RowArithmetic& detail::FieldCore::rows() const {
    return runs_twin(true, "fast/vector-elimination", "plain-elimination") ? *tuned_back_end(*this).rows : packing;
}

SkewPolynomial operator*(const SkewPolynomial& f, const SkewPolynomial& g) {
    return runs_twin(karatsuba_pays(f, g) && f.tower() == g.tower(), "fast/karatsuba-product", "product-by-definition")
               ? fast::product(f, g)
               : literal::product(f, g);
}

Element detail::product_of_conjugates(const Tower& tower, const Element& a, std::size_t count) {
    return runs_twin(true, "fast/norm-by-doubling", "norm-by-definition")
               ? fast::product_of_conjugates(tower, a, count)
               : literal::product_of_conjugates(tower, a, count);
}

Word evaluate(const SkewPolynomial& f, const EvaluationPair& pair) {
    const bool suits = folding_pays(f, pair) && is_pair_over(f.tower().field(), pair);
    if (!runs_twin(suits, "fast/block-evaluation", "evaluation-by-definition")) {
        return literal::evaluate_at_pair(f, pair);
    }
    Word values = fast::evaluate_at_pair(f, pair);
    SUMRANK_ENSURE_COSTLY("Definition 2.2", detail::block_sums_agree(f, pair, values, most_blocks_checked),
                          "the fast evaluation of ", f, " is not that of the definition");
    return values;
}

Interpolator chosen_interpolator(Interpolator asked, std::size_t conditions, std::size_t s) {
    if (asked == Interpolator::automatic && is_fast()) {
        return halving_pays(conditions, s) ? Interpolator::divide_and_conquer : Interpolator::koetter;
    }
    if (asked == Interpolator::automatic) {
        return conditions <= most_conditions_for_linear_system ? Interpolator::linear_system : Interpolator::koetter;
    }
    return asked == Interpolator::divide_and_conquer && !is_fast() ? Interpolator::koetter : asked;
}

std::vector<InterpolationPolynomial> detail::run_interpolator(const InterpolationProblem& problem, Interpolator asked) {
    switch (chosen_interpolator(asked, problem.conditions.size(), problem.s)) {
    case Interpolator::linear_system:
        log_run("linear-system-interpolation");
        return literal::interpolate_by_linear_system(problem);
    case Interpolator::divide_and_conquer:
        log_run("fast/divide-and-conquer-interpolation");
        return fast::interpolate_by_halves(problem);
    default:
        return runs_twin(true, "fast/koetter-interpolation", "koetter-interpolation")
                   ? fast::interpolate_in_place(problem)
                   : literal::interpolate_by_koetter(problem);
    }
}

bool detail::meet_conditions(const std::vector<InterpolationPolynomial>& polynomials,
                             const InterpolationProblem& problem, Interpolator asked) {
    return chosen_interpolator(asked, problem.conditions.size(), problem.s) == Interpolator::divide_and_conquer
               ? block_sums_vanish(polynomials, problem, most_blocks_checked)
               : meet_each_condition(polynomials, problem);
}

std::optional<AffineSpace<FixedField>> detail::intersect_block_by_block(const CanonicalRepresentation& equations,
                                                                        const std::vector<Subspace<FixedField>>* H) {
    if (runs_twin(true, "fast/periodic-recursion", "periodic-recursion")) {
        return fast::intersect_block_by_block(equations, H);
    }
    if (H != nullptr) {
        return literal::intersect_block_by_block(equations, *H);
    }
    const std::vector anywhere(equations.a.size(), Subspace<FixedField>::everything(equations.scalars, 1));
    return literal::intersect_block_by_block(equations, anywhere);
}

std::optional<AffineSpace<FixedField>> detail::recursion_solutions(const LrsCode& code,
                                                                   const InterpolationPolynomial& Q) {
    if (is_fast() && s_of(Q) == 1) {
        log_run("fast/series-division");
        return fast::recursion_solutions(code, Q);
    }
    return literal::recursion_solutions(code, Q);
}

std::optional<AffineSpace<WholeField>> detail::triangular_solutions(const FlrsCode& code,
                                                                    const InterpolationPolynomial& Q) {
    return runs_twin(true, "fast/triangular-recursion", "triangular-recursion")
               ? fast::triangular_solutions(code, Q)
               : literal::triangular_solutions(code, Q);
}

Vector detail::with_same_roots(const Vector& coefficients) {
    return runs_twin(composing_pays(coefficients), "fast/roots-by-composition", "flint-roots")
               ? fast::linear_factors(coefficients)
               : coefficients;
}

} // namespace sumrank
