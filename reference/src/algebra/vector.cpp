#include <sumrank/contract.hpp>
#include <sumrank/vector.hpp>

#include <algorithm>
#include <ostream>

namespace sumrank {
namespace {

void require_equal_lengths(std::size_t left, std::size_t right) {
    if (left != right) { // too hot for a contract object
        throw InputError(concat("vectors of lengths ", left, " and ", right, " cannot be combined"));
    }
}

} // namespace

Vector zero_vector(const Field& field, std::size_t length) {
    Vector v(length, field.zero());
    return v;
}

Vector unit_vector(const Field& field, std::size_t length, std::size_t position) {
    SUMRANK_REQUIRE("Vector", position < length, "position ", position, " is outside a vector of length ", length);
    Vector v = zero_vector(field, length);
    v[position] = field.one();
    return v;
}

Vector random_vector(const Field& field, std::size_t length, Random& random) {
    Vector v;
    v.reserve(length);
    std::generate_n(std::back_inserter(v), length, [&] { return field.random(random); });
    return v;
}

Vector powers(const Element& x, std::size_t count) {
    Vector result;
    result.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        result.push_back(i == 0 ? x.field().one() : result.back() * x);
    }
    return result;
}

bool is_zero(std::span<const Element> v) {
    return std::all_of(v.begin(), v.end(), [](const Element& x) { return x.is_zero(); });
}

Vector operator+(Vector left, const Vector& right) {
    require_equal_lengths(left.size(), right.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
        left[i] += right[i];
    }
    return left;
}

Vector operator-(Vector left, const Vector& right) {
    require_equal_lengths(left.size(), right.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
        left[i] -= right[i];
    }
    return left;
}

Vector operator*(const Element& c, Vector v) {
    for (Element& x : v) {
        x *= c;
    }
    return v;
}

void add_multiple(std::span<Element> target, const Element& c, std::span<const Element> v) {
    require_equal_lengths(target.size(), v.size());
    if (c.is_zero()) {
        return;
    }
    for (std::size_t i = 0; i < target.size(); ++i) {
        target[i].add_product(c, v[i]);
    }
}

Vector joined(Vector left, std::span<const Element> right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

Vector slice(std::span<const Element> v, std::size_t first, std::size_t count) {
    SUMRANK_REQUIRE("Vector", first <= v.size() && count <= v.size() - first, count, " entries from position ", first,
                    " do not fit a vector of length ", v.size());
    const std::span<const Element> part = v.subspan(first, count);
    return {part.begin(), part.end()};
}

std::ostream& operator<<(std::ostream& out, const Vector& v) {
    out << '(';
    for (std::size_t i = 0; i < v.size(); ++i) {
        out << (i == 0 ? "" : ", ") << v[i];
    }
    return out << ')';
}

} // namespace sumrank
