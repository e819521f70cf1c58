#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include <nlohmann/json.hpp>

#include "samples.hpp"

namespace sumrank::test {
namespace {

using namespace std::string_view_literals;
using Cases = std::vector<std::pair<std::string_view, std::string_view>>;

std::string as_strict(std::string_view text) { return io::compact(io::to_json(parsed(text))); }

template <class Unit> std::string bytes_of(std::basic_string_view<Unit> units, bool big_endian) {
    std::string bytes;
    for (const Unit unit : units) {
        for (std::size_t i = 0; i < sizeof(Unit); ++i) {
            bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof(Unit) - 1 - i : i)));
        }
    }
    return bytes;
}

TEST(Encoding, EveryUnicodeFormGivesTheSameValue) {
    const std::string expected = "[\"α→𝔽\",1]";
    EXPECT_EQ(as_strict("\xEF\xBB\xBF[\"α→𝔽\", 1]"), expected);
    for (const bool big_endian : {false, true}) {
        for (const std::size_t skipped_mark : {0, 1}) {
            EXPECT_EQ(as_strict(bytes_of(u"\uFEFF[\"α→𝔽\",\r\n1]"sv.substr(skipped_mark), big_endian)), expected);
            EXPECT_EQ(as_strict(bytes_of(U"\uFEFF[\"α→𝔽\",\r\n1]"sv.substr(skipped_mark), big_endian)), expected);
        }
    }
}

TEST(Encoding, DamageIsNamed) {
    EXPECT_REFUSED(parsed("\xFF\xFE[\0]"sv), "f.json: it starts like UTF-16 text, but ends inside a character");
    EXPECT_REFUSED(parsed("\xFF\xFE\0\xD8[\0"sv), "invalid character");
    EXPECT_REFUSED(parsed("\0\0\xFE\xFF\0\x11\0\0"sv), "UTF-32 text, but has an invalid character");
    for (const std::string_view bad :
         {"\xE9", "\xC0\x80", "\xE0\x80\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xCE"}) {
        EXPECT_REFUSED(parsed(concat("[\"", bad, "\"]")), "f.json:1:3: the byte");
    }
    EXPECT_EQ(as_strict("[1] // caf\xE9"), "[1]") << "a comment may be in any code page";
}

TEST(Syntax, PastedFormsEqualCleanOnes) {
    for (const auto& [pasted, clean] : Cases{
             {"# a\r\n[1, // b\r\n 2 /* c */, ]\r\n", "[1,2]"},
             {"// old Mac line ends\r[1,\r2]", "[1,2]"},
             {R"({"a": 1, "b": [],})", R"({"a":1,"b":[]})"},
             {"{'a': True, 'b': None, 'c': False}", R"({"a":true,"b":null,"c":false})"},
             {"{a: true, b : null}", R"({"a":true,"b":null})"},
             {"(z6^3 + 1, 0, $.1^7)", R"(["z6^3 + 1",0,"$.1^7"])"},
             {"{{0x1b, 2}, {\"z\", 4}};", R"([["0x1b",2],["z",4]])"},
             {"{}", "{}"},
             {"[z^2 +\n z\n + 1\n, 2]", R"(["z^2 +\n z+ 1",2])"},
             {"[12\\\n34, \"56\\\r\n78\"]", R"([1234,"5678"])"},
             {"[\u00A01\u00A0,\u200B2]", "[1,2]"},
             {R"(["a//b#c", "\"\\\/\n\u00e9\ud835\udd3d\u0041"])", R"(["a//b#c","\"\\/\né𝔽A"])"},
             {"[18446744073709551615, 18446744073709551616, -3, 1.5]",
              R"([18446744073709551615,"18446744073709551616",-3,"1.5"])"},
         }) {
        EXPECT_EQ(as_strict(pasted), clean) << pasted;
    }
}

TEST(Syntax, ErrorsGiveThePlaceAndTheCause) {
    for (const auto& [text, cause] : Cases{
             {"", "f.json:1:1: there is nothing to read"},
             {"# only a remark", "there is nothing to read"},
             {"{\"k\": 1,\r\n \"k\": 2}", "f.json:2:2: duplicate key \"k\", first given at f.json:1:2"},
             {R"({"k": 1, "\u006b": 2})", "duplicate key"},
             {"[\"α\" 2]", R"(f.json:1:6: expected "," or "]")"},
             {"[1\n2]", R"(f.json:2:1: expected "," or "]")"},
             {"[1, 2)", R"(expected "," or "]")"},
             {"[1,, 2]", "f.json:1:4: expected a value"},
             {"{\"a\":", "found the end of the file"},
             {R"({"a" 1})", R"(expected ":" after the key)"},
             {R"({"a": 1, [2]})", "expected a key"},
             {"[[1, 2]", "f.json:1:1: this \"[\" is never closed"},
             {"[1] [2]", "f.json:1:5: a file holds one value"},
             {"[1] /* open", "f.json:1:5: this comment is never closed"},
             {"[\"open\n]", "f.json:1:2: this string is not closed"},
             {R"(["\q"])", "a backslash cannot be followed by"},
             {R"(["\u12"])", "four hexadecimal digits"},
             {R"(["\ud835x"])", "half of a surrogate pair"},
             {"{“a”: 1}", "typographic quotation mark"},
         }) {
        EXPECT_REFUSED(parsed(text), cause) << text;
    }
}

