#pragma once

#include <sumrank/generators/classes.hpp>

#include "conform/cases/vectors/recipes.hpp"

// An operation's inputs vary along axes, such as the weight of the error and its place, and each axis has a few
// classes. A case is aimed at one class of one axis. On the other axes it is plain, or mixes in classes at random.

namespace sumrank::conform {

struct Axis {
    std::string_view name;
    gen::ClassNames classes;
};

template <gen::CaseClass Class> Axis axis(std::string_view name) { return {name, class_names(Class{})}; }

/// As "weight-past-radius".
std::string class_label(std::string_view axis, std::string_view member);

struct Aim {
    std::string_view axis{};
    std::size_t member = 0;
    std::string label = "plain";
    /// In place of an axis: a recipe of the vectors.
    const Recipe* recipe = nullptr;
    /// In place of an axis: one of all the weights, lengths, exponents or elements.
    std::optional<std::size_t> step{};
    /// Whether the other axes mix in classes.
    bool mixed = false;
    /// Classes to keep on the other axes.
    std::vector<std::string> like{};
};

/// A request in the making, with the classes that went into it.
struct ClassDraft : Draft {
    const Capabilities& capabilities;
    const Aim& aim;
    bool mixed;
    gen::Choices choices;
    std::vector<std::string> classes{};

    /// The class on this axis. `usual` are those to mix in, if not all are; the first is the plain one.
    template <gen::CaseClass Class> Class pick(std::string_view axis, std::vector<Class> usual = gen::every<Class>()) {
        for (const Class kind : aim.like.empty() ? std::vector<Class>() : gen::every<Class>()) {
            if (std::count(aim.like.begin(), aim.like.end(), class_label(axis, gen::to_string(kind))) > 0) {
                usual = {kind};
            }
        }
        const Class kind = aims_at(axis)                   ? static_cast<Class>(aim.member)
                           : mixed && random.below(2) == 0 ? draw_from(usual, random)
                                                           : usual.front();
        classes.push_back(class_label(axis, gen::to_string(kind)));
        return kind;
    }

    [[nodiscard]] bool aims_at(std::string_view axis) const { return aim.axis == axis; }
};

struct ClassedOperation {
    std::vector<Axis> axes;
    /// False if the classes that it picked do not go together on this setting.
    bool (*fill)(ClassDraft& draft);
    /// How many values `Aim::step` takes.
    std::size_t (*steps)(const Setting& setting) = [](const Setting&) { return std::size_t{0}; };
    /// Whether the vectors' recipes are classes too.
    bool with_recipes = false;
};

ClassedOperation algebra_classes(Operation operation);
ClassedOperation code_classes(Operation operation);
inline ClassedOperation classes_of(Operation it) { return takes_code(it) ? code_classes(it) : algebra_classes(it); }
/// Those of the fixed vectors, and some that they lack.
std::vector<Aim> rejections_of(Operation operation);

} // namespace sumrank::conform
