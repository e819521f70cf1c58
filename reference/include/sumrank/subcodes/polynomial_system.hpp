#pragma once

#include <sumrank/error.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/vector.hpp>

#include <map>
#include <optional>

namespace sumrank {

/// The distinct roots in their own field of Σ c_i X^i ≠ 0, in increasing order.
Vector roots(const Vector& coefficients);

/// Σ c·t_0^(e_0)·t_1^(e_1)…, an ordinary polynomial in up to limits::solver_unknowns unknowns.
class Polynomial {
public:
    /// (e_0, e_1, …)
    using Exponents = std::array<std::uint32_t, limits::solver_unknowns>;

    /// Zero.
    Polynomial() = default;
    /// constant + Σ slopes_i·t_i.
    static Polynomial affine(const Element& constant, const Vector& slopes = {});

    /// The nonzero coefficients.
    [[nodiscard]] const std::map<Exponents, Element>& terms() const { return terms_; }
    /// One more than the index of the last unknown that occurs.
    [[nodiscard]] std::size_t unknowns() const;

    /// Adds c times the monomial with these exponents.
    void add_term(const Exponents& exponents, const Element& c);
    /// *this += c·f.
    void add_multiple(const Element& c, const Polynomial& f);

private:
    std::map<Exponents, Element> terms_;
};

/// The product.
Polynomial operator*(const Polynomial& f, const Polynomial& g);
/// f(point), for a point with at least one coordinate, and one for each unknown of f.
Element evaluate(const Polynomial& f, const Vector& point);

/// The solver gave up: the system is past its limit. Decoders catch this and return the space instead.
class SolverLimitReached : public LimitExceeded {
public:
    using LimitExceeded::LimitExceeded;
};

/// The field multiplications that a solver may still spend.
class WorkBudget {
public:
    /// Nothing is spent yet.
    explicit WorkBudget(std::uint64_t limit = limits::default_solver_work) : limit_(limit) {}

    /// So far.
    [[nodiscard]] std::uint64_t spent() const { return spent_; }
    /// Throws SolverLimitReached once the limit is passed.
    void spend(std::uint64_t multiplications);
    /// Throws SolverLimitReached, before any work, unless estimated_work(degrees) is left.
    void admit(const std::vector<std::size_t>& degrees) const;
    /// Spends 1024 for each element of the field, to try them all.
    void spend_on_search(const Field& field);

private:
    std::uint64_t limit_;
    std::uint64_t spent_ = 0;
};

/// 4·B³/e, for a system with one equation of each degree and as many unknowns: B is the product of the degrees and
/// e the largest. It stops at 2^64 − 1.
std::uint64_t estimated_work(const std::vector<std::size_t>& degrees);

/// Every point of F^unknowns at which all the equations vanish, in increasing order.
///
/// Takes a Gröbner basis, then the roots of one unknown's minimal polynomial, and repeats for each root. `weights`
/// give each unknown a degree (by default 1); they change the work, never the result. An unknown that takes
/// infinitely many values over the algebraic closure is searched for, if the budget covers the field.
std::vector<Vector> solve_system(const Field& field, std::size_t unknowns, const std::vector<Polynomial>& equations,
                                 WorkBudget& budget, const std::vector<std::uint64_t>& weights = {});

} // namespace sumrank
