#include <sumrank/echelon.hpp>
#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/exhaustive.hpp>
#include <sumrank/generators/space.hpp>
#include <sumrank/generators/word_classes.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <set>

#include "generators/tiers.hpp"

using namespace sumrank;
using namespace sumrank::gen;

namespace {

bool in_field_class(const Tower& tower, FieldClass kind) {
    const std::uint64_t p = tower.field().characteristic();
    const std::size_t D = tower.field().degree();
    const std::array holds{true,
                           p == 2,
                           p > 2 && p < 256,
                           p > 256 && p >> 32U == 0,
                           p >> 32U > 0,
                           D == 1,
                           tower.base_degree() == 1 && D > 1,
                           tower.base_degree() > 1 && tower.degree() > 1,
                           tower.degree() == 1,
                           p == 2 && D % 8 == 0,
                           p == 2 && D % 8 == 1,
                           !tower.whole_field().count_up_to(1, UINT64_MAX),
                           D >= 3};
    return holds.at(static_cast<std::size_t>(kind));
}

template <class Code> bool in_code_class(const Code& code, std::size_t s, CodeClass kind) {
    const std::vector<std::size_t>& columns = code.metric().columns();
    const auto [least, most] = std::minmax_element(columns.begin(), columns.end());
    const std::size_t d = code.minimum_distance();
    const std::array holds{true,
                           code.blocks() == 1,
                           code.blocks() > 1 && *most == 1,
                           code.blocks() > 1 && *least == *most && *most > 1,
                           *least < *most,
                           code.blocks() >= 24,
                           *least * code.lambda() == code.tower().degree(),
                           code.pair().a[0] == code.field().one() && code.pair().beta[0][0] == code.field().one(),
                           code.k() == 1,
                           code.k() > 1 && 4 * code.k() <= code.N(),
                           4 * code.k() >= 3 * code.N() && d > 2,
                           code.k() == code.N(),
                           d % 2 == 0,
                           d % 2 == 1 && d > 1,
                           default_radius(code, s) > code.unique_radius(),
                           s >= 3};
    return holds.at(static_cast<std::size_t>(kind)) && s <= code.max_s();
}

template <class Code> void expect_members_of_every_class(const std::set<CodeClass>& absent) {
    std::uint64_t seed = 0;
    for (const CodeClass kind : every<CodeClass>()) {
        const CodeSpace<Code> space(
            narrowed({.tier = kind == CodeClass::many_blocks ? Tier::medium : Tier::small}, kind));
        ASSERT_EQ(space.empty(), absent.contains(kind)) << to_string(kind);
        for (int i = 0; i < 8 && !space.empty(); ++i) {
            Choices choices = i == 0 ? Choices(Tape{}) : Choices(++seed);
            const auto [code, s] = space.draw(choices);
            EXPECT_TRUE(in_code_class(code, s, kind)) << to_string(kind) << ": " << describe(code);
        }
    }
}

template <class Code> void expect_words_in_their_classes() {
    const Bounds bounds{.p = {.most = 7}};
    const std::array spaces{CodeSpace<Code>(bounds), CodeSpace<Code>(narrowed(bounds, CodeClass::beyond_unique))};
    std::set<std::string> seen;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        Choices choices(seed);
        const auto [code, s] = spaces.at(seed % 2).draw(choices);
        const SumRankMetric& metric = code.metric();
        const auto place = draw_class<ErrorPlace>(choices);
        const auto span = draw_class<ErrorSpan>(choices);
        const std::size_t radius = default_radius(code, s);
        const std::size_t weight = draw_weight(choices, code, radius, draw_class<WeightClass>(choices)).value_or(1);
        if (const std::optional<Word> error = draw_error(choices, code, weight, place, span)) {
            ASSERT_EQ(metric.weight(*error), weight) << "seed " << seed;
            const Vector flat = flatten(*error);
            std::size_t nonzero = 0;
            for (std::size_t j = 0; j < code.n(); ++j) {
                nonzero += is_zero(slice(flat, j * code.lambda(), code.lambda())) ? 0 : 1;
            }
            const std::vector<std::size_t> ranks = metric.ranks(*error);
            const std::size_t top = *std::max_element(ranks.begin(), ranks.end());
            EXPECT_TRUE(place < ErrorPlace::first_columns || nonzero == weight) << "seed " << seed;
            EXPECT_TRUE(place != ErrorPlace::one_block || top == weight) << "seed " << seed;
            EXPECT_TRUE(place != ErrorPlace::last_blocks || weight == 0 || ranks.back() > 0) << "seed " << seed;
            EXPECT_TRUE(span != ErrorSpan::shared || rank_over(metric.scalars(), flat, code.lambda()) == top);
            seen.insert({std::string(to_string(place)), std::string(to_string(span))});
        }
        const auto crowd = draw_class<Crowd>(choices);
        const std::size_t count = choices.between(2, 4);
        if (const std::optional<ReceivedWord> word = draw_near(choices, code, radius, count, crowd)) {
            EXPECT_EQ(std::set(word->sources.begin(), word->sources.end()).size(), count);
            for (const Vector& message : word->sources) {
                EXPECT_LE(metric.distance(word->y, code.encode(message)), radius) << "seed " << seed;
            }
            const std::size_t apart = metric.weight(code.encode(word->sources[0] - word->sources[1]));
            EXPECT_TRUE(crowd != Crowd::closest || apart == code.minimum_distance()) << "seed " << seed;
            seen.emplace(to_string(crowd));
        }
    }
    EXPECT_EQ(seen.size(), every<ErrorPlace>().size() + every<ErrorSpan>().size() + every<Crowd>().size() -
                               (std::is_same_v<Code, LrsCode> ? 1 : 0)); // only folded columns have rows
}

