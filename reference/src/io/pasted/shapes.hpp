#pragma once

#include "io/strict/element_reader.hpp"

namespace sumrank::io::detail {

/// Fits a pasted value to the shape that the code asks for.
class ShapeReader {
public:
    ShapeReader(const Pasted& file, const Field& field);

    /// How many elements a list has that may be a message or information; nothing for a skew polynomial.
    std::optional<std::size_t> length(const Value& value, std::size_t k, std::size_t information_length);
    /// Exactly `length` elements, or if it is not given, as many as there are.
    Vector list(const Value& value, std::optional<std::size_t> length, std::string_view what);
    Vector message(const Value& value, std::size_t k);
    Word word(const Value& value, const SumRankMetric& metric);
    ErasedWord erased_word(const Value& value, const SumRankMetric& metric);

private:
    /// A value whose lists can be rearranged.
    struct Nest {
        Value value;
        std::vector<Nest> items;

        explicit Nest(Value from);
        Nest(Value place, std::vector<Nest> rearranged);

        [[nodiscard]] bool is_list() const { return value.is_array(); }
        /// The length that every item has, if they are all lists.
        [[nodiscard]] std::optional<std::size_t> width() const;
        /// Whether no item holds a list.
        [[nodiscard]] bool is_shallow() const;
        /// The items of its items.
        [[nodiscard]] std::vector<Nest> joined() const;
        /// Whether it is `?`, or a list of nothing else.
        [[nodiscard]] bool is_erased() const;
        void transpose_matrices();
    };

    [[nodiscard]] Nest nest_of(const Value& value, std::optional<std::size_t> length = std::nullopt) const;
    /// The items that stand for the elements of a plain list, if possible `length` of them.
    [[nodiscard]] std::vector<Nest> entries(const Nest& list, std::optional<std::size_t> length) const;
    [[nodiscard]] bool are_elements(const Nest& list) const;
    [[nodiscard]] bool is_packed(const Value& value) const;
    [[nodiscard]] Vector unpacked(const Value& value, std::optional<std::size_t> length, std::string_view what) const;
    void require_entries(const Nest& list, std::size_t found, std::size_t length, std::string_view what) const;
    std::vector<Nest> block_entries(const Nest& block, std::size_t columns, std::size_t lambda) const;
    std::vector<Nest> word_entries(const Nest& word, const SumRankMetric& metric) const;
    Vector elements(const Nest& list, const std::vector<Nest>& entries);
    Element element(const Nest& entry);
    std::optional<Vector> skew_polynomial(const Value& value, std::size_t k);

    const Pasted& file_;
    Field field_;
    ElementReader reader_;
};

} // namespace sumrank::io::detail
