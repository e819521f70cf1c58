#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>

#include <nlohmann/json.hpp>

namespace sumrank::io {
namespace {

/// The object that holds the message: the file itself, or the one entry of a decoding's list.
Value message_holder(const Value& file) {
    if (kind_of(file) != "decoding") {
        require_kind(file, "message");
        file.allow_keys({"format", "message", "information", "seed"});
        return file;
    }
    require_kind(file, "decoding");
    const Value list = file.at("list");
    if (list.size() != 1) {
        list.fail(
            concat("a decoding stands for a message only if its list has one member, and this one has ", list.size()));
    }
    return list.items().front();
}

} // namespace

Vector read_message_file(const Value& file, const EvaluationCode& code) {
    const Value message = file.is_array() ? file : message_holder(file).at("message");
    return read_vector(message, code.field(), code.k(), "the message");
}

Word read_word_file(const Value& file, const EvaluationCode& code) {
    if (file.is_array()) {
        return read_word(file, code.metric());
    }
    require_kind(file, "word");
    file.allow_keys({"format", "word", "seed", "error", "weight", "ranks"});
    return read_word(file.at("word"), code.metric());
}

Json message_file(const Vector& message) { return {{"format", format_version}, {"message", to_json(message)}}; }

Json word_file(const Word& word) { return {{"format", format_version}, {"word", to_json(word)}}; }

} // namespace sumrank::io
