#include <sumrank/contract.hpp>
#include <sumrank/integer.hpp>
#include <sumrank/lrs.hpp>

#include "paper/lrs/hypotheses.hpp"

namespace sumrank::lrs {

void require_s(const LrsCode& code, std::size_t s) {
    if (s > 1) {
        code.require_subfield_points();
    }
    SUMRANK_REQUIRE("§3.1", s >= 1 && s <= code.m(), "s = ", s, " must be between 1 and m = ", code.m());
}

void require_parameters(std::size_t n, std::size_t k, std::size_t s) {
    SUMRANK_REQUIRE("§3.1", k >= 1 && k <= n && s >= 1, "k = ", k, " must be between 1 and n = ", n, ", and s = ", s,
                    " at least 1");
}

// §3.1: D = ⌊(n − k + 1)/(s + 1)⌋.
std::size_t degree_bound(std::size_t n, std::size_t k, std::size_t s) {
    require_parameters(n, k, s);
    return static_cast<std::size_t>((n - k + 1) / (Integer(s) + 1));
}

// Lemma 3.4: Q(β_ij, y_ij, y_ij^q, …, y_ij^(q^(s−1)))_{a_i} = 0 for all i and j. There are more unknowns than these n
// conditions, so interpolate() finds a nonzero Q.
InterpolationProblem interpolation_problem(const LrsCode& code, const Word& y, std::size_t s) {
    require_s(code, s);
    limits::enforce("s", s, limits::interpolation_parameter);
    code.metric().require_word(y);

    InterpolationProblem problem{code.tower(), code.k(), s, degree_bound(code.n(), code.k(), s), {}};
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        for (std::size_t j = 0; j < y[i].size(); ++j) {
            Vector arguments{code.pair().beta[i][j], y[i][j]};
            while (arguments.size() <= s) {
                arguments.push_back(q_power(arguments.back(), code.point_field(), 1));
            }
            problem.conditions.push_back({code.pair().a[i], std::move(arguments)});
        }
    }

    SUMRANK_ENSURE("Lemma 3.4", problem.unknowns() > code.n(), problem.unknowns(), " unknowns for n = ", code.n());
    return problem;
}

} // namespace sumrank::lrs
