#pragma once

#include <sumrank/conform/implementation.hpp>
#include <sumrank/subcodes/parameters.hpp>

namespace sumrank::conform {

/// Which classes of case a setting gets.
enum class Depth {
    plain, ///< None: one ordinary case alone.
    sums,  ///< Operands whose digits are all p − 1.
    few,   ///< The next few, in turn across the settings.
    lists, ///< The words near several codewords.
    all
};

/// What a recipe or a class is applied to: a field, or a code with the s and radius at which it is decoded.
struct Setting {
    std::string name;
    Tower tower;
    std::shared_ptr<const Code> code = nullptr;
    std::size_t s = 1;
    std::size_t radius = 0;
    /// Whether the recipes for invalid input are applied to it too.
    bool spoil = true;

    // The rest is for the plan.
    Depth depth = Depth::all;
    /// The classes of field and code that it stands for.
    std::vector<std::string> classes{};
    /// The declared bound, field or code that it stands for, if any, as "n = 128".
    std::vector<std::string> bounds{};
    /// Whether it is a declared code or field, on which sweeps go all the way.
    bool is_declared = false;
    /// The most coefficients of a polynomial, and the largest exponent.
    std::size_t longest = 16;
    /// Whether the reference can list the codewords among a large space of candidates in good time.
    bool affords_lists = true;
    /// About how many products of machine words a schoolbook implementation needs for one case.
    double work = 0;
};

/// A code's numbers, before its points are drawn.
struct Sketch {
    std::vector<std::size_t> columns;
    std::size_t k;
    /// u for LRS, and λ for FLRS.
    std::size_t u_or_lambda;
    bool folded;
    std::optional<SubcodeSpec> subcode = std::nullopt;
};

std::shared_ptr<const Code> draw_code(const Tower& tower, const Sketch& sketch, Random& random);

/// The settings of the fixed vectors. Changing one changes the vectors: add new ones instead.
std::vector<Setting> fixed_settings(Operation operation);
/// Likewise for the vectors of deployed codes.
std::vector<Setting> deployed_settings(Operation operation);

/// The code at each s and radius that the operation needs and the capabilities allow. `usual_s` are tried unless
/// particular ones are declared.
std::vector<Setting> settings_on(const Setting& code, std::vector<std::size_t> usual_s,
                                 const Capabilities& capabilities, Operation operation);

/// Those of the declared codes or fields. A code is decoded at each of `usual_s`, and a subcode at its own s.
std::vector<Setting> own_settings(const Capabilities& capabilities, Operation operation,
                                  const std::vector<std::size_t>& usual_s = {1, 2, 3});

} // namespace sumrank::conform
