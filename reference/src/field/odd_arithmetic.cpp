#include <algorithm>
#include <array>
#include <bit>

#include "field/library_arithmetic.hpp"

#include "field/flint.hpp"

namespace sumrank::detail {
namespace {

/// F_{p^D} for odd p, on FLINT's fq_nmod.
class OddArithmetic final : public LibraryArithmetic {
public:
    OddArithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus)
        : LibraryArithmetic(p, modulus.size() - 1), modulus_(p, modulus), context_(modulus_) {}

    void multiply(Limb* x, const Limb* y) const override {
        Registers& r = registers();
        const std::size_t length = multiply_unreduced(r, x, y);
        reduce_into(x, r.product.data(), length);
    }

    void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const override {
        Registers& r = registers();
        std::size_t longest = degree();
        packing().unpack({r.sum.data(), degree()}, x);
        std::fill_n(r.sum.data() + degree(), degree(), 0);
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t length = multiply_unreduced(r, a[i], b[i]);
            _nmod_vec_add(for_flint(r.sum.data()), for_flint(r.sum.data()), for_flint(r.product.data()),
                          static_cast<slong>(length), prime());
            longest = std::max(longest, length);
        }
        reduce_into(x, r.sum.data(), longest);
    }

    void invert(Limb* x) const override {
        PrimePolynomial inverse(packing().p());
        fq_nmod_inv(inverse.get(), polynomial(x).get(), context_.get());
        packing().pack({x, limbs()}, inverse.coefficients());
    }

private:
    struct Registers {
        std::vector<std::uint64_t> left, right, product, sum;
    };

    [[nodiscard]] Registers& registers() const {
        thread_local Registers reused;
        if (reused.left.size() < degree()) {
            reused.left.resize(degree());
            reused.right.resize(degree());
            reused.product.resize(2 * degree());
            reused.sum.resize(2 * degree());
        }
        return reused;
    }

    void compose(Limb* x, const Limb* y) const override {
        PrimePolynomial composed(packing().p());
        nmod_poly_compose_mod(composed.get(), polynomial(x).get(), polynomial(y).get(), modulus_.get());
        packing().pack({x, limbs()}, composed.coefficients());
    }

    [[nodiscard]] nmod_t prime() const { return modulus_.get()->mod; }

    /// The coefficients of x without leading zeros.
    std::span<const std::uint64_t> load(std::vector<std::uint64_t>& buffer, const Limb* x) const {
        std::size_t length = degree();
        packing().unpack({buffer.data(), length}, x);
        while (length > 0 && buffer[length - 1] == 0) {
            --length;
        }
        return {buffer.data(), length};
    }

    [[nodiscard]] PrimePolynomial polynomial(const Limb* x) const {
        return PrimePolynomial(packing().p(), load(registers().left, x));
    }

    /// Leaves the product in its register and returns its length.
    std::size_t multiply_unreduced(Registers& r, const Limb* x, const Limb* y) const {
        std::span<const std::uint64_t> longer = load(r.left, x);
        std::span<const std::uint64_t> shorter = load(r.right, y);
        if (longer.size() < shorter.size()) {
            std::swap(longer, shorter);
        }
        if (shorter.empty()) {
            return 0;
        }
        _nmod_poly_mul(for_flint(r.product.data()), for_flint(longer.data()), static_cast<slong>(longer.size()),
                       for_flint(shorter.data()), static_cast<slong>(shorter.size()), prime());
        return longer.size() + shorter.size() - 1;
    }

    void reduce_into(Limb* x, std::uint64_t* coefficients, std::size_t length) const {
        if (length > degree()) {
            _fq_nmod_reduce(for_flint(coefficients), static_cast<slong>(length), context_.get());
        }
        packing().pack({x, limbs()}, {coefficients, std::min(length, degree())});
    }

    PrimePolynomial modulus_;
    FieldContext context_;
};

/// Most reducible polynomials share a factor with some z^(p^i) − z for a small i, which is far quicker to see than
/// FLINT's full test is to start.
bool has_small_factor(const PrimePolynomial& f) {
    const std::uint64_t p = f.get()->mod.n;
    const std::size_t degree = f.coefficients().size() - 1;
    const std::array<std::uint64_t, 2> z_coefficients{0, 1};
    const PrimePolynomial z(p, z_coefficients);
    PrimePolynomial power(p, z_coefficients);
    PrimePolynomial difference(p);
    PrimePolynomial common(p);
    for (std::size_t i = 1; i <= degree / 8 && i * std::bit_width(p) <= 256; ++i) {
        nmod_poly_powmod_ui_binexp(power.get(), power.get(), p, f.get());
        nmod_poly_sub(difference.get(), power.get(), z.get());
        nmod_poly_gcd(common.get(), difference.get(), f.get());
        if (common.coefficients().size() > 1) {
            return true;
        }
    }
    return false;
}

} // namespace

std::unique_ptr<LibraryArithmetic> make_odd_arithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus) {
    return std::make_unique<OddArithmetic>(p, modulus);
}

bool is_irreducible_odd(std::uint64_t p, std::span<const std::uint64_t> polynomial) {
    const PrimePolynomial f(p, polynomial);
    return !has_small_factor(f) && nmod_poly_is_irreducible(f.get()) != 0;
}

} // namespace sumrank::detail
