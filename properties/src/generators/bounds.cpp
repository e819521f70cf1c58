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

struct ClassRule {
    std::string_view name;
    std::function<void(Bounds&)> narrow;
};

std::vector<std::string_view> names_in(const std::vector<ClassRule>& rules) {
    std::vector<std::string_view> names(rules.size());
    std::transform(rules.begin(), rules.end(), names.begin(), [](const ClassRule& rule) { return rule.name; });
    return names;
}

/// These two are in the order of their enumerations.
const std::vector<ClassRule>& field_class_rules() {
    const auto where = [](bool (*rule)(const FieldSizes&)) {
        return [=](Bounds& b) { b.field_rules.push_back(rule); };
    };
    static const std::vector<ClassRule> rules{
        {"any", [](Bounds&) {}},
        {"binary", [](Bounds& b) { b.p.narrow(2, 2); }},
        {"small_odd", [](Bounds& b) { b.p.narrow(3, 1U << 8U); }},
        {"medium_prime", [](Bounds& b) { b.p.narrow(1U << 8U, std::uint64_t{1} << 32U); }},
        {"large_prime", [](Bounds& b) { b.p.narrow(std::uint64_t{1} << 32U); }},
        {"prime_field", [](Bounds& b) { b.degree.narrow(1, 1); }},
        {"prime_base", where([](const auto& F) { return F.base_degree == 1 && F.order() > 1; })},
        {"extension_base", where([](const auto& F) { return F.base_degree > 1 && F.order() > 1; })},
        {"identity_sigma", where([](const auto& F) { return F.order() == 1; })},
        {"whole_words", where([](const auto& F) { return F.p == 2 && F.degree % 8 == 0; })},
        {"past_whole_words", where([](const auto& F) { return F.p == 2 && F.degree % 8 == 1 && F.degree > 1; })},
        {"several_words", where([](const auto& F) { return !fits({F.p, 1}, F.degree, 64); })},
        {"dense_modulus", [](Bounds& b) { // given fields have their moduli already
             const bool is_chosen =
                 b.modulus == Modulus::standard || b.modulus == Modulus::primitive || !b.towers.empty();
             b.degree.narrow(3, is_chosen ? 0 : limits::field_degree);
             b.modulus = Modulus::dense;
         }}};
    return rules;
}

const std::vector<ClassRule>& code_class_rules() {
    const auto where = [](bool (*rule)(const CodeSizes&)) { return [=](Bounds& b) { b.code_rules.push_back(rule); }; };
    const auto several_blocks = [](const Range& length) {
        return [=](Bounds& b) {
            b.blocks.narrow(2);
            b.block_length.narrow(length.least, length.most);
            b.equal_blocks = true;
        };
    };
    static const std::vector<ClassRule> rules{
        {"any", [](Bounds&) {}},
        {"one_block", [](Bounds& b) { b.blocks.narrow(1, 1); }},
        {"unit_blocks", several_blocks({1, 1})},
        {"equal_blocks", several_blocks({2})},
        {"unequal_blocks", [](Bounds& b) { b.unequal_blocks = true; }},
        {"many_blocks", [](Bounds& b) { b.blocks.narrow(24); }},
        {"full_blocks", [](Bounds& b) { b.full_blocks = true; }},
        {"standard_points",
         [](Bounds& b) {
             b.standard_points = true;
             b.representatives = std::max(b.representatives, Representatives::first);
         }},
        {"dimension_one", where([](const auto& C) { return C.k == 1 && C.n * C.lambda > 1; })},
        {"low_rate", where([](const auto& C) { return C.k > 1 && 4 * C.k <= C.n * C.lambda; })},
        {"high_rate", where([](const auto& C) { return 4 * C.k >= 3 * C.n * C.lambda && C.unique_radius() > 0; })},
        {"no_redundancy", where([](const auto& C) { return C.k == C.n * C.lambda; })},
        {"odd_redundancy", where([](const auto& C) { return least_distance(C) % 2 == 0; })},
        {"even_redundancy", where([](const auto& C) { return least_distance(C) % 2 == 1 && least_distance(C) > 1; })},
        {"beyond_unique", where([](const auto& C) { return C.default_radius() > C.unique_radius(); })},
        {"three_variables", [](Bounds& b) { b.s.narrow(3); }}};
    return rules;
}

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
    const std::size_t blocks = bounds.blocks.only.empty() ? bounds.blocks.most : std::ranges::max(bounds.blocks.only);
    const std::size_t columns = std::max<std::size_t>(least_up_to(bounds.n, limits::code_length),
                                                      std::min<std::uint64_t>(bounds.room, bounds.n.most));
    const std::size_t width =
        std::max(least_up_to(bounds.block_length, limits::field_degree), columns / std::max<std::size_t>(blocks, 1));
    const std::size_t lambda = least_up_to(bounds.lambda, limits::field_degree);
    const std::size_t s = least_up_to(bounds.s, limits::interpolation_parameter);
    const std::size_t degree =
        std::min(limits::field_degree,
                 std::max(least_up_to(bounds.degree, limits::field_degree),
                          least_up_to(bounds.base_degree, limits::field_degree) * width * std::max(lambda, s)));
    const std::size_t n = std::max(columns, least_up_to(bounds.blocks, limits::code_length) * width);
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

ClassNames class_names(FieldClass /*kind*/) {
    static const std::vector<std::string_view> names = names_in(field_class_rules());
    return names;
}

ClassNames class_names(CodeClass /*kind*/) {
    static const std::vector<std::string_view> names = names_in(code_class_rules());
    return names;
}

Bounds narrowed(Bounds bounds, FieldClass kind) {
    field_class_rules().at(static_cast<std::size_t>(kind)).narrow(bounds);
    return bounds;
}

Bounds narrowed(Bounds bounds, CodeClass kind) {
    code_class_rules().at(static_cast<std::size_t>(kind)).narrow(bounds);
    return bounds;
}

} // namespace sumrank::gen
