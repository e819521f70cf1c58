#include <sumrank/encoding.hpp>
#include <sumrank/error.hpp>

#include <algorithm>
#include <set>

namespace sumrank {
namespace {

std::set<Element> distinct_points(const Vector& points) {
    std::set<Element> seen;
    for (const Element& a : points) {
        if (!seen.insert(a).second) {
            throw InputError(concat("the point ", a, " is given twice, and the points must be distinct"));
        }
    }
    return seen;
}

/// A constant that makes every point nonzero when it is added: minus the least element that is no point.
Element shift_away_from_zero(const Field& field, const std::set<Element>& points) {
    if (WholeField(field).count_up_to(1, points.size())) {
        throw InputError(concat("all ", points.size(), " elements of ", field,
                                " are points, and as an LRS code a Reed-Solomon code must leave one out"));
    }
    std::uint64_t number = 1;
    while (points.contains(field.element(number))) {
        ++number;
    }
    return -field.element(number);
}

/// 1, w, …, w^(n−1), which must be distinct.
Vector powers_of_root(const Field& field, std::size_t n, std::uint64_t step) {
    const Element w = field.z().pow(step);
    Vector all = powers(w, n);
    const auto order = std::find(all.begin() + 1, all.end(), field.one()) - all.begin();
    if (w.is_zero() || order < std::ssize(all)) {
        throw InputError(concat("the roots are powers of z^", step, ", whose order must be at least n = ", n,
                                w.is_zero() ? ", and z is 0" : concat(", and is ", order), " in this ", field,
                                ": give a modulus whose root z is primitive, such as Conway's, and a step coprime "
                                "to q − 1"));
    }
    return all;
}

} // namespace

EncodedCode generalized_reed_solomon_code(const Field& field, Vector points, const Vector& multipliers, std::size_t k) {
    if (multipliers.size() != points.size()) {
        throw InputError(
            concat("wrong length: there are ", multipliers.size(), " multipliers for ", points.size(), " points"));
    }
    // With σ = 1, the block of the one point β has the entry β·f(a).
    Word beta;
    for (const Element& v : multipliers) {
        if (v.is_zero()) {
            throw InputError(concat("multiplier ", beta.size() + 1, " is zero, and each must be nonzero"));
        }
        beta.push_back({v});
    }
    Encoding encoding;
    if (const std::set<Element> taken = distinct_points(points); taken.contains(field.zero())) {
        encoding.shift = shift_away_from_zero(field, taken);
        for (Element& a : points) {
            a += *encoding.shift;
        }
    }
    return {LrsCode(Tower(field, field.degree()), {std::move(points), std::move(beta)}, k, 1), std::move(encoding)};
}

// The dual code has the points a_i = w^(n−1−i) and the multipliers a_i^first, so this one has the multipliers
// 1/(a_i^first·Π_{j≠i}(a_i − a_j)).
EncodedCode cyclic_reed_solomon_code(const Field& field, std::size_t n, std::size_t k, Roots roots) {
    enforce_word_limits(n, field.degree());
    if (k == 0 || k > n) {
        throw InputError(concat("k = ", k, " must be between 1 and n = ", n));
    }
    Vector a = powers_of_root(field, n, roots.step);
    std::reverse(a.begin(), a.end());

    Element product = field.one();
    for (std::size_t j = 1; j < n; ++j) {
        product *= a[0] - a[j];
    }
    const Element w = field.z().pow(roots.step);
    Vector multipliers;
    for (std::size_t i = 0; i < n; ++i) {
        // Dividing every point by w turns the product for a_(i−1) into that for a_i, but for one factor at each end.
        if (i > 0) {
            product *= (a[i - 1] - w * a[0]) / ((a[i - 1] - a[n - 1]) * a[0]);
        }
        multipliers.push_back((a[i].pow(roots.first) * product).inverse());
    }
    EncodedCode cyclic = generalized_reed_solomon_code(field, std::move(a), multipliers, k);
    cyclic.encoding.roots = roots;
    return cyclic;
}

// Lagrange's formula on the first k points, with each symbol divided by Π_{j<k, j≠i}(a_i − a_j).
Vector cauchy_multipliers(const Vector& points, std::size_t k) {
    distinct_points(points);
    Vector multipliers;
    for (std::size_t i = 0; i < points.size(); ++i) {
        Element product = points[i].field().one();
        for (std::size_t j = 0; j < std::min(k, points.size()); ++j) {
            if (j != i) {
                product *= points[i] - points[j];
            }
        }
        multipliers.push_back(product.inverse());
    }
    return multipliers;
}

} // namespace sumrank
