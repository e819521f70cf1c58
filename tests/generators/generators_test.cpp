#include <sumrank/error.hpp>
#include <sumrank/generators/exhaustive.hpp>
#include <sumrank/generators/rapidcheck.hpp>
#include <sumrank/oracle.hpp>

#include <gtest/gtest.h>

#include <map>
#include <set>

using namespace sumrank;
using namespace sumrank::gen;

namespace {

/// Counts named corners, and fails for each that was asked about and never seen.
class Corners {
public:
    void see(const std::string& name, bool present) { seen_[name] += present ? 1 : 0; }

    void see_code(const EvaluationCode& code, std::size_t s, std::size_t most_s) {
        const std::uint64_t p = code.field().characteristic();
        see("p = 2", p == 2);
        see("odd p", p != 2);
        see("prime-power base", code.tower().base_degree() > 1);
        see("one block", code.blocks() == 1 && code.n() > 1);
        see("n blocks", code.blocks() == code.n() && code.n() > 1);
        see("q - 1 blocks", code.blocks() > 1 && code.tower().fixed_field().count_up_to(1, code.blocks() + 1));
        see("k = 1", code.k() == 1 && code.N() > 1);
        see("k = N", code.k() == code.N() && code.N() > 1);
        see("k > m", code.k() > code.tower().degree());
        see("s = 1", s == 1 && most_s > 1);
        see("largest s", s == most_s && s > 1);
    }

    void expect_all() const {
        for (const auto& [name, count] : seen_) {
            EXPECT_GT(count, 0) << name;
        }
    }

private:
    std::map<std::string, int> seen_;
};

template <class Code> void expect_shape_kept(const DecodingInstance<Code>& drawn, Corners& corners) {
    const SumRankMetric& metric = drawn.code.metric();
    std::vector<std::size_t> distances;
    distances.reserve(drawn.sources.size());
    for (const Vector& f : drawn.sources) {
        distances.push_back(oracle::weight(metric, drawn.y - oracle::encode(drawn.code.tower(), drawn.code.pair(), f)));
    }
    for (const WordShape shape : all_word_shapes()) {
        corners.see(std::string(to_string(shape)), shape == drawn.shape);
    }
    if (drawn.shape == WordShape::boundary) {
        EXPECT_EQ(distances.front(), drawn.radius);
    } else if (drawn.shape == WordShape::beyond) {
        EXPECT_EQ(distances.front(), drawn.radius + 1);
    } else if (drawn.shape == WordShape::midpoint) {
        EXPECT_EQ(distances[0] + distances[1], drawn.code.minimum_distance());
        EXPECT_LE(std::max(distances[0], distances[1]), (drawn.code.minimum_distance() + 1) / 2);
    }
}

} // namespace

TEST(Generators, LrsInstancesReachEveryCorner) {
    Corners corners;
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        Choices choices(seed);
        const auto drawn = draw_lrs_instance(choices, {.field_bits = 12});
        const std::vector<std::size_t>& columns = drawn.code.metric().columns();
        corners.see_code(drawn.code, drawn.s, drawn.code.max_s());
        corners.see("uneven blocks", columns.front() != columns.back());
        corners.see("u = n", drawn.code.subfield_degree() == drawn.code.n() && drawn.s > 1);
        const InterpolationProblem problem = lrs::interpolation_problem(drawn.code, drawn.y, drawn.s);
        const InterpolationPolynomial Q = draw_interpolant(choices, problem);
        EXPECT_TRUE(is_valid(Q, problem));
        corners.see("Q divisible by x", divide_out_x(Q) != Q);
        EXPECT_TRUE(drawn.code.tower().whole_field().count_up_to(1, 4096));
        expect_shape_kept(drawn, corners);
    }
    corners.expect_all();
}

TEST(Generators, FlrsInstancesReachEveryCorner) {
    Corners corners;
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        Choices choices(seed);
        const auto drawn = draw_flrs_instance(choices, {.field_bits = 12});
        corners.see_code(drawn.code, drawn.s, drawn.code.lambda());
        corners.see("folded", drawn.code.lambda() > 1 && drawn.code.eta() > 1);
        expect_shape_kept(drawn, corners);
    }
    corners.expect_all();
}

TEST(Generators, BoundsGiveRealListsThatBruteForceCanReach) {
    const CodeBounds bounds{.field_bits = 8, .length = 6, .message_bits = 8, .beyond_unique = true};
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        Choices choices(seed);
        const auto plain = draw_lrs_instance(choices, bounds, {WordShape::midpoint});
        EXPECT_GE(oracle::codewords_in_ball(plain.code, plain.y, plain.radius).size(), 2U);
        const auto folded = draw_flrs_instance(choices, bounds, {WordShape::midpoint});
        EXPECT_GE(oracle::codewords_in_ball(folded.code, folded.y, folded.radius).size(), 2U);
    }
}

TEST(Generators, LargeFieldsAreDrawnToo) {
    Choices choices(1);
    const Tower& tower = cached_tower({3, 1}, 50);
    const Vector points = draw_independent(choices, tower.fixed_field(), tower.whole_field(), 3);
    EXPECT_EQ(oracle::weight(SumRankMetric(tower.fixed_field(), {3}), {points}), 3U);
    Choices zeros{Tape{}};
    EXPECT_EQ(draw_nonzero(zeros, tower.whole_field()), tower.field().one());
}

