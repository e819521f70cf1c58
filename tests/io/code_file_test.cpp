#include <sumrank/construction.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "samples.hpp"

namespace sumrank::test {
namespace {

io::CodeFile lrs_with(std::string_view from, std::string_view to) { return code_of(edited(lrs_sample, from, to)); }
io::CodeFile flrs_with(std::string_view from, std::string_view to) { return code_of(edited(flrs_sample, from, to)); }

std::string zeros(std::size_t count) {
    std::string list = "[";
    for (std::size_t i = 0; i < count; ++i) {
        list += "0,";
    }
    return list + "]";
}

TEST(CodeFile, IsWrittenInOneForm) {
    const io::CodeFile pasted = code_of("{'family': ' LRS', 'field': {'p': 3, 'modulus': x^2 + 2*x + 2}, k: '2',\n"
                                        " a: (1, z2), beta: [[1, [0, 1]], [0x1, a]], summary: {rate: 7}, format: 1}");
    EXPECT_EQ(pasted.family(), "lrs");
    EXPECT_EQ(io::compact(io::to_json(pasted)),
              R"({"format":1,"family":"lrs","field":{"p":3,"modulus":[2,2,1],"base_degree":1},"k":2,)"
              R"("a":["1","3"],"beta":[["1","3"],["1","3"]],"subfield_degree":4})");
    EXPECT_EQ(io::compact(io::to_json(flrs_with("flrs", "Flrs"))),
              R"({"format":1,"family":"flrs","field":{"p":2,"modulus":[1,0,1,1,1,0,0,0,1],"base_degree":1},"k":2,)"
              R"("a":["1"],"gamma":"2","lambda":4,"eta":2})");
    EXPECT_EQ(std::get<LrsCode>(lrs_with("\"k\"", "subfield_degree: 2, k").code).subfield_degree(), 2);
}

TEST(CodeFile, KeysAndVersionsAreChecked) {
    EXPECT_REFUSED(flrs_with("lambda", "lamda"), "f.json:2:28: lamda: unknown key \"lamda\"; did you mean \"lambda\"?");
    EXPECT_REFUSED(lrs_with("family", "famliy"), "did you mean \"family\"?");
    EXPECT_REFUSED(lrs_with("modulus", "modulos"), "field.modulos: unknown key");
    EXPECT_REFUSED(lrs_with("lrs", "gabidulin"), "expected one of: lrs, flrs");
    EXPECT_REFUSED(lrs_with("lrs", "flrs"), "beta: unknown key \"beta\" for this family");
    EXPECT_REFUSED(flrs_with("flrs", "lrs"), "gamma: unknown key \"gamma\" for this family");
    EXPECT_REFUSED(lrs_with("\"k\": 2,", ""), "the key \"k\" is missing");
    EXPECT_REFUSED(lrs_with("\"k\"", "format: 2, novelty: 1, k"), "format version 2 is newer than this release");
    EXPECT_REFUSED(lrs_with("\"k\"", "format: 0, k"), "no format version 0");
    EXPECT_REFUSED(lrs_with("\"k\"", "subfield_degree: 0, k"), "must be positive");
}

TEST(CodeFile, HypothesesAreReportedWithTheFile) {
    EXPECT_REFUSED(lrs_with(R"(["1", "3"]])", "[1, 2]]"), "f.json:1:1: Definition 3.1");
    EXPECT_REFUSED(flrs_with("\"eta\": 2", "eta: 18446744073709551615"), "f.json:1:1: Definition 4.1");
    EXPECT_LIMIT(lrs_with(R"(["1", "3"]])", zeros(limits::code_length) + "]"),
                 "beta: the number of elements in a word");
}

TEST(DataFile, TheWrongKindIsNamed) {
    const io::CodeFile code = code_of(lrs_sample);
    EXPECT_REFUSED(code_of("{message: [1]}"), "expected a code file, and this is a message file");
    EXPECT_REFUSED(code_of("{kind: 'Witness', family: lrs}"), "this is a witness file");
    EXPECT_REFUSED(code_of("[1, 2]"), "found a list");
    EXPECT_REFUSED(io::read_message_file(parsed(lrs_sample), code), "expected a message file, and this is a code file");
    EXPECT_REFUSED(io::read_message_file(parsed("{word: [[1], [2]]}"), code), "this is a word file");
    EXPECT_REFUSED(io::read_message_file(parsed("7"), code), "a single value");
    EXPECT_REFUSED(io::read_message_file(parsed("{information: [1, 2]}"), code), "this code has none");
    EXPECT_REFUSED(io::read_message_file(parsed("{mesage: [1, 2]}"), code), "did you mean \"message\"?");
    EXPECT_REFUSED(io::read_word_file(parsed("{message: [1, 2]}"), code.base()), "this is a message file");
    EXPECT_REFUSED(io::read_word_file(parsed("[1, 2, 3, 4]"), code.base()), "found a flat list");
}

TEST(DataFile, DepthAloneSaysWhatAListIs) {
    const io::CodeFile code = code_of(lrs_sample);
    const io::Value list = parsed("[[1, 2], [0, 1]]");
    EXPECT_EQ(io::compact(io::message_file(io::read_message_file(list, code))), R"({"format":1,"message":["7","3"]})");
    EXPECT_EQ(io::compact(io::word_file(io::read_word_file(list, code.base()))),
              R"({"format":1,"word":[["1","2"],["0","1"]]})");
    EXPECT_EQ(concat(io::read_word_file(parsed("{word: [[[1, 2], 2], [0, [0, 1]]]}"), code.base())),
              "((7, 2), (0, 3))");
}

TEST(DataFile, LengthsAreChecked) {
    const io::CodeFile code = code_of(lrs_sample);
    EXPECT_REFUSED(io::read_message_file(parsed("[1]"), code), "wrong length: the message has 1 element, and needs 2");
    EXPECT_REFUSED(io::read_word_file(parsed("[[1, 2]]"), code.base()), "wrong length: the word has 1 block");
    EXPECT_REFUSED(io::read_word_file(parsed("[[1, 2], [1, 2, 3]]"), code.base()), "f.json:1:10: [1]: wrong length");
    EXPECT_REFUSED(io::read_word_file(parsed("[[[1, 0, 1, 1], [0, 0, 1, 1]]]"), code_of(flrs_sample).base()),
                   "a flat list of its columns, has 2 elements, and needs 8");
}

TEST(DataFile, ADecodingWithOneMemberIsAMessage) {
    const io::CodeFile code = code_of(lrs_sample);
    EXPECT_EQ(concat(io::read_message_file(parsed("{list: [{message: [4, 5], distance: 1}]}"), code)), "(4, 5)");
    EXPECT_REFUSED(io::read_message_file(parsed("{list: []}"), code), "this one has 0");
}

TEST(DataFile, ASubcodeTakesInformationOrItsMembers) {
    const LrsCode lrs = make_code(LrsParameters{{3, 1}, {1, 1}, 1, 4, 2});
    const auto subcode = std::make_shared<const Subcode>(lrs, SubcodeSpec{2, DesignParameters{1, 1}});
    const io::CodeFile code = code_of(io::pretty(io::to_json(io::CodeFile{lrs, subcode})));
    ASSERT_EQ(code.subcode->spec(), subcode->spec());

    const Vector information = unit_vector(lrs.field(), subcode->information_length(), 0);
    const Vector member = subcode->message_of(information);
    const std::string symbols = io::compact(io::to_json(information));
    const std::string message = io::compact(io::to_json(member));
    const auto read = [&](const std::string& text) { return io::read_message_file(parsed(text), code); };
    for (const std::string& text : {symbols, message, concat("{information: ", symbols, '}'),
                                    concat("{message: ", message, ", information: ", symbols, '}')}) {
        EXPECT_EQ(read(text), member) << text;
    }
    EXPECT_REFUSED(read("[1]"), "not in the subcode");
    EXPECT_REFUSED(read(edited(symbols, "1", "3")), "[0]: out of range: information symbols lie in the subfield F_3");
    EXPECT_REFUSED(read(concat("{message: [0], information: ", symbols, '}')), "give only one of the two");
    EXPECT_REFUSED(read("{information: [1]}"), "wrong length: the information");
}

} // namespace
} // namespace sumrank::test
