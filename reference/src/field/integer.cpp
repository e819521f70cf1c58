#include <sumrank/contract.hpp>
#include <sumrank/integer.hpp>

namespace sumrank {

Integer order(const Field& field) {
    return boost::multiprecision::pow(Integer(field.characteristic()), static_cast<unsigned>(field.degree()));
}

Integer order(const Subfield& subfield) {
    return boost::multiprecision::pow(Integer(subfield.field().characteristic()),
                                      static_cast<unsigned>(subfield.degree()));
}

Integer to_integer(const Element& x) {
    const std::vector<std::uint64_t> coefficients = x.coefficients();
    // Each long multiplication adds as many digits as fit in a word.
    const std::uint64_t p = x.field().characteristic();
    const std::uint64_t most_before_a_digit = ~std::uint64_t{0} / p;
    Integer number = 0;
    for (std::size_t i = coefficients.size(); i > 0;) {
        std::uint64_t word = 0;
        std::uint64_t word_power = 1;
        for (; i > 0 && word_power <= most_before_a_digit; word_power *= p) {
            word = word * p + coefficients[--i];
        }
        number *= word_power;
        number += word;
    }
    return number;
}

Element from_integer(const Field& field, const Integer& number) {
    SUMRANK_REQUIRE("Field", number >= 0 && number < order(field), "the element ",
                    abs(number) >> 256U == 0 ? number.str() : "given", " is out of range for ", field,
                    ", whose elements are numbered from 0 to ", field.characteristic(), '^', field.degree(), " - 1");
    // Each long division takes off as many digits as fit in a word.
    const std::uint64_t p = field.characteristic();
    std::uint64_t word_power = p;
    std::size_t digits_in_word = 1;
    for (; word_power <= ~std::uint64_t{0} / p; word_power *= p) {
        ++digits_in_word;
    }
    const Integer divisor = word_power;
    std::vector<std::uint64_t> coefficients;
    coefficients.reserve(field.degree());
    Integer rest = number;
    Integer quotient;
    Integer remainder;
    while (rest != 0) {
        divide_qr(rest, divisor, quotient, remainder);
        auto word = remainder.convert_to<std::uint64_t>();
        for (std::size_t i = 0; i < digits_in_word && coefficients.size() < field.degree(); ++i, word /= p) {
            coefficients.push_back(word % p);
        }
        rest.swap(quotient);
    }
    return field.from_coefficients(coefficients);
}

Element power(const Element& x, const Integer& exponent) {
    if (exponent < 0) {
        return power(x.inverse(), -exponent);
    }
    Element result = x.field().one();
    for (auto bit = exponent == 0 ? 0 : msb(exponent) + 1; bit-- > 0;) {
        result *= result;
        if (bit_test(exponent, bit)) {
            result *= x;
        }
    }
    return result;
}

Integer random_below(const Integer& bound, Random& random) {
    SUMRANK_REQUIRE("Random", bound > 0, "no random number is below ", bound);
    const std::size_t bits = msb(bound) + 1;
    std::vector<std::uint64_t> limbs((bits + 63) / 64);
    Integer draw;
    do {
        std::generate(limbs.begin(), limbs.end(), [&] { return random.next(); });
        import_bits(draw, limbs.begin(), limbs.end());
        draw >>= 64 * limbs.size() - bits;
    } while (draw >= bound);
    return draw;
}

Integer floor(const Rational& x) {
    const Integer quotient = x.numerator() / x.denominator();
    return quotient * x.denominator() > x.numerator() ? quotient - 1 : quotient;
}

Integer ceil(const Rational& x) { return -floor(-x); }

std::string to_string(const Element& x) { return to_integer(x).str(); }

std::ostream& operator<<(std::ostream& out, const Element& x) { return out << to_string(x); }

} // namespace sumrank
