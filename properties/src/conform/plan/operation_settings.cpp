#include <sumrank/subcodes/subcode.hpp>

#include <cmath>

#include "conform/cases/vectors/stable_sampling.hpp"
#include "conform/plan/table.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/remembered.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

std::size_t field_products(const Setting& setting, Operation operation) {
    using enum Operation;
    if (!setting.code) {
        return operation < sigma
                   ? 1
                   : setting.longest * (operation == skew_multiply || operation == skew_divide ? setting.longest : 2);
    }
    const EvaluationCode& code = setting.code->base();
    return code.N() * (operation == weight ? code.N() / code.blocks()
                       : operation == encode || (takes_subcode(operation) && !decodes(operation))
                           ? code.k()
                           : code.N() * (setting.s + 1));
}

/// The list search eliminates among the directions of the space, once for each branch.
bool is_list_search_short(const Setting& setting) {
    const EvaluationCode& code = setting.code->base();
    const auto* unfolded = std::get_if<LrsCode>(&setting.code->code);
    const auto directions = static_cast<double>(
        (setting.s - 1) * (unfolded != nullptr ? code.k() * unfolded->subfield_degree() : code.tower().degree()));
    const double branches = list_branches(setting);
    const double products = directions * (branches * directions + static_cast<double>(code.N() * code.k() * setting.s));
    return branches <= 1024 && products * element_work(code.field().characteristic(), code.field().degree()) <= 1e6;
}

/// With what depends on the operation filled in. None if the hello allows no radius at its s.
std::optional<Setting> fitted(Setting setting, const Capabilities& capabilities, Operation operation, Random& random) {
    setting.s = takes_s(operation) ? setting.s : 1;
    if (setting.code && capabilities.codes.empty()) {
        std::vector<Setting> radii = settings_on(setting, {setting.s}, capabilities, operation);
        std::erase_if(radii, [&](const Setting& other) { return other.s != setting.s; });
        if (radii.empty()) {
            return std::nullopt;
        }
        if (setting.radius == 0 || !takes_radius(operation) ||
            !capabilities.allowed("radius").contains(setting.radius)) {
            setting.radius = draw_from(radii, random).radius;
        }
    }
    const Field& field = setting.tower.field();
    setting.longest = std::min<std::uint64_t>(setting.longest, capabilities.allowed("polynomial_length").max);
    setting.affords_lists = setting.s == 1 || setting.depth > Depth::few || is_list_search_short(setting);
    setting.work =
        static_cast<double>(field_products(setting, operation)) * element_work(field.characteristic(), field.degree());
    return setting;
}

/// Of the settings of one code, the first and the first that reaches furthest get every class.
Settings declared_settings(const Capabilities& capabilities, Operation operation, std::size_t max_size) {
    std::vector<Setting> settings = own_settings(capabilities, operation, {1, 2, 3, 4, 5, 6, 7, 8});
    std::map<const Code*, std::pair<Setting*, Setting*>> ends;
    for (Setting& setting : settings) {
        auto& [first, furthest] = ends.try_emplace(setting.code.get(), &setting, &setting).first->second;
        furthest = setting.radius > furthest->radius ? &setting : furthest;
        setting.depth = setting.code ? Depth::few : Depth::all;
        setting.longest = std::min<std::size_t>(max_size, 65);
    }
    for (const auto& [code, both] : ends) {
        both.first->depth = both.second->depth = Depth::all;
    }
    Settings kept;
    for (std::size_t i = 0; i < capabilities.codes.size(); ++i) {
        if (!takes_subcode(operation) || cached_code(io::parse(capabilities.codes[i], "code"))->subcode) {
            kept.declared[concat("code ", i + 1)] = "no case of it fits the hello";
        }
    }
    for (const Setting& setting : settings) {
        if (setting.tower.field().degree() > max_size || (setting.code && setting.code->base().N() > max_size)) {
            kept.declared[setting.bounds.front()] = "above --max-size";
        } else {
            kept.all.push_back(setting);
        }
    }
    return kept;
}

