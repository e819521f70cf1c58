// The rungs of one operation: on the drawn codes, on subcodes of them, or on the declared ones.

#include <sumrank/subcodes/subcode.hpp>

#include "conform/cases/classes/ladder.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

/// Each declared code, at each s up to 4 and at the largest. The first s and the one that reaches furthest are
/// thorough.
std::vector<Rung> declared_rungs(const Capabilities& capabilities, Operation operation) {
    std::vector<Rung> rungs;
    for (std::size_t i = 0; i < capabilities.codes.size(); ++i) {
        const std::shared_ptr<const Code> code = cached_code(io::parse(capabilities.codes[i], "code"));
        const Setting plain{concat("code-", i + 1), code->base().tower(),
                            operation >= Operation::lagrange ? code : nullptr};
        const std::vector<std::size_t> usual_s =
            code->subcode && takes_subcode(operation)
                ? std::vector{code->subcode->s()}
                : std::vector<std::size_t>{1, 2, 3, 4, std::min<std::size_t>(max_s(*code), 8)};
        const std::vector<Setting> settings =
            plain.code ? settings_on(plain, usual_s, capabilities, operation) : std::vector{plain};
        const auto furthest =
            std::max_element(settings.begin(), settings.end(),
                             [](const Setting& left, const Setting& right) { return left.radius < right.radius; });
        for (const Setting& setting : settings) {
            const bool thorough = &setting == settings.data() || &setting == &*furthest;
            rungs.push_back(
                {.setting = setting, .longest = std::max<std::size_t>(code->base().N() + 1, 17), .thorough = thorough});
        }
    }
    return rungs;
}

/// The fixed vectors' subcodes, and one of the cheapest subcodes on each drawn code that has one.
std::vector<Rung> subcode_rungs(const std::vector<Rung>& codes, const Capabilities& capabilities, Operation operation) {
    std::vector<Rung> rungs;
    for (Setting setting : fixed_settings(operation)) {
        setting.name = setting.name.substr(0, setting.name.find('/'));
        rungs.push_back({.setting = std::move(setting), .thorough = true});
    }
    for (const Rung& rung : codes) {
        const Code& code = *rung.setting.code;
        const std::size_t k = code.base().k();
        const std::size_t degree = code.base().field().degree();
        const std::size_t turn = rungs.size();
        std::vector<decltype(SubcodeSpec::parameters)> parameters{DesignParameters{1, 1 + turn % 2},
                                                                  DesignParameters{1, 1}};
        if (is_folded(code)) {
            parameters = {DvirLovettParameters{1, k % 3 == 0 ? 3U : 2U}};
            if (k * degree <= 48 && k > 1 && code.base().field().characteristic() < 16) {
                parameters.insert(turn % 2 == 0 ? parameters.begin() : parameters.end(),
                                  MonteCarloParameters{1, 4, turn});
            }
        }
        for (std::size_t i = 0;
             i < parameters.size() && rungs.size() == turn && rung.setting.s == 2 && code.base().N() * degree <= 2048;
             ++i) {
            const SubcodeSpec spec{2, parameters[i]};
            if (!capabilities.subcodes.empty() && std::count(capabilities.subcodes.begin(), capabilities.subcodes.end(),
                                                             name(spec.construction())) == 0) {
                continue;
            }
            try {
                auto subcode = std::visit(
                    [&](const auto& either) { return std::make_shared<const Subcode>(either, spec); }, code.code);
                if (subcode->information_length() > 0) {
                    rungs.push_back({rung.setting});
                    rungs.back().setting.code = std::make_shared<const Code>(Code{code.code, std::move(subcode)});
                }
            } catch (const InputError&) {
                continue; // the construction's hypotheses do not hold for this code
            }
        }
    }
    return rungs;
}

} // namespace

Ladder ladder_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size) {
    const bool declared = !capabilities.codes.empty();
    max_size = std::min(max_size, declared ? max_size : largest_size);
    Ladder drawn = declared ? Ladder{declared_rungs(capabilities, operation)}
                            : drawn_ladder(capabilities, operation, seed, max_size);
    if (!declared && takes_subcode(operation)) {
        drawn = {subcode_rungs(drawn.rungs, capabilities, operation)};
    }
    Ladder ladder{.rungs = {}, .excluded = std::move(drawn.excluded)};
    Random random(seed);
    const std::uint64_t allowed_length = capabilities.allowed("polynomial_length").max;
    for (Rung& rung : drawn.rungs) {
        const std::optional<Setting> setting =
            declared ? rung.setting : at_allowed_radius(rung.setting, capabilities, operation, random);
        const Field& field = rung.setting.tower.field();
        if (!setting || (rung.lists == Lists::only && operation != Operation::decode) || field.degree() > max_size ||
            (setting->code && setting->code->base().N() > max_size)) {
            continue;
        }
        // Lengths are crossed with the fields: some small fields get long polynomials, and most large ones short.
        constexpr std::array<std::size_t, 8> lengths{6, 17, 10, 34, 17, 66, 10, 130};
        const std::size_t longest =
            rung.thorough || declared
                ? rung.longest
                : lengths.at(
                      random.below(field_cost(field.characteristic(), field.degree()) < field_cost(3, 16) ? 8 : 4));
        Rung& costed = ladder.rungs.emplace_back(
            rung_on(*setting, operation, std::min<std::uint64_t>({longest, allowed_length, max_size, usual_size + 1})));
        costed.classes = std::move(rung.classes);
        costed.thorough = rung.thorough;
        costed.lists = rung.lists;
        costed.affords_lists = costed.affords_lists || (declared && rung.thorough);
        if (!declared) {
            costed.setting.name = concat(gen::to_string(costed.tier), "/", costed.setting.name);
        }
    }
    std::sort(ladder.rungs.begin(), ladder.rungs.end(), [](const Rung& left, const Rung& right) {
        return std::tie(left.tier, left.work, left.setting.name) < std::tie(right.tier, right.work, right.setting.name);
    });
    return ladder;
}

} // namespace sumrank::conform
