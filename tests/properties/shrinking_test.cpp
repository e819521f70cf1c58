// Each test plants a bug in the library, and RapidCheck must find it and shrink it to a small input.

#include <gtest/gtest.h>

#include "properties/property.hpp"

namespace sumrank::test {
namespace {

/// Only past this field degree does a bug show at first, so the search has a large case to shrink.
constexpr std::size_t first_faulty_degree = 17;

class Shrinking : public testing::Test {
protected:
    /// True from the first large field on. Left to itself RapidCheck would meet each bug in a tiny case.
    bool is_faulty(const Field& field) { return armed_ = armed_ || field.degree() >= first_faulty_degree; }

    void expect_shrunk(const char* check, std::size_t degree, std::size_t length) const {
        const PropertyRun run = check_property(audit::find_check(check), subject);
        if (run.held && run.cases < 100) {
            GTEST_SKIP() << "too few cases to be sure of meeting the bug";
        }
        ASSERT_FALSE(run.held);
        const audit::Case& input = run.counterexample.value();
        EXPECT_LE(input.tower().field().degree(), degree);
        EXPECT_LE(code_in(input) == nullptr ? input.vector("f").size() + input.vector("g").size() : code_in(input)->N(),
                  length);
        EXPECT_EQ(audit::replay({check, input}).outcome, audit::Outcome::passed) << "the real library is right there";
    }

    audit::Subject subject;

private:
    bool armed_ = false;
};

TEST_F(Shrinking, MsrdWithOneClassForAllBlocks) {
    subject.encode = [&](const EvaluationCode& code, const Vector& f) {
        const Vector a = is_faulty(code.field()) ? Vector(code.blocks(), code.pair().a.front()) : code.pair().a;
        return evaluate(SkewPolynomial(code.tower(), f), {a, code.pair().beta});
    };
    expect_shrunk("msrd/any-size", 4, 4);
}

TEST_F(Shrinking, ProductRuleInTheOppositeRing) {
    subject.multiply = [&](const SkewPolynomial& f, const SkewPolynomial& g) {
        return is_faulty(f.tower().field()) ? g * f : f * g;
    };
    expect_shrunk("3.3/any-size", 4, 4);
}

TEST_F(Shrinking, PeriodicStructureWithoutFreeCoefficients) {
    subject.lrs_solutions = [&](const LrsCode& code, const InterpolationPolynomial& Q) {
        const audit::Subject::Messages space = lrs::solutions(code, Q);
        return is_faulty(code.field()) && space ? AffineSpace<FixedField>::through(space->scalars(), {space->offset()})
                                                : space;
    };
    expect_shrunk("3.7/any-size", 4, 4);
}

TEST_F(Shrinking, ListSizeWithADirectionTooMany) {
    subject.flrs_decode = [&](const FlrsCode& code, const Word& y, const DecodeOptions& options) {
        Decoding<WholeField> found{flrs::find_candidates(code, y, options), false, {}};
        if (is_faulty(code.field()) && found.space) {
            const Subspace<WholeField> last(found.space->scalars(), code.k(),
                                            {unit_vector(code.field(), code.k(), code.k() - 1)});
            found.space = AffineSpace(found.space->offset(), found.space->direction().sum(last));
        }
        return found;
    };
    expect_shrunk("4.6/list-size", 12, 16);
}

TEST_F(Shrinking, ListSizeWithOneCandidateOnly) {
    subject.lrs_decode = [&](const LrsCode& code, const Word& y, const DecodeOptions& options) {
        Decoding<FixedField> found = decode(code, y, options);
        if (is_faulty(code.field()) && found.space) {
            found.space = AffineSpace<FixedField>::through(found.space->scalars(), {found.space->offset()});
        }
        return found;
    };
    expect_shrunk("3.7/list-size", 8, 6);
}

} // namespace
} // namespace sumrank::test
