#pragma once

#include <sumrank/tower.hpp>

namespace sumrank {

/// §2.2: N_i(a) = Π_{j<i} σ^j(a).
Element generalized_power(const Tower& tower, const Element& a, std::uint64_t i);

/// The norm N_m(a), which lies in the fixed field.
Element norm(const Tower& tower, const Element& a);
/// The norm of a, taken from an intermediate field that holds it.
Element norm(const Tower& tower, const Element& a, const Subfield& within);

/// §2.2: σ(c)·a·c⁻¹, for c ≠ 0.
Element conjugate(const Tower& tower, const Element& a, const Element& c);

/// §2.2: whether b = σ(c)·a·c⁻¹ for some c ≠ 0. By Hilbert's Theorem 90, whether their norms agree.
bool are_conjugate(const Tower& tower, const Element& a, const Element& b);

/// §2.2: C_σ(a), in increasing order. For small fields.
std::vector<Element> conjugacy_class(const Tower& tower, const Element& a);

/// The first two positions in `a` that are conjugate by some c from `within`, if any.
std::optional<std::pair<std::size_t, std::size_t>> find_conjugates(const Tower& tower, std::span<const Element> a,
                                                                   const Subfield& within);

/// The first members of `count` of the q − 1 nonzero conjugacy classes of `within`.
std::vector<Element> class_representatives(const Tower& tower, std::size_t count, const Subfield& within);

} // namespace sumrank
