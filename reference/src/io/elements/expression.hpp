#pragma once

#include <set>

#include "io/elements/tokens.hpp"

// sum     = [sign] product {sign product}
// product = factor {"*" factor}
// factor  = (number | name | name "(" sum {"," sum} ")" | "(" sum ")") ["^" number]

namespace sumrank::io::detail {

struct Product;
using Sum = std::vector<Product>;

struct Factor {
    enum class Kind { number, name, call, group };

    Kind kind;
    std::string_view text; ///< The digits or the name.
    std::optional<std::uint64_t> exponent = std::nullopt;
    std::vector<Sum> arguments = {}; ///< A group has one.
};

struct Product {
    bool negative;
    std::vector<Factor> factors;
};

/// A parsed text, which must outlive it.
struct Expression {
    /// Unless it is pasted, it has no parentheses, and a product is at most a number times a name.
    Expression(std::string_view source, bool pasted);

    [[noreturn]] void fail(const std::string& cause) const;

    std::string_view text;
    Sum sum;
};

/// The names at any depth, but for those of calls.
std::set<std::string_view> names_of(const Sum& sum);
/// The one factor that a sum consists of, if it is a number.
const Factor* as_number(const Sum& sum);

} // namespace sumrank::io::detail
