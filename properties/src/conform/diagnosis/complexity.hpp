#pragma once

#include <sumrank/conform/cases.hpp>

#include <array>

namespace sumrank::conform {

/// What shrinking lowers, most important first: the field's bits, the number of elements, the sum of the counts such
/// as k and s, the number of nonzero elements, and their bits.
using Complexity = std::array<double, 5>;

Complexity complexity(const Case& instance);

/// The steps of simpler_cases(). Checking one is dear for a large case, so that waits until it is wanted.
class Steps {
public:
    Steps(const Case& instance, const Capabilities& capabilities);

    [[nodiscard]] std::size_t size() const { return proposals_.size(); }
    /// Null if the step leads to no simpler case of the same validity within the capabilities.
    [[nodiscard]] const Case* at(std::size_t step) const;

private:
    const Capabilities& capabilities_;
    Complexity bound_;
    std::string refusal_;
    std::vector<Case> proposals_;
};

} // namespace sumrank::conform
