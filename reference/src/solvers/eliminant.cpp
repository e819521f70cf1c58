#include "solvers/eliminant.hpp"

#include <sumrank/progress.hpp>

#include <algorithm>

namespace sumrank::detail {
namespace {

/// Each standard monomial with its position. The monomial 1 comes first.
std::map<Monomial, std::size_t> standard_monomials(const Ideal& ideal) {
    std::map<Monomial, std::size_t> positions{{Monomial{}, 0}};
    std::size_t next = 0;
    for (auto& [monomial, position] : positions) { // multiples come later, so this loop reaches what it adds
        position = next++;
        ideal.budget().spend(next); // the quotient costs at least its dimension squared, so a large one stops here
        for (std::size_t i = 0; i < ideal.unknowns(); ++i) {
            if (const Monomial multiple = monomial * ideal.unknown(i); ideal.is_standard(multiple)) {
                positions.emplace(multiple, 0);
            }
        }
    }
    return positions;
}

/// Multiplication by one unknown on the quotient ring. Most standard monomials just move to another one.
class QuotientMultiplication {
public:
    QuotientMultiplication(const Ideal& ideal, std::size_t unknown) : field_(ideal.field()) {
        const std::map<Monomial, std::size_t> positions = standard_monomials(ideal);
        dense_rows_.resize(positions.size());
        for (const auto& [monomial, position] : positions) {
            const Monomial multiple = monomial * ideal.unknown(unknown);
            if (const auto target = positions.find(multiple); target != positions.end()) {
                moves_.emplace_back(position, target->second);
                continue;
            }
            dense_columns_.push_back(position);
            for (Vector& row : dense_rows_) {
                row.push_back(field_.zero());
            }
            for (const auto& [term, c] : ideal.normal_form({{multiple, field_.one()}})) {
                dense_rows_[positions.at(term)].back() = c;
            }
        }
    }

    [[nodiscard]] std::size_t dimension() const { return dense_rows_.size(); }
    [[nodiscard]] std::uint64_t cost() const { return dimension() * dense_columns_.size(); }

    Vector operator()(const Vector& v) const {
        Vector gathered;
        for (const std::size_t column : dense_columns_) {
            gathered.push_back(v[column]);
        }
        Vector product;
        for (const Vector& row : dense_rows_) {
            product.push_back(dot(row, gathered));
        }
        for (const auto& [from, to] : moves_) {
            product[to] += v[from];
        }
        return product;
    }

private:
    Field field_;
    std::vector<std::pair<std::size_t, std::size_t>> moves_;
    std::vector<std::size_t> dense_columns_;
    std::vector<Vector> dense_rows_;
};

/// Berlekamp–Massey: the monic f of least degree with Σ f_i·sequence[j + i] = 0 for all j.
Vector least_recurrence(const Vector& sequence) {
    const Field& field = sequence.front().field();
    Vector current{field.one()}; // highest coefficient first
    Vector previous = current;   // divided by its discrepancy
    std::size_t gap = 1;
    for (std::size_t n = 0; n < sequence.size(); ++n, ++gap) {
        const std::size_t degree = current.size() - 1;
        Element discrepancy = field.zero();
        for (std::size_t i = 0; i <= degree; ++i) {
            discrepancy.add_product(current[i], sequence[n - i]);
        }
        if (discrepancy.is_zero()) {
            continue;
        }
        Vector corrected = current;
        corrected.resize(std::max(degree, n + 1 - degree) + 1, field.zero());
        add_multiple(std::span(corrected).subspan(gap, previous.size()), -discrepancy, previous);
        if (corrected.size() > current.size()) {
            previous = discrepancy.inverse() * current;
            gap = 0;
        }
        current = std::move(corrected);
    }
    std::reverse(current.begin(), current.end());
    return current;
}

} // namespace

bool is_zero_dimensional(const Ideal& ideal) {
    for (std::size_t i = 0; i < ideal.unknowns(); ++i) {
        if (std::none_of(ideal.basis().begin(), ideal.basis().end(),
                         [&](const auto& g) { return leading(*g).is_power_of(i); })) {
            return false;
        }
    }
    return true;
}

// Wiedemann's method without its random choice. One nonzero coordinate of v, t·v, t²·v, … gives a proper factor f of
// the polynomial that annihilates v, and the search goes on with f(t)·v until that is zero.
std::vector<Vector> eliminant_factors(const Ideal& ideal, std::size_t unknown) {
    const QuotientMultiplication times_t(ideal, unknown);
    std::vector<Vector> factors;
    Vector v = unit_vector(ideal.field(), times_t.dimension(), 0);
    for (std::size_t degree_left = times_t.dimension(); !is_zero(v);) {
        ideal.budget().spend(2 * degree_left * (times_t.cost() + degree_left));
        const auto coordinate = static_cast<std::size_t>(
            std::find_if(v.begin(), v.end(), [](const Element& x) { return !x.is_zero(); }) - v.begin());
        Progress progress("eliminating unknowns", 2 * degree_left);
        Vector sequence;
        for (Vector multiple = v; sequence.size() < 2 * degree_left; multiple = times_t(multiple), progress.advance()) {
            sequence.push_back(multiple[coordinate]);
        }
        const Vector& f = factors.emplace_back(least_recurrence(sequence));
        degree_left -= f.size() - 1;
        if (degree_left == 0) {
            break;
        }
        ideal.budget().spend(f.size() * (times_t.cost() + v.size()));
        Vector horner = v;
        for (std::size_t i = f.size() - 1; i-- > 0;) {
            horner = times_t(horner) + f[i] * v;
        }
        v = std::move(horner);
    }
    return factors;
}

} // namespace sumrank::detail
