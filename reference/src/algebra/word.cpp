#include <sumrank/contract.hpp>
#include <sumrank/metric.hpp>
#include <sumrank/skew_polynomial.hpp>

#include <ostream>

// Sums of words, and how words and skew polynomials print.

namespace sumrank {
namespace {

void require_equal_block_counts(const Word& left, const Word& right) {
    SUMRANK_REQUIRE("§2.1", left.size() == right.size(), "words of ", left.size(), " and ", right.size(),
                    " blocks cannot be combined");
}

} // namespace

Word operator+(Word left, const Word& right) {
    require_equal_block_counts(left, right);
    for (std::size_t i = 0; i < left.size(); ++i) {
        left[i] = std::move(left[i]) + right[i];
    }
    return left;
}

Word operator-(Word left, const Word& right) {
    require_equal_block_counts(left, right);
    for (std::size_t i = 0; i < left.size(); ++i) {
        left[i] = std::move(left[i]) - right[i];
    }
    return left;
}

Vector flatten(const Word& word) {
    Vector flat;
    for (const Vector& block : word) {
        flat = joined(std::move(flat), block);
    }
    return flat;
}

std::ostream& operator<<(std::ostream& out, const Word& word) {
    out << '(';
    for (std::size_t i = 0; i < word.size(); ++i) {
        out << (i == 0 ? "" : ", ") << word[i];
    }
    return out << ')';
}

std::ostream& operator<<(std::ostream& out, const SkewPolynomial& f) {
    if (f.is_zero()) {
        return out << '0';
    }
    const char* separator = "";
    for (std::size_t i = 0; i < f.coefficients().size(); ++i) {
        if (!f[i].is_zero()) {
            const bool bare = i > 0 && f[i] == f[i].field().one();
            out << separator << (bare ? "x" : concat(f[i], i > 0 ? "·x" : "")) << (i > 1 ? concat('^', i) : "");
            separator = " + ";
        }
    }
    return out;
}

} // namespace sumrank
