#pragma once

#include <sumrank/subcodes/subcode.hpp>

namespace sumrank::detail {

struct EvasiveList {
    /// |P(y) ∩ S|, which the set's evasiveness bounds.
    std::size_t members = 0;
    std::vector<ListEntry> list = {};
};

// Theorems 4.8 and 4.11, repaired: the candidates P(y) are affine in the twisted coordinates g, so it is g that must
// lie in the evasive set S. The list is the points of P(y) ∩ S whose codewords are within the radius.
template <class Set>
EvasiveList list_by_evasion(const FlrsCode& code, const Set& S, const Word& y, const Candidates<WholeField>& P,
                            std::uint64_t solver_work) {
    EvasiveList found;
    for (const Vector& g : P.space ? S.intersect(*P.space, solver_work) : std::vector<Vector>()) {
        ++found.members;
        const Vector f = flrs::from_twisted(code.tower(), g);
        const std::size_t distance = code.metric().distance(y, code.encode(f));
        if (distance <= P.radius) {
            found.list.push_back({f, distance});
        }
    }
    sort_list(found.list);
    return found;
}

} // namespace sumrank::detail
