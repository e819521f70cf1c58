#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/subcodes/subcode.hpp>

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

Vector read_member(const Value& value, const Subcode& subcode) {
    Vector message = read_vector(value, subcode.code().field(), subcode.code().k(), "the message");
    if (!subcode.contains(message)) {
        value.fail(concat("this message is not in the subcode: give its ", subcode.information_length(),
                          R"( information symbols instead, as {"information": [...]})"));
    }
    return message;
}

Vector read_information(const Value& value, const Subcode& subcode) {
    Vector symbols = read_vector(value, subcode.code().field(), subcode.information_length(), "the information");
    const Subfield alphabet = subcode.alphabet();
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        if (!alphabet.contains(symbols[i])) {
            value.items()[i].fail(concat("out of range: information symbols lie in the subfield ", alphabet));
        }
    }
    return symbols;
}

/// A bare list is told by its length alone.
Vector read_bare_for_subcode(const Value& list, const Subcode& subcode) {
    if (list.size() != subcode.code().k()) {
        return subcode.message_of(read_information(list, subcode));
    }
    if (list.size() == subcode.information_length()) {
        list.fail(R"(ambiguous: messages and information have the same length in this subcode, so write )"
                  R"({"information": [...]} or {"message": [...]})");
    }
    return read_member(list, subcode);
}

} // namespace

Vector read_message_file(const Value& file, const EvaluationCode& code) {
    if (file.is_array()) {
        return read_vector(file, code.field(), code.k(), "the message");
    }
    const Value holder = message_holder(file);
    if (const std::optional<Value> information = holder.find("information"); information && !holder.find("message")) {
        information->fail("information symbols are for a code with a subcode, and this code has none");
    }
    return read_vector(holder.at("message"), code.field(), code.k(), "the message");
}

Vector read_message_file(const Value& file, const CodeFile& code) {
    if (!code.subcode) {
        return read_message_file(file, code.base());
    }
    const Subcode& subcode = *code.subcode;
    if (file.is_array()) {
        return read_bare_for_subcode(file, subcode);
    }
    const Value holder = message_holder(file);
    const std::optional<Value> message = holder.find("message");
    if (!message) {
        return subcode.message_of(read_information(holder.at("information"), subcode));
    }
    Vector member = read_member(*message, subcode);
    const std::optional<Value> information = holder.find("information");
    if (information && read_information(*information, subcode) != subcode.information_of(member)) {
        information->fail("these are not the information symbols of the message beside them: give only one of the two");
    }
    return member;
}

Word read_word_file(const Value& file, const EvaluationCode& code) {
    if (file.is_array()) {
        return read_word(file, code.metric());
    }
    require_kind(file, "word");
    file.allow_keys({"format", "word", "seed", "error"});
    return read_word(file.at("word"), code.metric());
}

Json message_file(const Vector& message) { return {{"format", format_version}, {"message", to_json(message)}}; }

Json word_file(const Word& word) { return {{"format", format_version}, {"word", to_json(word)}}; }

} // namespace sumrank::io
