// A uniform error within the default radius gets a complete list, for both families and every s.

#include <sumrank/construction.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>

namespace sumrank {
namespace {

class UniformError : public testing::Test {
protected:
    void SetUp() override { std::cout << "seed " << seed_ << '\n'; }

    template <class Code> void expect_complete_list(const Code& code, std::size_t s, std::size_t weight) {
        const Vector f = code.random_message(random_);
        const auto decoding = decode(code, code.encode(f) + random_error(code.metric(), weight, random_), {.s = s});
        const auto is_sent = [&](const ListEntry& entry) { return entry.message == f; };
        EXPECT_TRUE(decoding.complete && std::any_of(decoding.list.begin(), decoding.list.end(), is_sent))
            << code.field() << ", n = " << code.n() << ", k = " << code.k() << ", s = " << s << ", weight " << weight;
        too_many_to_walk_ += decoding.space && !decoding.space->size_up_to(limits::default_enumeration) ? 1 : 0;
    }

    const std::uint64_t seed_ = std::getenv("SUMRANK_TEST_SEED") ? std::stoull(std::getenv("SUMRANK_TEST_SEED")) : 1;
    Random random_{seed_};
    /// The cases in which the paper's own candidates were more than a walk may visit.
    int too_many_to_walk_ = 0;
};

TEST_F(UniformError, GetsACompleteListFromAnLrsCode) {
    const std::vector<LrsParameters> codes{{{2, 4}, std::vector<std::size_t>(8, 8), 16, 4, 8},
                                           {{2, 4}, std::vector<std::size_t>(8, 8), 12, 4, 8},
                                           {{2, 4}, std::vector<std::size_t>(8, 8), 21, 4, 8},
                                           {{2, 4}, std::vector<std::size_t>(6, 8), 12, 3, 8},
                                           {{2, 4}, std::vector<std::size_t>(10, 4), 10, 4, 4},
                                           {{2, 4}, std::vector<std::size_t>(6, 4), 5, 3, 4},
                                           {{2, 1}, {20}, 4, 3, 20},
                                           {{5, 1}, {6, 5, 6, 4}, 3, 5, 6},
                                           {{2, 8}, std::vector<std::size_t>(60, 1), 12, 4, 1},
                                           {{65537, 1}, std::vector<std::size_t>(40, 1), 9, 2, 1}};
    for (const LrsParameters& parameters : codes) {
        const LrsCode code = make_code(parameters);
        for (std::size_t s = 1; s <= code.max_s(); ++s) {
            const std::size_t radius = lrs::radius(code.n(), code.k(), s);
            expect_complete_list(code, s, radius);
            expect_complete_list(code, s, random_.below(radius));
        }
    }
    EXPECT_GE(too_many_to_walk_, 3);
}

TEST_F(UniformError, GetsACompleteListFromAFoldedCode) {
    const std::vector<FlrsParameters> codes{
        {{5, 1}, 4, 8, 4, 32}, {{2, 4}, 12, 4, 2, 10}, {{2, 1}, 1, 6, 10, 9}, {{2, 8}, 40, 3, 1, 21}};
    for (const FlrsParameters& parameters : codes) {
        const FlrsCode code = make_code(parameters);
        for (std::size_t s = 1; s <= code.max_s(); ++s) {
            const std::size_t radius = flrs::radius(code.n(), code.lambda(), code.k(), s);
            expect_complete_list(code, s, radius);
            expect_complete_list(code, s, random_.below(radius + 1));
        }
    }
}

} // namespace
} // namespace sumrank
