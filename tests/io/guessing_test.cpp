// What could only be guessed at is refused, or read with a warning. SageMath's texts are as version 9.5 prints them.

#include "clipboard.hpp"

namespace sumrank::test {
namespace {

constexpr std::string_view prime_13 = "{family: lrs, field: {p: 13, modulus: [11, 1]}, k: 4, a: [1, 2, 3, 4, 5],"
                                      " beta: [[1], [1], [1], [1], [1]]}";
/// F_64 over F_4, with Conway's modulus.
constexpr std::string_view over_4 =
    "{family: lrs, field: {p: 2, modulus: 91, base_degree: 2}, k: 2, a: [1], beta: [[1, 2]]}";

TEST(PassingOver, ForbidsPadding) {
    Clipboard clipboard;
    for (const std::string_view text : {"####\n42\n11",
                                        "15\n42\n####\n",
                                        "\n42\n11\n",
                                        "15\n42\n\n",
                                        "15\n42\n ",
                                        "15\n#YOK\n11",
                                        "15 42 #YOK",
                                        "y\n42\n11",
                                        "z\n42",
                                        ">\n42\n11",
                                        "[15]\n####\n[11]",
                                        "[15 42]\nn/a",
                                        "15\t\u00A0\t11",
                                        "mu\n42\n11",
                                        "15 ε 11",
                                        "[15, 42, ]",
                                        "[15,\n ####,\n 11]",
                                        "f =\n\n42\n11",
                                        "n/a\nz + 1",
                                        "1 0 0 0\n0 1 0 0\n####",
                                        "1,,,\n0,1,0,0\n1,1,0,0"}) {
        EXPECT_THROW(clipboard.message(text), InputError) << text;
    }
    for (const std::string_view text :
         {"# f\n[15, 42] # low\n\n", "sage: f.list()\n[15, 42]\nsage: ", "```\n15\n42\n```\n"}) {
        EXPECT_EQ(clipboard.message(text), "(15, 42, 0)") << text;
    }
    EXPECT_EQ(clipboard.message("####\n# f\n\n15\n42\n11\n\n"), "(15, 42, 11)");
    EXPECT_EQ(clipboard.points("####\n2\n3"), "(2, 3)");
    EXPECT_TRUE(clipboard.warned("2 points are read"));
}

TEST(PassingOver, ARowWithValuesIsNoHeader) {
    Clipboard clipboard;
    for (const std::string_view text :
         {"n/a,1,2\n15,42,11", "n/a 1 2\n15 42 11", "todo,todo,2\n15,42,11", "n/a,15,42,11", "k.A.;z + 1;z^2\n15;42;11",
          "####,1,2\n15,42,11", "#N/D\n15\n42\n11"}) {
        EXPECT_THROW(clipboard.message(text), InputError) << text;
    }
    for (const std::string_view text :
         {"Run 7 of 9\n15 42 11", "index,0\n0,15\n1,42\n2,11", "No.,f\n1,15\n2,42\n3,11"}) {
        EXPECT_EQ(clipboard.message(text), "(15, 42, 11)") << text;
    }
}

TEST(PassingOver, ASystematicMessageIsNeverPadded) {
    Clipboard clipboard(edited(conway_81, "k: 3", "k: 3, systematic: true"));
    EXPECT_EQ(clipboard.message("15 42 11"), "(15, 42, 11)");
    EXPECT_REFUSED(clipboard.message("[15, 42]"), "needs 3");
    EXPECT_REFUSED(clipboard.message("z*x + 1"), "no polynomial");
}

TEST(Letters, APrimeFieldHasNoGenerator) {
    Clipboard clipboard(prime_13);
    EXPECT_EQ(clipboard.message("7*z^3 + 5*z + 2"), "(2, 5, 0, 7)");
    EXPECT_EQ(clipboard.message("Z(13)*a^2 + Mod(3, 13)"), "(3, 0, 2, 0)");
    EXPECT_REFUSED(clipboard.message("(x + 2) * (x + 1)^2"), "multiply out");
    for (const std::string_view text : {"[5, z, 2, 9]", "[5, z + 1, 2, 9]", "a*x + 1", "e"}) {
        EXPECT_REFUSED(clipboard.message(text), "are integers") << text;
    }
    EXPECT_REFUSED(clipboard.word("3 x 1 4 x"), "write ? for a lost symbol");
    EXPECT_REFUSED(io::read_message_file(parsed("[1, z, 1, 1]"), code_of(prime_13)), "are integers");
}

TEST(Letters, ALoneOneNeedsSupport) {
    Clipboard clipboard;
    for (const std::string_view text : {"[b, 1, 2]", "[z, 1, 2]", "[b^1, 1, 2]"}) {
        EXPECT_EQ(clipboard.message(text), "(3, 1, 2)") << text;
    }
    clipboard.message("1 b 0");
    EXPECT_TRUE(clipboard.warned("read as the field's generator"));
    EXPECT_EQ(clipboard.message("[α, 4, 7]"), "(3, 4, 7)");
    EXPECT_EQ(clipboard.message("[b, b + 1, 7]"), "(3, 4, 7)");
    EXPECT_EQ(clipboard.message("sage: F.<b> = GF(81)\nsage: f\n[b, 4, 7]"), "(3, 4, 7)");
    EXPECT_REFUSED(clipboard.message("3 b 9"), "0x before a hexadecimal digit");
    EXPECT_REFUSED(clipboard.message("m\n1\n0"), "may be a header");
    EXPECT_REFUSED(clipboard.message("(x + 2) * (x + 1)"), "multiply out");
    for (const std::string_view text : {"12 x 41 25 x 38", "[1, 0, X, 1, 0, 2]", "[[1], [0], [xx], [1], [0], [2]]"}) {
        EXPECT_REFUSED(clipboard.word(text), "write ? for a lost symbol") << text;
    }
    EXPECT_EQ(clipboard.word("[x, x + 1, 0, 0, 0, 0]"), "((3, 4, 0), (0, 0, 0))");
}

TEST(NamedFields, AreCheckedWhereverTheyStand) {
    Clipboard clipboard;
    const auto session = [&](std::string_view lines) { return clipboard.message(concat(lines, "\n[a, a + 1, 1]")); };
    for (const std::string_view lines : {"sage: F.<a> = GF(3^5)",
                                         "sage: F.<a> = GF(9)",
                                         "sage: F = GF( 2**4, 'a' )",
                                         "sage: F.<a> = GF(order=27)",
                                         "sage: p = 3; m = 3\nsage: F.<a> = FiniteField(p^m)",
                                         "sage: F.<a> = GF(81, modulus = x^4 + x + 2)",
                                         "sage: F = GF(81, 'a', x^4 + x + 2)",
                                         "sage: g = x^4 + x + 2\nsage: F.<a> = GF(81, modulus=g)",
                                         "sage: F.<a> = GF(3).extension(x^4 + x + 2)",
                                         "sage: F.<a> = GF(3).extension(3)",
                                         "sage: F\nFinite Field in a of size 3^3",
                                         "gap> a := Z(3^3);;",
                                         "gap> F := GF(3, 3);;",
                                         "? a = ffgen(Mod(1, 3)*(t^4 + t + 2))",
                                         "? a = ffgen([3, 3])",
                                         "> F<a> := ext<GF(3) | x^4 + x + 2>;",
                                         ">>> GF = galois.GF(3**4, irreducible_poly='x^4 + x + 2')",
                                         "sage: F.<a> = GF ((3, 3))",
                                         "sage: F.<a> = GF(81, modulus=R([2, 1, 0, 0, 1]))",
                                         "sage: F.<a> = R.quotient(x^4 + x + 2)",
                                         "sage: R = Zmod(5)",
                                         ">>> F = galois.Field(27)",
                                         "? a = Mod(x, x^4 + x + 2)",
                                         "> F<a> := ExtensionField<GF(3), x | x^4 + x + 2>;",
                                         "Values over F_27",
                                         "# primitive polynomial x^4 + x + 2",
                                         "# modulo x^4 + x + 2",
                                         "# over GF(2^8)",
                                         "# a word over F_{3^8}",
                                         "modulus: x^4 + x + 2"}) {
        EXPECT_REFUSED(session(lines), "the text names") << lines;
    }
    EXPECT_REFUSED(clipboard.message("[1, 1, 1]\nsage: F = GF(5)"), "the text names");
    EXPECT_REFUSED(session("sage: F.<b> = GF(81)\nsage: K.<a> = GF(9)"), "a smaller field");
    for (const std::string_view lines :
         {"sage: F.<a> = GF(3^4, modulus=x^4 + 2*x^3 + 2)", "sage: F.<a> = GF(81, modulus='conway'); K.<b> = GF(9)",
          "sage: R.<x> = GF(3)[]", "sage: C = codes.GabidulinCode(GF(9^2), 2, 2, GF(9))",
          "sage: F.<a> = GF(9).extension(2)", "# F_0, F_1, F_2 in F_81^3", ">>> GF = galois.GF(81)\n>>> f = GF(15) * g",
          "gap> f := Z(9) * g;", "? f = Polrev([1, 2, 3])"}) {
        EXPECT_NO_THROW(EXPECT_EQ(session(lines), "(3, 4, 1)")) << lines;
        EXPECT_EQ(clipboard.warnings, "") << lines;
    }
    for (const std::string_view lines :
         {"sage: F.<a> = GF(q^m)", "sage: F.<a> = GF(81, modulus='primitive')", "? a = ffgen(81)"}) {
        EXPECT_EQ(session(lines), "(3, 4, 1)");
        EXPECT_TRUE(clipboard.warned("cannot check")) << lines;
    }
    EXPECT_REFUSED(Clipboard(other_81).message("sage: F = GF(81, modulus='conway')\n[1, 1, 1]"), "names the modulus");
    EXPECT_NO_THROW(io::read_code(io::parse_pasted(concat("// once over GF(7)\n", conway_81), "f.txt")));
}

TEST(TwoReadings, ASquareMatrixIsReadByRowsWithAWarning) {
    const io::CodeFile code = conway_code(3, 2, 2);
    Clipboard clipboard(code);
    for (const std::string_view text : {"[1 2]\n[0 1]", "[[1, 2], [0, 1]]", "[[[1, 2], [0, 1]]]", "1,2\n0,1"}) {
        EXPECT_EQ(clipboard.word(text), "((7, 3))");
        EXPECT_TRUE(clipboard.warned("--transpose") && clipboard.warned("--by-rows")) << text;
    }
    EXPECT_EQ(clipboard.message("[1 2]\n[0 1]"), "(7, 3)");
    EXPECT_TRUE(clipboard.warned("--transpose"));
    EXPECT_EQ(clipboard.word("{word: [[1, 2], [0, 1]]}"), "((7, 3))");
    EXPECT_TRUE(clipboard.warned("--transpose"));
    for (Clipboard told : {Clipboard(code, {.transposed = true}), Clipboard(code, {.by_rows = true})}) {
        told.word("[1 2]\n[0 1]");
        EXPECT_EQ(told.warnings, "");
    }
    Clipboard blocks(lrs_sample);
    EXPECT_EQ(blocks.word("1 2\n3 4"), "((1, 2), (3, 4))");
    EXPECT_TRUE(blocks.warned("one block"));
    blocks.word("[[1, 2], [3, 4]]");
    EXPECT_EQ(blocks.warnings, "");
}

TEST(TwoReadings, APolynomialMayBeLinearized) {
    Clipboard clipboard(conway_code(2, 4, 3));
    EXPECT_EQ(clipboard.message("z*x^2 + x"), "(0, 1, 2)");
    EXPECT_TRUE(clipboard.warned("--linearized"));
    clipboard.message("z*x^2 + x + 1");
    EXPECT_EQ(clipboard.warnings, "");
    Clipboard linearized(conway_81, {.exponents = io::Exponents::linearized});
    EXPECT_EQ(linearized.message("a^25*x^9 + a^9*x^3 + a^78*x"), "(15, 42, 11)");
    EXPECT_EQ(linearized.message("t^9 + 7*t"), "(7, 0, 1)");
    EXPECT_REFUSED(linearized.message("x^3 + 1"), "not every exponent is a power of q = 3");
    EXPECT_REFUSED(linearized.message("x^27"), "degree 3");
    EXPECT_EQ(Clipboard(over_4, {.exponents = io::Exponents::linearized}).message("z*x^4 + x"), "(1, 2)");
}

TEST(MatrixForms, MayBeOverTheFixedField) {
    const std::string expected = Clipboard(over_4).word("[z2 + z6 + (z2 + 1)*z6^2, 1 + z2*z6]");
    const std::string_view columns = "[    z2      1]\n[     1     z2]\n[z2 + 1      0]";
    EXPECT_EQ(Clipboard(over_4, {.transposed = true}).word(columns), expected);
    EXPECT_EQ(Clipboard(over_4).word("[    z2      1 z2 + 1]\n[     1     z2      0]"), expected);
    EXPECT_REFUSED(Clipboard(over_4).word(columns), "give --transpose");
    EXPECT_REFUSED(Clipboard(over_4).word("[z6 1 1]\n[1 0 0]"), "not in the fixed field");
}

TEST(PastedHex, QuestionMarksEraseASymbol) {
    EXPECT_EQ(Clipboard(conway_code(2, 12, 3), {.hex = io::ByteOrder::big_endian}).erased("0123 ???? 0001"),
              "((291, 0, 1)) 1");
}

} // namespace
} // namespace sumrank::test
