#include <sumrank/classical.hpp>
#include <sumrank/encoding.hpp>
#include <sumrank/error.hpp>

#include <algorithm>

namespace sumrank {

LrsCode gabidulin_code(const Tower& tower, Vector points, std::size_t k) {
    return {tower, {{tower.field().one()}, {std::move(points)}}, k, tower.degree()};
}

Vector gabidulin_points(const Tower& tower, std::size_t n) {
    if (n == 0 || n > tower.degree()) {
        throw InputError(concat("a Gabidulin code needs 1 ≤ n ≤ m, and here n = ", n, " and m = ", tower.degree()));
    }
    return powers(tower.field().z(), n);
}

LrsCode reed_solomon_code(const Field& field, Vector points, std::size_t k) {
    if (std::count(points.begin(), points.end(), field.zero()) > 0) {
        throw InputError("0 cannot be a point of an LRS code; generalized_reed_solomon_code() takes it");
    }
    const Vector ones(points.size(), field.one());
    return generalized_reed_solomon_code(field, std::move(points), ones, k).code;
}

Vector reed_solomon_points(const Field& field, std::size_t n) {
    enforce_word_limits(n, field.degree());
    if (n == 0 || WholeField(field).count_up_to(1, n)) {
        throw InputError(concat("a Reed-Solomon code needs 1 ≤ n < q, since its points are the nonzero elements of ",
                                field, ", and here n = ", n));
    }
    // Every element before z lies in F_p, so a primitive element is still to come.
    for (std::uint64_t number = field.degree() > 1 ? field.characteristic() : 1;; ++number) {
        Vector points = powers(field.element(number), n);
        if (std::count(points.begin(), points.end(), field.one()) == 1) {
            return points;
        }
    }
}

} // namespace sumrank
