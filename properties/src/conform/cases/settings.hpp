#pragma once

#include <sumrank/conform/implementation.hpp>
#include <sumrank/subcodes/parameters.hpp>

namespace sumrank::conform {

/// What a recipe is applied to: a field, or a code with the s and radius at which it is decoded.
struct Setting {
    std::string name;
    Tower tower;
    std::shared_ptr<const Code> code = nullptr;
    std::size_t s = 1;
    std::size_t radius = 0;
    /// Whether the recipes for invalid input are applied to it too.
    bool spoil = true;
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

/// The code at each s and radius that the operation needs and the capabilities allow. `usual_s` are tried unless
/// particular ones are declared.
std::vector<Setting> settings_on(const Setting& code, std::vector<std::size_t> usual_s,
                                 const Capabilities& capabilities, Operation operation);

/// Those of the declared codes or fields.
std::vector<Setting> own_settings(const Capabilities& capabilities, Operation operation);

} // namespace sumrank::conform
