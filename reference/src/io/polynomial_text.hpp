#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sumrank::io::detail {

struct Term {
    std::uint64_t coefficient; ///< Below p, with the term's sign applied.
    std::uint64_t exponent;
};

/// A sum of terms in the order written. An exponent may occur more than once.
struct WrittenPolynomial {
    std::string variable; ///< Empty if there is none.
    std::vector<Term> terms;
};

/// A polynomial over F_p in one variable, as SageMath, Magma, SymPy and galois print it.
WrittenPolynomial parse_polynomial(std::string_view text, std::uint64_t p);

} // namespace sumrank::io::detail
