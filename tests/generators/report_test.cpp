#include <sumrank/report/escape.hpp>
#include <sumrank/report/junit.hpp>

#include <gtest/gtest.h>

using namespace sumrank::report;

TEST(Escape, MarkupStaysText) {
    EXPECT_EQ(escape_markup("<a href=\"x\">'σ' & 𝔽</a>\n"),
              "&lt;a href=&quot;x&quot;&gt;&#39;σ&#39; &amp; 𝔽&lt;/a&gt;\n");
}

TEST(Escape, ControlsAndMalformedTextAreReplaced) {
    EXPECT_EQ(escape_terminal("a\x1b[2J"), "a\uFFFD[2J");
    EXPECT_EQ(escape_terminal("\xc2\x9b"), "\uFFFD\uFFFD");
    EXPECT_EQ(escape_terminal("\xc0\xaf"), "\uFFFD\uFFFD");
    EXPECT_EQ(escape_terminal("\xed\xa0\x80"), "\uFFFD\uFFFD\uFFFD");
    EXPECT_EQ(escape_terminal("\xe2-\xe2"), "\uFFFD-\uFFFD");
}

TEST(Junit, CountsAndEscapes) {
    const std::string xml = junit_xml("run", {{"s<",
                                               {{"good", JunitStatus::passed, "", "out", 0.5},
                                                {"bad", JunitStatus::failed, "1 < 2", "]]>"},
                                                {"broken", JunitStatus::error},
                                                {"left", JunitStatus::skipped}},
                                               {{"seed", "1"}}}});
    for (const char* part :
         {R"(<testsuites name="run" tests="4" failures="1" errors="1" time="0.500">)",
          R"(<testcase classname="s&lt;" name="good" time="0.500"><system-out>out</system-out></testcase>)",
          R"(<failure message="1 &lt; 2">]]&gt;</failure>)", R"(<property name="seed" value="1"/>)"}) {
        EXPECT_NE(xml.find(part), std::string::npos) << part << '\n' << xml;
    }
}
