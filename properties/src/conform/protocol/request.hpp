#pragma once

#include <sumrank/conform/implementation.hpp>
#include <sumrank/io/algebra_json.hpp>

namespace sumrank::conform {

using io::Json;

/// A request, read on demand. The constructor and each accessor throw InputError where it is invalid.
class Request {
public:
    explicit Request(const std::string& line);

    [[nodiscard]] Operation operation() const { return operation_; }
    [[nodiscard]] const Tower& tower() const { return tower_; }
    [[nodiscard]] const Field& field() const { return tower_.field(); }
    /// Null for an operation that takes none.
    [[nodiscard]] const std::shared_ptr<const Code>& shared_code() const { return code_; }
    [[nodiscard]] const Code& code() const { return *code_; }
    [[nodiscard]] const EvaluationCode& base() const { return code_->base(); }

    [[nodiscard]] bool has(std::string_view key) const { return value_.find(key).has_value(); }
    [[nodiscard]] Element element(std::string_view key) const;
    [[nodiscard]] Vector vector(std::string_view key) const;
    [[nodiscard]] std::vector<Vector> vectors(std::string_view key) const;
    [[nodiscard]] std::int64_t i() const;
    [[nodiscard]] bool left() const;
    [[nodiscard]] Vector message() const;
    [[nodiscard]] const Word& word() const;
    /// From the word to the message's codeword.
    [[nodiscard]] std::size_t distance_to(const Vector& message) const;
    [[nodiscard]] std::vector<Vector> Q() const;
    /// The elements of a word, the coefficients of the longer polynomial, or |i|.
    [[nodiscard]] std::size_t length() const;
    /// Also of the operations that imply them: s from Q, and the unique radius.
    [[nodiscard]] std::size_t s() const;
    [[nodiscard]] std::size_t radius() const;

private:
    io::Value value_;
    Operation operation_;
    std::shared_ptr<const Code> code_;
    Tower tower_;
    mutable std::optional<Word> word_;
    mutable std::map<Vector, std::size_t> distances_;
};

/// Whether a request carries a word, whose near codewords are sought.
inline bool decodes(Operation operation) { return takes_radius(operation) || operation == Operation::unique_decode; }
/// Whether the answer depends on s.
inline bool takes_s(Operation operation) {
    return takes_radius(operation) || operation == Operation::interpolate || operation == Operation::solve;
}

std::vector<Vector> planted_messages(const Case& instance, const Field& field);
/// Any message may, but for a subcode's operations.
bool may_be_sent(const Request& request, const Vector& message);

/// These keep the last few, since a run asks about each field and code many times.
Tower cached_tower(const io::Value& field);
std::shared_ptr<const Code> cached_code(const io::Value& code);

/// The members of the reply. Throws InputError for an invalid request, and Unsupported for an operation that is not
/// set.
Json answer(const Implementation& implementation, const Request& request);

Json space_json(const std::optional<Space>& space);

// Readers of replies.

/// Trailing zeros may be left out or added.
Vector read_message(const io::Value& value, const EvaluationCode& code);
std::optional<Space> read_reply_space(const io::Value& value, const EvaluationCode& code);
List read_list(const io::Value& reply, const EvaluationCode& code);

} // namespace sumrank::conform