// The caps bound the search for codes, so an empty list of values must not pass for a least value of 2^64.
TEST(Ranges, AnEmptyOneDoesNotRaiseTheCaps) {
    const Bounds one_block{.tier = Tier::large, .blocks = {.only = {1}}};
    const Bounds none = narrowed(one_block, CodeClass::many_blocks);
    EXPECT_TRUE(none.blocks.empty() && !one_block.blocks.empty());
    EXPECT_EQ(caps_of(none).N, caps_of(one_block).N);
    EXPECT_TRUE(CodeSpace<LrsCode>(none).empty());
}

} // namespace

TEST(Classes, EveryFieldIsInItsClassAndTier) {
    std::uint64_t seed = 0;
    for (const FieldClass kind : every<FieldClass>()) {
        const FieldSpace space(narrowed({}, kind));
        for (int i = 0; i < 8; ++i) {
            Choices choices(++seed);
            const Tower tower = space.draw(choices);
            EXPECT_TRUE(in_field_class(tower, kind)) << to_string(kind) << ": " << tower.field();
            EXPECT_LE(tier_of(tower), Tier::small);
        }
    }
}

TEST(Classes, EveryCodeIsInItsClass) {
    expect_members_of_every_class<LrsCode>({});
    expect_members_of_every_class<FlrsCode>({CodeClass::unequal_blocks});
}

TEST(Classes, EveryWordIsInItsClass) {
    expect_words_in_their_classes<LrsCode>();
    expect_words_in_their_classes<FlrsCode>();
}

