#include <sumrank/construction.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "mutants.hpp"

namespace sumrank::mutants {
namespace {

using Parts = std::vector<Vector>;

Responder interpolator_with(const std::function<void(InterpolationProblem&)>& mistake,
                            const char* capabilities = "{}") {
    return responder({.capabilities = capabilities, .interpolate = [=](const Code& code, const Word& y, std::size_t s) {
                          const auto* folded = std::get_if<FlrsCode>(&code.code);
                          InterpolationProblem problem =
                              folded != nullptr ? flrs::interpolation_problem(*folded, y, s)
                                                : lrs::interpolation_problem(std::get<LrsCode>(code.code), y, s);
                          mistake(problem);
                          const std::vector<InterpolationPolynomial> found =
                              interpolate(problem, Interpolator::linear_system);
                          Parts Q;
                          for (const SkewPolynomial& Q_j : found.back()) {
                              Q.push_back(Q_j.coefficients());
                          }
                          return Q;
                      }});
}

void twist_by_sigma(InterpolationProblem& problem) {
    for (InterpolationCondition& condition : problem.conditions) {
        for (std::size_t j = 2; j <= problem.s; ++j) {
            condition.arguments[j] = problem.tower.sigma(condition.arguments[j - 1]);
        }
    }
}

bool divisible_by_x(const Parts& Q) {
    return std::all_of(Q.begin(), Q.end(), [](const Vector& Q_j) { return Q_j.empty() || Q_j.front().is_zero(); });
}

std::optional<Space> solve_after_plain_shift(const Code& code, Parts Q) {
    while (divisible_by_x(Q)) {
        for (Vector& Q_j : Q) {
            Q_j.erase(Q_j.begin(), Q_j.begin() + (Q_j.empty() ? 0 : 1));
        }
    }
    return reference().solve(code, Q);
}

std::optional<Space> solve_first_k_equations(const Code& code, const Parts& Q) {
    InterpolationPolynomial parts;
    for (const Vector& Q_j : Q) {
        parts.emplace_back(code.base().tower(), Q_j);
    }
    const auto equations = lrs::coefficient_recursion(std::get<LrsCode>(code.code), parts);
    const auto space = equations ? solve(*equations) : std::nullopt;
    return space ? std::optional(Space{space->offset(), space->direction().basis()}) : std::nullopt;
}

Responder solver_with(const std::function<void(Space&, std::size_t s)>& mistake) {
    return responder({.solve = [=](const Code& code, const Parts& Q) {
        std::optional<Space> space = reference().solve(code, Q);
        if (space) {
            mistake(*space, Q.size() - 1);
        }
        return space;
    }});
}

std::optional<Space> every_message(const Code& code, const Word& /*y*/, std::size_t /*s*/, std::size_t /*radius*/) {
    const EvaluationCode& base = code.base();
    return Space{zero_vector(base.field(), base.k()),
                 Subspace<FixedField>::everything(base.tower().fixed_field(), base.k()).basis()};
}

using ListMistake = std::function<void(List&, const Code&, const Word&, std::size_t radius)>;

Responder decoder_with(const ListMistake& mistake, const std::string& capabilities = "{}") {
    return responder({.capabilities = capabilities,
                      .decode = [=](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
                          List list = reference().decode(code, y, s, radius);
                          list.distances.clear();
                          mistake(list, code, y, radius);
                          return list;
                      }});
}

std::size_t distance_of(const Code& code, const Word& y, const Vector& f) {
    return code.base().metric().distance(y, code.base().encode(f));
}

void keep_first(List& list, const Code& /*code*/, const Word& /*y*/, std::size_t /*radius*/) {
    list.messages.erase(list.messages.begin() + (list.messages.empty() ? 0 : 1), list.messages.end());
}

void count_wrong_columns(List& list, const Code& code, const Word& y, std::size_t /*radius*/) {
    const SumRankMetric hamming(code.base().tower().fixed_field(), std::vector<std::size_t>(code.base().n(), 1),
                                code.base().lambda());
    for (const Vector& f : list.messages) {
        list.distances.push_back(hamming.weight(hamming.split(flatten(y - code.base().encode(f)))));
    }
}

/// Walks through the candidates over the given scalars, and filters them or not.
Responder enumerator(bool over_prime_field, bool filters) {
    return responder({.capabilities = R"({"families": "lrs"})",
                      .decode = [=](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
                          List list;
                          if (const std::optional<Space> space = reference().candidates(code, y, s, radius)) {
                              const FixedField scalars(code.base().field(),
                                                       over_prime_field ? 1 : code.base().tower().base_degree());
                              AffineSpace<FixedField>(space->offset, {scalars, code.base().k(), space->basis})
                                  .for_each_point([&](const Vector& f) {
                                      if (!filters || distance_of(code, y, f) <= radius) {
                                          list.messages.push_back(f);
                                      }
                                  });
                          }
                          return list;
                      }});
}

std::string fixed_code(const FlrsParameters& parameters) {
    return io::compact({{"codes", io::to_json(make_code(parameters))}, {"s", 2}, {"radius", "default"}});
}

/// Right whenever there is one candidate. Of a space too large to walk through it tries one point.
List try_one_candidate(const Code& code, const Word& y, std::size_t s, std::size_t radius) {
    const std::optional<Space> space = reference().candidates(code, y, s, radius);
    List list;
    if (space) {
        list.messages.push_back(flrs::from_twisted(code.base().tower(), space->offset));
        std::erase_if(list.messages, [&](const Vector& f) { return distance_of(code, y, f) > radius; });
    }
    return list;
}

bool contains_untwisted(const Code& code, const Vector& f) {
    return code.subcode->contains(code.family() == "flrs" ? flrs::from_twisted(code.base().tower(), f) : f);
}

Vector encode_without_last_symbol(const Code& code, Vector information) {
    information.back() = code.base().field().zero();
    return code.subcode->message_of(information);
}

Vector encode_without_twist(const Code& code, const Vector& information) {
    const Vector f = code.subcode->message_of(information);
    return code.family() == "flrs" ? flrs::to_twisted(code.base().tower(), f) : f;
}

Vector information_from_message(const Code& code, const Vector& f) {
    return code.family() == "flrs" ? slice(f, 0, code.subcode->information_length()) : code.subcode->information_of(f);
}

} // namespace

std::vector<Mutant> decoder_mutants() {
    using std::size_t;
    const char* lrs_only = R"({"families": "lrs"})";
    return {
        {"last-condition", "the last interpolation condition is left out",
         interpolator_with([](InterpolationProblem& problem) { problem.conditions.pop_back(); })},
        {"degree-too-high", "D is one too large",
         interpolator_with([](InterpolationProblem& problem) { ++problem.D; })},
        {"twist-by-sigma", "y is twisted by σ in place of y^q", interpolator_with(twist_by_sigma, lrs_only)},
        {"no-division-by-x", "Q is not divided by x^d, so a zero R_0 ends the search",
         responder(
             {.solve = [](const Code& code,
                          const Parts& Q) { return divisible_by_x(Q) ? std::nullopt : reference().solve(code, Q); }})},
        {"division-without-twist", "division by x^d shifts the coefficients and does not twist them",
         responder({.solve = solve_after_plain_shift})},
        {"first-k-equations", "the equations from x^k on are ignored",
         responder({.capabilities = lrs_only, .solve = solve_first_k_equations})},
        {"untwisted-space", "the FLRS space is given as one of messages",
         solver_with([](Space& space, size_t) { space.twisted = false; })},
        {"few-zero-pivots", "at most s − 1 coordinates are free: wrong only for k > m",
         solver_with([](Space& space, size_t s) {
             space.basis.resize(space.twisted ? std::min(space.basis.size(), s - 1) : space.basis.size());
         })},
        {"one-candidate", "free coordinates are set to zero",
         responder({.candidates =
                        [](const Code& code, const Word& y, size_t s, size_t radius) {
                            const std::optional<Space> space = reference().candidates(code, y, s, radius);
                            return space ? std::optional(Space{space->offset, {}, space->twisted}) : space;
                        }})},
        {"every-candidate", "the candidate space is all messages", responder({.candidates = every_message})},
        {"unique-one-short", "the unique decoder stops one error short",
         responder({.unique_decode =
                        [](const Code& code, const Word& y) {
                            const std::optional<Vector> f = reference().unique_decode(code, y);
                            return f && distance_of(code, y, *f) >= std::max<size_t>(code.base().unique_radius(), 1)
                                       ? std::nullopt
                                       : f;
                        }})},
        {"unique-unchecked", "the unique decoder returns the zero message when it fails",
         responder({.unique_decode =
                        [](const Code& code, const Word& y) {
                            return reference().unique_decode(code, y).value_or(
                                zero_vector(code.base().field(), code.base().k()));
                        }})},
        {"first-member", "only the first member of the list is returned", decoder_with(keep_first)},
        {"no-distance-filter", "every candidate is returned", enumerator(false, false)},
        {"prime-field-span", "candidates are combined over F_p only", enumerator(true, true)},
        {"open-ball", "< for ≤ in the distance filter",
         decoder_with([](List& list, const Code& code, const Word& y, size_t radius) {
             std::erase_if(list.messages, [&](const Vector& f) { return distance_of(code, y, f) == radius; });
         })},
        {"needs-an-error", "an error-free word is not decoded",
         decoder_with([](List& list, const Code& code, const Word& y, size_t) {
             std::erase_if(list.messages, [&](const Vector& f) { return distance_of(code, y, f) == 0; });
         })},
        {"needs-full-degree", "a message with f_(k−1) = 0 is dropped",
         decoder_with([](List& list, const Code&, const Word&, size_t) {
             std::erase_if(list.messages, [](const Vector& f) { return f.back().is_zero() && !is_zero(f); });
         })},
        {"untwisted-list", "FLRS messages are left in twisted coordinates",
         decoder_with([](List& list, const Code& code, const Word&, size_t) {
             for (Vector& f : list.messages) {
                 f = code.family() == "flrs" ? flrs::to_twisted(code.base().tower(), f) : f;
             }
         })},
        {"highest-first", "messages come highest coefficient first",
         decoder_with([](List& list, const Code&, const Word&, size_t) {
             std::for_each(list.messages.begin(), list.messages.end(),
                           [](Vector& f) { std::reverse(f.begin(), f.end()); });
         })},
        {"repeated-member", "a list of several repeats its first member",
         decoder_with([](List& list, const Code&, const Word&, size_t) {
             if (list.messages.size() > 1) {
                 list.messages.push_back(list.messages.front());
             }
         })},
        {"hamming-distance", "distances count the wrong columns", decoder_with(count_wrong_columns)},
        {"fixed-code-first-member", "only the first member, in a decoder for one code over F_625",
         decoder_with(keep_first, fixed_code({{5, 1}, 4, 4, 1, 3}))},
        {"fixed-code-one-candidate", "one point of a space of 5^16 is tried, in a decoder for one code",
         responder({.capabilities = fixed_code({{5, 1}, 4, 8, 2, 6}), .decode = try_one_candidate})},
        {"subcode-untwisted", "membership is tested on (f_r), as the paper prints it",
         responder({.subcode_contains = contains_untwisted})},
        {"subcode-lost-symbol", "the last information symbol is ignored",
         responder({.subcode_encode = encode_without_last_symbol})},
        {"subcode-encoder-untwisted", "a member of the set is sent as the message",
         responder({.subcode_encode = encode_without_twist})},
        {"subcode-inverse-untwisted", "the information is read off the message",
         responder({.subcode_encode = reference().subcode_encode, .subcode_information = information_from_message})},
        {"subcode-no-pruning", "the whole code's list is returned", responder({.subcode_decode = reference().decode})},
    };
}

} // namespace sumrank::mutants
