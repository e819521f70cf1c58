#include <sumrank/blend.hpp>
#include <sumrank/classical.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/engine.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <thread>

#include "literal/no_twins.hpp"

namespace sumrank {
namespace {

class WithoutTwins : public testing::Test {
protected:
    /// Every size here is past the thresholds at which the fast engine turns to a twin.
    template <class Code> void expect_blend_listed(const Code& code, std::size_t radius, DecodeOptions options) {
        const std::vector<Vector> messages = blendable_messages(code, options.s == 1 ? 1 : 2, radius, random_);
        std::vector<Word> codewords(messages.size());
        std::transform(messages.begin(), messages.end(), codewords.begin(),
                       [&](const Vector& f) { return code.encode(f); });
        const std::vector<ListEntry> list =
            decode(code, blend(code.metric(), codewords, radius, random_), options).list;
        for (const Vector& f : messages) {
            EXPECT_TRUE(
                std::any_of(list.begin(), list.end(), [&](const ListEntry& entry) { return entry.message == f; }));
        }
    }

    template <class Code> void expect_information_listed(const Code& code, const SubcodeSpec& spec) {
        const Subcode subcode(code, spec);
        const Vector information = subcode.random_information(random_);
        const Word y = subcode.encode(information) + random_error(code.metric(), 4, random_);
        EXPECT_EQ(subcode.decode(y).information, std::vector<Vector>{information});
    }

    const ScopedEngine literal_{Engine::literal};
    const AlgorithmLog log_;
    Random random_{1};
};

TEST_F(WithoutTwins, TheLiteralEngineDecodesEachFamily) {
    const Field F = Field::with_default_modulus(2, 8);
    for (const Interpolator interpolator : {Interpolator::automatic, Interpolator::divide_and_conquer}) {
        expect_blend_listed(reed_solomon_code(F, reed_solomon_points(F, 40), 20), 10, {.interpolator = interpolator});
        expect_blend_listed(make_code(FlrsParameters{{5, 1}, 4, 6, 2, 9}), 4, {.s = 2, .interpolator = interpolator});
        expect_blend_listed(make_code(LrsParameters{{5, 1}, {3, 3, 3, 3}, 1, 4, 3}), 7,
                            {.s = 2, .interpolator = interpolator});
    }
    const std::vector<std::string_view> ran = log_.algorithms();
    EXPECT_TRUE(std::none_of(ran.begin(), ran.end(), [](std::string_view name) { return name.starts_with("fast/"); }));
    for (const std::string_view name :
         {"ntl-field", "flint-field", "plain-elimination", "evaluation-by-definition", "linear-system-interpolation",
          "koetter-interpolation", "periodic-recursion", "triangular-recursion"}) {
        EXPECT_EQ(std::count(ran.begin(), ran.end(), name), 1) << name;
    }
}

TEST_F(WithoutTwins, TheLiteralEngineDecodesEachSubcode) {
    expect_information_listed(make_code(LrsParameters{{3, 1}, {4, 4}, 2, 4, 4}), {2, DesignParameters{1, 1}});
    const FlrsCode folded = make_code(FlrsParameters{{5, 1}, 4, 4, 2, 4});
    expect_information_listed(folded, {2, DvirLovettParameters{1, 4}});
    expect_information_listed(folded, {2, MonteCarloParameters{2, 6, 1}});
}

TEST_F(WithoutTwins, TheFastEngineIsCaught) {
    const Element z = Field::with_default_modulus(2, 8).z();
    std::thread([&] { EXPECT_THROW(z * z, EnteredFastCode); }).join();
    {
        const ScopedEngine fast(Engine::fast);
        EXPECT_THROW(z * z, EnteredFastCode);
    }
    EXPECT_EQ(z * z, z.field().element(4));
}

} // namespace
} // namespace sumrank
