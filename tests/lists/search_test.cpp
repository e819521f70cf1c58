// Chosen cases. The claim list-pruning holds the search equal to the walk and to brute force on drawn ones.

#include <sumrank/blend.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/oracle.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>
#include <set>

#include "support/violations.hpp"

namespace sumrank {
namespace {

struct Blended {
    std::vector<Vector> messages;
    Word y;
};

Blended blend_of(const EvaluationCode& code, std::vector<Vector> messages, std::size_t radius, Random& random) {
    std::vector<Word> codewords(messages.size());
    std::transform(messages.begin(), messages.end(), codewords.begin(),
                   [&](const Vector& f) { return code.encode(f); });
    return {std::move(messages), blend(code.metric(), codewords, radius, random)};
}

Blended blend_of(const EvaluationCode& code, std::size_t count, std::size_t radius, std::uint64_t seed = 1) {
    Random random(seed);
    return blend_of(code, blendable_messages(code, count, radius, random), radius, random);
}

std::vector<Vector> messages_in(const std::vector<ListEntry>& list) {
    std::vector<Vector> messages(list.size());
    std::transform(list.begin(), list.end(), messages.begin(), [](const ListEntry& entry) { return entry.message; });
    std::sort(messages.begin(), messages.end());
    return messages;
}

template <class Code> void expect_blend_listed(const Code& code, std::size_t count, std::size_t radius, std::size_t s) {
    auto [planted, y] = blend_of(code, count, radius);
    std::sort(planted.begin(), planted.end());
    const auto all = decode(code, y, {.s = s, .radius = radius});
    const std::vector<Vector> listed = messages_in(all.list);
    EXPECT_EQ(all.effort.method, ListMethod::pruning);
    EXPECT_TRUE(all.complete && std::includes(listed.begin(), listed.end(), planted.begin(), planted.end()));
    EXPECT_EQ(decode(code, y, {.s = s, .radius = radius, .key_equations = KeyEquations::one}).list, all.list);
}

TEST(ListSearch, FindsBlendsOverLargeFields) {
    expect_blend_listed(make_code(FlrsParameters{{2, 1}, 1, 8, 8, 9, 127}), 2, 4, 3);
    expect_blend_listed(make_code(FlrsParameters{{3, 2}, 6, 8, 2, 12}), 2, 7, 3);
    expect_blend_listed(make_code(LrsParameters{{5, 1}, {5, 1, 4, 2}, 1, 6, 5}), 3, 8, 3);
    expect_blend_listed(make_code(LrsParameters{{2, 6}, std::vector<std::size_t>(52, 2), 6, 4, 2}), 3, 70, 3);
}

TEST(ListSearch, TakesAHugeBaseFieldWhenTheBlocksAreMany) {
    const std::uint64_t p = (std::uint64_t{1} << 61U) - 1;
    expect_blend_listed(make_code(LrsParameters{{p, 1}, std::vector<std::size_t>(12, 1), 2, 3, 1}), 2, 6, 2);
}

TEST(ListSearch, SpendsNoBranchOnNoise) {
    // Two words have 6 columns each and the other 6 are noise, so 7 of the 13 columns branch, not all.
    const LrsCode code = make_code(LrsParameters{{2, 1}, {18}, 1, 9});
    const Decoding<FixedField> decoding = decode(code, blend_of(code, 2, 12).y, {.s = 8, .radius = 12});
    EXPECT_EQ(decoding.list.size(), 2U);
    EXPECT_EQ(decoding.effort.first_level, 127U);
}

TEST(ListSearch, KeepsWhatItFoundOutOfAnIncompleteList) {
    const FlrsCode code = make_code(FlrsParameters{{5, 1}, 4, 8, 4, 32});
    const Word y = blend_of(code, 2, 8).y;
    const Decoding<WholeField> whole = decode(code, y, {.s = 3});
    EXPECT_TRUE(whole.found.empty());
    EXPECT_TRUE(decode(code, y, {.s = 3, .enumeration_limit = whole.effort.steps}).complete);

    const Decoding<WholeField> cut = decode(code, y, {.s = 3, .enumeration_limit = whole.effort.steps - 1});
    EXPECT_FALSE(cut.complete || cut.found.empty());
    EXPECT_TRUE(cut.list.empty());
    for (const ListEntry& entry : cut.found) {
        EXPECT_EQ(std::count(whole.list.begin(), whole.list.end(), entry), 1);
    }
    const Decoding<WholeField> none = decode(code, y, {.s = 3, .enumeration_limit = 0});
    EXPECT_TRUE(!none.complete && none.space && none.found.empty() && none.effort.steps == 0);
}

TEST(ListSearch, GivesUpEarlyWhenTheFirstLevelIsPastTheLimit) {
    const LrsCode code = make_code(LrsParameters{{(std::uint64_t{1} << 61U) - 1, 1}, {6}, 1, 2});
    const Decoding<FixedField> decoding = decode(code, blend_of(code, 2, 3).y, {.s = 2, .enumeration_limit = 100'000});
    EXPECT_FALSE(decoding.complete);
    EXPECT_LT(decoding.effort.steps, 5000U);
    EXPECT_NE(list_obstacle(decoding.effort, 100'000).find("at least 2^63 steps"), std::string::npos);
}

TEST(ListSearch, WalksWhereThatIsCheaper) {
    // With one block, 2^7 points cost less than the lines of 15 columns do.
    const LrsCode code = make_code(LrsParameters{{2, 1}, {24}, 1, 2});
    const auto [planted, y] = blend_of(code, 2, 14);
    std::vector<Vector> points = planted;
    for (const std::uint64_t exponent : {1, 2, 3, 4, 5, 6}) {
        const Element scalar = code.point_field().generator().pow(exponent);
        points.push_back(planted[0] + scalar * (planted[1] - planted[0]));
    }
    const auto space = AffineSpace<FixedField>::through(code.tower().fixed_field(), points);
    ASSERT_EQ(space.dimension(), 7U);

    const ListSearch chosen = search_list(code, space, y, 14, limits::default_enumeration);
    const ListSearch pruned = prune_by_distance(code, space, y, 14);
    EXPECT_EQ(chosen.effort.method, ListMethod::walk);
    EXPECT_GT(pruned.effort.steps, chosen.effort.steps);
    EXPECT_EQ(chosen.members.size(), 2U);
    EXPECT_EQ(chosen.members, pruned.members);
}

TEST(ListSearch, TakesOverFromASubcodesSolver) {
    const FlrsCode code = make_code(FlrsParameters{{5, 1}, 4, 8, 4, 32});
    const Subcode subcode(code, derive_spec(code, Construction::dvir_lovett, 3, {1, 4}));
    Random random(3);
    const Vector inside = subcode.message_of(subcode.random_information(random));
    const Word y = blend_of(code, {inside, code.random_message(random)}, 8, random).y;
    ASSERT_EQ(decode(code, y, {.s = 3}).list.size(), 2U);

    const SubcodeDecoding without_solver = subcode.decode(y, {.s = 3}, 1);
    EXPECT_TRUE(without_solver.complete() && !without_solver.counted);
    EXPECT_EQ(messages_in(without_solver.list()), std::vector<Vector>{inside});
    EXPECT_EQ(without_solver.list(), subcode.decode(y).list());
    EXPECT_EQ(without_solver.information, std::vector<Vector>{subcode.information_of(inside)});
}

TEST(ListSearch, PrunesWhatTheDesignLeaves) {
    const LrsCode code = make_code(LrsParameters{{31, 1}, std::vector<std::size_t>(16, 1), 2, 8, 4});
    const Subcode subcode(code, {2, DesignParameters{1, 1}});
    const auto& H = std::get<DesignSubcode>(subcode.parts()).H();
    Random random(4);
    const Vector f = subcode.message_of(subcode.random_information(random));
    const Element c = H[0].intersection(H[1]).basis().at(0).front();
    Word error = random_error(code.metric(), 9, random, code.point_field());
    std::transform(error.begin(), error.end(), error.begin(), [&](const Vector& block) { return c * block; });
    const Word y = code.encode(f) + error;

    const SubcodeDecoding decoding = subcode.decode(y);
    const auto& stages = std::get<Decoding<FixedField>>(decoding.stages);
    EXPECT_EQ(decoding.list(), filter_by_distance(code, *decoding.pruned, y, 9));
    EXPECT_EQ(decoding.members, decoding.pruned->size_up_to(limits::enumeration));
    EXPECT_EQ(stages.effort.method, ListMethod::pruning);
}

TEST(ListSearch, ChecksItsHypotheses) {
    const LrsCode code = make_code(LrsParameters{{2, 2}, {2, 2}, 1, 2, 2});
    const Word y = code.metric().zero_word();
    const std::vector<Vector> zero{{code.field().zero()}};
    const auto over = [&](const FixedField& scalars) { return AffineSpace<FixedField>::through(scalars, zero); };
    EXPECT_VIOLATION(prune_by_distance(code, over(code.tower().fixed_field()), y, 4), "below the minimum distance, 4");
    EXPECT_VIOLATION(prune_by_distance(code, over(FixedField(code.field(), 1)), y, 3), "over the fixed field");
}

TEST(Blend, ReachesTheLeastRadiusForEachCount) {
    const LrsCode plain = make_code(LrsParameters{{5, 1}, {4, 1, 3, 2}, 4, 2, 4});
    const FlrsCode folded = make_code(FlrsParameters{{2, 2}, 3, 2, 3, 7});
    for (const EvaluationCode* code : std::initializer_list<const EvaluationCode*>{&plain, &folded}) {
        EXPECT_EQ(least_blend_radius(*code, 2), code->unique_radius() + 1);
        for (std::size_t count = 1; count <= 7; ++count) {
            const std::size_t radius = least_blend_radius(*code, count);
            const auto [messages, y] = blend_of(*code, count, radius, count);
            EXPECT_EQ(std::set(messages.begin(), messages.end()).size(), count);
            for (const Vector& f : messages) {
                EXPECT_LE(oracle::weight(code->metric(), y - oracle::encode(code->tower(), code->pair(), f)), radius);
            }
        }
    }
}

TEST(Blend, CopiesNoColumn) {
    const FlrsCode code = make_code(FlrsParameters{{2, 8}, 1, 2, 8, 2});
    const auto [messages, y] = blend_of(code, 2, 4);
    for (const Vector& f : messages) {
        const Vector difference = flatten(y - code.encode(f));
        EXPECT_EQ(std::count(difference.begin(), difference.end(), code.field().zero()), 0);
    }
}

TEST(Blend, SharesFewerColumnsWhenTheFieldIsTiny) {
    const LrsCode code = make_code(LrsParameters{{2, 1}, {2}, 2});
    EXPECT_EQ(least_blend_radius(code, 4), 1U);
    EXPECT_EQ(least_blend_radius(code, 5), 2U);
    EXPECT_EQ(blend_of(code, 16, 2).messages.size(), 16U);
    EXPECT_VIOLATION(least_blend_radius(code, 17), "as many words as the code has");
}

TEST(Blend, ChecksItsHypotheses) {
    const LrsCode code = make_code(LrsParameters{{3, 1}, {4, 4}, 2, 2});
    Random random(1);
    EXPECT_VIOLATION(blend(code.metric(), {}, 1, random), "at least one word");
    EXPECT_VIOLATION(blendable_messages(code, 2, 3, random), "needs radius 4, not 3");
    EXPECT_VIOLATION(blend_of(code, {code.random_message(random), code.random_message(random)}, 3, random),
                     "agree on 0 of 8 columns");
}

} // namespace
} // namespace sumrank
