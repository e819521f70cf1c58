#include <sumrank/contract.hpp>
#include <sumrank/subcodes/design_subcode.hpp>

#include <algorithm>

#include "algebra/points.hpp"
#include "field/extension.hpp"

namespace sumrank {
namespace {

/// F_q over F_h, standing on its own: its arithmetic is far cheaper than that of F_{q^m}.
Tower point_tower(const LrsCode& code) {
    code.require_subfield_points();
    return {detail::standalone(code.point_field()), code.tower().base_degree()};
}

} // namespace

struct DesignSubcode::Data {
    LrsCode code;
    SubspaceDesign design;
    Vector prime_basis;
    std::vector<Subspace<FixedField>> H;
    std::size_t information_length;
};

DesignParameters DesignSubcode::parameters_for(const LrsCode& code, std::size_t s, const Fraction& epsilon) {
    SUMRANK_REQUIRE("Theorem 3.9", epsilon.numerator() < epsilon.denominator() - epsilon.numerator(), "ε = ", epsilon,
                    " must be below 1/2, or the rate (1 − 2ε)k/n says nothing");
    return SubspaceDesign::parameters_for(point_tower(code), code.m(), std::max<std::size_t>(s, 2) - 1, epsilon,
                                          code.k());
}

DesignSubcode::DesignSubcode(const LrsCode& code, const DesignParameters& parameters) {
    const PointField& F_q = code.point_field();
    Data data{code,
              SubspaceDesign(point_tower(code), code.m(), parameters, code.k()),
              detail::product_basis(F_q.generator(), F_q.degree(), code.m()),
              {},
              0};
    for (const Subspace<FixedField>& H_i : data.design.H()) {
        Vector basis;
        for (const Vector& x : H_i.basis()) {
            basis.push_back(detail::digit_combination(x, data.prime_basis));
        }
        data.H.push_back(Subspace<FixedField>::of_elements(code.tower().fixed_field(), basis));
        data.information_length += data.H.back().dimension();
    }
    data_ = std::make_shared<const Data>(std::move(data));
}

const LrsCode& DesignSubcode::code() const { return data_->code; }

const SubspaceDesign& DesignSubcode::design() const { return data_->design; }

const std::vector<Subspace<FixedField>>& DesignSubcode::H() const { return data_->H; }

std::size_t DesignSubcode::information_length() const { return data_->information_length; }

Element DesignSubcode::element(const Vector& x) const {
    detail::require_entries("Theorem 3.9", "the design's vector", x, design().tower().field(), code().m());
    return detail::digit_combination(x, data_->prime_basis);
}

// §3.3: f_i ∈ H_{i+1} for every i.
bool DesignSubcode::contains(const Vector& message) const {
    code().require_message(message);
    return std::equal(message.begin(), message.end(), H().begin(),
                      [](const Element& f_i, const Subspace<FixedField>& H_i) { return H_i.contains(Vector{f_i}); });
}

Vector DesignSubcode::message_of(const Vector& information) const {
    const FixedField& F_h = code().tower().fixed_field();
    detail::require_entries("Theorem 3.9", "the information", information, code().field(), information_length());
    const auto outside =
        std::find_if(information.begin(), information.end(), [&](const Element& c) { return !F_h.contains(c); });
    SUMRANK_REQUIRE("Theorem 3.9", outside == information.end(), "information symbol ", outside - information.begin(),
                    " is not in ", F_h, ", over which the subcode is linear");

    Vector message;
    auto symbol = information.begin();
    for (const Subspace<FixedField>& H_i : H()) {
        Element& f_i = message.emplace_back(code().field().zero());
        for (const Vector& b : H_i.basis()) {
            f_i.add_product(*symbol++, b.front());
        }
    }
    return message;
}

Vector DesignSubcode::information_of(const Vector& message) const {
    SUMRANK_REQUIRE("Theorem 3.9", contains(message), "the message is not in the subcode: some f_i is outside H_{i+1}");
    Vector information;
    for (std::size_t i = 0; i < message.size(); ++i) {
        const Combinations in_H_i(code().tower().fixed_field(), 1, H()[i].basis());
        information = joined(std::move(information), in_H_i.express({message[i]}).value());
    }
    return information;
}

// Theorem 3.9, step 3: the candidates are periodic (Lemma 3.7), so they meet H_1 × … × H_k in dimension at most A
// (Corollary 2.9).
std::optional<AffineSpace<FixedField>> DesignSubcode::intersect(const Candidates<FixedField>& candidates) const {
    if (!candidates.space) {
        return std::nullopt;
    }
    const CanonicalRepresentation periodic = lrs::coefficient_recursion(code(), candidates.polynomials.at(0)).value();
    std::optional<AffineSpace<FixedField>> space = sumrank::intersect(periodic, H());
    const std::size_t A = design().bound(candidates.s - 1);
    SUMRANK_ENSURE("Theorem 3.9", !space || space->dimension() <= A, "dimension ", space->dimension(),
                   " is above the design's bound of ", A);

    // The recursion covers only the low coefficients of one key equation.
    for (std::size_t i = 0; i < candidates.polynomials.size() && space; ++i) {
        space = lrs::solutions_within(code(), candidates.polynomials[i], *space);
    }
    SUMRANK_ENSURE_COSTLY("Theorem 3.9", !space || (candidates.space->contains(*space) && contains(space->offset())),
                          "the intersection leaves the candidates or the subcode");
    return space;
}

} // namespace sumrank
