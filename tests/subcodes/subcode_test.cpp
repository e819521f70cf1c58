#include <sumrank/construction.hpp>
#include <sumrank/oracle.hpp>
#include <sumrank/subcodes/guarantees.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <set>

#include "spanned.hpp"
#include "stakes.hpp"
#include "support/violations.hpp"

namespace sumrank::test {
namespace {

/// n = 8, k = 2 and m = 4: s = 2 reaches radius 4, one past unique decoding.
LrsCode small_lrs() { return make_code(LrsParameters{{5, 1}, {2, 2, 2, 2}, 2, 4, 2}); }
/// n = 4 and k = 3 over F_625: s = 2 reaches radius 2, one past unique decoding.
FlrsCode small_flrs() { return make_code(FlrsParameters{{5, 1}, 4, 4, 1, 3}); }
/// n = 6 and k = 8 over F_{2^48}: s = 3 reaches radius 4, where three codewords fit.
FlrsCode roomy_flrs() { return make_code(FlrsParameters{{2, 3}, 6, 16, 1, 8}); }

struct Spliced {
    std::vector<Vector> information;
    Word y;
};

Spliced spliced_words(const Subcode& subcode, std::size_t count, Random& random) {
    Spliced result;
    std::vector<Word> words;
    while (words.size() < count) {
        result.information.push_back(subcode.random_information(random));
        words.push_back(subcode.encode(result.information.back()));
    }
    std::vector<std::size_t> source(subcode.code().n());
    for (std::size_t j = 0; j < source.size(); ++j) {
        source[j] = j % count;
        std::swap(source[j], source[random.below(j + 1)]);
    }
    result.y = splice(subcode.code().metric(), words, source);
    return result;
}

/// Two spliced words, or one with an error near the radius.
Word hard_word(const Subcode& subcode, std::size_t trial, const Subfield& entries, Random& random) {
    if (trial % 2 == 0) {
        return spliced_words(subcode, 2, random).y;
    }
    return subcode.encode(subcode.random_information(random)) +
           random_error(subcode.code().metric(), guarantees(subcode).radius + random.below(2), random, entries);
}

bool within_list_bound(const Subcode& subcode, const SubcodeDecoding& decoding) {
    return decoding.list().size() <= decoding.members && decoding.members <= guarantees(subcode).list_bound.value();
}

TEST(LrsSubcode, HasTheRateOfItsEncoder) {
    const Subcode subcode(make_code(LrsParameters{{2, 2}, {2, 2}, 2, 3, 2}), {2, DesignParameters{1, 1}});
    const auto& design = std::get<DesignSubcode>(subcode.parts());
    std::size_t size = 1;
    for (const Subspace<FixedField>& H_i : design.H()) {
        const Vector all = WholeField(subcode.code().field()).elements();
        size *= static_cast<std::size_t>(
            std::count_if(all.begin(), all.end(), [&](const Element& x) { return H_i.contains(Vector{x}); }));
    }
    const AffineSpace<Subfield> symbols(zero_vector(subcode.code().field(), subcode.information_length()), [&] {
        std::vector<Vector> units;
        while (units.size() < subcode.information_length()) {
            units.push_back(unit_vector(subcode.code().field(), subcode.information_length(), units.size()));
        }
        return Subspace<Subfield>(subcode.alphabet(), units.size(), units);
    }());
    std::set<Vector> messages;
    symbols.for_each_point([&](const Vector& information) {
        const Vector f = subcode.message_of(information);
        ASSERT_EQ(subcode.information_of(f), information);
        messages.insert(f);
    });
    EXPECT_EQ(messages.size(), size);
    const Rational symbols_per_word = guarantees(subcode).rate * 24;
    EXPECT_EQ(Power({4, symbols_per_word.numerator().convert_to<std::uint64_t>()}).value(), size);
    EXPECT_TRUE(design.H()[1].contains(Vector{design.element(design.design().H()[1].basis().front())}));
}

TEST(LrsSubcode, ListsTheBallAsBruteForceDoes) {
    Random random = announced_random(10);
    Stakes several("two or more codewords in the ball", 10);
    Stakes cut("the design removes candidates", 10);
    const LrsCode code = small_lrs();
    const Subcode subcode(code, {2, DesignParameters{1, 2}});
    const auto& H = std::get<DesignSubcode>(subcode.parts()).H();
    std::vector<std::pair<Vector, Word>> codewords;
    AffineSpace<FixedField>({code.field().zero()}, H[0]).for_each_point([&](const Vector& f_0) {
        AffineSpace<FixedField>({code.field().zero()}, H[1]).for_each_point([&](const Vector& f_1) {
            codewords.emplace_back(joined(f_0, f_1), oracle::encode(code.tower(), code.pair(), joined(f_0, f_1)));
        });
    });

    for (std::size_t trial = 0; trial < 24; ++trial) {
        const Word y = hard_word(subcode, trial, code.point_field(), random);
        const SubcodeDecoding decoding = subcode.decode(y);
        const std::optional<AffineSpace<FixedField>>& space = std::get<0>(decoding.stages).space;
        std::vector<ListEntry> ball;
        std::uint64_t members = 0;
        for (const auto& [f, word] : codewords) {
            members += space && space->contains(f) ? 1 : 0;
            if (const std::size_t distance = code.metric().distance(y, word); distance <= 4) {
                ball.push_back({f, distance});
            }
        }
        sort_list(ball);
        ASSERT_EQ(decoding.list(), ball);
        ASSERT_EQ(decoding.members, members);
        ASSERT_TRUE(within_list_bound(subcode, decoding));
        several.count(ball.size() >= 2);
        cut.count(space && space->size_up_to(1000) != members);
    }
}

// An error in c·F_q makes W = c·F_q, and c is taken from several H_i at once.
TEST(LrsSubcode, KeepsItsBoundWhenTheErrorIsAimedAtTheDesign) {
    Random random = announced_random(11);
    Stakes left("the design leaves a positive dimension, under a bound below the trivial one", 4);
    const LrsCode code = make_code(LrsParameters{{5, 1}, {4, 4, 4, 4}, 4, 6, 4});
    const Subcode subcode(code, {2, DesignParameters{1, 2}});
    const auto& H = std::get<DesignSubcode>(subcode.parts()).H();
    for (std::size_t i = 0; i < 4; ++i) {
        const Element c = H[i].intersection(H[(i + 1) % 4]).basis().at(0).front();
        Word error = random_error(code.metric(), 8, random, code.point_field());
        std::transform(error.begin(), error.end(), error.begin(), [&](const Vector& block) { return c * block; });
        const Vector information = subcode.random_information(random);
        const Word y = subcode.encode(information) + error;
        const SubcodeDecoding decoding = subcode.decode(y);
        EXPECT_TRUE(holds_all(decoding.information, {information}));
        EXPECT_TRUE(within_list_bound(subcode, decoding));
        left.count(decoding.pruned->dimension() > 0 && guarantees(subcode).beats_trivial_bound());

        const SubcodeDecoding partial = subcode.decode(y, {.s = 2, .enumeration_limit = 1});
        EXPECT_FALSE(partial.complete());
        EXPECT_TRUE(partial.pruned == decoding.pruned && !partial.obstacle.empty());
    }
}

TEST(FlrsSubcodes, ListWhatEnumerationLists) {
    Random random = announced_random(12);
    Stakes several("two or more subcode words in the ball", 10);
    const FlrsCode code = small_flrs();
    for (const Subcode& subcode :
         {Subcode(code, {2, DvirLovettParameters{1, 3}}), Subcode(code, {2, MonteCarloParameters{1, 4, 1}})}) {
        for (std::size_t trial = 0; trial < 12; ++trial) {
            const Word y = hard_word(subcode, trial, code.tower().whole_field(), random);
            std::vector<ListEntry> ball = decode(code, y, {.s = 2}).list;
            std::erase_if(ball, [&](const ListEntry& entry) { return !subcode.contains(entry.message); });
            const SubcodeDecoding decoding = subcode.decode(y);
            ASSERT_EQ(decoding.list(), ball);
            ASSERT_TRUE(within_list_bound(subcode, decoding));
            several.count(ball.size() >= 2);
        }
    }
}

TEST(FlrsSubcodes, ReturnThreeSplicedWordsOverALargeField) {
    Random random = announced_random(13);
    const FlrsCode code = roomy_flrs();
    for (const Subcode& subcode : {Subcode(code, derive_spec(code, Construction::dvir_lovett, 3, {1, 2})),
                                   Subcode(code, {3, MonteCarloParameters{6, 7, 1}})}) {
        const auto [information, y] = spliced_words(subcode, 3, random);
        const SubcodeDecoding decoding = subcode.decode(y);
        EXPECT_EQ(std::get<1>(decoding.stages).space->dimension(), 2U);
        EXPECT_TRUE(holds_all(decoding.information, information));
        EXPECT_TRUE(guarantees(subcode).beats_trivial_bound() && within_list_bound(subcode, decoding));

        const SubcodeDecoding partial = subcode.decode(y, {.s = 3, .enumeration_limit = 0}, 100);
        EXPECT_FALSE(partial.complete());
        EXPECT_TRUE(partial.list().empty() && std::get<1>(partial.stages).space);
        EXPECT_NE(partial.obstacle.find("limit of 100"), std::string::npos);
    }
}

TEST(FlrsSubcodes, DecodeWithALargerSButPromiseNoBound) {
    Random random = announced_random(14);
    const Subcode subcode(roomy_flrs(), {2, DvirLovettParameters{1, 4}});
    const auto [information, y] = spliced_words(subcode, 3, random);
    EXPECT_TRUE(holds_all(subcode.decode(y, {.s = 3}).information, information));
    EXPECT_TRUE(guarantees(subcode).beats_trivial_bound());
    EXPECT_FALSE(guarantees(subcode, 3).beats_trivial_bound());
}

TEST(FlrsSubcodes, NeedTwistedCoordinates) {
    const Field F(2, {1, 0, 1, 1, 1, 0, 0, 0, 1});
    const FlrsCode code(Tower(F, 1), {F.one()}, F.z(), 4, 2, 2);
    Word y{zero_vector(F, 4)};
    for (const std::uint64_t number : {13, 84, 141, 147}) {
        y[0].push_back(F.element(number));
    }
    const DvirLovettSet parabola(F, 2, {1, 2}, {F.one(), F.one()});
    ASSERT_EQ(parabola.bound_factors(1), std::vector<std::size_t>{2});

    std::size_t printed = 0;
    std::size_t repaired = 0;
    for (const Element& c : WholeField(F).elements()) {
        const auto near = [&](const Vector& f) {
            return oracle::weight(code.metric(), y - oracle::encode(code.tower(), code.pair(), f)) <= 1 ? 1 : 0;
        };
        printed += near(parabola.encode({c}));
        repaired += near(flrs::from_twisted(code.tower(), parabola.encode({c})));
    }
    EXPECT_GE(printed, 3U);
    EXPECT_EQ(repaired, 2U);
    EXPECT_LE(Subcode(code, {2, DvirLovettParameters{1, 2}}).decode(y).members, 2U);
}

TEST(Guarantees, StandBesideThePapersFormulas) {
    const LrsCode lrs = make_code(LrsParameters{{5, 1}, {2, 2, 2, 2}, 2, 12, 2});
    const Subcode design(lrs, derive_spec(lrs, Construction::design, 2, {1, 3}));
    EXPECT_EQ(guarantees(design).rate, Rational(7, 48));
    EXPECT_EQ(printed_guarantees(design).rate, Rational(1, 12));
    EXPECT_EQ(printed_guarantees(design).radius, Rational(4));
    EXPECT_EQ(printed_guarantees(design).list_term, Rational(132));
    EXPECT_EQ(concat(guarantees(design).list_bound), "5^4");
    ASSERT_EQ(remarks(guarantees(design)).size(), 1U);
    EXPECT_NE(remarks(guarantees(design))[0].find("no better than the trivial"), std::string::npos);
    EXPECT_NE(remarks(guarantees(design, 1)).back().find("no better than unique decoding"), std::string::npos);

    const Subcode explicit_set(roomy_flrs(), {3, DvirLovettParameters{2, 8}});
    EXPECT_EQ(guarantees(explicit_set).rate, Rational(1, 16));
    EXPECT_EQ(printed_guarantees(explicit_set).rate, Rational(1, 16));
    EXPECT_EQ(printed_guarantees(explicit_set).radius, Rational(33, 8));
    EXPECT_EQ(concat(guarantees(explicit_set).list_bound), "56");
    EXPECT_TRUE(remarks(guarantees(explicit_set)).empty());

    const Subcode seeded(roomy_flrs(), derive_spec(roomy_flrs(), Construction::monte_carlo, 3, {1, 2}));
    EXPECT_EQ(guarantees(seeded).rate, Rational(1, 32));
    EXPECT_EQ(printed_guarantees(seeded).rate, Rational(1, 48));
    EXPECT_EQ(guarantees(seeded).list_bound.value(), 15);
    EXPECT_EQ(guarantees(seeded).failure_exponent, 8U);
}

TEST(Guarantees, ComparePowersByValue) {
    for (std::uint64_t left = 0; left < 36; ++left) {
        for (std::uint64_t right = 0; right < 36; ++right) {
            const Power x{1 + left / 6, left % 6}, y{1 + right / 6, right % 6};
            EXPECT_EQ(x < y, x.value() < y.value()) << x << " and " << y;
        }
    }
    EXPECT_TRUE((Power{1000, 2} < Power{2, std::uint64_t{1} << 60U}));
}

TEST(Subcode, NamesTheHypothesisThatFails) {
    const LrsCode lrs = small_lrs();
    const FlrsCode folded = small_flrs();
    EXPECT_VIOLATION(Fraction(2, 2), "strictly between");
    EXPECT_VIOLATION(Subcode(lrs, {2, DvirLovettParameters{1, 2}}), "not for an LRS code");
    EXPECT_VIOLATION(Subcode(folded, {2, DesignParameters{1, 2}}), "not for an FLRS code");
    EXPECT_VIOLATION(Subcode(lrs, {5, DesignParameters{1, 2}}), "between 1 and 4");
    EXPECT_VIOLATION(Subcode(lrs, {3, DesignParameters{1, 2}}), "needs u ≥ 2");
    EXPECT_VIOLATION(Subcode(folded, {3, DvirLovettParameters{1, 3}}), "needs d ≥ 2");
    EXPECT_VIOLATION(Subcode(folded, {2, MonteCarloParameters{2, 4}}), "no information symbol");
    EXPECT_VIOLATION(derive_spec(lrs, Construction::design, 2, {1, 2}), "below 1/2");

    const Subcode subcode(lrs, {2, DesignParameters{1, 2}});
    EXPECT_VIOLATION(subcode.message_of(Vector(subcode.information_length(), lrs.field().z())), "is not in F_5");
    EXPECT_FALSE(subcode.contains(Vector(2, lrs.field().one())));
    EXPECT_VIOLATION(subcode.information_of(Vector(2, lrs.field().one())), "not in the subcode");
}

} // namespace
} // namespace sumrank::test
