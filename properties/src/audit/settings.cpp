#include <algorithm>

#include "audit/check.hpp"

namespace sumrank::audit {

const std::vector<std::string_view>& depth_names() {
    static const std::vector<std::string_view> names{"quick", "standard", "deep"};
    return names;
}

Settings normalized(Settings settings) {
    limits::enforce("the number of shards", settings.shards, limits::audit_shards);
    limits::enforce("the number of repeats", settings.repeat, limits::audit_repeats);
    if (settings.repeat == 0) {
        throw InputError("the number of repeats must be at least 1");
    }
    if (settings.shard == 0 || settings.shard > settings.shards) {
        throw InputError(concat("there is no shard ", settings.shard, " of ", settings.shards, ": they count from 1"));
    }
    std::vector<const Statement*> chosen;
    chosen.reserve(settings.ids.size());
    for (const std::string& id : settings.ids) {
        chosen.push_back(&ledger().statement(id));
    }
    settings.ids.clear();
    for (const Statement& statement : ledger().statements) {
        if (std::find(chosen.begin(), chosen.end(), &statement) != chosen.end()) {
            settings.ids.push_back(statement.id);
        }
    }
    return settings;
}

std::vector<const Check*> selected_checks(const Settings& settings) {
    std::vector<const Check*> checks;
    for (const Statement& statement : ledger().statements) {
        if (!settings.ids.empty() && std::count(settings.ids.begin(), settings.ids.end(), statement.id) == 0) {
            continue;
        }
        for (const std::string& name : statement.checks()) {
            if (const Check* check = &find_check(name); std::count(checks.begin(), checks.end(), check) == 0) {
                checks.push_back(check);
            }
        }
    }
    return checks;
}

Report merge(const std::vector<Report>& shards) {
    if (shards.empty()) {
        throw InputError("there are no reports to merge");
    }
    Report whole = shards.front();
    std::vector<bool> seen(whole.settings.shards);
    for (const Report& shard : shards) {
        whole.settings.shard = shard.settings.shard;
        if (shard.settings != whole.settings || shard.engine != whole.engine) {
            throw InputError(concat("shard ", shard.settings.shard, '/', shard.settings.shards,
                                    " is from another run: the seed, depth, repeats, statements, engine and",
                                    " number of shards must be the same in all"));
        }
        if (seen.at(shard.settings.shard - 1)) {
            throw InputError(concat("shard ", shard.settings.shard, '/', seen.size(), " is given twice"));
        }
        seen[shard.settings.shard - 1] = true;
        for (std::size_t i = 0; i < whole.checks.size() && &shard != &shards.front(); ++i) {
            accumulate(whole.checks[i], shard.check(whole.checks[i].name));
        }
    }
    if (const auto missing = std::find(seen.begin(), seen.end(), false); missing != seen.end()) {
        throw InputError(concat("shard ", missing - seen.begin() + 1, '/', seen.size(), " is missing"));
    }
    whole.settings.shard = 1;
    whole.settings.shards = 1;
    return whole;
}

} // namespace sumrank::audit
