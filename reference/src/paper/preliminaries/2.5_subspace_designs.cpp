#include <sumrank/subcodes/definitions.hpp>

namespace sumrank {
namespace {

/// Σ dim(H_i ∩ W), over the field for which the H_i are linear.
template <class Scalars>
std::size_t summed_intersections(const std::vector<Subspace<Scalars>>& H, const Subspace<WholeField>& W) {
    std::size_t sum = 0;
    for (const Subspace<Scalars>& H_i : H) {
        sum += H_i.intersection(W.over(H_i.scalars())).dimension();
    }
    return sum;
}

} // namespace

std::size_t design_sum(const std::vector<Subspace<WholeField>>& H, const Subspace<WholeField>& W) {
    return summed_intersections(H, W);
}

std::size_t design_sum(const std::vector<Subspace<FixedField>>& H, const Subspace<WholeField>& W) {
    return summed_intersections(H, W);
}

// Definition 2.5: Σ dim(H_i ∩ W) ≤ A for every subspace W of F_q^m of dimension s.
bool is_subspace_design(const std::vector<Subspace<WholeField>>& H, std::size_t s, std::size_t A) {
    bool holds = true;
    if (!H.empty()) {
        for_each_subspace(H.front().scalars().field(), H.front().length(), s,
                          [&](const Subspace<WholeField>& W) { holds = holds && design_sum(H, W) <= A; });
    }
    return holds;
}

// Definition 2.6: the same, where W is linear over the large field, and the H_i and the dimensions over the small one.
bool is_subspace_design(const std::vector<Subspace<FixedField>>& H, std::size_t s, std::size_t A) {
    bool holds = true;
    if (!H.empty()) {
        for_each_subspace(H.front().scalars().field(), H.front().length(), s,
                          [&](const Subspace<WholeField>& W) { holds = holds && design_sum(H, W) <= A; });
    }
    return holds;
}

} // namespace sumrank
