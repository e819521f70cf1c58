#include "conform/diagnosis/other_conventions.hpp"

#include <algorithm>

namespace sumrank::conform {
namespace {

enum class Slip {
    reversed_digits,
    reversed_digits_everywhere,
    default_modulus,
    reversed_modulus,
    inverse_sigma,
    prime_frobenius,
    no_sigma,
    plain_powers,
    highest_first,
    twisted_message,
    rows_first
};

/// The definitions of §2.2 once more, with each convention open to a slip. It computes on the elements as the
/// implementation would hold them: in() reads one, and out() writes it.
class SlippedRing {
public:
    SlippedRing(Slip slip, const Tower& tower)
        : slip_(slip), tower_(tower), field_(believed_field(slip, tower.field())) {}

    [[nodiscard]] Element in(const Element& x) const { return moved(x, field_, reverses_digits()); }
    [[nodiscard]] Element out(const Element& x) const { return moved(x, tower_.field(), reverses_digits()); }
    /// An implementation of one code may have its constants right and misread only the data.
    [[nodiscard]] Element constant(const Element& x) const {
        return moved(x, field_, slip_ == Slip::reversed_digits_everywhere);
    }

    [[nodiscard]] Vector polynomial_in(const Vector& given) const {
        Vector f = slip_ == Slip::highest_first ? Vector(given.rbegin(), given.rend()) : given;
        for (std::size_t i = 0; i < f.size(); ++i) {
            f[i] = slip_ == Slip::twisted_message ? sigma(in(f[i]), signed_index(i)) : in(f[i]);
        }
        return f;
    }

    [[nodiscard]] Vector polynomial_out(Vector f) const {
        for (std::size_t i = 0; i < f.size(); ++i) {
            f[i] = out(slip_ == Slip::twisted_message ? sigma(f[i], -signed_index(i)) : f[i]);
        }
        return slip_ == Slip::highest_first ? Vector(f.rbegin(), f.rend()) : f;
    }

    [[nodiscard]] Element sigma(const Element& x, std::int64_t i) const {
        const std::int64_t step = signed_index(tower_.base_degree());
        return x.frobenius(i * (slip_ == Slip::inverse_sigma     ? -step
                                : slip_ == Slip::prime_frobenius ? 1
                                : slip_ == Slip::no_sigma        ? 0
                                                                 : step));
    }

    [[nodiscard]] Element power(const Element& a, std::int64_t i, Element b) const {
        if (slip_ == Slip::plain_powers) {
            return sigma(b, i) * (i < 0 ? a.inverse() : a).pow(static_cast<std::uint64_t>(std::abs(i)));
        }
        for (std::int64_t step = 0; step < std::abs(i); ++step) {
            b = i > 0 ? sigma(b, 1) * a : sigma(b / a, -1);
        }
        return b;
    }

    [[nodiscard]] Element value(const Vector& f, const Element& b, const Element& a) const {
        Element sum = field_.zero();
        Element orbit = b;
        for (std::size_t i = 0; i < f.size(); ++i) {
            sum.add_product(f[i], orbit);
            orbit = slip_ == Slip::plain_powers ? power(a, signed_index(i + 1), b) : power(a, 1, orbit);
        }
        return sum;
    }

    [[nodiscard]] Vector product(const Vector& f, const Vector& g) const {
        Vector fg = zero_vector(field_, f.empty() || g.empty() ? 0 : f.size() + g.size() - 1);
        for (std::size_t i = 0; i < f.size(); ++i) {
            for (std::size_t j = 0; j < g.size(); ++j) {
                fg[i + j].add_product(f[i], sigma(g[j], signed_index(i)));
            }
        }
        return fg;
    }

    [[nodiscard]] Word codeword(const Code& code, const Vector& message) const {
        const EvaluationCode& base = code.base();
        const auto* folded = std::get_if<FlrsCode>(&code.code);
        const Vector f = polynomial_in(message);
        Word word;
        for (std::size_t i = 0; i < base.blocks(); ++i) {
            const Vector& points = base.pair().beta[i];
            const std::size_t columns = base.metric().columns()[i];
            Vector& block = word.emplace_back();
            for (std::size_t place = 0; place < points.size(); ++place) {
                const std::size_t j =
                    slip_ == Slip::rows_first ? place % columns * base.lambda() + place / columns : place;
                const Element point = folded != nullptr ? constant(folded->gamma()).pow(j) : constant(points[j]);
                block.push_back(out(value(f, point, constant(base.pair().a[i]))));
            }
        }
        return word;
    }

private:
    static std::int64_t signed_index(std::size_t i) { return static_cast<std::int64_t>(i); }

