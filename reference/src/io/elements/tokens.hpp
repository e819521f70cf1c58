#pragma once

#include <sumrank/integer.hpp>

/// What a numeral or a name in a text may stand for.
namespace sumrank::io::detail {

/// The integer that the text is. Throws on a number that is none, such as 1.5 or 1e3, and on one that is ambiguous or
/// too long. Returns nothing for other text, which may be a polynomial.
std::optional<Integer> find_numeral(std::string_view text);

/// The bytes of the name that starts the text, or 0: z6, α, or Magma's $.1 and F.1.
std::size_t name_length(std::string_view text);

/// What programs print in place of a value, such as NaN or fail.
bool is_missing_value(std::string_view name);
/// One letter, perhaps doubled or numbered: b, ε, xx or t1.
bool is_one_letter(std::string_view name);
/// A name that people give to a generator: a letter, a Greek one spelled out, or Magma's.
bool is_generator_name(std::string_view name);
/// The 4 of z4. SageMath means the generator of F_{p^4} by it, and GAP z^4.
std::optional<std::size_t> number_after_z(std::string_view name);

/// A name, and the text on each side of it.
struct NameUse {
    std::string_view before;
    std::string_view name;
    std::string_view after;

    /// Whether it is next to +, * or ^, as a word of prose is not.
    [[nodiscard]] bool in_arithmetic() const;
};

/// Every name, but for the letters of a number such as 0x1b or 2z8.
std::vector<NameUse> names_in(std::string_view text);

} // namespace sumrank::io::detail
