#pragma once

#include <sumrank/generators/choices.hpp>

#include <array>
#include <span>
#include <string_view>

/// A class of case is a member of an enumeration, the plainest first. Each enumeration has a `class_names` overload.
namespace sumrank::gen {

template <class Class>
concept CaseClass = requires(Class kind) { class_names(kind); };

/// The name that reports give the class.
template <CaseClass Class> std::string_view to_string(Class kind) {
    return class_names(kind)[static_cast<std::size_t>(kind)];
}

/// All members of the enumeration, in order.
template <CaseClass Class> std::vector<Class> every() {
    std::vector<Class> kinds;
    while (kinds.size() < class_names(Class{}).size()) {
        kinds.push_back(static_cast<Class>(kinds.size()));
    }
    return kinds;
}

/// Any member. At random they are equally likely.
template <CaseClass Class> Class draw_class(Choices& choices) {
    return static_cast<Class>(choices.pick(class_names(Class{}).size()));
}

/// An enumeration's names, indexed by member.
using ClassNames = std::span<const std::string_view>;

/// The body of a `class_names` overload: one name for each member, in their order.
template <class Class, class... Names> ClassNames named(Class /*kind*/, const Names&... names) {
    static const std::array<std::string_view, sizeof...(Names)> kept{names...};
    return kept;
}

} // namespace sumrank::gen
