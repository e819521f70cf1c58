#include <sumrank/conjugacy.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

namespace sumrank::gen {
namespace {

constexpr std::uint64_t largest_choice = std::uint64_t{1} << 63U;
constexpr std::size_t largest_drawn_m = 12;

/// The minimal polynomial over F_p of a generator that depends on the field alone.
std::vector<std::uint64_t> dense_modulus(const Field& field) {
    const Subfield F_p(field, 1);
    Random random(field.degree());
    Element root = field.random(random);
    while (F_p.degree_of(root) != field.degree()) {
        root = field.random(random);
    }
    Vector product{field.one()};
    for (std::size_t i = 0; i < field.degree(); ++i, root.apply_frobenius(1)) {
        product = joined({field.zero()}, product) - joined(root * product, Vector{field.zero()});
    }
    std::vector<std::uint64_t> modulus;
    for (const Element& c : product) {
        modulus.push_back(c.coefficients().front());
    }
    return modulus;
}

Element numbered(const Subfield& field, std::uint64_t number) {
    return field.index() == 1 ? field.field().element(number) : field.element(number);
}

} // namespace

const std::vector<PrimePower>& base_fields() {
    static const std::vector<PrimePower> fields{
        {2, 1},  {3, 1}, {2, 2},  {5, 1}, {7, 1}, {2, 3},   {3, 2},          {11, 1},
        {13, 1}, {2, 4}, {17, 1}, {5, 2}, {3, 3}, {257, 1}, {2147483647, 1}, {2305843009213693951, 1}};
    return fields;
}

bool fits(PrimePower q, std::size_t m, std::size_t bits) {
    // The margin decides ties, which occur for p = 2 only, the same way on every platform.
    return static_cast<double>(q.degree * m) * std::log2(static_cast<double>(q.p)) <= static_cast<double>(bits) + 1e-9;
}

const Tower& cached_tower(PrimePower q, std::size_t m, bool other_modulus) {
    thread_local std::map<std::tuple<std::uint64_t, std::size_t, std::size_t, bool>, Tower> towers;
    const auto key = std::tuple(q.p, q.degree, m, other_modulus);
    if (const auto found = towers.find(key); found != towers.end()) {
        return found->second;
    }
    Tower tower = other_modulus   ? Tower(Field(q.p, dense_modulus(cached_tower(q, m).field())), q.degree)
                  : q.degree == 1 ? make_tower(q, m)
                                  : Tower(cached_tower({q.p, 1}, q.degree * m).field(), q.degree);
    return towers.emplace(key, std::move(tower)).first->second;
}

Tower draw_tower(Choices& choices, std::size_t field_bits, std::size_t least_m) {
    const std::vector<PrimePower>& bases = base_fields();
    const auto usable =
        std::count_if(bases.begin(), bases.end(), [&](PrimePower q) { return fits(q, least_m, field_bits); });
    if (usable == 0) {
        throw InputError(concat("no field of degree ", least_m, " has at most 2^", field_bits, " elements"));
    }
    const PrimePower q = bases[choices.between(0, usable - 1)];
    std::size_t most_m = least_m;
    while (most_m < largest_drawn_m && fits(q, most_m + 1, field_bits)) {
        ++most_m;
    }
    const std::size_t m = choices.between(least_m, most_m);
    return cached_tower(q, m, choices.pick(4) == 3);
}

Element draw_element(Choices& choices, const Subfield& field) {
    if (const std::optional<std::uint64_t> size = field.count_up_to(1, largest_choice)) {
        return numbered(field, choices.value(*size));
    }
    std::vector<std::uint64_t> coefficients(field.degree());
    for (std::uint64_t& c : coefficients) {
        c = choices.value(field.field().characteristic());
    }
    return field.from_coefficients(coefficients);
}

Element draw_nonzero(Choices& choices, const Subfield& field) {
    if (const std::optional<std::uint64_t> size = field.count_up_to(1, largest_choice)) {
        return numbered(field, 1 + choices.value(*size - 1));
    }
    const Element x = draw_element(choices, field);
    return x.is_zero() ? field.field().one() : x;
}

Vector draw_vector(Choices& choices, const Subfield& field, std::size_t length) {
    Vector v;
    v.reserve(length);
    while (v.size() < length) {
        v.push_back(draw_element(choices, field));
    }
    return v;
}

// A dependent vector is moved out of the span by a basis vector, so that no choice is ever rejected.
std::vector<Vector> draw_independent(Choices& choices, const Subfield& scalars, const Subfield& entries,
                                     std::size_t count, std::size_t length) {
    const Vector basis = entries.basis_over(scalars);
    if (count > basis.size() * length) {
        throw InputError(
            concat("there are no ", count, " vectors of ", entries, "^", length, " independent over ", scalars));
    }
    Echelon span(scalars, length, length);
    std::vector<Vector> vectors;
    while (vectors.size() < count) {
        const Vector drawn = draw_vector(choices, entries, length);
        Vector v = drawn;
        for (std::size_t i = 0; span.insert(v).has_value(); ++i) {
            v = drawn;
            v[i % length] += basis[i / length];
        }
        vectors.push_back(std::move(v));
    }
    return vectors;
}

Vector draw_independent(Choices& choices, const Subfield& scalars, const Subfield& entries, std::size_t count) {
    return flatten(draw_independent(choices, scalars, entries, count, 1));
}

Element draw_full_degree(Choices& choices, const Tower& tower) {
    const Element drawn = draw_nonzero(choices, tower.whole_field());
    return tower.fixed_field().degree_of(drawn) == tower.degree() ? drawn : tower.field().z();
}

std::vector<std::size_t> draw_order(Choices& choices, std::size_t count) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        std::swap(order[i], order[i + choices.value(count - i)]);
    }
    return order;
}

Vector draw_classes(Choices& choices, const Tower& tower, std::size_t count, const Subfield& within) {
    if (tower.fixed_field().count_up_to(1, count)) {
        throw InputError(concat(tower.fixed_field(), " gives fewer than ", count, " nonzero conjugacy classes"));
    }
    Vector classes;
    std::set<Element> norms;
    // Special values are drawn again and again, so the walk from each goes on where it stopped.
    std::map<Element, std::uint64_t> next_number;
    while (classes.size() < count) {
        const Element drawn = draw_nonzero(choices, within);
        Element a = drawn;
        for (std::uint64_t& number = next_number.try_emplace(drawn, 2).first->second;
             !norms.insert(norm(tower, a, within)).second; ++number) {
            a = drawn * numbered(within, number);
        }
        classes.push_back(a);
    }
    return classes;
}

SkewPolynomial draw_polynomial(Choices& choices, const Tower& tower, std::size_t most_coefficients) {
    return SkewPolynomial(tower, draw_vector(choices, tower.whole_field(), choices.between(0, most_coefficients)));
}

Vector draw_member(Choices& choices, const Subfield& scalars, const std::vector<Vector>& basis, std::size_t length) {
    Vector member = zero_vector(scalars.field(), length);
    for (const Vector& v : basis) {
        add_multiple(member, draw_element(choices, scalars), v);
    }
    return member;
}

} // namespace sumrank::gen