/// One of the cheapest subcodes that the hello and the construction's hypotheses allow.
std::shared_ptr<const Subcode> cheap_subcode(const Code& code, const Capabilities& capabilities, std::size_t turn) {
    const std::size_t k = code.base().k();
    const Field& field = code.base().field();
    std::vector<decltype(SubcodeSpec::parameters)> choices{DesignParameters{1, 1 + turn % 2}, DesignParameters{1, 1}};
    if (is_folded(code)) {
        choices = {DvirLovettParameters{1, k % 3 == 0 ? 3U : 2U}};
        if (k * field.degree() <= 48 && k > 1 && field.characteristic() < 16) {
            choices.insert(turn % 2 == 0 ? choices.begin() : choices.end(), MonteCarloParameters{1, 4, turn});
        }
    }
    const std::vector<std::string>& declared = capabilities.subcodes;
    for (const auto& parameters : choices) {
        try {
            const SubcodeSpec spec{2, parameters};
            auto subcode = std::visit([&](const auto& either) { return std::make_shared<const Subcode>(either, spec); },
                                      code.code);
            if (subcode->information_length() > 0 &&
                (declared.empty() || std::count(declared.begin(), declared.end(), name(spec.construction())) > 0)) {
                return subcode;
            }
        } catch (const InputError&) {
            continue;
        }
    }
    return nullptr;
}

/// The fixed vectors' subcodes, and one of each small code at s = 2 that has any.
std::vector<Setting> subcode_settings(const std::vector<Setting>& codes, const Capabilities& capabilities,
                                      Operation operation) {
    std::vector<Setting> settings = fixed_settings(operation);
    for (Setting& setting : settings) {
        setting.name = concat(gen::to_string(gen::tier_of(setting.code->base())), "/",
                              setting.name.substr(0, setting.name.find('/')));
    }
    for (Setting setting : codes) {
        const Code& code = *setting.code;
        const bool is_small = setting.s == 2 && code.base().N() * code.base().field().degree() <= 2048;
        if (auto subcode = is_small ? cheap_subcode(code, capabilities, settings.size()) : nullptr) {
            setting.code = std::make_shared<const Code>(Code{code.code, std::move(subcode)});
            setting.depth = Depth::few;
            setting.classes.clear();
            settings.push_back(std::move(setting));
        }
    }
    return settings;
}

} // namespace

double list_branches(const Setting& setting) {
    const EvaluationCode& code = setting.code->base();
    const std::size_t lines = code.tower().base_degree() * (default_radius(*setting.code, setting.s) / code.blocks());
    return static_cast<double>(code.blocks()) * std::pow(code.field().characteristic(), lines);
}

Settings settings_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size) {
    const bool declared = !capabilities.codes.empty();
    const Settings chosen = declared ? declared_settings(capabilities, operation, max_size)
                                     : drawn_settings(capabilities, operation, seed, max_size);
    Random random(seed);
    Settings settings{{}, chosen.declared};
    for (const Setting& setting :
         !declared && takes_subcode(operation) ? subcode_settings(chosen.all, capabilities, operation) : chosen.all) {
        if (std::optional<Setting> usable = fitted(setting, capabilities, operation, random)) {
            settings.all.push_back(std::move(*usable));
        }
    }
    std::ranges::sort(settings.all, {}, [](const Setting& each) { return std::tie(each.work, each.name); });
    return settings;
}

std::optional<Setting> small_setting(const Capabilities& capabilities, Operation operation, unsigned size,
                                     Random& random) {
    std::optional<Setting> setting;
    if (!capabilities.codes.empty() || takes_subcode(operation)) {
        // Few parameters suit a subcode, so without declared codes those of the fixed vectors get new words.
        const std::vector<Setting> given =
            capabilities.codes.empty() ? fixed_settings(operation) : own_settings(capabilities, operation);
        setting = given.empty() ? setting : draw_from(given, random);
    } else {
        const gen::Tier tier = random.below(full_size + full_size / 4) >= size ? gen::Tier::tiny : gen::Tier::small;
        const bool lists = tier == gen::Tier::small && takes_s(operation) && random.below(2) == 0;
        const Capabilities bound = binding(capabilities, operation);
        const std::vector<Family> families = families_for(bound, operation);
        for (const std::size_t i : draw_order(families.size(), random)) {
            setting =
                setting ? setting : remembered(std::tuple(bound, families[i], tier, lists), [&] {
                                        return Scope(bound, families[i], tier, "")
                                            .preferring(concat("n<=16 work<=33", lists ? " code-beyond-unique" : ""));
                                    }).draw(random);
        }
    }
    if (!setting) {
        return std::nullopt;
    }
    setting->depth = Depth::few;
    setting->longest = 4 + 12 * size / full_size;
    return fitted(*setting, capabilities, operation, random);
}

} // namespace sumrank::conform
