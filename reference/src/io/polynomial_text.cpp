#include "io/polynomial_text.hpp"

#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include <array>

#include "io/characters.hpp"

namespace sumrank::io::detail {
namespace {

/// What programs print in place of a value. Read as a variable, each would silently become z.
constexpr std::array<std::string_view, 11> missing_value_names{"nan", "inf",  "infinity", "null",  "none",     "nil",
                                                               "na",  "true", "false",    "error", "undefined"};

class PolynomialParser {
public:
    PolynomialParser(std::string_view text, std::uint64_t p) : text_(text), rest_(trimmed(text)), p_(p) {}

    WrittenPolynomial parse() {
        bool negative = take_minus();
        if (!negative) {
            take("+");
        }
        while (true) {
            limits::enforce("the number of terms in a polynomial", result_.terms.size() + 1, limits::polynomial_terms);
            const Term term = parse_term();
            result_.terms.push_back({negative ? (p_ - term.coefficient) % p_ : term.coefficient, term.exponent});
            if (rest_.empty()) {
                return std::move(result_);
            }
            negative = take_minus();
            if (!negative && !take("+")) {
                fail(concat("expected + or - before ", io::quoted(rest_), ", or a comma between elements"));
            }
        }
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(concat(io::quoted(text_), " is not an integer or a polynomial in one variable: ", cause));
    }

    std::string_view advance(std::size_t length) {
        const std::string_view token = rest_.substr(0, length);
        rest_ = trimmed(rest_.substr(length));
        return token;
    }
    bool take(std::string_view token) { return rest_.starts_with(token) && !advance(token.size()).empty(); }
    bool take_minus() { return take("-") || take("\u2212"); }

    [[nodiscard]] std::size_t digits_end(std::size_t from) const {
        while (from < rest_.size() && is_digit(rest_[from])) {
            ++from;
        }
        return from;
    }

    /// The bytes of the Latin or Greek letter at this position, or 0.
    [[nodiscard]] std::size_t letter_length(std::size_t at) const {
        if (at >= rest_.size()) {
            return 0;
        }
        const bool greek = (rest_[at] == '\xCE' || rest_[at] == '\xCF') && character_length(rest_.substr(at)) == 2;
        return greek ? 2 : is_letter(rest_[at]) || rest_[at] == '_' || rest_[at] == '$' ? 1 : 0;
    }

    /// A name such as z6 or α, or Magma's $.1 and F.1.
    std::string_view take_variable() {
        std::size_t end = 0;
        while (const std::size_t length = letter_length(end)) {
            end = digits_end(end + length);
        }
        if (end > 0 && rest_.substr(end).starts_with(".1")) {
            end += 2;
        }
        return advance(end);
    }

    void note_variable(std::string_view name) {
        if (std::count(missing_value_names.begin(), missing_value_names.end(), lower_case(name)) != 0) {
            fail("it stands for a missing value");
        }
        if (!result_.variable.empty() && result_.variable != name) {
            fail(concat("it has two variables, ", io::quoted(result_.variable), " and ", io::quoted(name)));
        }
        result_.variable = name;
    }

    std::uint64_t parse_coefficient() {
        const std::uint64_t coefficient = parse_number(advance(digits_end(0)));
        if (coefficient >= p_) {
            throw InputError(concat("the coefficient ", coefficient, " in ", io::quoted(text_),
                                    " is out of range: coefficients lie in F_p, below p = ", p_));
        }
        return coefficient;
    }

    std::uint64_t parse_exponent() {
        if (!take("^") && !take("**")) {
            return 1;
        }
        const std::string_view digits = advance(digits_end(0));
        if (digits.empty()) {
            fail("an exponent must be an integer that is not negative");
        }
        limits::enforce("the number of digits in an exponent", digits.size(), limits::exponent_digits);
        return parse_number(digits);
    }

    Term parse_term() {
        std::uint64_t coefficient = 1;
        bool juxtaposed = false;
        if (digits_end(0) > 0) {
            coefficient = parse_coefficient();
            if (rest_.starts_with("^") || rest_.starts_with("**")) {
                fail("only the variable may have an exponent");
            }
            juxtaposed = !take("*");
            if (juxtaposed && letter_length(0) == 0) {
                return {coefficient, 0};
            }
        }
        const std::string_view name = take_variable();
        if (name.empty()) {
            fail(rest_.empty() ? "a term is missing" : concat("expected a term at ", io::quoted(rest_)));
        }
        // "2x" is how galois prints, but "1b" is more likely hexadecimal than 1·b.
        if (juxtaposed && name != "x" && name != "z" && name != "α") {
            fail("write * after a coefficient, or 0x before a hexadecimal number");
        }
        note_variable(name);
        return {coefficient, parse_exponent()};
    }

    std::string_view text_;
    std::string_view rest_;
    std::uint64_t p_;
    WrittenPolynomial result_;
};

} // namespace

WrittenPolynomial parse_polynomial(std::string_view text, std::uint64_t p) { return PolynomialParser(text, p).parse(); }

} // namespace sumrank::io::detail
