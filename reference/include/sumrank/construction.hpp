#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/modulus.hpp>

namespace sumrank {

/// The shape of an LRS code, in the letters of §3.
struct LrsParameters {
    PrimePower h;                                              ///< The size of σ's fixed field.
    std::vector<std::size_t> columns;                          ///< (n_1, …, n_ℓ)
    std::size_t k;                                             ///< The number of elements in a message.
    std::size_t m = 1;                                         ///< The alphabet is F_{q^m}, and s may go up to m.
    std::optional<std::size_t> subfield_degree = std::nullopt; ///< u, with q = h^u; by default n.
    ModulusChoice modulus = {};                                ///< Of the alphabet.
};

/// The shape of an FLRS code, in the letters of §4.
struct FlrsParameters {
    PrimePower q;                                ///< The size of σ's fixed field.
    std::size_t blocks;                          ///< ℓ
    std::size_t lambda;                          ///< λ, the elements in a column.
    std::size_t eta;                             ///< η, the columns in a block.
    std::size_t k;                               ///< The number of elements in a message.
    std::optional<std::size_t> m = std::nullopt; ///< By default the least possible, ηλ.
    ModulusChoice modulus = {};                  ///< Of the alphabet.
};

///@{
/// Chooses the field and the points, or throws to say which hypothesis cannot be met and what would meet it.
LrsCode make_code(const LrsParameters& parameters);
FlrsCode make_code(const FlrsParameters& parameters);
///@}

} // namespace sumrank