TEST(Generators, ImpossibleRequestsAreRefused) {
    Choices choices(1);
    const Tower& tower = cached_tower({2, 1}, 2);
    EXPECT_THROW(draw_lrs(choices, {.field_bits = 1, .beyond_unique = true}), InputError);
    EXPECT_THROW(draw_flrs(choices, {.length = 33}), LimitExceeded);
    EXPECT_THROW(draw_tower(choices, 3, 4), InputError);
    EXPECT_THROW(draw_classes(choices, tower, 2, tower.whole_field()), InputError);
    EXPECT_THROW(draw_independent(choices, tower.fixed_field(), tower.whole_field(), 3), InputError);
    EXPECT_THROW(draw_error(choices, SumRankMetric(tower.fixed_field(), {3}), 3), InputError);
    EXPECT_THROW(choices.between(2, 1), InputError);
    EXPECT_THROW(lrs_shapes(25), LimitExceeded);
    EXPECT_THROW(for_each_word_up_to_translation(make_code(LrsParameters{{2, 1}, {9}, 1}), [](const Word&) {}),
                 LimitExceeded);
}

TEST(Shrinking, RapidCheckFindsTheSmallestCodeWithAProperty) {
    const auto has_property = [](const DecodingInstance<LrsCode>& drawn) {
        return drawn.code.k() >= 2 && drawn.code.blocks() >= 2;
    };
    int shrunk = 0;
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        const auto start = lrs_instances({.field_bits = 10})(rc::Random(seed));
        if (has_property(start.value())) {
            const auto least = rc::shrinkable::findLocalMin(start, has_property).first;
            EXPECT_EQ(least.code.n(), 2U) << rc::toString(least);
            EXPECT_EQ(concat(least.code.field()), "F_3");
            EXPECT_TRUE(is_zero(flatten(least.y)));
            ++shrunk;
        }
    }
    EXPECT_GE(shrunk, 3);
}

TEST(Shrinking, EveryShrinkOfAnErrorKeepsItsWeight) {
    const FlrsCode code = make_code(FlrsParameters{{3, 1}, 2, 2, 2, 3});
    auto shrinks = errors(code.metric(), 3)(rc::Random(7)).shrinks();
    int count = 0;
    for (; const auto shrink = shrinks.next(); ++count) {
        EXPECT_EQ(oracle::weight(code.metric(), shrink->value()), 3U);
    }
    EXPECT_GT(count, 10);
}

TEST(Shrinking, MinimizeFindsAThresholdAndKeepsItsBudget) {
    int calls = 0;
    const Draw<bool> fails = [&](Choices& choices) { return ++calls, choices.value(1000000) >= 1234; };
    EXPECT_EQ(minimize({{}, {987654}}, fails).tape.values, std::vector<std::uint64_t>{1234});
    calls = 0;
    minimize({{}, {987654}}, fails, 3);
    EXPECT_EQ(calls, 3);
}

TEST(Generators, ComposeInAProperty) {
    EXPECT_TRUE(rc::check([] {
        const Tower tower = *towers(10);
        const Element b = *elements(tower.field());
        const SkewPolynomial f = *polynomials(tower, 4);
        RC_ASSERT(evaluate(f, b, b) == oracle::evaluate(tower, f.coefficients(), b, b));
        const LrsCode plain = *lrs_codes({.field_bits = 10});
        RC_ASSERT((*messages(plain)).size() == plain.k());
        RC_ASSERT(rc::toString(*flrs_codes({.field_bits = 10})).starts_with("FLRS in F_"));
    }));
}

TEST(Exhaustive, ShapesAreAllThereAre) {
    // Up to 16 words. n = 1: a shape for each divisor u of t, so 8 for h = 2, 3 each for h = 3, 4, and 7 with t = 1.
    // n = 2, with k = 1, 2: one block over F_4/F_2, or two blocks over F_3 or F_4.
    const std::vector<LrsParameters> shapes = lrs_shapes(4);
    EXPECT_EQ(std::count_if(shapes.begin(), shapes.end(),
                            [](const LrsParameters& shape) { return shape.columns.size() == 2; }),
              4);
    EXPECT_EQ(shapes.size(), 21U + 6U);
    for (const LrsParameters& shape : lrs_shapes(8)) {
        EXPECT_TRUE(make_code(shape).tower().whole_field().count_up_to(make_code(shape).n(), 256));
    }
    std::set<std::size_t> folds;
    for (const FlrsParameters& shape : flrs_shapes(9)) {
        folds.insert(make_code(shape).lambda());
    }
    EXPECT_EQ(folds, (std::set<std::size_t>{1, 2, 3}));
}

TEST(Exhaustive, TranslatesOfTheWordsCoverTheSpaceOnce) {
    const LrsCode code = make_code(LrsParameters{{3, 1}, {2, 1}, 2, 1, 2});
    std::multiset<Vector> reached;
    for_each_word_up_to_translation(code, [&](const Word& y) {
        oracle::for_each_vector(code.field(), 2, [&](const Vector& f) { reached.insert(flatten(y + code.encode(f))); });
    });
    EXPECT_EQ(reached.size(), 729U);
    EXPECT_EQ(std::set<Vector>(reached.begin(), reached.end()).size(), 729U);
}

TEST(Exhaustive, SplittingByTheFirstChoiceLosesNothing) {
    std::vector<Tape> whole;
    std::vector<Tape> split;
    const auto into = [](std::vector<Tape>& tapes) {
        return [&tapes](Choices& choices) {
            choices.value(choices.between(1, 3));
            tapes.push_back(choices.tape());
        };
    };
    Enumeration::for_each(into(whole));
    ASSERT_EQ(Enumeration::first_choices([](Choices& choices) { choices.between(1, 3); }), 3U);
    for (std::uint64_t first = 0; first < 3; ++first) {
        Enumeration::for_each(into(split), first);
    }
    EXPECT_EQ(whole.size(), 6U);
    EXPECT_EQ(whole, split);
}
