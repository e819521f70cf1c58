#pragma once

#include <sumrank/generators/space.hpp>

#include "conform/cases/settings.hpp"

// The capabilities in the generators' terms, so that fields and codes are built inside them.
//
// A scope is narrowed by terms, with spaces between them. A term is a class, as "field-binary" or "code-low-rate", or a
// bound on a size, as "n=16", "k>=2" or "degree<=8". A preference may also be "n~16": as large as can be, up to 16.
// The sizes are those of the hello, and:
//   N       the elements of a word          errors  the unique radius, if k > 1
//   q       the size of the fixed field     list    the most codewords that fit in a ball, if that is over one
//   rate    k/N in percent                  shared  the columns on which two codewords can agree
//   work    element_work()                  matrix  N·k, the entries of a generator matrix

namespace sumrank::conform {

/// A radius or a redundancy is sought by trying each n and k, and so only up to this.
inline constexpr std::size_t largest_by_rule = 1024;

enum class Family { field, lrs, flrs };

/// The fields, or the codes of one family, that the capabilities allow and that meet some terms.
class Scope {
public:
    /// In the lowest tier, from `tier` on, that has any.
    Scope(const Capabilities& capabilities, Family family, gen::Tier tier, const std::string& needs);

    [[nodiscard]] bool empty() const;
    /// The part that meets as many as leave it non-empty, the earlier ones first.
    [[nodiscard]] Scope preferring(const std::string& terms) const;
    /// The part that meets them all.
    [[nodiscard]] Scope with(const std::string& terms) const;
    /// The largest value of a size in it, up to `most`. 0 if there is none.
    [[nodiscard]] std::size_t largest(const std::string& size, std::size_t most) const;
    /// None if the scope is empty, or if no field that was drawn has the points that are assumed.
    [[nodiscard]] std::optional<Setting> draw(Random& random) const;

private:
    using Space = std::variant<gen::FieldSpace, gen::CodeSpace<LrsCode>, gen::CodeSpace<FlrsCode>>;

    [[nodiscard]] const Space& space() const;

    Family family_;
    std::shared_ptr<const Capabilities> capabilities_;
    gen::Bounds bounds_;
    mutable std::shared_ptr<const Space> space_;
};

/// The labels of the classes of field, and of code if the operation has points.
std::vector<std::string> setting_classes(Operation operation);

/// About how many products of machine words a schoolbook product in the field takes.
double element_work(std::uint64_t p, std::size_t degree);

/// `field` for an operation that needs no points, and otherwise the declared families.
std::vector<Family> families_for(const Capabilities& capabilities, Operation operation);

/// Without the members that do not bind the operation.
Capabilities binding(Capabilities capabilities, Operation operation);

} // namespace sumrank::conform
