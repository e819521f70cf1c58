#include <sumrank/contract.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <mutex>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// Some recipes suit a setting only if their draws fall well.
constexpr int draws_per_case = 6;

std::vector<Case> cases_on_each(const std::vector<Setting>& settings, Operation operation,
                                const Capabilities& capabilities = {}) {
    std::vector<Case> cases;
    for (const Setting& setting : settings) {
        std::ranges::move(cases_on(setting, operation, capabilities), std::back_inserter(cases));
    }
    return cases;
}

std::vector<Case> build_fixed_vectors(Operation operation) {
    std::vector<Case> cases = cases_on_each(fixed_settings(operation), operation);
    if (operation == Operation::decode) {
        std::erase_if(cases, [](const Case& instance) { return !has_few_candidates(TypedCase(instance)); });
        std::ranges::move(list_vectors(), std::back_inserter(cases));
    }
    return cases;
}

std::vector<Case> build_deployed_vectors(Operation operation) {
    std::vector<Case> cases = cases_on_each(deployed_settings(operation), operation, with_extensions({}));
    std::erase_if(cases, [](const Case& instance) { return unrestricted().covers(instance.request); });
    return cases;
}

template <std::vector<Case> (*Build)(Operation)> const std::vector<Case>& built_once(Operation operation) {
    static std::mutex mutex;
    static std::map<Operation, std::vector<Case>> built;
    const std::lock_guard lock(mutex);
    if (!built.contains(operation)) {
        const ScopedContractLevel level(ContractLevel::cheap);
        built.emplace(operation, Build(operation));
    }
    return built.at(operation);
}

bool needs_planted_codeword(const Capabilities& capabilities, const Case& instance) {
    return (!capabilities.beyond_radius || !capabilities.errors) && instance.valid &&
           (decodes(instance.operation) || (!capabilities.errors && instance.operation == Operation::interpolate));
}

} // namespace

bool has_few_candidates(const TypedCase& instance, std::uint64_t few) {
    if ((instance.operation != Operation::decode && instance.operation != Operation::subcode_decode) ||
        !instance.valid) {
        return true;
    }
    const ScopedContractLevel level(ContractLevel::cheap);
    const Request& request = *instance.typed;
    if (request.s == 1) {
        return true;
    }
    const DecodeOptions options{.s = request.s};
    const auto space_of_reduction = [&] {
        const ErasureReduction reduced =
            reduce_erasures(std::get<LrsCode>(request.code->code), request.word(), request.erasures);
        return candidate_space({reduced.code}, reduced.word, options);
    };
    const MessageSpace space =
        to_messages(request.tower, request.erasures.empty() ? candidate_space(*request.code, request.word(), options)
                                                            : space_of_reduction());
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

Word Draft::encode(const Vector& message) const { return codeword_for(operation, code(), message); }

Vector Draft::message_of(const Vector& f) const { return message_for(operation, code(), f); }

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

TypedCase Draft::finish(std::string id, std::string catches) const {
    return {{operation, tower(), takes_code(operation) ? setting.code : nullptr, setting.s, radius, asked.value(),
             planted, erasures, wants_word},
            std::move(id),
            std::move(catches)};
}

std::optional<TypedCase> apply(const Recipe& recipe, Operation operation, const Setting& setting, const std::string& id,
                               Random& random, std::optional<std::size_t> step) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const bool valid = recipe.forbidden_by == nullptr;
    Draft draft{.operation = operation, .setting = setting, .random = random, .step = step};
    (valid ? recipe : recipes_for(operation).front()).fill(draft);
    if (!draft.suitable) {
        return std::nullopt;
    }
    TypedCase instance = draft.finish(concat(id, valid ? "/" : "/reject-", recipe.name), recipe.catches);
    if (valid) {
        return instance;
    }
    draft.request = Json::parse(request_text(*instance.typed));
    recipe.fill(draft);
    const std::string statement = *recipe.forbidden_by != '\0' ? recipe.forbidden_by : instance.statement;
    return draft.suitable ? std::optional(TypedCase(
                                {instance.id, operation, false, statement, recipe.catches, io::compact(draft.request)}))
                          : std::nullopt;
}

std::vector<Case> cases_on(const Setting& setting, Operation operation, const Capabilities& capabilities) {
    const std::string prefix = concat(name_of(operation), "/", setting.name);
    std::vector<const Recipe*> recipes;
    for (const Recipe& recipe : recipes_for(operation)) {
        recipes.push_back(&recipe);
    }
    std::ranges::copy(declared_recipes(capabilities, operation), std::back_inserter(recipes));
    std::erase_if(recipes, [&](const Recipe* recipe) { return recipe->forbidden_by != nullptr && !setting.spoil; });
    std::vector<Case> cases;
    for (const Recipe* recipe : recipes) {
        // A seed of its own keeps each vector the same when others are added.
        Random random(seed_from(concat(prefix, "/", recipe->name)));
        std::optional<Case> instance;
        for (int draw = 0; draw < draws_per_case && !instance; ++draw) {
            instance = apply(*recipe, operation, setting, prefix, random);
        }
        if (instance) {
            cases.push_back(std::move(*instance));
        }
    }
    return cases;
}

std::ostream& operator<<(std::ostream& out, const Case& instance) { return out << instance.request; }

bool admits(const Capabilities& capabilities, const TypedCase& instance) {
    const auto is_near_enough = [&](const Vector& message) {
        return instance.typed->is_near(message) && (capabilities.errors || instance.typed->distance_to(message) == 0);
    };
    return capabilities.covers(instance.request) &&
           (!needs_planted_codeword(capabilities, instance) || !instance.typed ||
            std::ranges::any_of(instance.typed->planted, is_near_enough));
}

bool admits(const Capabilities& capabilities, const Case& instance) {
    return capabilities.covers(instance.request) &&
           (!needs_planted_codeword(capabilities, instance) || admits(capabilities, TypedCase(instance)));
}

std::string request_line(const Case& instance) {
    return concat("{\"id\":", io::compact(instance.id), ",", std::string_view(instance.request).substr(1));
}

const std::vector<Case>& fixed_vectors(Operation operation) { return built_once<build_fixed_vectors>(operation); }

const std::vector<Case>& deployed_vectors(Operation operation) { return built_once<build_deployed_vectors>(operation); }

std::vector<Case> own_vectors(const Capabilities& capabilities, Operation operation) {
    std::vector<Case> cases = cases_on_each(own_settings(capabilities, operation), operation, capabilities);
    std::erase_if(cases, [&](const Case& instance) { return !admits(capabilities, instance); });
    return cases;
}

} // namespace sumrank::conform
