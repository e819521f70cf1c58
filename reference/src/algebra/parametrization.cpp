#include "algebra/parametrization.hpp"

#include <sumrank/echelon.hpp>

#include <algorithm>

namespace sumrank::detail {

bool Parametrization::impose(const Subfield& scalars, const Vector& constant, const std::vector<Vector>& slopes) {
    if (std::all_of(slopes.begin(), slopes.end(), [](const Vector& slope) { return is_zero(slope); })) {
        return is_zero(constant);
    }
    const std::size_t equations = constant.size();
    Echelon echelon(scalars, equations + offset.size(), equations);
    std::vector<Vector> surviving;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        if (const std::optional<Vector> remainder = echelon.insert(joined(slopes[i], directions[i]))) {
            surviving.push_back(slice(*remainder, equations, offset.size()));
        }
    }
    const Vector remainder = echelon.reduce(joined(constant, offset));
    offset = slice(remainder, equations, offset.size());
    directions = std::move(surviving);
    return is_zero(std::span(remainder).first(equations));
}

} // namespace sumrank::detail
