#include "conform/cases/classes/scope.hpp"

#include <sumrank/generators/algebra.hpp>

#include <list>
#include <set>

#include "conform/cases/vectors/stable_sampling.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

gen::Range range_of(const Capabilities& capabilities, std::string_view parameter) {
    const Allowed allowed = capabilities.allowed(parameter);
    return {std::max<std::uint64_t>(allowed.min, 1), allowed.max, allowed.values};
}

gen::Bounds bounds_of(const Capabilities& capabilities, Family family, gen::Tier tier) {
    const auto range = [&](std::string_view parameter) { return range_of(capabilities, parameter); };
    gen::Bounds bounds{.tier = tier,
                       .p = range("p"),
                       .degree = range("degree"),
                       .base_degree = range("base_degree"),
                       .blocks = range("blocks"),
                       .block_length = range("block_length"),
                       .n = range("n"),
                       .k = range("k"),
                       .lambda = range("lambda"),
                       .s = range("s"),
                       .equal_blocks = capabilities.equal_blocks,
                       .full_blocks = capabilities.full_length};
    for (const std::string& field : capabilities.fields) {
        bounds.towers.push_back(cached_tower(io::parse(field, "field")));
    }
    if (const gen::Range m = range("m"); capabilities.parameters.contains("m")) {
        bounds.degree.narrow(m.first());
        bounds.field_rules.emplace_back([m](const gen::FieldSizes& field) { return m.contains(field.order()); });
    }
    if (const Allowed radius = capabilities.allowed("radius"); capabilities.parameters.contains("radius")) {
        bounds.code_rules.emplace_back(
            [least = radius.values.empty() ? radius.min : radius.values.front()](const gen::CodeSizes& code) {
                return least <= (code.folded ? code.default_radius() : lrs::guaranteed_radius(code.n, code.k, code.s));
            });
    }
    if (capabilities.even_redundancy) {
        bounds.code_rules.emplace_back(
            [](const gen::CodeSizes& code) { return (code.n + (code.k + code.lambda - 1) / code.lambda) % 2 == 0; });
    }
    if (capabilities.a == Points::one) {
        bounds.blocks.narrow(1, 1);
    }
    if (capabilities.beta == Points::one) {
        bounds.block_length.narrow(1, family == Family::flrs ? 0 : 1);
    }
    if (family == Family::lrs && (capabilities.a == Points::powers_of_z || capabilities.beta == Points::powers_of_z)) {
        bounds.s.narrow(1, 1); // z lies in no proper subfield
    }
    return bounds;
}

/// `drawn` are any points, and `g` is the ratio to use if it is free.
Vector points_as_assumed(Points assumed, const Vector& drawn, const Element& g) {
    return assumed == Points::any ? drawn : powers(assumed == Points::powers_of_z ? g.field().z() : g, drawn.size());
}

LrsCode with_assumed_points(const LrsCode& code, Points a, Points beta, gen::Choices& choices) {
    const Element g = gen::draw_nonzero(choices, code.point_field());
    EvaluationPair pair{points_as_assumed(a, code.pair().a, g), {}};
    for (const Vector& block : code.pair().beta) {
        pair.beta.push_back(points_as_assumed(beta, block, g));
    }
    const bool whole = a == Points::powers_of_z || beta == Points::powers_of_z;
    return {code.tower(), std::move(pair), code.k(), whole ? code.tower().degree() : code.subfield_degree()};
}

FlrsCode with_assumed_points(const FlrsCode& code, Points a, Points beta, gen::Choices& choices) {
    const Element gamma = a == Points::powers_of_z || beta == Points::powers_of_z
                              ? code.field().z()
                              : gen::draw_full_degree(choices, code.tower());
    return {code.tower(), points_as_assumed(a, code.pair().a, gamma), gamma, code.lambda(), code.eta(), code.k()};
}

template <class Drawn>
std::optional<Setting> setting_with_points(const gen::Decodable<Drawn>& drawn, Points a, Points beta, Random& random) {
    // Powers of a drawn element may be conjugate or dependent, which the code's constructor finds out.
    constexpr int attempts = 12;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        try {
            gen::Choices choices(random.next());
            const bool free = a == Points::any && beta == Points::any;
            Drawn chosen = free ? drawn.code : with_assumed_points(drawn.code, a, beta, choices);
            if constexpr (std::is_same_v<Drawn, LrsCode>) {
                // A code file's default is u = n, which seldom names a subfield that holds the points.
                if (drawn.s == 1 && attempt == 0 && random.below(2) == 0) {
                    chosen = LrsCode(chosen.tower(), chosen.pair(), chosen.k());
                }
            }
            auto code = std::make_shared<const Code>(Code{std::move(chosen)});
            return Setting{"", drawn.code.tower(), std::move(code), drawn.s};
        } catch (const InputError&) {
            continue;
        }
    }
    return std::nullopt;
}

