#include "conform/cases/settings.hpp"

#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>
#include <set>

#include "conform/cases/vectors/stable_sampling.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

std::vector<std::size_t> radii_for(const Code& code, std::size_t s, const Capabilities& capabilities) {
    const Allowed allowed = capabilities.allowed("radius");
    std::vector<std::size_t> radii(allowed.values.begin(), allowed.values.end());
    if (radii.empty()) {
        radii.push_back(std::clamp<std::uint64_t>(default_radius(code, s), allowed.min, allowed.max));
    }
    std::erase_if(radii, [&](std::size_t radius) { return radius > largest_radius(code, s); });
    return radii;
}

} // namespace

std::shared_ptr<const Code> draw_code(const Tower& tower, const Sketch& sketch, Random& random) {
    const auto with_subcode = [&](const auto& code) {
        return std::make_shared<const Code>(
            Code{code, sketch.subcode ? std::make_shared<const Subcode>(code, *sketch.subcode) : nullptr});
    };
    if (!sketch.folded) {
        const std::size_t u = sketch.u_or_lambda;
        return with_subcode(
            LrsCode(tower, draw_pair(tower, u * tower.base_degree(), sketch.columns, random), sketch.k, u));
    }
    const Field& field = tower.field();
    const Vector a = draw_pair(tower, field.degree(), std::vector<std::size_t>(sketch.columns.size(), 1), random).a;
    Element gamma = draw_nonzero(field, field.degree(), random);
    while (tower.fixed_field().degree_of(gamma) != tower.degree()) {
        gamma = draw_nonzero(field, field.degree(), random);
    }
    return with_subcode(FlrsCode(tower, a, gamma, sketch.u_or_lambda, sketch.columns.front(), sketch.k));
}

std::vector<Setting> settings_on(const Setting& code, std::vector<std::size_t> usual_s,
                                 const Capabilities& capabilities, Operation operation) {
    if (takes_subcode(operation) && !code.code->subcode) {
        return {};
    }
    Setting setting = code;
    setting.radius = code.code->base().unique_radius();
    if (!takes_s(operation)) {
        return {setting};
    }

    const Allowed allowed = capabilities.allowed("s");
    for (std::size_t& s : usual_s) {
        s = std::clamp<std::uint64_t>(s, allowed.min, allowed.max);
    }
    std::vector<Setting> settings;
    for (const std::size_t s : allowed.values.empty()
                                   ? std::set<std::size_t>(usual_s.begin(), usual_s.end())
                                   : std::set<std::size_t>(allowed.values.begin(), allowed.values.end())) {
        if (s < 1 || s > std::min(max_s(*code.code), limits::interpolation_parameter)) {
            continue;
        }
        setting.s = s;
        for (const std::size_t radius : takes_radius(operation) ? radii_for(*code.code, s, capabilities)
                                                                : std::vector{default_radius(*code.code, s)}) {
            setting.radius = radius;
            setting.name = concat(code.name, "/s", s, takes_radius(operation) ? concat("-r", radius) : "");
            settings.push_back(setting);
        }
    }
    return settings;
}

std::vector<Setting> own_settings(const Capabilities& capabilities, Operation operation,
                                  const std::vector<std::size_t>& usual_s) {
    std::vector<Setting> settings;
    for (std::size_t i = 0; i < capabilities.codes.size(); ++i) {
        const std::shared_ptr<const Code> code = cached_code(io::parse(capabilities.codes[i], "code"));
        const Setting plain{.name = concat("code-", i + 1),
                            .tower = code->base().tower(),
                            .code = operation >= Operation::lagrange ? code : nullptr,
                            .bounds = {concat("code ", i + 1)},
                            .is_declared = true};
        const std::vector s = code->subcode && takes_subcode(operation) ? std::vector{code->subcode->s()} : usual_s;
        std::ranges::move(plain.code ? settings_on(plain, s, capabilities, operation) : std::vector{plain},
                          std::back_inserter(settings));
    }
    for (std::size_t i = 0; i < capabilities.fields.size() && capabilities.codes.empty() && !takes_code(operation);
         ++i) {
        settings.push_back({concat("field-", i + 1), cached_tower(io::parse(capabilities.fields[i], "field"))});
    }
    return settings;
}

} // namespace sumrank::conform
