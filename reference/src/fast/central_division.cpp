#include "fast/central_division.hpp"

#include <algorithm>

#include "fast/skew_product.hpp"

namespace sumrank::fast {
namespace {

Values with_roots(const BareRing& plain, std::span<const Limb> roots) {
    const std::size_t w = plain.width();
    if (roots.size() == w) {
        Values linear = plain.zeros(2);
        plain.subtract(linear.data(), roots.data(), 1);
        linear[w] = 1;
        return linear;
    }
    const std::size_t half = roots.size() / w / 2 * w;
    return bare_product(plain, with_roots(plain, roots.first(half)), with_roots(plain, roots.subspan(half)));
}

/// The last `count` coefficients: the quotient by a power of X.
Values leading(const BareRing& ring, const Values& f, std::size_t count) {
    return {f.end() - static_cast<std::ptrdiff_t>(count * ring.width()), f.end()};
}

/// The first `count` coefficients of the series 1/M in descending powers of X, by Newton's rule R ← 2R − M·R².
Values reciprocal_of(const BareRing& plain, const Values& monic, std::size_t count) {
    if (count == 1) {
        return plain.one();
    }
    const std::size_t known = (count + 1) / 2;
    const Values R = reciprocal_of(plain, monic, known);
    // M·R starts 1, 0, …, 0, and its next coefficients are the error.
    Values error = leading(plain, bare_product(plain, leading(plain, monic, count), R), count);
    error.resize((count - known) * plain.width());
    Values refined = plain.zeros(count - known);
    plain.subtract(refined.data(), leading(plain, bare_product(plain, error, R), count - known).data(), count - known);
    refined.insert(refined.end(), R.begin(), R.end());
    return refined;
}

} // namespace

CentralDivisor::CentralDivisor(const BareRing& ring, std::span<const Limb> norms)
    : plain_(ring.commutative()), m_(ring.order()), degree_(norms.size() / ring.width()),
      modulus_(with_roots(plain_, norms)), reciprocal_(reciprocal_of(plain_, modulus_, degree_)) {}

void CentralDivisor::reduce(Values& f) const {
    while (plain_.length(f) > degree_) {
        const std::size_t count = std::min(degree_, plain_.length(f) - degree_);
        const Values quotient = leading(
            plain_, bare_product(plain_, leading(plain_, f, count), leading(plain_, reciprocal_, count)), count);
        const Values multiple = bare_product(plain_, quotient, modulus_);
        plain_.subtract(&f[f.size() - multiple.size()], multiple.data(), degree_);
        f.resize(f.size() - quotient.size());
    }
}

// f = Σ_{i<m} f_i(X)·x^i, and each f_i is reduced alone.
Values CentralDivisor::remainder(const Values& f) const {
    const std::size_t w = plain_.width();
    if (plain_.length(f) <= m_ * degree_) {
        return f;
    }
    Values result = plain_.zeros(m_ * degree_);
    for (std::size_t i = 0; i < m_; ++i) {
        Values f_i;
        for (std::size_t at = i * w; at < f.size(); at += m_ * w) {
            f_i.insert(f_i.end(), &f[at], &f[at] + w);
        }
        reduce(f_i);
        for (std::size_t u = 0; u < degree_; ++u) {
            std::copy_n(&f_i[u * w], w, &result[(u * m_ + i) * w]);
        }
    }
    return result;
}

} // namespace sumrank::fast
