#pragma once

#include "conform/cases/classes/ladder.hpp"

// What the ladder asks of a field or a code.

namespace sumrank::conform {

inline Wish between(gen::Range gen::Bounds::* size, std::uint64_t least, std::uint64_t most) {
    return [=](gen::Bounds& bounds) { (bounds.*size).narrow(least, most); };
}

inline Wish exactly(gen::Range gen::Bounds::* size, std::uint64_t value) { return between(size, value, value); }

inline Wish code_with(std::function<bool(const gen::CodeSizes&)> rule) {
    return [rule = std::move(rule)](gen::Bounds& bounds) { bounds.code_rules.push_back(rule); };
}

inline Wish field_with(std::function<bool(const gen::FieldSizes&)> rule) {
    return [rule = std::move(rule)](gen::Bounds& bounds) { bounds.field_rules.push_back(rule); };
}

template <class Class> Wish in_class(Class kind) {
    return [kind](gen::Bounds& bounds) { bounds = gen::narrowed(std::move(bounds), kind); };
}

inline Wish no_longer_than(std::size_t N) { return between(&gen::Bounds::N, 1, N); }

/// No dearer than F_{3^degree}.
inline Wish cheap_field(std::size_t degree) {
    return field_with(
        [most = field_cost(3, degree)](const auto& field) { return field_cost(field.p, field.degree) <= most; });
}

/// Most bugs of a decoder need some errors and some message to show.
inline Wish room_for_errors() {
    return code_with([](const gen::CodeSizes& code) {
        return code.k > 1 && code.unique_radius() >= std::max<std::size_t>(code.n / 6, 1);
    });
}

/// The default radius leaves room for a word near this many codewords.
inline Wish room_for_list(std::size_t count) {
    return code_with([count](const gen::CodeSizes& code) {
        const std::size_t apart = code.n - (code.k - 1) / code.lambda;
        return code.default_radius() > code.unique_radius() && apart - apart / count <= code.default_radius();
    });
}

inline Wish radius_up_to(std::size_t most) {
    return code_with([most](const gen::CodeSizes& code) { return code.default_radius() <= most; });
}

inline Wish base_field_bits(std::size_t most) {
    return field_with(
        [most](const gen::FieldSizes& field) { return gen::fits({field.p, field.base_degree}, 1, most); });
}

} // namespace sumrank::conform
