#pragma once

#include <sumrank/error.hpp>
#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/subcodes/parameters.hpp>

#include <string>
#include <variant>

namespace sumrank::audit {

/// An input lacks what a check needs, or breaks a hypothesis of its statement.
class UnfitCase : public InputError {
public:
    using InputError::InputError;
};

/// The whole input of a check, as named mathematical objects. It owes nothing to the generator that drew it.
class Case {
public:
    /// A list of integers.
    using Sizes = std::vector<std::size_t>;
    /// The types that an entry can have.
    using Value = std::variant<std::int64_t, Sizes, Fraction, Element, Vector, std::vector<Vector>, LrsCode, FlrsCode>;

    ///@{
    /// A case with no field, with a field, or with a code as its entry "code".
    Case() = default;
    explicit Case(const Tower& tower) : tower_(tower) {}
    explicit Case(const LrsCode& code) : tower_(code.tower()), entries_{{"code", code}} {}
    explicit Case(const FlrsCode& code) : tower_(code.tower()), entries_{{"code", code}} {}
    ///@}

    ///@{
    /// Adds an entry.
    Case& set(std::string name, Value value);
    Case& set(std::string name, std::size_t count) {
        return set(std::move(name), Value(static_cast<std::int64_t>(count)));
    }
    ///@}

    /// In the order in which they were set.
    [[nodiscard]] const std::vector<std::pair<std::string, Value>>& entries() const { return entries_; }
    /// Whether it has a field.
    [[nodiscard]] bool has_tower() const { return tower_.has_value(); }
    /// Whether it has such an entry.
    [[nodiscard]] bool has(std::string_view name) const;

    ///@{
    /// Reads an entry. Throws UnfitCase if it is missing, or of another type, range or shape.
    [[nodiscard]] const Tower& tower() const;
    [[nodiscard]] std::int64_t integer(std::string_view name, std::int64_t least, std::int64_t most) const;
    [[nodiscard]] std::size_t count(std::string_view name, std::size_t least = 1,
                                    std::size_t most = limits::witness_length) const;
    [[nodiscard]] const Sizes& sizes(std::string_view name) const;
    [[nodiscard]] const Fraction& fraction(std::string_view name) const;
    [[nodiscard]] const Element& element(std::string_view name) const;
    [[nodiscard]] const Vector& vector(std::string_view name, std::optional<std::size_t> length = std::nullopt) const;
    /// `length` is that of each vector.
    [[nodiscard]] std::vector<Vector> vectors(std::string_view name,
                                              std::optional<std::size_t> length = std::nullopt) const;
    [[nodiscard]] Word word(std::string_view name, const SumRankMetric& metric) const;
    /// For LrsCode or FlrsCode.
    template <class Code> [[nodiscard]] const Code& code() const;
    ///@}

private:
    [[nodiscard]] const Value& at(std::string_view name) const;

    std::optional<Tower> tower_;
    std::vector<std::pair<std::string, Value>> entries_;
};

/// Each object as (name, text), with a code spelled out. Formulas stand between dollar signs.
std::vector<std::pair<std::string, std::string>> describe(const Case& input);

} // namespace sumrank::audit
