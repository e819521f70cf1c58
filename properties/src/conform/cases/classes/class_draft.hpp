#pragma once

#include <sumrank/generators/classes.hpp>
#include <sumrank/generators/word_classes.hpp>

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

/// The aim in which every digit of every operand is p − 1, so that sums of products are as large as can be.
inline constexpr const char* largest_digits = "largest-digits";

struct Aim {
    std::string_view axis{};
    std::size_t member = 0;
    std::string label = "plain";
    /// In place of an axis: a recipe of the vectors.
    const Recipe* recipe = nullptr;
    /// Which case of a sweep this is.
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

    /// `length` of them, in the class on this axis.
    Vector coefficients_on(std::string_view axis, std::size_t length) {
        return has_largest_digits() ? Vector(length, largest())
                                    : gen::draw_message(choices, tower(), length, pick<gen::MessageClass>(axis));
    }

    [[nodiscard]] bool aims_at(std::string_view axis) const { return aim.axis == axis; }
    [[nodiscard]] bool has_largest_digits() const { return aim.label == largest_digits; }
};

/// Cases that go through all of something: the weights, lengths, exponents, elements or positions.
struct Sweep {
    /// How many values `Aim::step` takes.
    std::size_t (*steps)(const Setting& setting);
    Aim aim{.label = "step"};
};

struct ClassedOperation {
    std::vector<Axis> axes;
    /// False if the classes that it picked do not go together on this setting.
    bool (*fill)(ClassDraft& draft);
    std::vector<Sweep> sweeps{};
    /// Whether the vectors' recipes are classes too.
    bool with_recipes = false;
};

ClassedOperation algebra_classes(Operation operation);
ClassedOperation code_classes(Operation operation);
inline ClassedOperation classes_of(Operation it) { return takes_code(it) ? code_classes(it) : algebra_classes(it); }
/// Words that are built from their syndromes: the axis "syndromes" and its sweeps.
ClassedOperation syndrome_classes();
/// Those of the fixed vectors, and some that they lack.
std::vector<Aim> rejections_of(const Capabilities& capabilities, Operation operation);

/// The aim at one class of an axis.
Aim aim_at(const Axis& axis, std::size_t member);

} // namespace sumrank::conform
