#include "core/search.hpp"

namespace sumrank::test {
namespace {

TEST(Code, BallsOfTheUniqueRadiusAreDisjoint) {
    const LrsCode code = make_code(LrsParameters{{2, 1}, {3}, 1});
    EXPECT_EQ(oracle::largest_list(code, code.unique_radius()), 1U);
    EXPECT_GT(oracle::largest_list(code, code.unique_radius() + 1), 1U);
}

TEST(Code, ClassesNeedOnlyDifferWithinTheSubfield) {
    const LrsCode code = make_code(LrsParameters{{3, 1}, {2, 2}, 2, 2, 2});
    EXPECT_EQ(oracle::minimum_distance(code), 3U);
    EXPECT_VIOLATION(LrsCode(code.tower(), code.pair(), 2, 4), "conjugate");
}

TEST(Code, RejectsEachBrokenLrsHypothesis) {
    const Tower tower(Field(3, {2, 2, 1}), 1);
    const Field& F = tower.field();
    const Vector basis{F.one(), F.z()};
    const EvaluationPair pair{basis, {basis, basis}};
    EXPECT_VIOLATION(LrsCode(tower, pair, 5), "between 1 and n = 4");
    EXPECT_VIOLATION(LrsCode(tower, pair, 0), "between 1 and n = 4");
    EXPECT_VIOLATION(LrsCode(tower, {basis, {basis}}, 1), "2 elements a_i for 1 blocks");
    EXPECT_VIOLATION(LrsCode(tower, {basis, {basis, {F.one(), F.element(2)}}}, 1), "block 2 are linearly dependent");
    EXPECT_VIOLATION(LrsCode(tower, {{F.one(), F.element(2)}, {basis, basis}}, 1), "conjugate");
    EXPECT_VIOLATION(LrsCode(tower, {{F.one(), F.zero()}, {basis, basis}}, 1), "a_2 is zero");
    EXPECT_VIOLATION(LrsCode(tower, pair, 2).encode({F.one()}), "wrong length");
    EXPECT_VIOLATION(LrsCode(tower, pair, 1).encode({Field(2, {1, 1}).one()}), "not over the code's field");
    EXPECT_VIOLATION(LrsCode(tower, pair, 1).require_subfield_points(), "u = 4 does not divide t = 2");
    EXPECT_VIOLATION(LrsCode(tower, pair, 1, 1).require_subfield_points(), "a_2 is outside");
    EXPECT_VIOLATION(LrsCode(tower, {{F.one()}, {basis}}, 1, 1).require_subfield_points(), "block 1 is outside");
}

TEST(Code, RejectsEachBrokenFlrsHypothesis) {
    const Tower tower = make_tower({3, 1}, 4);
    const Field& F = tower.field();
    EXPECT_VIOLATION(FlrsCode(tower, {F.one()}, F.z(), 0, 1, 1), "must be positive");
    EXPECT_VIOLATION(FlrsCode(tower, {F.one()}, F.z(), 2, 3, 1), "exceeds m = 4");
    EXPECT_VIOLATION(FlrsCode(tower, {F.one()}, F.one(), 2, 2, 1), "has degree 1");
    EXPECT_VIOLATION(FlrsCode(tower, {F.one()}, F.z(), 2, 2, 5), "between 1 and N = 4");
    EXPECT_VIOLATION(FlrsCode(tower, {F.one(), F.one()}, F.z(), 2, 2, 1), "conjugate");
}

TEST(Construction, ChoosesFieldAndPoints) {
    const LrsCode lrs = make_code(LrsParameters{{2, 2}, {3, 1, 2}, 2, 3});
    EXPECT_EQ(lrs.field().degree(), 2U * 6U * 3U);
    EXPECT_EQ(lrs.max_s(), 3U);
    const FlrsCode flrs = make_code(FlrsParameters{{3, 2}, 8, 3, 2, 20});
    EXPECT_EQ(flrs.m(), 6U);
    EXPECT_EQ(flrs.max_s(), 2U);
    EXPECT_EQ(make_code(FlrsParameters{{5, 1}, 4, 1, 1, 2}).minimum_distance(), 3U);
}

TEST(Construction, SaysWhatWouldMeetAHypothesis) {
    EXPECT_VIOLATION(make_code(LrsParameters{{2, 1}, {}, 1}), "at least one block");
    EXPECT_VIOLATION(make_code(LrsParameters{{3, 1}, {1, 1, 1}, 1}), "more than 3 elements");
    EXPECT_VIOLATION(make_code(LrsParameters{{3, 1}, {1, 1}, 3}), "lower k");
    EXPECT_VIOLATION(make_code(LrsParameters{{3, 1}, {3, 1}, 1, 2, 2}), "at least 3");
    EXPECT_VIOLATION(make_code(FlrsParameters{{3, 1}, 1, 0, 1, 1}), "must be positive");
    EXPECT_VIOLATION(make_code(FlrsParameters{{3, 1}, 1, 2, 2, 1, 3}), "use m ≥ 4");
    EXPECT_THROW(make_code(LrsParameters{{3, 1}, {4000, 4000}, 1}), LimitExceeded);
    EXPECT_THROW(oracle::minimum_distance(make_code(LrsParameters{{2, 1}, {30}, 2})), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