/// What the released seeded cases kept to, and so what even a slow implementation is known to manage.
void wish_modest_field(gen::Bounds& bounds) {
    bounds.field_rules.emplace_back([](const gen::FieldSizes& field) { return field.p < 16 || field.degree <= 4; });
}

/// For each family the tiny codes, the small ones, and the small ones that correct past the unique radius.
const std::vector<std::array<Scope, 3>>& small_scopes_within(const Capabilities& capabilities, Operation operation) {
    struct Entry {
        Capabilities capabilities;
        std::vector<Family> families;
        std::vector<std::array<Scope, 3>> scopes{};
    };
    constexpr std::size_t kept = 8;
    thread_local std::list<Entry> entries;
    Entry wanted{binding(capabilities, operation), families_for(capabilities, operation)};
    for (const Entry& entry : entries) {
        if (entry.capabilities == wanted.capabilities && entry.families == wanted.families) {
            return entry.scopes;
        }
    }
    const Wish short_code = [](gen::Bounds& bounds) {
        bounds.n.narrow(1, std::max<std::uint64_t>(16, bounds.n.first()));
    };
    const Wish lists = [](gen::Bounds& bounds) { bounds = gen::narrowed(bounds, gen::CodeClass::beyond_unique); };
    for (const Family family : wanted.families) {
        for (const gen::Tier tier : {gen::Tier::small, gen::Tier::medium, gen::Tier::large}) {
            if (const Scope all(wanted.capabilities, family, tier); !all.empty()) {
                const Scope small = all.preferring({short_code, wish_modest_field});
                const Scope tiny(wanted.capabilities, family, gen::Tier::tiny);
                wanted.scopes.push_back({tiny.empty() ? small : tiny, small, small.preferring({lists})});
                break;
            }
        }
    }
    entries.resize(std::min(entries.size(), kept - 1));
    return entries.emplace_front(std::move(wanted)).scopes;
}

Capabilities keeping_only(const Capabilities& capabilities, const std::set<std::string>& members) {
    for (const auto& [name, relaxed] : relaxations(capabilities)) {
        if (!members.contains(name)) {
            return keeping_only(relaxed, members);
        }
    }
    return capabilities;
}

} // namespace

Scope::Scope(const Capabilities& capabilities, Family family, gen::Tier tier)
    : family_(family), a_(capabilities.a), beta_(capabilities.beta), bounds_(bounds_of(capabilities, family, tier)) {}

const Scope::Space& Scope::space() const {
    if (!space_) {
        space_ = std::make_shared<const Space>(family_ == Family::field ? Space(gen::FieldSpace(bounds_))
                                               : family_ == Family::lrs ? Space(gen::CodeSpace<LrsCode>(bounds_))
                                                                        : Space(gen::CodeSpace<FlrsCode>(bounds_)));
    }
    return *space_;
}

bool Scope::empty() const {
    return std::visit([](const auto& either) { return either.empty(); }, space());
}

Scope Scope::with(const std::vector<Wish>& wishes) const {
    Scope part = *this;
    part.space_ = nullptr;
    for (const Wish& wish : wishes) {
        wish(part.bounds_);
    }
    return part;
}

Scope Scope::preferring(const std::vector<Wish>& wishes) const {
    if (Scope all = with(wishes); !all.empty()) {
        return all;
    }
    Scope best = *this;
    for (std::size_t i = 0; i < wishes.size() && !best.empty(); ++i) {
        if (Scope part = best.with({wishes[i]}); !part.empty()) {
            best = std::move(part);
        }
    }
    return best;
}

std::optional<Setting> Scope::draw(Random& random) const {
    constexpr int attempts = 8;
    std::optional<Setting> setting;
    for (int attempt = 0; attempt < attempts && !setting && !empty(); ++attempt) {
        gen::Choices choices(random.next());
        setting = family_ == Family::field ? Setting{"", std::get<0>(space()).draw(choices)}
                  : family_ == Family::lrs ? setting_with_points(std::get<1>(space()).draw(choices), a_, beta_, random)
                                           : setting_with_points(std::get<2>(space()).draw(choices), a_, beta_, random);
    }
    return setting;
}

std::vector<Family> families_for(const Capabilities& capabilities, Operation operation) {
    if (operation < Operation::lagrange) {
        return {Family::field};
    }
    std::vector families{Family::lrs, Family::flrs};
    std::erase_if(families,
                  [&](Family family) { return !capabilities.takes_family(family == Family::lrs ? "lrs" : "flrs"); });
    return families;
}

