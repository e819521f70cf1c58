#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace sumrank {

/// A rate or an ε: a fraction strictly between 0 and 1, in lowest terms.
class Fraction {
public:
    /// Throws unless 0 < numerator < denominator.
    Fraction(std::uint64_t numerator, std::uint64_t denominator);

    ///@{
    /// In lowest terms.
    [[nodiscard]] std::uint64_t numerator() const { return numerator_; }
    [[nodiscard]] std::uint64_t denominator() const { return denominator_; }
    ///@}

    /// The same number.
    friend bool operator==(const Fraction& left, const Fraction& right) = default;

private:
    std::uint64_t numerator_;
    std::uint64_t denominator_;
};

/// As "1/4".
std::ostream& operator<<(std::ostream& out, const Fraction& x);

/// Theorem 3.8. Each H_i has F_q-codimension at most rt + u.
struct DesignParameters {
    std::size_t u;     ///< The largest F_q-dimension of W, and the number of equations of S.
    std::size_t t;     ///< The members of V_i vanish at t points,
    std::size_t r = 1; ///< each of degree r over F_q.

    /// Member by member.
    friend bool operator==(const DesignParameters& left, const DesignParameters& right) = default;
};

/// Theorem 4.7. The set has rate 1 − d/w.
struct DvirLovettParameters {
    std::size_t d; ///< The largest dimension to evade, and the number of equations on a block.
    std::size_t w; ///< The length of a block.
    /// e_1 > … > e_w. Left empty, the least that allow encoding are taken.
    std::vector<std::size_t> degrees = {};

    /// Member by member.
    friend bool operator==(const DvirLovettParameters& left, const DvirLovettParameters& right) = default;
};

/// Theorem 4.10.
struct MonteCarloParameters {
    std::size_t c;          ///< How many coordinates of P(x) must vanish: εk.
    std::size_t t;          ///< The degree of P, and the list bound.
    std::uint64_t seed = 0; ///< P is drawn from it.

    /// Member by member.
    friend bool operator==(const MonteCarloParameters& left, const MonteCarloParameters& right) = default;
};

/// In the order of the alternatives of SubcodeSpec::parameters.
enum class Construction { design, dvir_lovett, monte_carlo };

/// "design", "dvir-lovett" and "monte-carlo".
std::vector<std::string_view> construction_names();
/// Its entry in construction_names().
std::string_view name(Construction construction);

/// All that a code file says of its subcode.
struct SubcodeSpec {
    /// The interpolation parameter that the subcode is built for.
    std::size_t s;
    /// Those of one of the three constructions.
    std::variant<DesignParameters, DvirLovettParameters, MonteCarloParameters> parameters;
    /// The ε that the parameters were derived from, if any. It only enters the paper's formulas.
    std::optional<Fraction> epsilon = std::nullopt;

    /// Which one that is.
    [[nodiscard]] Construction construction() const { return static_cast<Construction>(parameters.index()); }

    /// Member by member.
    friend bool operator==(const SubcodeSpec& left, const SubcodeSpec& right) = default;
};

} // namespace sumrank
