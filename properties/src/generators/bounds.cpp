#include <sumrank/generators/algebra.hpp>

#include <algorithm>
#include <array>
#include <bit>

#include "generators/tiers.hpp"

namespace sumrank::gen {
namespace {

constexpr std::array<TierCaps, 4> tier_caps{
    {{6, 6, 6, 2, 3, 3}, {16, 128, 16, 16, 6, 4}, {72, 256, 72, 72, 12, 6}, {256, 640, 256, 256, 32, 8}}};

Tier lowest_tier_where(const std::function<bool(const TierCaps&)>& holds) {
    return static_cast<Tier>(std::find_if(tier_caps.begin(), tier_caps.end() - 1, holds) - tier_caps.begin());
}

/// The least that the range allows, if a code or field can be that large.
std::size_t least_up_to(const Range& range, std::size_t limit) {
    return range.empty() ? 1 : std::min<std::uint64_t>(range.first(), limit);
}

std::size_t least_distance(const CodeSizes& code) { return code.n - (code.k - 1) / code.lambda; }

} // namespace

bool Range::contains(std::uint64_t value) const {
    return value >= least && value <= most && (only.empty() || std::count(only.begin(), only.end(), value) > 0);
}

std::uint64_t Range::first() const {
    std::uint64_t first = only.empty() ? least : most;
    for (const std::uint64_t value : only) {
        first = value >= least ? std::min(first, value) : first;
    }
    return std::max<std::uint64_t>(first, 1);
}

void Range::narrow(std::uint64_t low, std::uint64_t high) {
    least = std::max(least, low);
    most = std::min(most, high);
}

std::size_t CodeSizes::unique_radius() const { return (least_distance(*this) - 1) / 2; }

std::size_t CodeSizes::default_radius() const { return folded ? flrs::radius(n, lambda, k, s) : lrs::radius(n, k, s); }

TierCaps caps_of(const Bounds& bounds) {
    TierCaps caps = tier_caps.at(static_cast<std::size_t>(bounds.tier));
    if (bounds.tier != Tier::large) {
        return caps;
    }
    const std::size_t width = least_up_to(bounds.block_length, limits::field_degree);
    const std::size_t lambda = least_up_to(bounds.lambda, limits::field_degree);
    const std::size_t s = least_up_to(bounds.s, limits::interpolation_parameter);
    const std::size_t degree =
        std::min(limits::field_degree,
                 std::max(least_up_to(bounds.degree, limits::field_degree),
                          least_up_to(bounds.base_degree, limits::field_degree) * width * std::max(lambda, s)));
    const std::size_t n =
        std::max(least_up_to(bounds.n, limits::code_length), least_up_to(bounds.blocks, limits::code_length) * width);
    caps.degree = std::max(caps.degree, degree);
    caps.field_bits = std::clamp(degree * static_cast<std::size_t>(std::bit_width(bounds.p.first())), caps.field_bits,
                                 limits::field_bits);
    caps.N = std::clamp(std::max(n * lambda, least_up_to(bounds.k, limits::code_length)), caps.N, limits::code_length);
    caps.k = caps.N;
    caps.lambda = std::max({caps.lambda, lambda, s});
    caps.s = std::max(caps.s, s);
    return caps;
}

TierCaps caps_below(Tier tier) {
    return tier == Tier::tiny ? TierCaps{} : tier_caps.at(static_cast<std::size_t>(tier) - 1);
}

Tier draw_tier(Choices& choices) { return static_cast<Tier>(choices.level({20, 85, 97})); }

Tier tier_of(const Tower& tower) {
    const Field& field = tower.field();
    return lowest_tier_where([&](const TierCaps& caps) {
        return field.degree() <= caps.degree && fits({field.characteristic(), 1}, field.degree(), caps.field_bits);
    });
}

Tier tier_of(const EvaluationCode& code) {
    return std::max(tier_of(code.tower()), lowest_tier_where([&](const TierCaps& caps) {
                        return code.N() <= caps.N && code.k() <= caps.k && code.lambda() <= caps.lambda;
                    }));
}

std::size_t draw_size(Choices& choices, std::vector<std::size_t> sizes, std::size_t floor) {
    std::sort(sizes.begin(), sizes.end());
    sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
    return sizes[choices.among(sizes, floor)];
}

Bounds narrowed(Bounds bounds, FieldClass kind) {
    const auto only_if = [&](bool (*rule)(const FieldSizes&)) { bounds.field_rules.emplace_back(rule); };
    switch (kind) {
    case FieldClass::any:
        break;
    case FieldClass::binary:
        bounds.p.narrow(2, 2);
        break;
    case FieldClass::small_odd:
        bounds.p.narrow(3, 1U << 8U);
        break;
    case FieldClass::medium_prime:
        bounds.p.narrow(1U << 8U, std::uint64_t{1} << 32U);
        break;
    case FieldClass::large_prime:
        bounds.p.narrow(std::uint64_t{1} << 32U);
        break;
    case FieldClass::prime_field:
        bounds.degree.narrow(1, 1);
        break;
    case FieldClass::prime_base:
        only_if([](const FieldSizes& F) { return F.base_degree == 1 && F.order() > 1; });
        break;
    case FieldClass::extension_base:
        only_if([](const FieldSizes& F) { return F.base_degree > 1 && F.order() > 1; });
        break;
    case FieldClass::identity_sigma:
        only_if([](const FieldSizes& F) { return F.order() == 1; });
        break;
    case FieldClass::whole_words:
        only_if([](const FieldSizes& F) { return F.p == 2 && F.degree % 8 == 0; });
        break;
    case FieldClass::past_whole_words:
        only_if([](const FieldSizes& F) { return F.p == 2 && F.degree % 8 == 1 && F.degree > 1; });
        break;
    case FieldClass::several_words:
        only_if([](const FieldSizes& F) { return !fits({F.p, 1}, F.degree, 64); });
        break;
    case FieldClass::dense_modulus:
        // Given fields have their moduli already.
        bounds.degree.narrow(3,
                             bounds.modulus == Modulus::standard || !bounds.towers.empty() ? 0 : limits::field_degree);
        bounds.modulus = Modulus::dense;
        break;
    }
    return bounds;
}

Bounds narrowed(Bounds bounds, CodeClass kind) {
    const auto only_if = [&](bool (*rule)(const CodeSizes&)) { bounds.code_rules.emplace_back(rule); };
    switch (kind) {
    case CodeClass::any:
        break;
    case CodeClass::one_block:
        bounds.blocks.narrow(1, 1);
        break;
    case CodeClass::unit_blocks:
        bounds.blocks.narrow(2);
        bounds.block_length.narrow(1, 1);
        break;
    case CodeClass::equal_blocks:
        bounds.blocks.narrow(2);
        bounds.block_length.narrow(2);
        bounds.equal_blocks = true;
        break;
    case CodeClass::unequal_blocks:
        bounds.unequal_blocks = true;
        break;
    case CodeClass::many_blocks:
        bounds.blocks.narrow(24);
        break;
    case CodeClass::full_blocks:
        bounds.full_blocks = true;
        break;
    case CodeClass::standard_points:
        bounds.standard_points = true;
        bounds.representatives =
            bounds.representatives == Representatives::any ? Representatives::first : bounds.representatives;
        break;
    case CodeClass::dimension_one:
        only_if([](const CodeSizes& C) { return C.k == 1 && C.n * C.lambda > 1; });
        break;
    case CodeClass::low_rate:
        only_if([](const CodeSizes& C) { return C.k > 1 && 4 * C.k <= C.n * C.lambda; });
        break;
    case CodeClass::high_rate:
        only_if([](const CodeSizes& C) { return 4 * C.k >= 3 * C.n * C.lambda && C.unique_radius() > 0; });
        break;
    case CodeClass::no_redundancy:
        only_if([](const CodeSizes& C) { return C.k == C.n * C.lambda; });
        break;
    case CodeClass::odd_redundancy:
        only_if([](const CodeSizes& C) { return least_distance(C) % 2 == 0; });
        break;
    case CodeClass::even_redundancy:
        only_if([](const CodeSizes& C) { return least_distance(C) % 2 == 1 && least_distance(C) > 1; });
        break;
    case CodeClass::beyond_unique:
        only_if([](const CodeSizes& C) { return C.default_radius() > C.unique_radius(); });
        break;
    case CodeClass::three_variables:
        bounds.s.narrow(3);
        break;
    }
    return bounds;
}

} // namespace sumrank::gen