Capabilities binding(Capabilities capabilities, Operation operation) {
    capabilities.name.clear();
    capabilities.operations.clear();
    if (!takes_s(operation)) {
        capabilities.parameters.erase("s");
    }
    if (!takes_radius(operation)) {
        capabilities.parameters.erase("radius");
    }
    return capabilities;
}

std::optional<Setting> at_allowed_radius(Setting setting, const Capabilities& capabilities, Operation operation,
                                         Random& random) {
    if (!setting.code) {
        return setting;
    }
    setting.s = takes_s(operation) ? setting.s : 1;
    std::vector<Setting> settings = settings_on(setting, {setting.s}, capabilities, operation);
    std::erase_if(settings, [&](const Setting& other) { return other.s != setting.s; });
    if (settings.empty()) {
        return std::nullopt;
    }
    setting.radius = draw_from(settings, random).radius;
    return setting;
}

std::optional<Setting> draw_setting(const Capabilities& capabilities, Operation operation, unsigned size,
                                    Random& random) {
    if (!capabilities.codes.empty() || takes_subcode(operation)) {
        // Few parameters suit a subcode, so without declared codes those of the fixed vectors get new words.
        std::vector<Setting> settings =
            capabilities.codes.empty() ? fixed_settings(operation) : own_settings(capabilities, operation);
        if (settings.empty()) {
            return std::nullopt;
        }
        const std::size_t chosen = random.below(settings.size());
        if (operation == Operation::lagrange) {
            settings[chosen].code = cached_code(io::parse(capabilities.codes[chosen], "code"));
        }
        return settings[chosen];
    }
    const std::vector<std::array<Scope, 3>>& scopes = small_scopes_within(capabilities, operation);
    if (scopes.empty()) {
        return std::nullopt;
    }
    const std::size_t kind = random.below(full_size + full_size / 4) >= size ? 0
                             : takes_s(operation) && random.below(2) == 0    ? 2
                                                                             : 1;
    const std::optional<Setting> setting = draw_from(scopes, random).at(kind).draw(random);
    return setting ? at_allowed_radius(*setting, capabilities, operation, random) : std::nullopt;
}

std::vector<std::pair<std::string, Capabilities>> relaxations(const Capabilities& capabilities) {
    std::vector<std::pair<std::string, Capabilities>> relaxed;
    const auto leave_out = [&](const char* name, auto member) {
        if (const Capabilities nothing; capabilities.*member != nothing.*member) {
            relaxed.emplace_back(name, capabilities).second.*member = nothing.*member;
        }
    };
    leave_out("codes", &Capabilities::codes);
    leave_out("fields", &Capabilities::fields);
    leave_out("families", &Capabilities::families);
    leave_out("subcodes", &Capabilities::subcodes);
    for (const auto& [name, allowed] : capabilities.parameters) {
        relaxed.emplace_back(name, capabilities).second.parameters.erase(name);
    }
    leave_out("radius", &Capabilities::default_radius);
    leave_out("equal_blocks", &Capabilities::equal_blocks);
    leave_out("full_length", &Capabilities::full_length);
    leave_out("even_redundancy", &Capabilities::even_redundancy);
    leave_out("a", &Capabilities::a);
    leave_out("beta", &Capabilities::beta);
    leave_out("sides", &Capabilities::sides);
    leave_out("beyond_radius", &Capabilities::beyond_radius);
    return relaxed;
}

std::string members_to_blame(const Capabilities& capabilities,
                             const std::function<bool(const Capabilities&)>& possible) {
    std::string names;
    for (const auto& [name, relaxed] : relaxations(capabilities)) {
        names += possible(relaxed) ? concat(names.empty() ? "" : " or ", '"', name, '"') : "";
    }
    return names;
}

std::string members_to_blame_together(const Capabilities& capabilities,
                                      const std::function<bool(const Capabilities&)>& possible) {
    std::string names = members_to_blame(capabilities, possible);
    if (!names.empty()) {
        return names;
    }
    // All the members are left out, and then each is put back if it does no harm.
    const auto all = relaxations(capabilities);
    std::set<std::string> kept;
    for (const auto& [name, relaxed] : all) {
        kept.insert(name);
        if (!possible(keeping_only(capabilities, kept))) {
            kept.erase(name);
            names += concat(names.empty() ? "" : " with ", '"', name, '"');
        }
    }
    return possible(keeping_only(capabilities, kept)) ? names : "";
}

} // namespace sumrank::conform
