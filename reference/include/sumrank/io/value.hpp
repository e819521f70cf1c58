#pragma once

#include <sumrank/error.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// The file formats. docs/formats.md describes them.
namespace sumrank::io {

namespace detail {
struct Document;
} // namespace detail

/// The version that this release writes, and the newest that it reads.
inline constexpr std::uint64_t format_version = 1;

/// Bad input whose message already names the file and the place.
class FileError : public InputError {
public:
    using InputError::InputError;
};

/// A value of a parsed file. It knows its place, and every accessor that does not fit throws FileError naming it.
/// A cheap handle that keeps the whole file alive.
class Value {
public:
    /// JSON's types, with numbers kept as text.
    enum class Type {
        null,
        boolean,
        bare,   ///< Unquoted text, kept as it was written: a number of any length, or a pasted polynomial.
        string, ///< Quoted text.
        array,
        object
    };

    /// For the parsers: the node `index` of a document.
    Value(std::shared_ptr<const detail::Document> document, std::uint32_t index);

    ///@{
    /// Which type it has.
    [[nodiscard]] Type type() const;
    [[nodiscard]] bool is_null() const { return type() == Type::null; }
    [[nodiscard]] bool is_array() const { return type() == Type::array; }
    [[nodiscard]] bool is_object() const { return type() == Type::object; }
    ///@}

    /// True or false.
    [[nodiscard]] bool boolean() const;
    /// The text of a string or of a bare value.
    [[nodiscard]] std::string text() const;
    /// An integer from 0 to 2^64 − 1, bare or quoted, in decimal or with 0x or 0b.
    [[nodiscard]] std::uint64_t number() const;
    /// The position in `names` of this text, whatever its case.
    [[nodiscard]] std::size_t choice(const std::vector<std::string_view>& names) const;

    /// The number of items or members.
    [[nodiscard]] std::size_t size() const;
    /// Those of a list.
    [[nodiscard]] std::vector<Value> items() const;
    /// In the file's order. No key occurs twice.
    [[nodiscard]] std::vector<std::pair<std::string, Value>> members() const;
    /// The member of an object with this key, if any.
    [[nodiscard]] std::optional<Value> find(std::string_view key) const;
    /// The same, which must be there.
    [[nodiscard]] Value at(std::string_view key) const;
    /// Throws on any other key, suggesting the near one. Call it before at(), so that a typo is named as one.
    void allow_keys(const std::vector<std::string_view>& keys) const;

    /// As "code.json:3:14: beta[1][0]".
    [[nodiscard]] std::string place() const;
    /// Throws FileError, with this place and the cause.
    [[noreturn]] void fail(const std::string& cause) const;
    /// Calls `make`, and adds this place to an InputError that has none. A LimitExceeded stays one.
    template <class Make> auto blame(const Make& make) const -> decltype(make()) {
        try {
            return make();
        } catch (const InputError&) {
            rethrow_here();
        }
    }

private:
    [[noreturn]] void rethrow_here() const;
    void require_type(Type expected, const char* name) const;

    std::shared_ptr<const detail::Document> document_;
    std::uint32_t index_;
};

/// Parses JSON as people save and paste it: any Unicode encoding, comments, trailing commas. `name` is for messages.
Value parse(std::string_view bytes, std::string name);
/// Parses a file, or standard input for "-".
Value load(const std::string& path);

/// What a file holds: its "kind" member, or else "code", "decoding", "word" or "message" by its keys. Empty if unknown.
std::string kind_of(const Value& file);
/// Throws unless the file is an object of a known "format", and of this kind or of none that can be told.
void require_kind(const Value& file, std::string_view kind);

} // namespace sumrank::io
