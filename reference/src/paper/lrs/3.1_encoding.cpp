#include <sumrank/contract.hpp>
#include <sumrank/evaluation_code.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/progress.hpp>

#include "paper/literal.hpp"
#include "paper/preliminaries/evaluation_pair.hpp"

namespace sumrank {
namespace {

std::vector<std::size_t> columns_of(const Word& points, std::size_t lambda) {
    std::vector<std::size_t> columns;
    for (const Vector& block : points) {
        columns.push_back(block.size() / lambda);
    }
    return columns;
}

} // namespace

void enforce_word_limits(std::size_t elements, std::size_t field_degree) {
    limits::enforce("the number of elements in a word", elements, limits::code_length);
    limits::enforce("the field's degree", field_degree, limits::field_degree);
    limits::enforce("the number of elements in a word times the field's degree", elements * field_degree,
                    limits::word_coefficients);
}

EvaluationCode::EvaluationCode(Tower tower, EvaluationPair pair, std::size_t lambda, std::size_t k)
    : tower_(std::move(tower)), pair_(std::move(pair)),
      metric_(tower_.fixed_field(), columns_of(pair_.beta, lambda), lambda), k_(k) {
    enforce_word_limits(N(), field().degree());
}

// §3: d = n − k + 1, the Singleton bound. Folded, it is n − ⌈k/λ⌉ + 1.
std::size_t EvaluationCode::minimum_distance() const { return n() - (k_ + lambda() - 1) / lambda() + 1; }

void EvaluationCode::require_message(const Vector& message) const {
    SUMRANK_REQUIRE("Encoding", message.size() == k_, "wrong length: the message has ", message.size(),
                    " elements, and the code has k = ", k_);
    for (const Element& f_i : message) {
        SUMRANK_REQUIRE("Encoding", f_i.field() == field(), "the message is not over the code's field ", field());
    }
}

Vector EvaluationCode::random_message(Random& random) const { return random_vector(field(), k_, random); }

// Definition 3.1: f(β)_a = (f(β_1)_{a_1} | … | f(β_ℓ)_{a_ℓ}).
Word literal::evaluate_at_pair(const SkewPolynomial& f, const EvaluationPair& pair) {
    detail::require_one_block_per_class("Definition 3.1", pair);
    Progress progress("evaluating", pair.a.size());
    Word word(pair.a.size());
    for (std::size_t i = 0; i < word.size(); ++i, progress.advance()) {
        for (const Element& b : pair.beta[i]) {
            word[i].push_back(evaluate(f, b, pair.a[i]));
        }
    }
    return word;
}

// Definitions 3.1 and 4.1: the codeword of f is f(β)_a. Its weight is at least n − deg f, so no two messages share one.
Word EvaluationCode::encode(const Vector& message) const {
    require_message(message);
    const SkewPolynomial f(tower_, message);
    Word codeword = evaluate(f, pair_);
    SUMRANK_ENSURE_COSTLY("§3, wt ≥ n − deg f",
                          f.is_zero() ||
                              metric_.weight(codeword) + static_cast<std::size_t>(f.degree()) / lambda() >= n(),
                          "the codeword of ", f, " has weight ", metric_.weight(codeword));
    return codeword;
}

} // namespace sumrank
