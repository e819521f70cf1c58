#include <sumrank/subcodes/definitions.hpp>

#include <algorithm>

#include "algebra/points.hpp"

namespace sumrank {

// S ∩ H.
std::vector<Vector> members_in(const Membership& S, const AffineSpace<WholeField>& H) {
    std::vector<Vector> members;
    H.for_each_point([&](const Vector& x) {
        if (S(x)) {
            members.push_back(x);
        }
    });
    std::sort(members.begin(), members.end());
    return members;
}

// Definition 2.10: |S ∩ H| ≤ L for every affine subspace H of F_q^k of dimension s.
bool is_subspace_evasive(const Membership& S, const Field& F_q, std::size_t k, std::size_t s, std::size_t L) {
    detail::require_few_subspaces(F_q, k, s, k);
    bool holds = true;
    for_each_affine_space(F_q, k, s,
                          [&](const AffineSpace<WholeField>& H) { holds = holds && members_in(S, H).size() <= L; });
    return holds;
}

} // namespace sumrank