TEST(Syntax, LimitsAreExact) {
    const auto nested = [](std::size_t depth) { return std::string(depth, '[') + std::string(depth, ']'); };
    EXPECT_EQ(parsed(nested(limits::nesting)).size(), 1);
    EXPECT_LIMIT(parsed(nested(limits::nesting + 1)), "f.json:1:65: the nesting depth");
    EXPECT_LIMIT(parsed(std::string(limits::file_bytes + 1, ' ')), "f.json: the size in bytes");
    std::string keys = "{";
    for (std::size_t i = 0; i < limits::object_keys; ++i) {
        keys += concat('k', i, ":0,");
    }
    EXPECT_EQ(parsed(keys + "}").size(), limits::object_keys);
    EXPECT_LIMIT(parsed(keys + "more:0}"), "the number of keys");
}

TEST(Value, AccessorsNameThePlaceAndWhatWasFound) {
    const io::Value file = parsed("{\"a\": [1, {\"b\": [true, null, \"x\"]}],\n \"k\": 2.5}");
    const std::vector<io::Value> inner = file.at("a").items()[1].at("b").items();
    EXPECT_TRUE(inner[0].boolean());
    EXPECT_REFUSED(inner[0].number(), "f.json:1:18: a[1].b[0]: expected an integer, and found true");
    EXPECT_REFUSED(inner[1].text(), "a[1].b[1]: expected a number or a string, and found null");
    EXPECT_REFUSED(inner[2].size(), "expected a list, and found \"x\"");
    EXPECT_REFUSED(file.items(), "f.json:1:1: expected a list, and found an object");
    EXPECT_REFUSED(file.at("a").find("b"), "expected an object, and found a list");
    EXPECT_REFUSED(file.at("k").number(), "f.json:2:2: k: \"2.5\" is a fraction");
    EXPECT_REFUSED(file.at("n"), "the key \"n\" is missing");
}

TEST(Value, OnlyTheInnermostPlaceIsNamed) {
    const io::Value file = parsed("[[1]]");
    const io::Value inner = file.items()[0];
    try {
        file.blame([&] { inner.blame([] { limits::enforce("x", 2, 1); }); });
        ADD_FAILURE();
    } catch (const LimitExceeded& error) {
        EXPECT_STREQ(error.what(), "f.json:1:2: [0]: x is 2, past the limit of 1");
    }
}

TEST(Text, SuggestsOnlyNearNames) {
    const std::vector<std::string_view> names{"k", "a", "beta", "lambda", "modulus", "base_degree"};
    for (const auto& [typed, meant] : Cases{{"lamda", "lambda"},
                                            {"btea", "beta"},
                                            {"K", "k"},
                                            {"mod", "modulus"},
                                            {"baseDegree", "base_degree"},
                                            {"degree", "base_degree"}}) {
        EXPECT_EQ(io::nearest_name(typed, names), meant);
    }
    EXPECT_EQ(io::suggestion("n", {"k", "a"}), "expected one of: k, a");
}

TEST(Text, QuotationsAreShortAndHarmless) {
    EXPECT_EQ(io::quoted("α\x1B[2J\xFF\xC2\x9B"), R"("α\x1B[2J\xFF\xC2\x9B")");
    EXPECT_EQ(io::quoted(std::string(1000, '7')), "\"" + std::string(48, '7') + "…\"");
}

TEST(Json, PrettyKeepsPlainListsOnOneLine) {
    const io::Json json = io::Json::parse(R"({"word": [["1", 2], []], "none": {}})");
    EXPECT_EQ(io::pretty(json), "{\n  \"word\": [\n    [\"1\", 2],\n    []\n  ],\n  \"none\": {}\n}\n");
    EXPECT_EQ(io::to_json(io::to_value(json, "built")), json);
    EXPECT_EQ(io::compact("\xFF"), "\"\uFFFD\"");
}

} // namespace
} // namespace sumrank::test
