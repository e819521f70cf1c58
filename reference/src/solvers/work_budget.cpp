#include <sumrank/subcodes/polynomial_system.hpp>
#include <sumrank/subfield.hpp>

#include <algorithm>
#include <limits>

namespace sumrank {
namespace {

constexpr std::uint64_t unbounded_work = std::numeric_limits<std::uint64_t>::max();
/// The charge for trying one value of an unknown, beside its multiplications. It bounds the solutions held in memory.
constexpr std::uint64_t work_per_searched_value = 1024;

std::uint64_t saturating_product(std::uint64_t a, std::uint64_t b) {
    return b != 0 && a > unbounded_work / b ? unbounded_work : a * b;
}

} // namespace

std::uint64_t estimated_work(const std::vector<std::size_t>& degrees) {
    const auto largest = std::max_element(degrees.begin(), degrees.end());
    std::uint64_t work = 4;
    for (auto e = degrees.begin(); e != degrees.end(); ++e) {
        work = saturating_product(saturating_product(saturating_product(work, *e), *e), e == largest ? 1 : *e);
    }
    return work;
}

void WorkBudget::spend(std::uint64_t multiplications) {
    if (multiplications > limit_ - spent_) {
        throw SolverLimitReached(concat("the solver needs more than its limit of ", limit_, " field multiplications"));
    }
    spent_ += multiplications;
}

void WorkBudget::admit(const std::vector<std::size_t>& degrees) const {
    if (degrees.size() > limits::solver_unknowns) {
        throw SolverLimitReached(concat("the system has ", degrees.size(), " unknowns, past the solver's limit of ",
                                        limits::solver_unknowns));
    }
    const std::uint64_t work = estimated_work(degrees);
    if (work == unbounded_work || work > limit_ - spent_) {
        throw SolverLimitReached(concat("a system in ", degrees.size(), " unknown(s) is estimated at ", work,
                                        work == unbounded_work ? " or more" : "",
                                        " field multiplications, past the solver's limit of ", limit_));
    }
}

void WorkBudget::spend_on_search(const Field& field) {
    const auto size = WholeField(field).count_up_to(1, (limit_ - spent_) / work_per_searched_value);
    if (!size) {
        throw SolverLimitReached(concat("the system has infinitely many solutions over the algebraic closure, and "
                                        "searching ",
                                        field, " for them is past the solver's limit of ", limit_,
                                        " field multiplications"));
    }
    spend(*size * work_per_searched_value);
}

} // namespace sumrank
