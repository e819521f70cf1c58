#pragma once

#include <cstdint>

namespace sumrank {

/// SplitMix64. The standard distributions differ between platforms, and a seed here must not.
class Random {
public:
    /// The state starts as the seed.
    explicit Random(std::uint64_t seed) : state_(seed) {}

    /// 64 uniform bits.
    std::uint64_t next();
    /// Uniform in [0, bound), by rejection.
    std::uint64_t below(std::uint64_t bound);

private:
    std::uint64_t state_;
};

} // namespace sumrank
