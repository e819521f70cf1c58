// The texts are as GAP 4.12 and PARI 2.15 print them, and as the other systems are known to.

#include <sumrank/construction.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "clipboard.hpp"

namespace sumrank::test {
namespace {

TEST(PastedMessage, EverySystemGivesTheSameElements) {
    Clipboard clipboard;
    for (const std::string_view text : Texts{
             "sage: f.list()\n[z4^2 + 2*z4, z4^3 + z4^2 + 2*z4, z4^2 + 2]\nsage: ",
             ("sage: F = GF(81); F\nFinite Field in z4 of size 3^4\nsage: matrix(f)\n[z4^2 + 2*z4 z4^3 + z4^2 + 2*z4 "
              "z4^2 + 2]"),
             "sage: f = vector(F, [15, 42, 11])\nsage:",
             "vector(GF(3^4, 'a'), [a^2 - a, a^3 + a^2 - a, a^2 - 1])",
             "gap> f;\n[ Z(3^4)^78, Z(3^4)^9, \n  Z(3^4)^25 ]\ngap> ",
             "f := [ Z(81)^78, Z\\\n(3,4)^9, Z(3,4)^2+Z(3) ];;",
             "? f\n%3 = [y^2 + 2*y, y^3 + y^2 + 2*y, y^2 + 2]~\ntime = 1 ms.\n(09:30) gp > ",
             "%6 = \n[      y^2 + 2*y]\n\n[y^3 + y^2 + 2*y]\n\n[        y^2 + 2]\n\n",
             "[y^2 + 2*y; y^3 + y^2 + 2*y; y^2 + 2]",
             "List([Mod(4*y^2 - 28*y, y^4 + 2*y^3 + 2), Mod(y, y^4 - y^3 - 1)^9, Mod(1, 3)*y^2 + Mod(2, 3)])",
             "Vecsmall([15, 42, 11])",
             "> f;\n(F.1^78  F.1^9 F.1^25)",
             "[ $.1^78, $.1^9, $.1^25 ]",
             "In [2]: f\nOut[2]: array([15, 42, 11], dtype=uint8)",
             ">>> f\n[np.int64(15), np.int64(42), np.int64(11)]",
             "[15. 42. 11.]",
             "1.500000000000000000e+01\n4.200000000000000000e+01\n1.100000000000000000e+01\n",
             "[[15 42 11]]",
             "[[15]\n [42]\n [11]]",
             "GF([α^2 + 2α, α^3 + α^2 + 2α,\n    α^2 + 2], order=3^4)",
             "[GF(15, order=3^4), GF(42, order=81), GF(11, order=3**4)]",
             "GF(81)([15, 42, 11])",
             "static const uint8_t f[3] = {0x0f, 0x2a, 0x0b};",
             "```\n15, 42, 11\n```",
             "15,42,11",
             "15 42\n11",
             "i,value\n0,15\n1,42\n2,11\n",
             "f0\tf1\tf2\n15\t42\t11\n",
             "k = 3\n15\n42\n11",
             "message,15,42,11",
             "f\n15\n42\n11",
             "value,note\n15,checked\n42,\n11,checked twice",
             "a^25*t^2 + a^9*t + a^2 + 2*a",
             "0 2 1 0\n0 2 1 1\n2 0 1 0\n",
             "[[0*Z(3), Z(3), Z(3)^0], [Mod(0, 3), Mod(2, 3), 1, 1], (z^2 + 2)]",
             "{message: [Z(3^4)^78 42 11]}",
             "(z4^2 + 2)*x^2 + (z4^3 + z4^2 + 2*z4)*x +\n z4^2 + 2*z4",
             "f(x) = (a^2 + 2)*t^2 + (a^3 + a^2 + 2*a)*t + (a^2 + 2*a)",
             "(x^2 + 2)*y^2 + (x^3 + x^2 + 2*x)*y + x^2 + 2*x",
             "Z(3^4)^25*x_1^2+Z(3^4)^9*x_1+Z(3^4)^78",
             "F.1^25*$.1^2 + F.1^9*$.1 + F.1^78",
             "(α^2 + 2)x^2 + (α^3 + α^2 + 2α)x + (α^2 + 2α)",
             "11x^2 + 42x + 15",
             "{message: 'a^25*X^2 + a^9*X + a^78'}",
         }) {
        EXPECT_NO_THROW(EXPECT_EQ(clipboard.message(text), "(15, 42, 11)") << text) << text;
    }
}

TEST(PastedMessage, HighZerosMayBeLeftOut) {
    Clipboard clipboard;
    for (const auto& [text, message] : TextsWith{{"[15, 42]", "(15, 42, 0)"},
                                                 {"15\n42\n", "(15, 42, 0)"},
                                                 {"[]", "(0, 0, 0)"},
                                                 {"7", "(7, 0, 0)"},
                                                 {"z4 + 1", "(4, 0, 0)"},
                                                 {"a + 1", "(4, 0, 0)"},
                                                 {"[[1, 2, 0, 0]]", "(7, 0, 0)"}}) {
        EXPECT_EQ(clipboard.message(text), message) << text;
        EXPECT_TRUE(clipboard.warned("taken to be zero")) << text;
    }
    EXPECT_EQ(clipboard.message("x^2-x+Z(3^2)"), "(73, 2, 1)");
    EXPECT_EQ(clipboard.message("x + 1"), "(1, 1, 0)");
    EXPECT_TRUE(clipboard.warned("variable of a skew polynomial"));
    EXPECT_EQ(Clipboard(conway_81, {.variable = "t"}).message("t^2 + 1"), "(1, 0, 1)");
}

TEST(PastedMessage, ALostValueIsNotTakenForAHighZero) {
    Clipboard clipboard;
    for (const std::string_view text :
         Texts{"15,42,", ",42,11", "15\t\t11", "15\n\n11", "value\n42\n11", "todo\n42\n11", "n/a\n42\n11",
               "about 15,42,11", "[[1, 2], [0, 1]]", "[z -z]", "sage: 15\nsage: 42"}) {
        EXPECT_REFUSED(clipboard.message(text), "wrong length") << text;
    }
    for (const auto& [text, cause] : TextsWith{{"15,,11", "a cell is empty"},
                                               {"15,#DIV/0!,11", "\"#DIV/0!\" is not an integer"},
                                               {"15\n#N/A\n11", "\"#N/A\" is not an integer"},
                                               {"15;####;11", "\"####\" is not an integer"},
                                               {"fail,42,11", "missing value"},
                                               {"value\n-\n1\n2", "a term is missing"},
                                               {"n/a\n42\n11", "\"n/a\" is taken for a title"},
                                               {"15,n/a,11", "\"n/a\" is not an integer"},
                                               {"[ <<an element of GF(2, 127)>> ]", "left out"},
                                               {"[15, 42, todo]", "is a word"},
                                               {"[15 42 ... 11]", "left out"},
                                               {"[ 1 .. 3 ]", "left out"}}) {
        EXPECT_REFUSED(clipboard.message(text), cause) << text;
    }
}

TEST(PastedMessage, WhatIsWrongOrAmbiguousIsRefused) {
    Clipboard clipboard;
    for (const auto& [text, cause] : TextsWith{
             {"[z5, 1, 1]", "SageMath's generator of F_{3^5}"},
             {"[a, z2, 1]", "use one name"},
             {"[Z(3^3), 1, 1]", "Z(3^3) belongs to another field"},
             {"[Z(7), 1, 1]", "Z(7) belongs to another field"},
             {"[Z(a), 1, 1]", "Z(3^4) or Z(3,4)"},
             {"[Mod(1, 7), 1, 1]", "characteristic 3"},
             {"[Mod(y, y^4 + y^2 + 2), 1, 1]", "given modulo \"z^4 + z^2 + 2\""},
             {"[Mod(x, y^4 + 2*y^3 + 2), 1, 1]", "use one name"},
             {"[sqrt(2), 1, 1]", "only Z(q) and Mod(a, b)"},
             {"[[Z(3^4), 1], 1, 1]", "not in the prime field"},
             {"GF([1, 1, 1], order=3^2)", "order \"3^2\""},
             {"GF([1, 1, 1], order=q)", "not the size of a field"},
             {"vector(GF(7), [1, 1, 1])", "order \"7\""},
             {"Message over GF(2,8)\n1,1,1", "order \"2^8\""},
             {"F = GF(81, 'a', modulus=x^4 + x^2 + 2)\nf = [a, 1, 1]", "names the modulus"},
             {"GF(81)", "this is a field"},
             {"array([1, 1, 1], float)", "expected order="},
             {"array([1, 1, 1] 2", "expected \")\""},
             {"t^2 + 1", "--variable"},
             {"u + v", "--variable"},
             {"z4*x^3", "degree 3"},
             {"x*z4", "to the left"},
             {"z4*(x + 1)*x", "use one name"},
             {"[(z + z 1)*z, 1, 1]", "expected \")\""},
             {"z*(z + 1", "never closed"},
             {"[1, 1, 1", "never closed"},
             {"[1, 1\n1]", "expected \",\""},
             {"[1,, 1]", "expected a value"},
             {"[15.0, 42.0, 11.0]", "floating-point"},
             {"1.000 2 1", "floating-point"},
             {"1.2E+02 2 1", "floating-point"},
             {"15,0;42,0", "both commas and semicolons"},
             {"15, \"42\" 11", "expected a separator"},
             {"- 1\n- 1", "bullet"},
             {"f2,f1,f0\n11,42,15", "out of order"},
             {"i,f\n0,15\n2,42\n1,11", "1 should come next"},
             {"f0,f1,f2\n", "there are no values"},
             {"ff2a0b", "needs --hex"},
             {"0f2a0b", "needs --hex"},
             {",,,", "nothing to read"},
             {"sage: f\n[15]\nsage: g\n[42]", "a file holds one value"},
             {"{message: [1, 1, 1]} [1]", "a file holds one value"},
         }) {
        EXPECT_REFUSED(clipboard.message(text), cause) << text;
    }
    EXPECT_REFUSED(Clipboard(conway_code(3, 2, 2)).message("[[1, 2]]"), "a row of k elements or the coefficients");
    EXPECT_LIMIT(clipboard.message(std::string(100, '[')), "nesting depth");
    EXPECT_LIMIT(clipboard.message("z*" + std::string(100, '(') + "z" + std::string(100, ')')), "nesting depth");
}

TEST(PastedMessage, SpacesWithinAnElementAreReadAsParseReadsThem) {
    Clipboard single(conway_code(3, 4, 1));
    EXPECT_EQ(single.message("[2 z]"), "(6)");
    EXPECT_EQ(single.message("[z -1]"), "(5)");
    EXPECT_EQ(single.message("x + 1"), "(4)");
    EXPECT_EQ(Clipboard(conway_code(3, 4, 2)).message("[2 z]"), "(2, 3)");
    EXPECT_EQ(Clipboard().message("[2 z, z\n + 1, z -z^2]"), "(6, 4, 21)");
    EXPECT_EQ(Clipboard().message("[foo, foo + 1, 0]"), "(3, 4, 0)");
}

TEST(PastedNames, SubfieldGeneratorsAreConways) {
    Clipboard clipboard;
    // In GAP, Z(3^2) = Z(3^4)^10 = 2z^3 + 2z^2 + 1.
    EXPECT_EQ(clipboard.message("[z2, z2^2, z4^10]"), clipboard.message("[Z(3^2), Z(3^4)^20, Z(9)]"));
    EXPECT_EQ(clipboard.warnings, "");
    EXPECT_EQ(clipboard.message("[0*Z(3), Z(3)^0, Z(3)]"), "(0, 1, 2)");
    EXPECT_EQ(clipboard.message("[t2, 1, 1]"), "(3, 1, 1)");
    EXPECT_TRUE(clipboard.warned("that of a subfield"));
    EXPECT_EQ(Clipboard(conway_code(65537, 1, 1)).points("[ Z(65537), ZmodpZObj( 27, 65537 ), Mod(-1, 65537) ]"),
              "(3, 27, 65536)");
}

TEST(PastedNames, AnotherModulusIsNotPassedOverInSilence) {
    Clipboard clipboard(other_81);
    for (const std::string_view text : {"[z4, 1, 1]", "[$.1, 1, 1]", "GF([3, 1, 1], order=3^4)"}) {
        EXPECT_EQ(clipboard.message(text), "(3, 1, 1)");
        EXPECT_TRUE(clipboard.warned("not Conway's")) << text;
    }
    EXPECT_EQ(clipboard.message("[a, Z(3)^0, 1]"), "(3, 1, 1)");
    EXPECT_EQ(clipboard.warnings, "");
    EXPECT_REFUSED(clipboard.message("[z2, 1, 1]"), "--modulus conway");
    EXPECT_REFUSED(clipboard.message("[Z(3^4), 1, 1]"), "--modulus conway");
}

TEST(PastedNames, GapsShortPowersAreToldFromSagesSubfields) {
    Clipboard clipboard(conway_code(3, 12, 1));
    EXPECT_EQ(clipboard.points("[ z, 1+z5+z6+2z8+z10+z11, z0, 0z, z2 ]"),
              clipboard.points("[ Z(3,12), Z(3,12)^100, Z(3)^0, 0*Z(3), Z(3,12)^2 ]"));
    EXPECT_EQ(clipboard.points("[z4, z4 + 1]"),
              clipboard.points("[ z+2z2+2z4+z6+z7+2z8+2z9+z10, 1+z+2z2+2z4+z6+z7+2z8+2z9+z10 ]"));
    EXPECT_REFUSED(clipboard.points("[z2, 1]"), "GAP shows z^2 so");
    EXPECT_REFUSED(clipboard.points("[z5 + 1]"), "F_{3^5}");
}

TEST(PastedWord, EveryLayoutGivesTheSameBlocks) {
    Clipboard clipboard;
    for (const std::string_view text :
         Texts{"[12 51 41 25\n 31 38]",
               "12\n51\n41\n25\n31\n38",
               "12, 51, 41, 25,\n31, 38",
               "[12, 51, 41; 25, 31, 38]",
               "[12 51 41]\n[25 31 38]",
               "[(12, 51, 41), (25, 31, 38)]",
               "[\n[12 51 41], [25 31 38]\n]",
               "[[12, 51, 41, 25, 31, 38]]",
               "[[[12, 51, 41]], [[25], [31], [38]]]",
               "{word: [12, 51, 41, 25, 31, 38]}",
               "GF([[12, 51, 41],\n    [25, 31, 38]], order=3^4)",
               "sep=;\nRun 7 (Jo's, caf\xE9);;\n;;\nA;B;C\n12;51;41;\n25;31;38;\n;;;\n",
               "\"a\",\"b\",\"c\"\r\n\"12\",\"51\",\"41\",\"\"\r\n\r\n\"25\",\"31\",\"38\",\"\"",
               ",0,1,2\n0,12,51,41\n1,25,31,38",
               ",y\n0,12\n1,51\n2,41\n3,25\n4,31\n5,38\n",
               "\ty\n0\t12\n1\t51\n2\t41\n3\t25\n4\t31\n5\t38\n",
               "\"\",\"x\"\n\"1\",12\n\"2\",51\n\"3\",41\n\"4\",25\n\"5\",31\n\"6\",38\n",
               "\t0\t1\t2\n0\t12\t51\t41\n1\t25\t31\t38",
               ",0,1,2,\n0,12,51,41,\n1,25,31,38,",
               ",12,51,41\n,25,31,38",
               "\tA\tB\tC\n1\t12\t51\t41\n2\t25\t31\t38",
               "Word\nblock 1,12,51,41\nblock 2,25,31,38",
               "12.0,51.0,41.0\n25.0,31.0,38.0",
               "0 1 1 0\n0 2 2 1\n2 1 1 1\n1 2 2 0\n1 1 0 1\n2 0 1 1",
               "[[0, 1, 1], [0, 2, 2, 1], 41, 25, 31, 38]"}) {
        EXPECT_NO_THROW(EXPECT_EQ(clipboard.word(text), "((12, 51, 41), (25, 31, 38))") << text) << text;
    }
    for (const auto& [text, cause] :
         TextsWith{{"12 25\n51 31\n41 38", "give --transpose"},
                   {"[12, 25; 51, 31; 41, 38]", "give --transpose"},
                   {"0 0 2 1 1 2\n1 2 1 2 1 0\n1 2 1 2 0 1\n0 1 1 0 1 1", "give --transpose"},
                   {"[[12, 51], [41, 25, 31, 38]]", "this block has 2 elements"},
                   {"[[12], [51, 41], [25, 31, 38]]", "3 blocks"},
                   {"0,1\n1,1\n2,1\n0,1\n1,1\n2,1", "the word has 12 elements"},
                   {"12,51,41\n25,31", "the word has 5 elements"},
                   {",y\n0,12\n1,51\n3,41", "2 should come next"},
                   {"[]", "the word has 0 elements"}}) {
        EXPECT_REFUSED(clipboard.word(text), cause) << text;
    }
}

TEST(PastedWord, KeepsAFirstRowThatOnlyLooksLikeAHeader) {
    Clipboard clipboard;
    for (const std::string_view text : {"\t0\t1\t2\n\t25\t31\t38", ",0,1,2\n,25,31,38", " 0 1 2\n25 31 38",
                                        "\"\",0,1,2\n\"\",25,31,38", "0,1,2\n25,31,38", "\t0\n1\n2\n25\n31\n38"}) {
        EXPECT_EQ(clipboard.word(text), "((0, 1, 2), (25, 31, 38))") << text;
    }
    EXPECT_EQ(clipboard.word("\tz\n1\n2\n25\n31\n38"), "((3, 1, 2), (25, 31, 38))");
}

TEST(PastedWord, AQuestionMarkIsAnErasedSymbol) {
    Clipboard clipboard;
    const std::string_view erased = "((0, 51, 41), (0, 31, 0)) 0 3 5";
    for (const std::string_view text :
         {"? 51 41 ? 31 ?", "?\n51\n41\n?\n31\n?\n", "?,51,41\n?,31,?", "? 51 41\n? 31 ?", "[? 51 41]\n[? 31 ?]",
          R"({"word": [["?", "51", "41"], ["?", "31", "?"]]})", "? y\n%1 = [?, 51, 41; ?, 31, ?]\n? ",
          "? ? ? ?\n0 2 2 1\n2 1 1 1\n?\n1 1 0 1\n? ? ? ?"}) {
        EXPECT_EQ(clipboard.erased(text), erased) << text;
        EXPECT_REFUSED(clipboard.word(text), "\"?\" is") << text;
    }
    EXPECT_EQ(Clipboard(conway_81, {.transposed = true}).erased("? ?\n51 31\n41 ?"), erased);
    EXPECT_REFUSED(clipboard.message("?\n42\n11"), "only a word to decode");
}

TEST(PastedOrders, ComeFromOptions) {
    Clipboard transposed(conway_81, {.transposed = true});
    for (const std::string_view text :
         {"12 25\n51 31\n41 38", "0 0 2 1 1 2\n1 2 1 2 1 0\n1 2 1 2 0 1\n0 1 1 0 1 1",
          "[[0 0 2; 1 2 1; 1 2 1; 0 1 1], [1 1 2; 2 1 0; 2 0 1; 0 1 1]]", "12 51 41 25 31 38"}) {
        EXPECT_EQ(transposed.word(text), "((12, 51, 41), (25, 31, 38))") << text;
    }
    EXPECT_REFUSED(transposed.word("12 51 41\n25 31 38"), "leave out --transpose");
    EXPECT_REFUSED(transposed.word("12 51 41 25\n31 38"), "differ in length");
    EXPECT_EQ(Clipboard(conway_81, {.coefficients_highest_first = true}).message("[[1, 2, 0], [1, 1, 2, 0], 11]"),
              "(15, 42, 11)");
    EXPECT_EQ(Clipboard(conway_81, {.message_highest_first = true}).message("[42, 15]"), "(15, 42, 0)");
}

TEST(PastedWord, FoldedBlocksMayBeMatrices) {
    Clipboard rows(flrs_sample);
    Clipboard columns(flrs_sample, {.transposed = true});
    const std::string_view word = "((1, 2, 3, 4, 5, 6, 7, 8))";
    EXPECT_EQ(rows.word("[[[1, 2, 3, 4], [5, 6, 7, 8]]]"), word);
    EXPECT_EQ(rows.word("[[1, 2, 3, 4], [5, 6, 7, 8]]"), word);
    for (const std::string_view text : {"[[1 5; 2 6; 3 7; 4 8]]", "[1 5]\n[2 6]\n[3 7]\n[4 8]"}) {
        EXPECT_EQ(columns.word(text), word);
        EXPECT_REFUSED(rows.word(text), "give --transpose");
    }
    Clipboard square(edited(flrs_sample, "\"lambda\": 4", "lambda: 2"));
    EXPECT_EQ(square.word("[[1 2; 3 4]]"), "((1, 2, 3, 4))");
    EXPECT_TRUE(square.warned("square blocks"));
}

TEST(PastedHex, TheByteOrderAndWidthComeFromOptions) {
    const auto hex = [](io::ByteOrder order, std::optional<std::size_t> bits = std::nullopt, std::size_t degree = 12) {
        return Clipboard(conway_code(2, degree, 3), {.hex = order, .hex_bits = bits});
    };
    using enum io::ByteOrder;
    for (const std::string_view text : {"01230abc0001", "# case 1\nmsg = 0123 0ABC\n  0001 # end", "0x01230abc0001",
                                        "{0x01, 0x23, 0x0a, 0xbc, 0x00, 0x01};", "{message: '01:23:0a:bc:00:01'}"}) {
        EXPECT_EQ(hex(big_endian).message(text), "(291, 2748, 1)") << text;
    }
    EXPECT_EQ(hex(little_endian).message("2301bc0a0100"), "(291, 2748, 1)");
    EXPECT_EQ(hex(big_endian, 12).message("123abc0010"), "(291, 2748, 1)");
    EXPECT_EQ(hex(little_endian, 12).word("23c1ab0100"), "((291, 2748, 1))");
    EXPECT_EQ(hex(big_endian, 4, 4).message("1230"), "(1, 2, 3)");
    EXPECT_REFUSED(hex(big_endian, 4, 4).message("1234"), "has 4 elements");
    EXPECT_REFUSED(hex(little_endian).message("01230abc0001"), "element 1 is out of range");
    EXPECT_REFUSED(hex(big_endian).message("01230abc"), "has 2 elements");
    EXPECT_REFUSED(hex(big_endian).message("01230abc00"), "no whole number");
    EXPECT_REFUSED(hex(big_endian, 12).message("123abc0011"), "no whole number");
    EXPECT_REFUSED(hex(big_endian).message("123"), "odd number");
    EXPECT_REFUSED(hex(big_endian).message("count = 00\nmsg = 01"), "\"msg\" is not hexadecimal");
    EXPECT_REFUSED(hex(big_endian, 8).message("010203"), "needs 12 bits");
}

TEST(PastedMessage, ASubcodeTellsInformationByItsLength) {
    const LrsCode lrs = make_code(LrsParameters{{3, 1}, {1, 1}, 1, 4, 2});
    const auto subcode = std::make_shared<const Subcode>(lrs, SubcodeSpec{2, DesignParameters{1, 1}});
    const Vector information = unit_vector(lrs.field(), subcode->information_length(), 0);
    const std::string member = concat(subcode->message_of(information));
    Clipboard clipboard({lrs, subcode});
    EXPECT_EQ(clipboard.message(concat("array(", information, ')')), member);
    EXPECT_EQ(clipboard.message(concat("{information: ", information, '}')), member);
    EXPECT_EQ(clipboard.message(member), member);
    EXPECT_REFUSED(clipboard.message("1 0"), "the information has 2 elements");
}

TEST(PastedCode, TakesOtherSystemsElements) {
    const io::Pasted pasted = io::parse_pasted("code = {family: lrs, field: {p: 3, modulus: x^2-x-Z(3)^0}, k: 2,\n"
                                               " a: [Z(3)^0, Z(3^2)], beta: [1, y; 1, y]}",
                                               "f.txt");
    EXPECT_EQ(io::to_json(io::read_code(pasted)), io::to_json(code_of(lrs_sample)));
    EXPECT_EQ(io::parse_modulus("Mod(1, 3)*x^2 + Mod(2, 3)", 3), (std::vector<std::uint64_t>{2, 0, 1}));
}

TEST(StrictInput, TakesNoneOfThis) {
    const io::CodeFile code = code_of(conway_81);
    for (const std::string_view text :
         {"['Z(3^4)', 1, 1]", "['Mod(1, 3)', 1, 1]", "[z2, 1, 1]", "[z5, 1, 1]", "[fail, 1, 1]", "[z*z, 1, 1]",
          "[2*2, 1, 1]", "[1 1 1]", "[1, 1]", "1, 1, 1", "[[1, 1, 1]]"}) {
        EXPECT_THROW(io::read_message_file(parsed(text), code), InputError) << text;
    }
}

TEST(Script, IsReadBackOnlyInItsOwnField) {
    const io::CodeFile prime = conway_code(7, 1, 1);
    for (const io::System system : {io::System::sage, io::System::gap, io::System::pari}) {
        for (const io::CodeFile& code : {code_of(conway_81), code_of(other_81), prime}) {
            const Field& field = code.base().field();
            const Vector row{field.zero(), field.one(), field.element(5), field.element(6), field.z().pow(7)};
            const std::string text = io::script(system, field, "two\nremarks\n", "word", {row});
            Clipboard clipboard(code);
            EXPECT_EQ(clipboard.points(text), concat(row)) << text;
            EXPECT_EQ(clipboard.warnings, "") << text;
        }
        const Field other = code_of(other_81).base().field();
        EXPECT_REFUSED(Clipboard().points(io::script(system, other, "", "word", {{other.z()}})), "names the modulus");
    }
}

} // namespace
} // namespace sumrank::test
