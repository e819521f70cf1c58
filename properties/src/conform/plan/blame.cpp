#include "conform/plan/blame.hpp"

#include "conform/plan/plan.hpp"
#include "conform/plan/table.hpp"

namespace sumrank::conform {
namespace {

/// The capabilities with each member left out in turn, by the member's name.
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
    leave_out("primitive_modulus", &Capabilities::primitive_modulus);
    leave_out("systematic", &Capabilities::systematic);
    leave_out("cyclic", &Capabilities::cyclic);
    leave_out("errors", &Capabilities::errors);
    leave_out("sides", &Capabilities::sides);
    leave_out("beyond_radius", &Capabilities::beyond_radius);
    return relaxed;
}

bool has_case_of(const Aim& aim, const Capabilities& capabilities, Operation operation, int draws) {
    Random random(0);
    for (int draw = 0; draw < draws; ++draw) {
        if (small_case(capabilities, operation, aim.label, aim, full_size, random)) {
            return true;
        }
    }
    return false;
}

bool has_setting_of(const std::string& label, const Capabilities& capabilities, Operation operation) {
    const std::vector<Family> families = families_for(capabilities, operation);
    // Each class has members with short words, and those are far quicker to look for.
    const Allowed n = capabilities.allowed("n");
    const std::string needs =
        concat(label, " n<=", std::max<std::uint64_t>(25, n.values.empty() ? n.min : n.values.front()));
    return std::any_of(families.begin(), families.end(), [&](Family family) {
        return !Scope(binding(capabilities, operation), family, gen::Tier::small, needs).empty();
    });
}

} // namespace

std::string members_to_blame(const Capabilities& capabilities, const std::function<bool(const Capabilities&)>& possible,
                             bool try_pairs) {
    const auto all = relaxations(capabilities);
    std::string names;
    for (const auto& [name, relaxed] : all) {
        names += possible(relaxed) ? concat(names.empty() ? "" : " or ", '"', name, '"') : "";
    }
    for (std::size_t i = 0; try_pairs && i < all.size() && names.empty(); ++i) {
        for (const auto& [name, relaxed] : relaxations(all[i].second)) {
            names = names.empty() && possible(relaxed) ? concat('"', all[i].first, "\" with \"", name, '"') : names;
        }
    }
    return names;
}

std::map<std::string, std::string> blame_for_classes(const Capabilities& capabilities, Operation operation,
                                                     const std::vector<std::string>& reached, bool look_for_members) {
    const auto is_missing = [&](const std::string& label) {
        return std::count(reached.begin(), reached.end(), label) == 0;
    };
    std::map<std::string, std::string> blamed;
    for (Aim& aim : aims_of(capabilities, operation)) {
        aim.mixed = true;
        const auto possible = [&](const Capabilities& relaxed) { return has_case_of(aim, relaxed, operation, 6); };
        if (is_missing(aim.label)) {
            // A member is not to blame for a class that is only rare, so the hello as it stands gets more tries.
            const bool is_ruled_out =
                look_for_members && !has_case_of(aim, capabilities, operation, capabilities.codes.empty() ? 18 : 2);
            blamed[aim.label] = is_ruled_out ? members_to_blame(capabilities, possible, false) : "";
        }
    }
    for (const std::string& label : setting_classes(operation)) {
        const auto possible = [&](const Capabilities& relaxed) { return has_setting_of(label, relaxed, operation); };
        if (is_missing(label) && capabilities.codes.empty() && !takes_subcode(operation)) {
            blamed[label] = !look_for_members        ? ""
                            : possible(capabilities) ? "--max-size"
                                                     : members_to_blame(capabilities, possible);
        }
    }
    return blamed;
}

} // namespace sumrank::conform
