#include <sumrank/construction.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace sumrank::test {
namespace {

/// Reads the subcode, and gives the last element of the message for the information 1, 2, 0, 1, 2, 0, …
std::string stored_encoding(const std::variant<LrsCode, FlrsCode>& code, const char* member) {
    const Subcode subcode = io::read_subcode(io::parse(member, "subcode"), code);
    EXPECT_EQ(io::read_subcode(io::to_value(io::to_json(subcode), "written"), code).spec(), subcode.spec());
    Vector information;
    while (information.size() < subcode.information_length()) {
        information.push_back(subcode.code().field().element((information.size() + 1) % 3));
    }
    return to_string(subcode.message_of(information).back());
}

// These values are this library's own first output, on fields too large for the model in tests/cli. They show only
// that nothing has changed: if one does, every stored code file of that construction means something else.
TEST(StoredSubcodes, EncodeAsTheyAlwaysHave) {
    const LrsCode lrs = make_code(LrsParameters{{5, 1}, {2, 2, 2, 2}, 5, 24, 2});
    EXPECT_EQ(stored_encoding(lrs, R"({"construction": "design", "s": 2, "epsilon": "1/4"})"),
              "965240654259164295033752640510926");
    const FlrsCode folded = make_code(FlrsParameters{{5, 1}, 4, 8, 4, 8});
    EXPECT_EQ(stored_encoding(folded, R"({"construction": "dvir-lovett", "s": 3, "d": 2, "w": 8})"),
              "11641159701347656210938");
    EXPECT_EQ(stored_encoding(make_code(FlrsParameters{{3, 1}, 2, 6, 3, 16}),
                              R"({"construction": "monte-carlo", "s": 2, "c": 4, "t": 5, "seed": "1"})"),
              "290804060");
}

} // namespace
} // namespace sumrank::test
