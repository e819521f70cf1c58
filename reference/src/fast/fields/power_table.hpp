#pragma once

#include "field/arithmetic.hpp"

namespace sumrank::fast {

/// A back end that looks powers up, so that none has to wait for the one before it.
class PowerTable : public detail::Arithmetic {
public:
    using Arithmetic::Arithmetic;

    /// Writes a, a², …, a^count.
    virtual void write_powers(detail::Limb* out, const detail::Limb* a, std::size_t count) const = 0;
};

} // namespace sumrank::fast
