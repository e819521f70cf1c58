#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/number.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include "samples.hpp"

namespace sumrank::test {
namespace {

using Refusals = std::vector<std::pair<std::string_view, std::string_view>>;

Field F_729() { return {3, {2, 2, 1, 0, 2, 0, 1}}; }

Element element_of(std::string_view text, const Field& field = F_729()) {
    return io::read_element(parsed(text), field);
}

Tower tower_of(std::string_view p, std::string_view modulus) {
    return io::read_tower(parsed(concat("{p: ", p, ", modulus: ", modulus, '}')));
}

TEST(Element, EverySpellingGivesTheSameElement) {
    for (const std::string_view text :
         {"34", "\"34\"", "\" 34 \"", "+34", "34ULL", "0x22", "\"0X22\"", "0x22u", "0b100010", "[1, 2, 0, 1]",
          "[\"1\", 2, 0, 1, 0, 0]", "(1, 2, 0, 1)", "z6^3 + 2*z6 + 1", "\"a**3+2*a+1\"", "\"$.1^3 + 2*$.1 + 1\"",
          "F.1^3 - F.1 + 1", "\"α^3 + 2α + 1\"", "+1 + x + x + x ^ 3", "-2*w^3 − w - 2*w^0"}) {
        EXPECT_EQ(element_of(text), F_729().element(34)) << text;
    }
    for (const std::string_view zero : {"0", "-0", "[]", "z - z", "0*z"}) {
        EXPECT_TRUE(element_of(zero).is_zero()) << zero;
    }
}

TEST(Element, HighPowersAreReduced) {
    // z^6 = −(2z^4 + z^2 + 2z + 2), and z^728 = 1.
    EXPECT_EQ(element_of("a**6"), element_of("[1, 1, 2, 0, 1]"));
    EXPECT_EQ(element_of("2*$.1^7280000000000000001 + 1"), element_of("[1, 2]"));
}

TEST(Element, LongIntegersAreExact) {
    const Field field = Field::with_default_modulus(2, 1100);
    const Element expected = field.z().pow(1099) + field.one(); // past the largest double
    const std::string decimal = ((Integer(1) << 1099U) + 1).str();
    EXPECT_EQ(element_of(decimal, field), expected);
    EXPECT_EQ(element_of("0x8" + std::string(273, '0') + "1", field), expected);
    EXPECT_EQ(element_of("9007199254740993", field), field.z().pow(53) + field.one());
    EXPECT_EQ(io::to_json(expected), decimal);
}

TEST(Element, WhatIsWrongOrAmbiguousIsRefused) {
    for (const auto& [text, cause] : Refusals{
             {"729", "f.json:1:1: Field: the element 729 is out of range"},
             {"-1", "out of range"},
             {"[1, 3]", "f.json:1:5: [1]: the coefficient 3 is out of range"},
             {"[0, 0, 0, 0, 0, 0, 0]", "7 are out of range"},
             {"[[1]]", "expected an integer, and found a list"},
             {"3*z", "the coefficient 3 in \"3*z\" is out of range"},
             {"1.5", "fraction"},
             {"2.0", "fraction"},
             {"1e2", "fraction"},
             {"1e+2", "fraction"},
             {"\"1/2\"", "fraction"},
             {"017", "leading zero"},
             {"0xfg", "not a number in base 16"},
             {"0x", "not a number in base 16"},
             {"\"1b\"", "0x before a hexadecimal number"},
             {"\"ff\"", "ambiguous"},
             {"1_000", "write * after a coefficient"},
             {"1 2", "or a comma between elements"},
             {"a + b", "use one name"},
             {"z2", "a subfield"},
             {"z5", "no generator of a field within"},
             {"fail", "missing value"},
             {"todo", "is a word"},
             {"$.2", "expected + or -"},
             {"z^-1", "an exponent must be"},
             {"z^1.5", "expected + or -"},
             {"2^3", "only the variable"},
             {"z +", "a term is missing"},
             {"\"\"", "a term is missing"},
             {"\"(z + 1)\"", "expected a term"},
             {"NaN", "missing value"},
             {"\"None\"", "missing value"},
             {"true", "found true"},
             {"null", "found null"},
         }) {
        EXPECT_REFUSED(element_of(text), cause) << text;
    }
    EXPECT_REFUSED(io::read_vectors(parsed("[[z6, 1], [a]]"), F_729()), "[1][0]: the variable \"a\" is not the \"z6\"");
}

TEST(Element, OversizeInputIsRefused) {
    EXPECT_LIMIT(element_of(std::string(limits::integer_digits + 1, '9')), "the number of digits in an integer");
    EXPECT_LIMIT(element_of("z^10000000000000000000"), "digits in an exponent");
    std::string sum = "z";
    for (std::size_t terms = 1; terms <= limits::polynomial_terms; ++terms) {
        sum += "+z";
    }
    EXPECT_LIMIT(element_of(sum), "the number of terms");
}

TEST(Modulus, IsWrittenAsAnElementIs) {
    for (const std::string_view modulus :
         {"[2, 2, 1]", "[\"2\", 0x2, 1,]", "17", "\"0x11\"", "x^2 + 2*x + 2", "\"$.1^2 - $.1 - 1\"", "2 - t + t**2"}) {
        EXPECT_EQ(tower_of("\"3\"", modulus), Tower(Field(3, {2, 2, 1}), 1)) << modulus;
    }
    EXPECT_EQ(tower_of("9223372036854775783", "x - 1").field().modulus().front(), 9223372036854775782U);
}

TEST(Modulus, CausesAreNamed) {
    EXPECT_REFUSED(tower_of("3", "x^2 - 1"), "modulus: Field: the modulus is reducible");
    EXPECT_REFUSED(tower_of("3", "[1, 2, 2]"), "not monic");
    EXPECT_REFUSED(tower_of("3", "x^2 + y"), "two variables");
    EXPECT_REFUSED(tower_of("3", "[]"), "degree at least 1");
    EXPECT_REFUSED(tower_of("3", "0"), "degree at least 1");
    EXPECT_REFUSED(tower_of("3", "-17"), "negative");
    EXPECT_REFUSED(tower_of("9", "[1, 1]"), "p: p = 9 is not prime");
    EXPECT_REFUSED(tower_of("0", "5"), "not prime");
    EXPECT_REFUSED(tower_of("9223372036854775837", "[1, 1]"), "not below 2^63");
    EXPECT_REFUSED(tower_of("18446744073709551629", "[1, 1]"), "too large for 64 bits");
    EXPECT_REFUSED(tower_of("3", "17, base_degree: 3"), "base_degree: Tower: base_degree = 3 does not divide");
    EXPECT_LIMIT(tower_of("2", "x^1000000000000 + x + 1"), "the field's degree");
    EXPECT_LIMIT(tower_of("2", "0x1" + std::string(2000, '0')), "the field's degree");
}

TEST(Number, IntegersAndFractionsAreExact) {
    EXPECT_EQ(io::parse_number("0xFFFFFFFFFFFFFFFF"), UINT64_MAX);
    EXPECT_REFUSED(io::parse_number("-1"), "must not be negative");
    EXPECT_REFUSED(io::parse_number("two"), "is not an integer");
    EXPECT_EQ(io::read_integer(parsed("-100000000000000000001")).str(), "-100000000000000000001");
    for (const auto& [text, exact] :
         Refusals{{"0.1", "1/10"}, {"-.25", "-1/4"}, {"2/8", "1/4"}, {"\" 1 / 3 \"", "1/3"}, {"3", "3"}, {"3.", "3"}}) {
        EXPECT_EQ(io::fraction_text(io::read_rational(parsed(text))), exact);
    }
    EXPECT_REFUSED(io::parse_rational("1/0"), "positive denominator");
    EXPECT_REFUSED(io::parse_rational("1.2.3"), "is not a fraction");
    EXPECT_LIMIT(io::parse_rational("0." + std::string(300, '3')), "characters in a fraction");
}

TEST(Space, IsReadBackAsTheSameSet) {
    const FixedField F_3(F_729(), 1);
    const auto space = io::read_space(parsed("{offset: [1, z], basis: [[z, 1], [2*z, 2]]}"), F_3, 2);
    EXPECT_EQ(space->dimension(), 1);
    EXPECT_TRUE(space->contains(io::read_vector(parsed("[z + 1, z + 1]"), F_729())));
    EXPECT_EQ(io::read_space(io::to_value(io::to_json(space), "built"), F_3, 2), space);
    EXPECT_TRUE(io::to_json(io::read_space(parsed("null"), F_3, 2)).is_null());
    EXPECT_REFUSED(io::read_space(parsed("{offset: [1, z], basis: [[z]]}"), F_3, 2), "basis[0]: wrong length");
}

} // namespace
} // namespace sumrank::test
