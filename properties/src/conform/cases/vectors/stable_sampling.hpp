#pragma once

#include <sumrank/evaluation.hpp>
#include <sumrank/random.hpp>

// The committed vectors must come out the same in every release. So these draws use Random::below and arithmetic alone,
// and none of the library's own samplers or choices of basis, which are free to change.

namespace sumrank::conform {

/// A seed that depends on the text alone.
std::uint64_t seed_from(std::string_view text);

template <class Item> const Item& draw_from(const std::vector<Item>& items, Random& random) {
    return items[random.below(items.size())];
}

/// 0, …, count − 1 in a uniform order.
std::vector<std::size_t> draw_order(std::size_t count, Random& random);

/// With a uniform irreducible modulus.
Field draw_field(std::uint64_t p, std::size_t degree, Random& random);

/// Uniform in the subfield of this degree over F_p.
Element draw_element(const Field& field, std::size_t degree, Random& random);
Element draw_nonzero(const Field& field, std::size_t degree, Random& random);
Vector draw_vector(const Field& field, std::size_t degree, std::size_t length, Random& random);

/// A valid evaluation pair in the subfield of this degree over F_p.
EvaluationPair draw_pair(const Tower& tower, std::size_t degree, const std::vector<std::size_t>& columns,
                         Random& random);

/// A word of exactly this weight with entries in the subfield of this degree, if there is one. `packed` fills the last
/// blocks first, and otherwise the ranks are spread at random.
std::optional<Word> draw_error(const SumRankMetric& metric, std::size_t weight, std::size_t degree, bool packed,
                               Random& random);

} // namespace sumrank::conform
