#include "fast/twins.hpp"

namespace sumrank::fast {

// N_{i+j}(a) = N_i(a)·σ^i(N_j(a)), so the product takes O(log count) steps.
Element product_of_conjugates(const Tower& tower, const Element& a, std::size_t count) {
    if (count == 0) {
        return tower.field().one();
    }
    if (count % 2 == 1) {
        return a * tower.sigma(product_of_conjugates(tower, a, count - 1));
    }
    const Element half = product_of_conjugates(tower, a, count / 2);
    return half * tower.sigma(half, static_cast<std::int64_t>(count / 2));
}

} // namespace sumrank::fast
