#include "literal/no_twins.hpp"

#include "fast/twins.hpp"

namespace sumrank::fast {
namespace {

[[noreturn]] void refuse_entry() { throw EnteredFastCode(); }

} // namespace

std::unique_ptr<detail::Arithmetic> make_table_arithmetic(const detail::Arithmetic&, const detail::FieldCore&,
                                                          std::uint32_t) {
    refuse_entry();
}
std::unique_ptr<detail::Arithmetic> make_carryless_arithmetic(const detail::FieldCore&) { refuse_entry(); }
std::unique_ptr<detail::Arithmetic> make_lane_arithmetic(const detail::FieldCore&) { refuse_entry(); }
std::unique_ptr<detail::Arithmetic> make_cached_frobenius_arithmetic(const detail::FieldCore&) { refuse_entry(); }
std::unique_ptr<detail::RowArithmetic> make_vector_rows(std::uint64_t) { refuse_entry(); }
SkewPolynomial product(const SkewPolynomial&, const SkewPolynomial&) { refuse_entry(); }
Element product_of_conjugates(const Tower&, const Element&, std::size_t) { refuse_entry(); }
Word evaluate_at_pair(const SkewPolynomial&, const EvaluationPair&) { refuse_entry(); }
std::vector<InterpolationPolynomial> interpolate_in_place(const InterpolationProblem&) { refuse_entry(); }
std::vector<InterpolationPolynomial> interpolate_by_halves(const InterpolationProblem&) { refuse_entry(); }
std::optional<AffineSpace<FixedField>> intersect_block_by_block(const CanonicalRepresentation&,
                                                                const std::vector<Subspace<FixedField>>*) {
    refuse_entry();
}
std::optional<AffineSpace<FixedField>> recursion_solutions(const LrsCode&, const InterpolationPolynomial&) {
    refuse_entry();
}
std::optional<AffineSpace<WholeField>> triangular_solutions(const FlrsCode&, const InterpolationPolynomial&) {
    refuse_entry();
}
Vector linear_factors(const Vector&) { refuse_entry(); }

} // namespace sumrank::fast
