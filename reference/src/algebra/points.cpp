#include "algebra/points.hpp"

#include <sumrank/contract.hpp>

#include <algorithm>

namespace sumrank::detail {

void require_entries(const char* statement, const char* what, const Vector& x, const Field& field, std::size_t length) {
    SUMRANK_REQUIRE(statement, x.size() == length, what, " has ", x.size(), " entries, not ", length);
    SUMRANK_REQUIRE(statement, std::all_of(x.begin(), x.end(), [&](const Element& c) { return c.field() == field; }),
                    what, " has an entry of another field than ", field);
}

Vector point_at(Vector offset, const std::vector<Vector>& directions, const Vector& t) {
    for (std::size_t i = 0; i < t.size(); ++i) {
        add_multiple(offset, t[i], directions[i]);
    }
    return offset;
}

} // namespace sumrank::detail
