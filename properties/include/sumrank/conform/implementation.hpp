#pragma once

#include <sumrank/conform/judge.hpp>
#include <sumrank/erasures.hpp>
#include <sumrank/io/code_file.hpp>

namespace sumrank::conform {

/// A code of either family, with its subcode and its encoding.
using Code = io::CodeFile;

/// offset + span(basis), as messages over the fixed field, or in twisted coordinates over the whole field.
struct Space {
    Vector offset;               ///< One member.
    std::vector<Vector> basis{}; ///< Directions, which may depend on one another.
    bool twisted = false;        ///< Whether the vectors are g_r = σ^(−r)(f_r).
};

/// What a list decoder found.
struct List {
    /// In any order.
    std::vector<Vector> messages{};
    /// One for each message, or none.
    std::vector<std::size_t> distances{};
    /// A decoder that will not enumerate its candidates says so, and gives the space.
    bool complete = true;
    /// The candidates, if the list is not complete.
    std::optional<Space> space{};
};

/// Of two skew polynomials.
struct Division {
    Vector quotient;  ///< Its coefficients.
    Vector remainder; ///< Likewise.
};

/// The codeword that is nearest to a word.
struct Correction {
    /// Message and parity alike.
    Word word;
    /// The weight of the error, less what was erased.
    std::size_t errors;
};

/// Throw this to decline a request.
class Unsupported : public Error {
public:
    using Error::Error;
};

/// The protocol as C++ functions. Those that are set are the declared operations. A polynomial is its coefficients,
/// lowest first. Requests are read and checked before they get here, so the functions see valid codes and words only.
struct Implementation {
    /// The rest of the hello, such as {"p": 2, "s": [1, 2]}. "validates" is false unless it is set here.
    std::string capabilities = "{}";

    ///@{
    /// The operation of this name in docs/protocol.md.
    std::function<Element(const Element& x, const Element& y)> field_add{};
    std::function<Element(const Element& x, const Element& y)> field_multiply{};
    std::function<Element(const Element& x)> field_invert{};
    std::function<Element(const Tower&, const Element& x, std::int64_t i)> sigma{};
    std::function<Vector(const Tower&, const Vector& f, const Vector& g)> skew_multiply{};
    std::function<Division(const Tower&, const Vector& f, const Vector& g, bool left)> skew_divide{};
    std::function<Element(const Tower&, const Element& a, std::int64_t i, const Element& b)> operator_power{};
    std::function<Element(const Tower&, const Vector& f, const Element& b, const Element& a)> evaluate{};
    std::function<Vector(const Tower&, const EvaluationPair&, const Word& values)> lagrange{};
    std::function<std::size_t(const Code&, const Word&)> weight{};
    std::function<Word(const Code&, const Vector& message)> encode{};
    std::function<std::vector<Vector>(const Code&, const Word&, std::size_t s)> interpolate{};
    std::function<std::optional<Space>(const Code&, const std::vector<Vector>& Q)> solve{};
    std::function<std::optional<Space>(const Code&, const Word&, std::size_t s, std::size_t radius)> candidates{};
    std::function<std::optional<Vector>(const Code&, const Word&)> unique_decode{};
    std::function<List(const Code&, const Word&, std::size_t s, std::size_t radius)> decode{};
    std::function<bool(const Code&, const Vector& message)> subcode_contains{};
    std::function<Vector(const Code&, const Vector& information)> subcode_encode{};
    ///@}
    /// The inverse of subcode_encode, and checked with it.
    std::function<Vector(const Code&, const Vector& message)> subcode_information{};
    /// As decode, with the messages of the subcode only.
    std::function<List(const Code&, const Word&, std::size_t s, std::size_t radius)> subcode_decode{};

    /// In place of unique_decode and decode, if the hello has "erasures".
    std::function<std::optional<Vector>(const Code&, const Word&, const Erasures&)> unique_decode_erased{};
    /// Likewise.
    std::function<List(const Code&, const Word&, const Erasures&, std::size_t s, std::size_t radius)> decode_erased{};
    /// In place of unique_decode, for a decoder that gives the codeword.
    std::function<std::optional<Correction>(const Code&, const Word&, const Erasures&)> correct{};
};

/// The library itself, which is what `sumrank serve` runs.
Implementation reference_implementation(std::uint64_t enumeration_limit = default_judge_enumeration);

/// The reply line for a request line. InputError becomes "error"; Unsupported and LimitExceeded become "unsupported".
std::string respond(const Implementation& implementation, const std::string& request);

/// A subject that calls the functions.
std::unique_ptr<Subject> in_process(Implementation implementation);

/// The numbers Σ c_i p^i of elements, for fields whose numbers fit the type.
template <class Number> std::vector<Number> to_numbers(const Vector& elements) {
    std::vector<Number> numbers;
    for (const Element& x : elements) {
        const unsigned long long number = std::stoull(to_string(x));
        if (number > std::numeric_limits<Number>::max()) {
            throw std::out_of_range(concat("the element ", x, " does not fit the number type"));
        }
        numbers.push_back(static_cast<Number>(number));
    }
    return numbers;
}

/// Undoes to_numbers().
template <class Numbers> Vector from_numbers(const Field& field, const Numbers& numbers) {
    Vector elements;
    for (const auto number : numbers) {
        elements.push_back(field.element(number));
    }
    return elements;
}

} // namespace sumrank::conform
