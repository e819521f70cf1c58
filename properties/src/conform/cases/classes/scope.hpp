#pragma once

#include <sumrank/generators/space.hpp>

#include "conform/cases/settings.hpp"

// The capabilities in the generators' terms, so that fields and codes are built inside them.

namespace sumrank::conform {

/// Narrows some bounds.
using Wish = std::function<void(gen::Bounds&)>;

enum class Family { field, lrs, flrs };

/// The fields, or the codes of one family, that the capabilities allow and that have been wished for.
class Scope {
public:
    Scope(const Capabilities& capabilities, Family family, gen::Tier tier);

    [[nodiscard]] bool empty() const;
    /// The part that grants all these wishes.
    [[nodiscard]] Scope with(const std::vector<Wish>& wishes) const;
    /// The part that grants as many as leave it non-empty, the earlier ones first.
    [[nodiscard]] Scope preferring(const std::vector<Wish>& wishes) const;
    /// None if the scope is empty, or if no field that was drawn has the points that are assumed.
    [[nodiscard]] std::optional<Setting> draw(Random& random) const;

private:
    using Space = std::variant<gen::FieldSpace, gen::CodeSpace<LrsCode>, gen::CodeSpace<FlrsCode>>;

    [[nodiscard]] const Space& space() const;

    Family family_;
    Points a_;
    Points beta_;
    gen::Bounds bounds_;
    mutable std::shared_ptr<const Space> space_;
};

/// `field` for an operation that needs no points, and otherwise the declared families.
std::vector<Family> families_for(const Capabilities& capabilities, Operation operation);

/// Without the members that do not bind the operation.
Capabilities binding(Capabilities capabilities, Operation operation);

/// One small setting that the capabilities allow, if one is found. `size` is at most full_size.
std::optional<Setting> draw_setting(const Capabilities& capabilities, Operation operation, unsigned size,
                                    Random& random);

/// The setting at its s, and at a radius that the capabilities allow.
std::optional<Setting> at_allowed_radius(Setting setting, const Capabilities& capabilities, Operation operation,
                                         Random& random);

/// The members of the hello of which any one, left out, would make `possible` true. As `"n" or "k"`, or empty.
std::string members_to_blame(const Capabilities& capabilities,
                             const std::function<bool(const Capabilities&)>& possible);
/// The same, but where no one member is to blame, some that are together. As `"blocks" with "a"`.
std::string members_to_blame_together(const Capabilities& capabilities,
                                      const std::function<bool(const Capabilities&)>& possible);
/// The capabilities with each member left out in turn, by the member's name.
std::vector<std::pair<std::string, Capabilities>> relaxations(const Capabilities& capabilities);

} // namespace sumrank::conform
