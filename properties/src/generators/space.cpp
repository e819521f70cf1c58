#include <sumrank/conjugacy.hpp>
#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/primitive.hpp>

#include <algorithm>
#include <map>
#include <set>

#include "generators/tiers.hpp"

namespace sumrank::gen {
namespace {

constexpr std::uint64_t largest_characteristic = 9223372036854775783U;

/// h − 1, or more than any code can use.
std::size_t nonzero_classes(const FieldSizes& field) {
    std::uint64_t h = 1;
    for (std::size_t i = 0; i < field.base_degree && h <= limits::code_length; ++i) {
        h *= std::min<std::uint64_t>(field.p, limits::code_length + 1);
    }
    return h - 1;
}

/// Draws one of the sizes that the rows have, and drops the rows with another.
template <class Row, class Size>
std::size_t keep_one_size(Choices& choices, std::vector<Row>& rows, Size size_of, std::size_t floor = 0) {
    std::vector<std::size_t> sizes;
    sizes.reserve(rows.size());
    for (const Row& row : rows) {
        sizes.push_back(std::invoke(size_of, row));
    }
    const std::size_t chosen = draw_size(choices, std::move(sizes), floor);
    std::erase_if(rows, [&](const Row& row) { return std::invoke(size_of, row) != chosen; });
    return chosen;
}

Tower build_drawn_tower(const FieldSizes& sizes, bool dense) {
    constexpr std::size_t largest_kept_degree = 32;
    if (sizes.degree <= largest_kept_degree) {
        return cached_tower({sizes.p, sizes.base_degree}, sizes.order(), dense);
    }
    // A large field gathers Frobenius matrices as it is used, so only its modulus is kept.
    return {Field(sizes.p, cached_tower({sizes.p, 1}, sizes.degree, dense).field().modulus()), sizes.base_degree};
}

template <class Code> constexpr bool is_folded_family = std::is_same_v<Code, FlrsCode>;

/// The most independent points that a block can have, when σ has order t and the decoder takes s.
template <class Code> std::size_t room_for_points(std::size_t t, std::size_t s) {
    std::size_t u = is_folded_family<Code> ? t : t / s;
    while (u > 0 && t % u != 0) {
        --u;
    }
    return u;
}

/// How short the other blocks may be, if n has a partition into allowed lengths whose largest is `widest`.
std::optional<std::size_t> narrowest_block(const Range& lengths, std::size_t n, std::size_t blocks,
                                           std::size_t widest) {
    const std::size_t missing = blocks * widest - n;
    if (missing == 0) {
        return widest;
    }
    if (lengths.only.empty()) {
        return widest + (blocks - 1) * lengths.first() <= n ? std::optional(lengths.first()) : std::nullopt;
    }
    for (const std::size_t other : lengths.only) {
        if (other > 0 && other < widest && lengths.contains(other) && missing % (widest - other) == 0 &&
            missing / (widest - other) < blocks) {
            return other;
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> draw_columns(Choices& choices, const Range& lengths, std::size_t n, std::size_t blocks,
                                      std::size_t widest) {
    const std::size_t narrowest = narrowest_block(lengths, n, blocks, widest).value_or(widest);
    const std::size_t step = lengths.only.empty() ? 1 : widest - narrowest;
    std::vector<std::size_t> columns(blocks, widest);
    if (blocks * widest == n) {
        return columns;
    }
    std::vector<std::size_t> open = draw_order(choices, blocks);
    open.erase(open.begin());
    for (std::size_t total = blocks * widest; total > n; total -= step) {
        const auto block = open.begin() + static_cast<std::ptrdiff_t>(choices.value(open.size()));
        columns[*block] -= step;
        if (columns[*block] == narrowest) {
            open.erase(block);
        }
    }
    return columns;
}

Vector draw_representatives(Choices& choices, Representatives kind, const Tower& tower, std::size_t count,
                            const Subfield& within) {
    if (kind != Representatives::powers) {
        return kind == Representatives::any ? draw_classes(choices, tower, count, within)
                                            : class_representatives(tower, count, within);
    }
    const Element drawn = draw_nonzero(choices, within);
    for (std::uint64_t number = 1;; ++number) {
        if (Vector a = powers(drawn * within.element(number), count); !find_conjugates(tower, a, within)) {
            return a;
        }
    }
}

} // namespace

std::set<std::uint64_t> notable_primes(const Range& range) {
    std::set<std::uint64_t> primes{2, 3, 5, 7, 11, 13, 17, 31, 61, 67, 127, 131, 251, 257, 32749, 32771, 46349, 65521};
    primes.insert({65537, 94906297, 2147483647, 2147483659, 3037000507, 4294967291, 4294967311, 9007199254740997});
    primes.insert({2305843009213693951, 4611686018427388039, largest_characteristic});
    std::uint64_t low = std::clamp<std::uint64_t>(range.least, 2, largest_characteristic);
    std::uint64_t high = std::clamp<std::uint64_t>(range.most, 2, largest_characteristic);
    while (!is_prime(low)) {
        ++low;
    }
    while (!is_prime(high)) {
        --high;
    }
    primes.insert({low, high});
    primes.insert(range.only.begin(), range.only.end());
    std::erase_if(primes,
                  [&](std::uint64_t p) { return !range.contains(p) || p > largest_characteristic || !is_prime(p); });
    return primes;
}

FieldSpace::FieldSpace(Bounds bounds) : bounds_(std::move(bounds)) {
    const TierCaps caps = caps_of(bounds_);
    const auto admit = [&](const FieldSizes& field, const std::optional<Tower>& given) {
        if (bounds_.p.contains(field.p) && bounds_.degree.contains(field.degree) &&
            bounds_.base_degree.contains(field.base_degree) &&
            std::all_of(bounds_.field_rules.begin(), bounds_.field_rules.end(),
                        [&](const auto& rule) { return rule(field); })) {
            fields_.push_back({field, given});
        }
    };
    for (const Tower& tower : bounds_.towers) {
        if (tier_of(tower) <= bounds_.tier) {
            admit({tower.field().characteristic(), tower.field().degree(), tower.base_degree()}, tower);
        }
    }
    const std::size_t most_degree = std::min<std::uint64_t>(caps.degree, bounds_.degree.most);
    const std::size_t bits =
        bounds_.modulus == Modulus::primitive ? std::min<std::size_t>(caps.field_bits, 64) : caps.field_bits;
    for (const std::uint64_t p : bounds_.towers.empty() ? notable_primes(bounds_.p) : std::set<std::uint64_t>()) {
        for (std::size_t base = 1; base <= most_degree; ++base) {
            for (std::size_t t = 1; base * t <= most_degree && fits({p, base}, t, bits); ++t) {
                admit({p, base * t, base}, std::nullopt);
            }
        }
    }
}

Tower FieldSpace::draw(Choices& choices) const {
    return draw_where(choices, [](const FieldSizes&) { return true; });
}

Tower FieldSpace::draw_where(Choices& choices, const std::function<bool(const FieldSizes&)>& suits) const {
    std::vector<const Member*> left;
    for (const Member& field : fields_) {
        if (suits(field)) {
            left.push_back(&field);
        }
    }
    if (left.empty()) {
        throw InputError("no field is within these bounds");
    }
    // Most implementations are binary, and few of the large fields are.
    const auto is_odd = [](const Member* field) { return field->p != 2; };
    if (choices.pick(3) == 0 && !std::all_of(left.begin(), left.end(), is_odd)) {
        std::erase_if(left, is_odd);
    }
    keep_one_size(choices, left, &FieldSizes::degree, caps_below(bounds_.tier).degree);
    keep_one_size(choices, left, &FieldSizes::p);
    keep_one_size(choices, left, &FieldSizes::base_degree);
    const Member& field = *left[choices.pick(left.size())];
    if (bounds_.modulus == Modulus::primitive && !field.given) {
        Random random(choices.pick(4));
        return {random_primitive_field(field.p, field.degree, random), field.base_degree};
    }
    const bool dense = bounds_.modulus == Modulus::any ? choices.pick(4) == 3 : bounds_.modulus == Modulus::dense;
    return field.given ? *field.given : build_drawn_tower(field, dense);
}

template <class Code>
CodeSpace<Code>::CodeSpace(Bounds bounds) : fields_(std::move(bounds)), most_k_(caps_of(fields_.bounds_).k) {
    const Bounds& within = fields_.bounds_;
    const TierCaps caps = caps_of(within);
    std::map<std::size_t, std::size_t> classes_by_order;
    for (const FieldSizes& field : fields_.fields_) {
        classes_by_order[field.order()] = std::max(classes_by_order[field.order()], nonzero_classes(field));
    }
    const std::size_t largest_order = classes_by_order.empty() ? 0 : classes_by_order.rbegin()->first;
    most_blocks_.assign(caps.s + 1, std::vector<std::size_t>(largest_order + 1));
    for (std::size_t s = 1; s <= caps.s; ++s) {
        for (const auto& [t, classes] : classes_by_order) {
            for (std::size_t points = within.full_blocks ? t : 1, room = room_for_points<Code>(t, s); points <= room;
                 ++points) {
                most_blocks_[s][points] = std::max(most_blocks_[s][points], classes);
            }
        }
    }
    const std::size_t most_N = fields_.empty() ? 0 : std::min<std::uint64_t>(caps.N, within.N.most);
    for (std::size_t lambda = 1; lambda <= (is_folded_family<Code> ? caps.lambda : 1); ++lambda) {
        for (std::size_t n = 1; n * lambda <= most_N && (!is_folded_family<Code> || within.lambda.contains(lambda));
             ++n) {
            for (std::size_t s = 1; s <= (is_folded_family<Code> ? std::min(lambda, caps.s) : caps.s); ++s) {
                if (const Frame frame{lambda, n, s}; within.n.contains(n) && within.N.contains(n * lambda) &&
                                                     within.s.contains(s) && !dimensions(frame, true).empty() &&
                                                     !block_counts(frame, true).empty()) {
                    frames_.push_back(frame);
                }
            }
        }
    }
}

template <class Code> std::vector<std::size_t> CodeSpace<Code>::dimensions(const Frame& frame, bool just_one) const {
    const Bounds& within = fields_.bounds_;
    const std::size_t most = std::min<std::uint64_t>(
        {most_k_, within.k.most, frame.n * (is_folded_family<Code> ? frame.lambda - frame.s + 1 : 1)});
    std::vector<std::size_t> allowed;
    for (std::size_t k = within.k.first(); k <= most && (!just_one || allowed.empty()); ++k) {
        const CodeSizes code{is_folded_family<Code>, frame.n, frame.lambda, k, frame.s};
        if (within.k.contains(k) && std::all_of(within.code_rules.begin(), within.code_rules.end(),
                                                [&](const auto& rule) { return rule(code); })) {
            allowed.push_back(k);
        }
    }
    return allowed;
}

/// The lengths that the longest block can have.
template <class Code> std::vector<std::size_t> CodeSpace<Code>::widths(const Frame& frame, std::size_t blocks) const {
    const Bounds& within = fields_.bounds_;
    const std::vector<std::size_t>& most_blocks = most_blocks_[frame.s];
    const bool equal = is_folded_family<Code> || within.equal_blocks || within.full_blocks;
    const std::size_t most =
        std::min<std::uint64_t>(equal ? frame.n / blocks : frame.n - blocks + 1, within.block_length.most);
    std::vector<std::size_t> allowed;
    for (std::size_t width = (frame.n + blocks - (within.unequal_blocks ? 0 : 1)) / blocks;
         width <= most && width * frame.lambda < most_blocks.size() && blocks <= most_blocks[width * frame.lambda];
         ++width) {
        if (within.block_length.contains(width) && narrowest_block(within.block_length, frame.n, blocks, width)) {
            allowed.push_back(width);
        }
    }
    return allowed;
}

template <class Code> std::vector<std::size_t> CodeSpace<Code>::block_counts(const Frame& frame, bool just_one) const {
    std::vector<std::size_t> allowed;
    const Range& counts = fields_.bounds_.blocks;
    const std::size_t most = std::min<std::uint64_t>(frame.n, counts.most);
    for (std::size_t blocks = counts.first(); blocks <= most && (!just_one || allowed.empty()); ++blocks) {
        if (counts.contains(blocks) && !widths(frame, blocks).empty()) {
            allowed.push_back(blocks);
        }
    }
    return allowed;
}

template <class Code> Decodable<Code> CodeSpace<Code>::draw(Choices& choices) const {
    if (empty()) {
        throw InputError(concat("no ", is_folded_family<Code> ? "FLRS" : "LRS", " code is within these bounds"));
    }
    const Bounds& within = fields_.bounds_;
    std::vector<Frame> left = frames_;
    const std::size_t lambda = keep_one_size(choices, left, &Frame::lambda, 1);
    const std::size_t n = keep_one_size(choices, left, &Frame::n, caps_below(within.tier).N / lambda);
    const std::size_t s = keep_one_size(choices, left, &Frame::s);
    const std::size_t blocks = draw_size(choices, block_counts(left.front(), false));
    const std::size_t widest = draw_size(choices, widths(left.front(), blocks));
    const std::size_t k = draw_size(choices, dimensions(left.front(), false));
    const Tower tower = fields_.draw_where(choices, [&](const FieldSizes& field) {
        return nonzero_classes(field) >= blocks && room_for_points<Code>(field.order(), s) >= widest * lambda &&
               (!within.full_blocks || field.order() == widest * lambda);
    });
    const std::size_t t = tower.degree();

    if constexpr (is_folded_family<Code>) {
        const Element gamma = !within.standard_points ? draw_full_degree(choices, tower)
                              : t == 1                ? tower.field().one()
                                                      : tower.field().z();
        const Vector a = draw_representatives(choices, within.representatives, tower, blocks, tower.whole_field());
        return {FlrsCode(tower, a, gamma, lambda, widest, k), s};
    } else {
        std::vector<std::size_t> subfield_degrees;
        for (std::size_t u = widest; u * s <= t; ++u) {
            if (t % u == 0) {
                subfield_degrees.push_back(u);
            }
        }
        const std::size_t u = draw_size(choices, subfield_degrees);
        const PointField F_q(tower.field(), tower.base_degree() * u);
        EvaluationPair pair{draw_representatives(choices, within.representatives, tower, blocks, F_q), {}};
        for (const std::size_t n_i : draw_columns(choices, within.block_length, n, blocks, widest)) {
            pair.beta.push_back(within.standard_points ? powers(F_q.generator(), n_i)
                                                       : draw_independent(choices, tower.fixed_field(), F_q, n_i));
        }
        return {LrsCode(tower, std::move(pair), k, u), s};
    }
}

template class CodeSpace<LrsCode>;
template class CodeSpace<FlrsCode>;

} // namespace sumrank::gen
