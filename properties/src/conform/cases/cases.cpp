#include <sumrank/contract.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <mutex>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// The most candidates that a fixed vector makes a decoder walk through, if it uses every Q.
constexpr std::uint64_t modest_space = 1000;

bool is_modest(const Case& instance) {
    if (instance.operation != Operation::decode || !instance.valid) {
        return true;
    }
    const Request request(instance.request);
    const MessageSpace space =
        to_messages(request.tower(), candidate_space(request.code(), request.word(), {.s = request.s()}));
    return !space || space->size_up_to(modest_space);
}

/// Some recipes suit a setting only if their draws fall well.
constexpr int draws_per_case = 6;

std::vector<Case> cases_on_each(const std::vector<Setting>& settings, Operation operation) {
    std::vector<Case> cases;
    for (const Setting& setting : settings) {
        for (Case& instance : cases_on(setting, operation)) {
            cases.push_back(std::move(instance));
        }
    }
    return cases;
}

} // namespace

Vector Draft::polynomial(std::size_t length) {
    Vector f = vector(length);
    if (!f.empty() && f.back().is_zero()) {
        f.back() = nonzero();
    }
    return f;
}

Element Draft::largest() const {
    return field().from_coefficients(std::vector<std::uint64_t>(field().degree(), field().characteristic() - 1));
}

Vector Draft::information() {
    return draw_vector(field(), code().subcode->alphabet().degree(), code().subcode->information_length(), random);
}

Vector Draft::message() {
    return takes_subcode(operation) ? code().subcode->message_of(information()) : polynomial(base().k());
}

const std::vector<Recipe>& recipes_for(Operation operation) {
    static const std::map<Operation, std::vector<Recipe>> table = [] {
        std::map<Operation, std::vector<Recipe>> by_operation;
        for (const std::vector<Recipe>& group :
             {algebra_recipes(), word_recipes(), solver_recipes(), invalid_recipes()}) {
            for (const Recipe& recipe : group) {
                for (const Operation served : recipe.operations) {
                    by_operation[served].push_back(recipe);
                }
            }
        }
        return by_operation;
    }();
    return table.at(operation);
}

Draft start_draft(Operation operation, const Setting& setting, Random& random) {
    Draft draft{operation, setting, random, Json::object({{"op", name_of(operation)}})};
    if (takes_code(operation)) {
        draft.set("code", *setting.code);
    } else {
        draft.set("field", setting.tower);
    }
    if (takes_radius(operation) || operation == Operation::interpolate) {
        draft.set("s", setting.s);
    }
    if (takes_radius(operation)) {
        draft.set("radius", setting.radius);
    }
    return draft;
}

Case finish_draft(const Draft& draft, std::string id, std::string catches) {
    const bool folded = takes_code(draft.operation) && is_folded(draft.code());
    return {std::move(id),
            draft.operation,
            true,
            std::string(statement_of(draft.operation, folded)),
            std::move(catches),
            io::compact(draft.request),
            io::compact(io::to_json(draft.planted))};
}

std::optional<Case> apply(const Recipe& recipe, Operation operation, const Setting& setting, const std::string& id,
                          Random& random) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Draft draft = start_draft(operation, setting, random);
    const bool valid = recipe.forbidden_by == nullptr;
    if (!valid) {
        recipes_for(operation).front().fill(draft);
        draft.planted.clear();
    }
    recipe.fill(draft);
    if (!draft.suitable) {
        return std::nullopt;
    }
    Case instance = finish_draft(draft, concat(id, valid ? "/" : "/reject-", recipe.name), recipe.catches);
    instance.valid = valid;
    if (!valid && *recipe.forbidden_by != '\0') {
        instance.statement = recipe.forbidden_by;
    }
    return instance;
}

std::vector<Case> cases_on(const Setting& setting, Operation operation) {
    const std::string prefix = concat(name_of(operation), "/", setting.name);
    std::vector<Case> cases;
    for (const Recipe& recipe : recipes_for(operation)) {
        if (recipe.forbidden_by != nullptr && !setting.spoil) {
            break;
        }
        // A seed of its own keeps each vector the same when others are added.
        Random random(seed_from(concat(prefix, "/", recipe.name)));
        std::optional<Case> instance;
        for (int draw = 0; draw < draws_per_case && !instance; ++draw) {
            instance = apply(recipe, operation, setting, prefix, random);
        }
        if (instance) {
            cases.push_back(std::move(*instance));
        }
    }
    return cases;
}

std::ostream& operator<<(std::ostream& out, const Case& instance) { return out << instance.request; }

bool admits(const Capabilities& capabilities, const Case& instance) {
    if (!capabilities.covers(instance.request)) {
        return false;
    }
    if (capabilities.beyond_radius || !instance.valid || !decodes(instance.operation)) {
        return true;
    }
    const Request request(instance.request);
    const Word y = request.word();
    const std::vector<Vector> planted = planted_messages(instance, request.field());
    return std::any_of(planted.begin(), planted.end(), [&](const Vector& message) {
        return message.size() == request.base().k() && may_be_sent(request, message) &&
               distance_to(request, y, message) <= request.radius();
    });
}

std::string request_line(const Case& instance) {
    return concat("{\"id\":", io::compact(instance.id), ",", std::string_view(instance.request).substr(1));
}

const std::vector<Case>& fixed_vectors(Operation operation) {
    static std::mutex mutex;
    static std::map<Operation, std::vector<Case>> built;
    const std::lock_guard lock(mutex);
    if (!built.contains(operation)) {
        const ScopedContractLevel level(ContractLevel::cheap);
        std::vector<Case> cases = cases_on_each(fixed_settings(operation), operation);
        std::erase_if(cases, [](const Case& instance) { return !is_modest(instance); });
        built.emplace(operation, std::move(cases));
    }
    return built.at(operation);
}

std::vector<Case> own_vectors(const Capabilities& capabilities, Operation operation) {
    std::vector<Case> cases = cases_on_each(own_settings(capabilities, operation), operation);
    std::erase_if(cases, [&](const Case& instance) { return !admits(capabilities, instance); });
    return cases;
}

std::optional<Case> seeded_case(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                std::uint64_t index, unsigned size) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const std::string id = concat(name_of(operation), "/seed-", seed, "/", index);
    Random random(seed_from(id));
    const std::vector<Recipe>& recipes = recipes_for(operation);
    const auto valid_recipes = static_cast<std::size_t>(std::count_if(
        recipes.begin(), recipes.end(), [](const Recipe& recipe) { return recipe.forbidden_by == nullptr; }));
    constexpr std::uint64_t one_invalid_in = 8;
    const bool spoil = capabilities.validates && valid_recipes < recipes.size() && random.below(one_invalid_in) == 0;

    // The recipes that need a list suit few settings, so a recipe is kept over several before another is drawn.
    constexpr int attempts = 60;
    const Recipe* recipe = nullptr;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (attempt % draws_per_case == 0) {
            recipe = &recipes[spoil && attempt == 0 ? valid_recipes + random.below(recipes.size() - valid_recipes)
                                                    : random.below(valid_recipes)];
        }
        const std::optional<Setting> setting = draw_setting(capabilities, operation, size, random);
        std::optional<Case> instance = setting ? apply(*recipe, operation, *setting, id, random) : std::nullopt;
        // Whoever declares a code has to cope with its worst words. Elsewhere a huge space only costs a skip.
        if (instance && admits(capabilities, *instance) && (!capabilities.codes.empty() || is_modest(*instance))) {
            return instance;
        }
    }
    return std::nullopt;
}

} // namespace sumrank::conform
