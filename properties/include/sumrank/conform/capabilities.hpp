#pragma once

#include <sumrank/conform/operation.hpp>
#include <sumrank/io/value.hpp>

#include <cstdint>
#include <limits>
#include <map>
#include <string>

namespace sumrank::conform {

/// The values of one parameter that an implementation takes.
struct Allowed {
    std::uint64_t min = 0;                                         ///< The least.
    std::uint64_t max = std::numeric_limits<std::uint64_t>::max(); ///< The largest.
    /// If there are any, no others.
    std::vector<std::uint64_t> values{};

    /// Whether it is one of them.
    [[nodiscard]] bool contains(std::uint64_t value) const;

    friend bool operator==(const Allowed& left, const Allowed& right) = default;
};

/// What an implementation assumes of the a_i, or of each block's points.
enum class Points {
    any,
    one,
    powers, ///< 1, g, g², … for some g. For the a_i of a folded code, g = γ.
    powers_of_z
};

/// What an implementation declares in its hello. An empty list of families, fields, codes or subcodes means any.
struct Capabilities {
    /// For the reports.
    std::string name;
    /// In the order of Operation.
    std::vector<Operation> operations;
    /// Of "lrs" and "flrs".
    std::vector<std::string> families;
    /// The names of the constructions.
    std::vector<std::string> subcodes;
    /// Each in the one form that requests use.
    std::vector<std::string> fields;
    /// Likewise.
    std::vector<std::string> codes;
    /// By the hello's name for each, such as "degree" or "block_length".
    std::map<std::string, Allowed, std::less<>> parameters;
    /// Whether all blocks are equally long.
    bool equal_blocks = false;
    /// Whether the radius is always the one that `sumrank decode` takes by default.
    bool default_radius = false;
    /// Whether it is to be sent invalid input, and refuse it.
    bool validates = true;
    /// What it assumes of the a_i.
    Points a = Points::any;
    /// What it assumes of each block's points.
    Points beta = Points::any;
    /// Whether each block has m points: n = m for a Gabidulin code.
    bool full_length = false;
    /// Whether n − k is even; for a folded code, n − ⌈k/λ⌉.
    bool even_redundancy = false;
    /// Of "left" and "right", for division.
    std::vector<std::string> sides{};
    /// Whether its decoders answer rightly when no codeword is within the radius.
    bool beyond_radius = true;
    /// Whether z generates the nonzero elements of every field.
    bool primitive_modulus = false;
    /// Whether every code is systematic.
    bool systematic = false;
    /// Whether every code is a Reed–Solomon code that is given by its roots.
    bool cyclic = false;
    /// The kinds that its decoders take, of "positions", "columns" and "rows". An empty list means none.
    std::vector<std::string> erasures{};
    /// Whether its decoders correct errors, and not erasures alone.
    bool errors = true;
    /// Whether `unique_decode` replies with the codeword, in place of its message.
    bool corrected_word = false;
    /// Whether the user has chosen the cases, which counts as declaring their encodings, erasures and replies.
    bool has_chosen_cases = false;

    ///@{
    /// Whether the hello allows this one.
    [[nodiscard]] bool offers(Operation operation) const;
    [[nodiscard]] bool takes_family(std::string_view family) const;
    [[nodiscard]] bool takes_side(std::string_view side) const;
    [[nodiscard]] bool takes_erasures(std::string_view kind) const;
    ///@}
    /// The values of a numeric member. One that is not declared allows all.
    [[nodiscard]] Allowed allowed(std::string_view parameter) const;
    /// Whether a request, valid or not, keeps within all that is declared but `beyond_radius` and `errors`. See
    /// admits().
    [[nodiscard]] bool covers(const std::string& request) const;

    friend bool operator==(const Capabilities& left, const Capabilities& right) = default;
};

/// Every operation, with no restriction.
Capabilities unrestricted();
/// The same, with every kind of erasure and the corrected word.
Capabilities with_extensions(Capabilities capabilities);
/// Throws InputError on an unknown key, operation or format, or an invalid code.
Capabilities read_capabilities(const io::Value& hello);
/// A code file in the one form that requests use.
std::string canonical_code(const io::Value& code_file);

} // namespace sumrank::conform
