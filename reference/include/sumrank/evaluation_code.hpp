#pragma once

#include <sumrank/evaluation.hpp>

namespace sumrank {

/// What Definitions 3.1 and 4.1 share: a message (f_0, …, f_{k−1}) is sent as the evaluations of Σ f_i x^i.
class EvaluationCode {
public:
    /// The alphabet, with σ.
    [[nodiscard]] const Tower& tower() const { return tower_; }
    /// The alphabet.
    [[nodiscard]] const Field& field() const { return tower_.field(); }
    /// The evaluation points.
    [[nodiscard]] const EvaluationPair& pair() const { return pair_; }
    /// The metric on its words.
    [[nodiscard]] const SumRankMetric& metric() const { return metric_; }

    /// The number of elements in a message.
    [[nodiscard]] std::size_t k() const { return k_; }
    /// ℓ.
    [[nodiscard]] std::size_t blocks() const { return pair_.a.size(); }
    /// n, in columns.
    [[nodiscard]] std::size_t n() const { return metric_.length(); }
    /// λ, which is 1 for LRS.
    [[nodiscard]] std::size_t lambda() const { return metric_.lambda(); }
    /// N = λn, in field elements. The rate is k/N.
    [[nodiscard]] std::size_t N() const { return lambda() * n(); }
    /// n − ⌈k/λ⌉ + 1, which for LRS is the Singleton bound n − k + 1.
    [[nodiscard]] std::size_t minimum_distance() const;
    /// The largest radius at which a ball never holds two codewords.
    [[nodiscard]] std::size_t unique_radius() const { return (minimum_distance() - 1) / 2; }

    /// Throws unless the message is k elements of the code's field.
    void require_message(const Vector& message) const;
    /// A uniform message.
    [[nodiscard]] Vector random_message(Random& random) const;
    /// Definitions 3.1 and 4.1: the codeword f(β)_a.
    [[nodiscard]] Word encode(const Vector& message) const;

protected:
    /// The derived class checks the hypotheses of its definition.
    EvaluationCode(Tower tower, EvaluationPair pair, std::size_t lambda, std::size_t k);

private:
    Tower tower_;
    EvaluationPair pair_;
    SumRankMetric metric_;
    std::size_t k_;
};

/// Throws LimitExceeded if a word of this many elements is past the limits.
void enforce_word_limits(std::size_t elements, std::size_t field_degree);

} // namespace sumrank
