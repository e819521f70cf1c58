#include <NTL/GF2E.h>
#include <NTL/lzz_pE.h>

#include "benchmarks.hpp"

namespace sumrank::bench {
namespace {

template <class Extension, class Polynomial> void register_in(const std::string& name, const Field& field) {
    const auto prepare = [field] {
        NTL::zz_p::init(static_cast<long>(field.characteristic()));
        Polynomial modulus;
        for (std::size_t i = 0; i <= field.degree(); ++i) {
            NTL::SetCoeff(modulus, static_cast<long>(i), static_cast<long>(field.modulus()[i]));
        }
        Extension::init(modulus);
        NTL::SetSeed(NTL::ZZ(1));
        std::array<Extension, 3> x;
        NTL::random(x[1]);
        NTL::random(x[2]);
        return x;
    };
    register_cost(name + "/ntl/multiply", prepare, [](auto& x) { NTL::mul(x[0], x[1], x[2]); });
    register_cost(name + "/ntl/invert", prepare, [](auto& x) { NTL::inv(x[0], x[1]); });
}

} // namespace

void register_ntl_costs(const std::string& name, const Field& field) {
    if (field.characteristic() == 2) {
        register_in<NTL::GF2E, NTL::GF2X>(name, field);
    } else {
        register_in<NTL::zz_pE, NTL::zz_pX>(name, field);
    }
}

} // namespace sumrank::bench
