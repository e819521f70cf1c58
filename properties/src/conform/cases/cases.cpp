#include <sumrank/contract.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <mutex>

#include "conform/cases/vectors/list_vectors.hpp"
#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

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

bool has_few_candidates(const Case& instance) {
    constexpr std::uint64_t few = 1000;
    if ((instance.operation != Operation::decode &&
         (instance.operation != Operation::subcode_decode || instance.classes.empty())) ||
        !instance.valid) {
        return true;
    }
    const ScopedContractLevel level(ContractLevel::cheap);
    const Request request(instance.request);
    const MessageSpace space =
        to_messages(request.tower(), candidate_space(request.code(), request.word(), {.s = request.s()}));
    return !space || space->size_up_to(few);
}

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
    const std::vector<Vector> planted = planted_messages(instance, request.field());
    return std::any_of(planted.begin(), planted.end(), [&](const Vector& message) {
        return message.size() == request.base().k() && may_be_sent(request, message) &&
               request.distance_to(message) <= request.radius();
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
        std::erase_if(cases, [](const Case& instance) { return !has_few_candidates(instance); });
        if (operation == Operation::decode) {
            const std::vector<Case> lists = list_vectors();
            cases.insert(cases.end(), lists.begin(), lists.end());
        }
        built.emplace(operation, std::move(cases));
    }
    return built.at(operation);
}

std::vector<Case> own_vectors(const Capabilities& capabilities, Operation operation) {
    std::vector<Case> cases = cases_on_each(own_settings(capabilities, operation), operation);
    std::erase_if(cases, [&](const Case& instance) { return !admits(capabilities, instance); });
    return cases;
}

} // namespace sumrank::conform
