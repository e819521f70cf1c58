#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "io/pasted/shapes.hpp"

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

/// Reads a message file strictly, or with `shapes` in any shape that fits.
class MessageReader {
public:
    MessageReader(const EvaluationCode& code, const Subcode* subcode, detail::ShapeReader* shapes)
        : code_(code), subcode_(subcode), shapes_(shapes) {}

    [[nodiscard]] Vector read(const Value& file) const {
        if (file.is_array() || (shapes_ != nullptr && !file.is_object())) {
            return subcode_ != nullptr ? bare_for_subcode(file) : message(file);
        }
        const Value holder = message_holder(file);
        const std::optional<Value> symbols = holder.find("information");
        if (symbols && subcode_ == nullptr && !holder.find("message")) {
            symbols->fail("information symbols are for a code with a subcode, and this code has none");
        }
        if (subcode_ != nullptr && !holder.find("message")) {
            return subcode_->message_of(information(holder.at("information")));
        }
        Vector f = message(holder.at("message"));
        if (symbols && subcode_ != nullptr && information(*symbols) != subcode_->information_of(f)) {
            symbols->fail("these are not the information symbols of the message beside them: give only one of the two");
        }
        return f;
    }

private:
    [[nodiscard]] Vector message(const Value& value) const {
        Vector f = shapes_ != nullptr ? shapes_->message(value, code_.k())
                                      : read_vector(value, code_.field(), code_.k(), "the message");
        if (subcode_ != nullptr && !subcode_->contains(f)) {
            value.fail(concat("this message is not in the subcode: give its ", subcode_->information_length(),
                              R"( information symbols instead, as {"information": [...]})"));
        }
        return f;
    }

    [[nodiscard]] Vector information(const Value& value) const {
        const std::size_t length = subcode_->information_length();
        Vector symbols = shapes_ != nullptr ? shapes_->list(value, length, "the information")
                                            : read_vector(value, code_.field(), length, "the information");
        const Subfield alphabet = subcode_->alphabet();
        for (std::size_t i = 0; i < length; ++i) {
            if (!alphabet.contains(symbols[i])) {
                (value.is_array() && value.size() == length ? value.items()[i] : value)
                    .fail(concat("out of range: information symbols lie in the subfield ", alphabet));
            }
        }
        return symbols;
    }

    /// A bare list is told by its length alone.
    [[nodiscard]] Vector bare_for_subcode(const Value& list) const {
        const std::optional<std::size_t> length =
            shapes_ != nullptr ? shapes_->length(list, code_.k(), subcode_->information_length()) : list.size();
        if (length && length != code_.k()) {
            return subcode_->message_of(information(list));
        }
        if (length == subcode_->information_length()) {
            list.fail(R"(ambiguous: messages and information have the same length in this subcode, so write )"
                      R"({"information": [...]} or {"message": [...]})");
        }
        return message(list);
    }

    const EvaluationCode& code_;
    const Subcode* subcode_;
    detail::ShapeReader* shapes_;
};

Value erased_word_in(const Value& file) {
    require_kind(file, "word");
    file.allow_keys({"format", "word", "seed", "error", "erasures"});
    return file.at("word");
}

Value word_in(const Value& file) {
    Value word = erased_word_in(file);
    if (const std::optional<Value> erasures = file.find("erasures")) {
        erasures->fail("this word has erasures, which only a decoder takes");
    }
    return word;
}

/// read(value, shapes), once the fields that the text names are checked. Where a space may or may not separate values,
/// the lengths decide.
template <class Read> auto read_pasted(const Pasted& file, const Field& field, const Read& read) {
    detail::check_named_fields(file, field);
    if (file.unsplit) {
        try {
            const Pasted whole{*file.unsplit, file.conventions, {}, false, file.skipped};
            detail::ShapeReader shapes(whole, field);
            return read(whole.value, shapes);
        } catch (const FileError&) { // NOLINT(bugprone-empty-catch): the other reading says what is wrong
        }
    }
    detail::ShapeReader shapes(file, field);
    return read(file.value, shapes);
}

} // namespace

Vector read_message_file(const Value& file, const EvaluationCode& code) {
    return MessageReader(code, nullptr, nullptr).read(file);
}

Vector read_message_file(const Value& file, const CodeFile& code) {
    return MessageReader(code.base(), code.subcode.get(), nullptr).read(file);
}

Vector read_message_file(const Pasted& file, const CodeFile& code) {
    return read_pasted(file, code.base().field(), [&](const Value& value, detail::ShapeReader& shapes) {
        return MessageReader(code.base(), code.subcode.get(), &shapes).read(value);
    });
}

Word read_word_file(const Value& file, const EvaluationCode& code) {
    return read_word(file.is_array() ? file : word_in(file), code.metric());
}

Word read_word_file(const Pasted& file, const EvaluationCode& code) {
    return read_pasted(file, code.field(), [&](const Value& value, detail::ShapeReader& shapes) {
        return shapes.word(value.is_object() ? word_in(value) : value, code.metric());
    });
}

ErasedWord read_erased_word(const Pasted& file, const EvaluationCode& code) {
    return read_pasted(file, code.field(), [&](const Value& value, detail::ShapeReader& shapes) {
        return shapes.erased_word(value.is_object() ? erased_word_in(value) : value, code.metric());
    });
}

Vector read_points(const Pasted& file, const Field& field) {
    detail::check_named_fields(file, field);
    return detail::ShapeReader(file, field).list(file.value, std::nullopt, "the list of points");
}

Json message_file(const Vector& message) { return {{"format", format_version}, {"message", to_json(message)}}; }

Json word_file(const Word& word) { return {{"format", format_version}, {"word", to_json(word)}}; }

} // namespace sumrank::io
