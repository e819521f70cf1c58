#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/modulus.hpp>

namespace sumrank {

struct LrsParameters {
    PrimePower h;                     ///< The size of σ's fixed field.
    std::vector<std::size_t> columns; ///< (n_1, …, n_ℓ)
    std::size_t k;
    std::size_t m = 1;                                         ///< The alphabet is F_{q^m}, and s may go up to m.
    std::optional<std::size_t> subfield_degree = std::nullopt; ///< u, with q = h^u; by default n.
    ModulusChoice modulus = {};
};

struct FlrsParameters {
    PrimePower q;
    std::size_t blocks; ///< ℓ
    std::size_t lambda;
    std::size_t eta;
    std::size_t k;
    std::optional<std::size_t> m = std::nullopt; ///< By default the least possible, ηλ.
    ModulusChoice modulus = {};
};

/// Chooses the field and the points, or throws to say which hypothesis cannot be met and what would meet it.
LrsCode make_code(const LrsParameters& parameters);
FlrsCode make_code(const FlrsParameters& parameters);

} // namespace sumrank
