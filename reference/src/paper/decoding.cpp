#include <sumrank/contract.hpp>
#include <sumrank/decoding.hpp>

#include <algorithm>

#include "paper/decoder_stages.hpp"

namespace sumrank {

std::size_t detail::chosen_radius(const char* statement, const DecodeOptions& options, std::size_t by_default,
                                  std::size_t guaranteed) {
    limits::enforce("the enumeration limit", options.enumeration_limit, limits::enumeration);
    const std::size_t radius = options.radius.value_or(by_default);
    SUMRANK_REQUIRE(statement, radius <= guaranteed, "radius ", radius, " is past the guarantee: with s = ", options.s,
                    " the key equation holds up to radius ", guaranteed);
    return radius;
}

std::size_t detail::key_equation_length(const InterpolationPolynomial& Q, std::size_t k) {
    std::size_t longest = 0;
    for (std::size_t j = 0; j < Q.size(); ++j) {
        longest = std::max(longest, Q[j].coefficients().size() + (j == 0 ? 0 : k - 1));
    }
    return longest;
}

} // namespace sumrank
