#pragma once

#include <nlohmann/json.hpp>

#include "conform/cases/settings.hpp"
#include "conform/cases/vectors/stable_sampling.hpp"
#include "conform/protocol/request.hpp"

// A recipe's draws are part of the committed vectors: to change one, add another. C++ leaves the order of a call's
// arguments open, so no call has two arguments that draw.

namespace sumrank::conform {

/// A request in the making.
struct Draft {
    Operation operation;
    const Setting& setting;
    Random& random;
    Json request;
    std::vector<Vector> planted{};

    [[nodiscard]] const Tower& tower() const { return setting.tower; }
    [[nodiscard]] const Field& field() const { return setting.tower.field(); }
    [[nodiscard]] const Code& code() const { return *setting.code; }
    [[nodiscard]] const EvaluationCode& base() const { return setting.code->base(); }

    Element nonzero() { return draw_nonzero(field(), field().degree(), random); }
    Vector vector(std::size_t length) { return draw_vector(field(), field().degree(), length, random); }
    /// With exactly this many coefficients.
    Vector polynomial(std::size_t length);
    /// The element whose number is p^D − 1.
    [[nodiscard]] Element largest() const;
    /// One that may be sent: for a subcode's operations, a member.
    Vector message();
    Vector information();

    template <class Value> Draft& set(const char* key, const Value& value) {
        if constexpr (std::is_constructible_v<Json, Value> && !std::is_class_v<Value>) {
            request[key] = value;
        } else {
            request[key] = io::to_json(value);
        }
        return *this;
    }

    /// A recipe that does not suit the setting says so.
    void require(bool suits) { suitable = suitable && suits; }
    bool suitable = true;
};

struct Recipe {
    std::vector<Operation> operations;
    const char* name;
    const char* catches;
    void (*fill)(Draft& draft);
    /// For invalid input, the statement that rules it out; "" is the operation's own. `fill` then spoils the request
    /// that the operation's first recipe has made.
    const char* forbidden_by = nullptr;
};

std::vector<Recipe> algebra_recipes();
std::vector<Recipe> word_recipes();
std::vector<Recipe> solver_recipes();
std::vector<Recipe> invalid_recipes();

/// The valid ones first.
const std::vector<Recipe>& recipes_for(Operation operation);

/// The draft with its operation, field or code, s and radius filled in.
Draft start_draft(Operation operation, const Setting& setting, Random& random);
Case finish_draft(const Draft& draft, std::string id, std::string catches);

/// None if the recipe does not suit the setting.
std::optional<Case> apply(const Recipe& recipe, Operation operation, const Setting& setting, const std::string& id,
                          Random& random);

/// Whether a decoder that uses every Q has at most a thousand candidates to walk through, as with the fixed vectors.
bool has_few_candidates(const Case& instance);

/// Every recipe that suits the setting.
std::vector<Case> cases_on(const Setting& setting, Operation operation);

} // namespace sumrank::conform
