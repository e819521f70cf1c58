#include "io/elements/expression.hpp"

#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include "io/characters.hpp"

namespace sumrank::io::detail {
namespace {

class ExpressionParser {
public:
    ExpressionParser(const Expression& expression, bool pasted)
        : expression_(expression), rest_(trimmed(expression.text)), pasted_(pasted) {}

    Sum parse() {
        Sum sum = parse_sum(0);
        if (!rest_.empty()) {
            expression_.fail(concat("expected + or - before ", io::quoted(rest_), ", or a comma between elements"));
        }
        return sum;
    }

private:
    std::string_view advance(std::size_t length) {
        const std::string_view token = rest_.substr(0, length);
        rest_ = trimmed(rest_.substr(length));
        return token;
    }
    bool take(std::string_view token) { return rest_.starts_with(token) && !advance(token.size()).empty(); }
    bool take_minus() { return take("-") || take("\u2212"); }

    Sum parse_sum(std::size_t depth) {
        limits::enforce("the nesting depth", depth, limits::nesting);
        Sum sum;
        bool negative = take_minus();
        if (!negative) {
            take("+");
        }
        do {
            limits::enforce("the number of terms in a polynomial", sum.size() + 1, limits::polynomial_terms);
            sum.push_back({negative, parse_factors(depth)});
            negative = take_minus();
        } while (negative || take("+"));
        return sum;
    }

    /// Whether a factor follows with no * before it: "2x" and "(α + 1)x" are how galois prints, and "2z8" GAP.
    [[nodiscard]] bool is_juxtaposed(const Factor& left) const {
        const std::string_view name = rest_.substr(0, name_length(rest_));
        if (name.empty() || left.kind != Factor::Kind::number) {
            return !name.empty() && left.kind == Factor::Kind::group;
        }
        if (name != "x" && name != "z" && name != "α" && !(pasted_ && number_after_z(name))) {
            expression_.fail(concat("write * after a coefficient, or 0x before a hexadecimal number",
                                    pasted_ ? "; packed hexadecimal needs --hex" : ""));
        }
        return true;
    }

    std::vector<Factor> parse_factors(std::size_t depth) {
        std::vector<Factor> factors;
        while (true) {
            factors.push_back(parse_factor(depth));
            const bool number = factors.back().kind == Factor::Kind::number;
            if (!pasted_ && number && factors.size() > 1) {
                expression_.fail(concat("expected a variable in place of ", io::quoted(factors.back().text)));
            }
            if ((!pasted_ && !number) || !(take("*") || is_juxtaposed(factors.back()))) {
                return factors;
            }
        }
    }

    Factor parse_factor(std::size_t depth) {
        limits::enforce("the number of factors in a polynomial", ++factors_, 16 * limits::polynomial_terms);
        const std::size_t digits = digits_length(rest_);
        Factor factor{digits > 0 ? Factor::Kind::number : Factor::Kind::name,
                      advance(digits > 0 ? digits : name_length(rest_))};
        if (is_missing_value(factor.text)) {
            expression_.fail("it stands for a missing value");
        }
        if (pasted_ && digits == 0 && take("(")) {
            factor.kind = factor.text.empty() ? Factor::Kind::group : Factor::Kind::call;
            do {
                factor.arguments.push_back(parse_sum(depth + 1));
            } while (factor.kind == Factor::Kind::call && take(","));
            if (!take(")")) {
                expression_.fail(concat("expected \")\" ", rest_.empty() ? "at the end" : "at " + io::quoted(rest_)));
            }
        } else if (factor.text.empty()) {
            expression_.fail(rest_.empty() ? "a term is missing" : concat("expected a term at ", io::quoted(rest_)));
        }
        if (take("^") || take("**")) {
            const std::string_view exponent = advance(digits_length(rest_));
            if (exponent.empty()) {
                expression_.fail("an exponent must be an integer that is not negative");
            }
            limits::enforce("the number of digits in an exponent", exponent.size(), limits::exponent_digits);
            factor.exponent = parse_number(exponent);
        }
        return factor;
    }

    const Expression& expression_;
    std::string_view rest_;
    bool pasted_;
    std::size_t factors_ = 0;
};

} // namespace

Expression::Expression(std::string_view source, bool pasted) : text(source) {
    sum = ExpressionParser(*this, pasted).parse();
}

void Expression::fail(const std::string& cause) const {
    throw InputError(concat(io::quoted(text), " is not an integer or a polynomial in one variable: ", cause));
}

std::set<std::string_view> names_of(const Sum& sum) {
    std::set<std::string_view> names;
    for (const Product& product : sum) {
        for (const Factor& factor : product.factors) {
            if (factor.kind == Factor::Kind::name) {
                names.insert(factor.text);
            }
            for (const Sum& argument : factor.arguments) {
                names.merge(names_of(argument));
            }
        }
    }
    return names;
}

const Factor* as_number(const Sum& sum) {
    const bool alone = sum.size() == 1 && !sum[0].negative && sum[0].factors.size() == 1;
    return alone && sum[0].factors[0].kind == Factor::Kind::number ? sum[0].factors.data() : nullptr;
}

} // namespace sumrank::io::detail
