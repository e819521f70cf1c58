#include "benchmarks.hpp"

#include "field/flint.hpp"

namespace sumrank::bench {
namespace {

struct FlintOperands {
    FlintOperands(const Field& field, Random random)
        : result(field.characteristic()), x(field.characteristic(), field.random_nonzero(random).coefficients()),
          y(field.characteristic(), field.random(random).coefficients()) {
        fq_nmod_ctx_init_modulus(&context, detail::PrimePolynomial(field.characteristic(), field.modulus()).get(), "z");
    }
    ~FlintOperands() { fq_nmod_ctx_clear(&context); }
    FlintOperands(const FlintOperands&) = delete;
    FlintOperands& operator=(const FlintOperands&) = delete;

    detail::PrimePolynomial result, x, y;
    fq_nmod_ctx_struct context{};
};

} // namespace

void register_flint_costs(const std::string& name, const Field& field) {
    const auto prepare = [field] { return FlintOperands(field, Random(1)); };
    register_cost(name + "/flint/multiply", prepare,
                  [](FlintOperands& o) { fq_nmod_mul(o.result.get(), o.x.get(), o.y.get(), &o.context); });
    register_cost(name + "/flint/invert", prepare,
                  [](FlintOperands& o) { fq_nmod_inv(o.result.get(), o.x.get(), &o.context); });
}

} // namespace sumrank::bench