    /// The reversed modulus is made monic. Throws InputError if there is no such field.
    static Field believed_field(Slip slip, const Field& field) {
        if (slip == Slip::default_modulus) {
            return Field::with_default_modulus(field.characteristic(), field.degree());
        }
        if (slip != Slip::reversed_modulus) {
            return field;
        }
        std::vector<std::uint64_t> modulus(field.modulus().rbegin(), field.modulus().rend());
        const Element scale = field.element(modulus.back()).inverse();
        for (std::uint64_t& c : modulus) {
            c = (scale * field.element(c)).coefficients().front();
        }
        return {field.characteristic(), modulus};
    }

    static Element moved(const Element& x, const Field& to, bool reversed) {
        std::vector<std::uint64_t> digits = x.coefficients();
        if (reversed) {
            std::reverse(digits.begin(), digits.end());
        }
        return to.from_coefficients(digits);
    }

    [[nodiscard]] bool reverses_digits() const {
        return slip_ == Slip::reversed_digits || slip_ == Slip::reversed_digits_everywhere;
    }

    Slip slip_;
    Tower tower_;
    Field field_;
};

Implementation making(Slip slip) {
    Implementation it;
    it.field_multiply = [slip](const Element& x, const Element& y) {
        const SlippedRing ring(slip, Tower(x.field(), 1));
        return ring.out(ring.in(x)*ring.in(y));
    };
    it.field_invert = [slip](const Element& x) {
        const SlippedRing ring(slip, Tower(x.field(), 1));
        return ring.out(ring.in(x).inverse());
    };
    it.sigma = [slip](const Tower& tower, const Element& x, std::int64_t i) {
        const SlippedRing ring(slip, tower);
        return ring.out(ring.sigma(ring.in(x), i));
    };
    it.skew_multiply = [slip](const Tower& tower, const Vector& f, const Vector& g) {
        const SlippedRing ring(slip, tower);
        return ring.polynomial_out(ring.product(ring.polynomial_in(f), ring.polynomial_in(g)));
    };
    it.operator_power = [slip](const Tower& tower, const Element& a, std::int64_t i, const Element& b) {
        const SlippedRing ring(slip, tower);
        return ring.out(ring.power(ring.in(a), i, ring.in(b)));
    };
    it.evaluate = [slip](const Tower& tower, const Vector& f, const Element& b, const Element& a) {
        const SlippedRing ring(slip, tower);
        return ring.out(ring.value(ring.polynomial_in(f), ring.in(b), ring.in(a)));
    };
    it.weight = [slip](const Code& code, const Word& word) {
        const SumRankMetric& metric = code.base().metric();
        const FixedField scalars =
            slip == Slip::prime_frobenius ? FixedField(code.base().field(), 1) : metric.scalars();
        return SumRankMetric(scalars, metric.columns(), metric.lambda()).weight(word);
    };
    it.encode = [slip](const Code& code, const Vector& message) {
        return SlippedRing(slip, code.base().tower()).codeword(code, message);
    };
    return it;
}

} // namespace

const std::vector<SlipHint>& usual_slips() {
    static const std::vector<SlipHint> slips{
        {"an element's digits are read highest first; Σ c_i z^i is the number Σ c_i p^i",
         making(Slip::reversed_digits_everywhere)},
        {"an element's digits are read highest first; Σ c_i z^i is the number Σ c_i p^i",
         making(Slip::reversed_digits)},
        {"the modulus is ignored in favour of the least irreducible polynomial", making(Slip::default_modulus)},
        {"the modulus is read highest coefficient first; it is written lowest first", making(Slip::reversed_modulus)},
        {"σ is replaced by its inverse; σ(x) = x^(p^base_degree), and x·c = σ(c)·x", making(Slip::inverse_sigma)},
        {"base_degree is taken as 1; σ(x) = x^(p^base_degree), and ranks are over its fixed field",
         making(Slip::prime_frobenius)},
        {"σ is left out, as in the commutative ring; x·c = σ(c)·x", making(Slip::no_sigma)},
        {"a^i stands in for N_i(a) = a·σ(a)·…·σ^(i−1)(a)", making(Slip::plain_powers)},
        {"polynomials and messages are written highest coefficient first; f_0 comes first",
         making(Slip::highest_first)},
        {"messages are in the twisted coordinates g_r = σ^(−r)(f_r); they should be (f_r)",
         making(Slip::twisted_message)},
        {"a folded block is written row by row; it goes column by column, in the order of its points",
         making(Slip::rows_first)},
    };
    return slips;
}

} // namespace sumrank::conform
