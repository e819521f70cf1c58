#include <NTL/GF2X.h>
#include <NTL/GF2XFactoring.h>

#include <algorithm>

#include "field/library_arithmetic.hpp"

static_assert(NTL_BITS_PER_LONG == 64, "limbs are handed to NTL without conversion");

namespace sumrank::detail {
namespace {

NTL::GF2X to_gf2x(std::span<const std::uint64_t> coefficients) {
    NTL::GF2X polynomial;
    for (std::size_t i = coefficients.size(); i-- > 0;) {
        NTL::SetCoeff(polynomial, static_cast<long>(i), static_cast<long>(coefficients[i]));
    }
    return polynomial;
}

/// F_{2^D} on NTL's GF2X. The modulus is explicit, since GF2E would keep it in a global.
class BinaryArithmetic final : public LibraryArithmetic {
public:
    explicit BinaryArithmetic(std::span<const std::uint64_t> modulus)
        : LibraryArithmetic(2, modulus.size() - 1), modulus_(to_gf2x(modulus)) {}

    void multiply(Limb* x, const Limb* y) const override {
        Registers& r = registers();
        NTL::MulMod(r.sum, load(r.left, x), load(r.right, y), modulus_);
        store(x, r.sum);
    }

    void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const override {
        Registers& r = registers();
        load(r.sum, x);
        for (std::size_t i = 0; i < count; ++i) {
            NTL::mul(r.product, load(r.left, a[i]), load(r.right, b[i]));
            NTL::add(r.sum, r.sum, r.product);
        }
        NTL::rem(r.product, r.sum, modulus_);
        store(x, r.product);
    }

    void invert(Limb* x) const override {
        Registers& r = registers();
        NTL::InvMod(r.sum, load(r.left, x), modulus_.val());
        store(x, r.sum);
    }

private:
    struct Registers {
        NTL::GF2X left, right, product, sum;
    };

    static Registers& registers() {
        thread_local Registers reused;
        return reused;
    }

    void compose(Limb* x, const Limb* y) const override {
        Registers& r = registers();
        NTL::CompMod(r.sum, load(r.left, x), load(r.right, y), modulus_);
        store(x, r.sum);
    }

    const NTL::GF2X& load(NTL::GF2X& polynomial, const Limb* x) const {
        std::size_t used = limbs();
        while (used > 0 && x[used - 1] == 0) {
            --used;
        }
        polynomial.xrep.SetLength(static_cast<long>(used));
        std::copy_n(x, used, polynomial.xrep.elts());
        return polynomial;
    }

    void store(Limb* x, const NTL::GF2X& polynomial) const {
        const auto used = static_cast<std::size_t>(polynomial.xrep.length());
        for (std::size_t i = 0; i < limbs(); ++i) {
            x[i] = i < used ? polynomial.xrep.elts()[i] : 0;
        }
    }

    NTL::GF2XModulus modulus_;
};

} // namespace

std::unique_ptr<LibraryArithmetic> make_binary_arithmetic(std::span<const std::uint64_t> modulus) {
    return std::make_unique<BinaryArithmetic>(modulus);
}

bool is_irreducible_binary(std::span<const std::uint64_t> polynomial) {
    return NTL::IterIrredTest(to_gf2x(polynomial)) != 0;
}

} // namespace sumrank::detail
