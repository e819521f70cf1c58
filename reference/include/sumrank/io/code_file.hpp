#pragma once

#include <sumrank/encoding.hpp>
#include <sumrank/flrs.hpp>
#include <sumrank/io/json.hpp>
#include <sumrank/lrs.hpp>

#include <variant>

namespace sumrank {
class Subcode;
} // namespace sumrank

namespace sumrank::io {

/// What a code file describes.
struct CodeFile {
    /// Of either family.
    std::variant<LrsCode, FlrsCode> code;
    /// Null when every message may be sent.
    std::shared_ptr<const Subcode> subcode = nullptr;
    /// What a message is. Only an LRS code without a subcode has any but the default.
    Encoding encoding = {};

    /// The codeword of a message, by that encoding.
    [[nodiscard]] Word encode(const Vector& message) const;
    /// What the two families share.
    [[nodiscard]] const EvaluationCode& base() const;
    /// "lrs" or "flrs".
    [[nodiscard]] std::string_view family() const;
};

/// A whole code file, or the same object inside another file.
CodeFile read_code(const Value& value);
/// {"message": […]}, a bare array, or a decoding whose list has one member.
Vector read_message_file(const Value& file, const EvaluationCode& code);
/// The same. With a subcode the message must lie in it, and may be given as {"information": […]}.
Vector read_message_file(const Value& file, const CodeFile& code);
/// {"word": […]} or a bare array.
Word read_word_file(const Value& file, const EvaluationCode& code);

///@{
/// A code file.
Json to_json(const CodeFile& file);
Json to_json(const LrsCode& code);
Json to_json(const FlrsCode& code);
///@}
/// {"format", "message"}.
Json message_file(const Vector& message);
/// {"format", "word"}.
Json word_file(const Word& word);

} // namespace sumrank::io
