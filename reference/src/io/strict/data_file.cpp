#include <sumrank/io/algebra_json.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "io/strict/readers.hpp"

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

Vector read_strict_message(const Value& file, const EvaluationCode& code, const Subcode* subcode) {
    if (!file.is_array() && !file.is_object()) {
        require_kind(file, "message");
    }
    return detail::read_message(
        file, code, subcode,
        {[&](const Value& list) { return read_vector(list, code.field(), code.k(), "the message"); },
         [&](const Value& list) {
             return read_vector(list, code.field(), subcode->information_length(), "the information");
         },
         [](const Value& list) { return list.size(); }});
}

} // namespace

Vector detail::read_message(const Value& file, const EvaluationCode& code, const Subcode* subcode,
                            const MessageLists& lists) {
    const auto message = [&](const Value& value) {
        Vector f = lists.message(value);
        if (subcode != nullptr && !subcode->contains(f)) {
            value.fail(concat("this message is not in the subcode: give its ", subcode->information_length(),
                              R"( information symbols instead, as {"information": [...]})"));
        }
        return f;
    };
    const auto information = [&](const Value& value) {
        Vector symbols = lists.information(value);
        const Subfield alphabet = subcode->alphabet();
        for (std::size_t i = 0; i < symbols.size(); ++i) {
            if (!alphabet.contains(symbols[i])) {
                (value.is_array() && value.size() == symbols.size() ? value.items()[i] : value)
                    .fail(concat("out of range: information symbols lie in the subfield ", alphabet));
            }
        }
        return symbols;
    };
    if (!file.is_object()) { // for a subcode, a bare list is told by its length alone
        const std::optional<std::size_t> length = subcode != nullptr ? lists.length(file) : std::nullopt;
        if (length == code.k() && length == subcode->information_length()) {
            file.fail(R"(ambiguous: messages and information have the same length in this subcode, so write )"
                      R"({"information": [...]} or {"message": [...]})");
        }
        return length && length != code.k() ? subcode->message_of(information(file)) : message(file);
    }
    const Value holder = message_holder(file);
    const std::optional<Value> symbols = holder.find("information");
    if (symbols && subcode == nullptr && !holder.find("message")) {
        symbols->fail("information symbols are for a code with a subcode, and this code has none");
    }
    if (subcode != nullptr && !holder.find("message")) {
        return subcode->message_of(information(holder.at("information")));
    }
    Vector f = message(holder.at("message"));
    if (symbols && subcode != nullptr && information(*symbols) != subcode->information_of(f)) {
        symbols->fail("these are not the information symbols of the message beside them: give only one of the two");
    }
    return f;
}

Value detail::word_in(const Value& file, bool may_be_erased) {
    require_kind(file, "word");
    file.allow_keys({"format", "word", "seed", "error", "erasures"});
    if (!may_be_erased && file.find("erasures")) {
        file.at("erasures").fail("this word has erasures, which only a decoder takes");
    }
    return file.at("word");
}

Vector read_message_file(const Value& file, const EvaluationCode& code) {
    return read_strict_message(file, code, nullptr);
}

Vector read_message_file(const Value& file, const CodeFile& code) {
    return read_strict_message(file, code.base(), code.subcode.get());
}

Word read_word_file(const Value& file, const EvaluationCode& code) {
    return read_word(file.is_array() ? file : detail::word_in(file, false), code.metric());
}

Json message_file(const Vector& message) { return {{"format", format_version}, {"message", to_json(message)}}; }

Json word_file(const Word& word) { return {{"format", format_version}, {"word", to_json(word)}}; }

} // namespace sumrank::io
