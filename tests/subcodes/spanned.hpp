#pragma once

#include <sumrank/subspace.hpp>

#include <algorithm>

namespace sumrank::test {

/// Members of an evasive set, encoded from random information. With `sparse`, most symbols are shared or zero, so
/// that the space through the members is flat on some coordinates or on whole blocks.
template <class Set>
std::vector<Vector> planted_members(const Set& set, std::size_t count, Random& random, bool sparse = false) {
    const Vector shared = random_vector(set.field(), set.information_length(), random);
    std::vector<Vector> members;
    while (members.size() < count) {
        Vector information = random_vector(set.field(), set.information_length(), random);
        for (std::size_t j = 0; sparse && j < information.size(); ++j) {
            const std::uint64_t choice = random.below(4);
            information[j] = choice == 0 ? information[j] : choice == 1 ? set.field().zero() : shared[j];
        }
        members.push_back(set.encode(information));
    }
    return members;
}

inline AffineSpace<WholeField> space_through(const std::vector<Vector>& points) {
    return AffineSpace<WholeField>::through(WholeField(points.front().front().field()), points);
}

inline bool holds_all(const std::vector<Vector>& found, const std::vector<Vector>& planted) {
    return std::all_of(planted.begin(), planted.end(),
                       [&](const Vector& x) { return std::find(found.begin(), found.end(), x) != found.end(); });
}

} // namespace sumrank::test