TEST(Classes, MessagesAndElementsAreAsNamed) {
    const Tower& tower = cached_tower({3, 2}, 3);
    Choices choices(Tape{}, 1);
    const auto support = [&](MessageClass kind) {
        std::string pattern;
        for (const Element& c : draw_message(choices, tower, 2, kind)) {
            pattern += c.is_zero() ? '0' : c == tower.field().one() ? '1' : 'c';
        }
        return pattern;
    };
    using enum MessageClass;
    for (const auto& [kind, pattern] : std::vector<std::pair<MessageClass, std::string>>{{dense, "cc"},
                                                                                         {zero, "00"},
                                                                                         {constant, "c0"},
                                                                                         {top_term, "0c"},
                                                                                         {low_degree, "c0"},
                                                                                         {no_constant_term, "0c"},
                                                                                         {monic, "c1"}}) {
        EXPECT_EQ(support(kind), pattern) << to_string(kind);
    }
    const Vector equal = draw_message(choices, tower, 3, all_equal);
    EXPECT_EQ(equal, Vector(3, equal[0]));
    EXPECT_TRUE(tower.fixed_field().contains(draw_message(choices, tower, 1, fixed)[0]));
    EXPECT_EQ(draw_message(choices, tower, 40, special_entries).size(), 40);
    EXPECT_EQ(draw_element(choices, tower, ElementClass::largest), tower.field().element(728));
    EXPECT_EQ(draw_element(choices, tower, ElementClass::top_term), tower.field().element(243));
    EXPECT_LT(draw_element(choices, tower, ElementClass::low_half), tower.field().element(27));
}

TEST(Spaces, TheLargeTierReachesItsLimits) {
    const CodeSpace<LrsCode> space({.tier = Tier::large, .p = {.most = 2}, .modulus = Modulus::standard});
    std::set<std::size_t> degrees, lengths, blocks;
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        Choices choices(seed);
        const LrsCode code = space.draw(choices).code;
        degrees.insert(code.field().degree());
        lengths.insert(code.n());
        blocks.insert(code.blocks());
    }
    EXPECT_EQ(*degrees.rbegin(), 256);
    EXPECT_EQ(*lengths.rbegin(), 256);
    EXPECT_GE(*blocks.rbegin(), 48);
}

TEST(Spaces, CodesAreBuiltInsideNarrowBounds) {
    Choices choices(1);
    const Bounds gabidulin{.tier = Tier::large,
                           .towers = {cached_tower({2, 1}, 127)},
                           .k = {3, 3},
                           .full_blocks = true,
                           .representatives = Representatives::powers};
    const LrsCode code = CodeSpace<LrsCode>(gabidulin).draw(choices).code;
    EXPECT_EQ(code.metric().columns(), std::vector<std::size_t>{127});
    EXPECT_EQ(code.pair().a, Vector{code.field().one()});
    EXPECT_EQ(tier_of(code), Tier::large);

    const Bounds past_the_tier{.tier = Tier::large,
                               .p = {300, 310},
                               .degree = {1, 1},
                               .n = {300, 300},
                               .representatives = Representatives::powers};
    const Vector a = CodeSpace<LrsCode>(past_the_tier).draw(choices).code.pair().a;
    EXPECT_EQ(a, powers(a[1], 300));

    const CodeSpace<LrsCode> listed({.block_length = {.only = {2, 5}}, .n = {9, 9}});
    const std::vector<std::size_t> columns = listed.draw(choices).code.metric().columns();
    EXPECT_EQ(std::multiset(columns.begin(), columns.end()), (std::multiset<std::size_t>{2, 2, 5}));

    EXPECT_THROW((void)FieldSpace({.p = {8, 10}}).draw(choices), InputError);
    EXPECT_THROW((void)CodeSpace<FlrsCode>({.p = {2, 2}, .base_degree = {1, 1}, .blocks = {2}}).draw(choices),
                 InputError);
}

TEST(Spaces, ASpaceIsEmptyOnlyIfNoCodeFits) {
    for (const LrsParameters& shape : lrs_shapes(12)) {
        const std::size_t degree = shape.h.degree * *shape.subfield_degree * shape.m;
        const std::size_t n = std::accumulate(shape.columns.begin(), shape.columns.end(), std::size_t{0});
        const Bounds bounds{.p = {shape.h.p, shape.h.p},
                            .degree = {degree, degree},
                            .base_degree = {shape.h.degree, shape.h.degree},
                            .blocks = {shape.columns.size(), shape.columns.size()},
                            .block_length = {1, shape.columns[0]},
                            .n = {n, n},
                            .k = {shape.k, shape.k},
                            .s = {std::min<std::size_t>(shape.m, 4)}};
        EXPECT_FALSE(CodeSpace<LrsCode>(bounds).empty());
    }
}
