#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/subcodes/design_subcode.hpp>
#include <sumrank/subcodes/dvir_lovett.hpp>
#include <sumrank/subcodes/monte_carlo.hpp>

namespace sumrank {

/// Theorems 4.8 and 4.11, repaired: the messages whose twisted coordinates g_r = σ^(−r)(f_r) lie in the set.
template <class Set> struct EvasiveSubcode {
    FlrsCode code; ///< The whole code.
    Set set;       ///< The evasive set.
};
/// Theorem 4.8.
using DvirLovettSubcode = EvasiveSubcode<DvirLovettSet>;
/// Theorem 4.11.
using MonteCarloSubcode = EvasiveSubcode<MonteCarloSet>;

/// Every stage of a subcode's decoder.
struct SubcodeDecoding {
    /// The stages for the whole code (over FixedField for LRS, and in twisted coordinates for FLRS), except that
    /// `complete`, `list` and `found` are the subcode's.
    std::variant<Decoding<FixedField>, Decoding<WholeField>> stages;
    /// The information symbols of each entry of the list.
    std::vector<Vector> information = {};
    /// LRS only: the candidates in H_1 × … × H_k, if there are any.
    std::optional<AffineSpace<FixedField>> pruned = std::nullopt;
    /// When complete and `counted`, how many candidates lie in the subcode, at any distance.
    std::uint64_t members = 0;
    /// When not complete, which limit was reached.
    std::string obstacle = {};
    /// False if the members are 2^64 or more, or if the solver gave up and the list was found without it.
    bool counted = true;

    /// False if a limit was reached.
    [[nodiscard]] bool complete() const;
    /// When complete, exactly the subcode's words in the ball, sorted.
    [[nodiscard]] const std::vector<ListEntry>& list() const;
    /// When not complete, those of them that were found before the limit.
    [[nodiscard]] const std::vector<ListEntry>& found() const;
};

/// One of the paper's three subcodes, with its code.
class Subcode {
public:
    /// The code and its restriction, for each construction.
    using Parts = std::variant<DesignSubcode, DvirLovettSubcode, MonteCarloSubcode>;

    ///@{
    /// Throws unless the construction is one for this family, and its hypotheses hold.
    Subcode(const LrsCode& code, const SubcodeSpec& spec);
    Subcode(const FlrsCode& code, const SubcodeSpec& spec);
    ///@}

    /// With every default filled in.
    [[nodiscard]] const SubcodeSpec& spec() const { return spec_; }
    /// Which of the three it is.
    [[nodiscard]] Construction construction() const { return spec_.construction(); }
    /// The s to decode with, unless told otherwise.
    [[nodiscard]] std::size_t s() const { return spec_.s; }
    /// The construction itself.
    [[nodiscard]] const Parts& parts() const { return parts_; }
    /// The whole code.
    [[nodiscard]] const EvaluationCode& code() const;

    /// Where the information symbols lie: F_h for LRS, and the whole field for FLRS.
    [[nodiscard]] Subfield alphabet() const;
    /// The number of information symbols.
    [[nodiscard]] std::size_t information_length() const;
    /// Uniform information symbols.
    [[nodiscard]] Vector random_information(Random& random) const;

    /// Whether the message belongs to the subcode.
    [[nodiscard]] bool contains(const Vector& message) const;
    /// The message (f_0, …, f_{k−1}) for information symbols. Injective.
    [[nodiscard]] Vector message_of(const Vector& information) const;
    /// Undoes message_of(). Throws for a message outside the subcode.
    [[nodiscard]] Vector information_of(const Vector& message) const;
    /// The codeword of message_of(information).
    [[nodiscard]] Word encode(const Vector& information) const;

    /// Theorems 3.9, 4.8 and 4.11. Any s that the code allows gives an exact list or an incomplete result, but the
    /// list bound is promised only up to s(). `solver_work` is the limit of the FLRS subcodes' solver. Past it,
    /// search_list() takes over.
    [[nodiscard]] SubcodeDecoding decode(const Word& y, const DecodeOptions& options,
                                         std::uint64_t solver_work = limits::default_solver_work) const;
    /// With s().
    [[nodiscard]] SubcodeDecoding decode(const Word& y) const;

private:
    Parts parts_;
    SubcodeSpec spec_;
};

///@{
/// The parameters that the repaired theorem prescribes for s and ε. Throws to name a hypothesis that fails.
SubcodeSpec derive_spec(const LrsCode& code, Construction construction, std::size_t s, const Fraction& epsilon,
                        std::uint64_t seed = 0);
SubcodeSpec derive_spec(const FlrsCode& code, Construction construction, std::size_t s, const Fraction& epsilon,
                        std::uint64_t seed = 0);
///@}

} // namespace sumrank
