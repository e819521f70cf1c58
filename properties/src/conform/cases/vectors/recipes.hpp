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
    std::size_t radius = setting.radius;
    std::optional<operands::Any> asked{};
    std::vector<Vector> planted{};
    Erasures erasures{};
    bool wants_word = false;
    /// Which case of a sweep this is.
    std::optional<std::size_t> step{};
    /// The request as it is written, for a recipe that spoils it.
    Json request{};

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
    [[nodiscard]] Word encode(const Vector& message) const;
    /// The message whose codeword is the evaluation of f.
    [[nodiscard]] Vector message_of(const Vector& f) const;

    void ask(operands::Any chosen) { asked = std::move(chosen); }
    [[nodiscard]] TypedCase finish(std::string id, std::string catches) const;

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
    /// If it makes a sweep, how many values `Draft::step` takes.
    std::size_t (*steps)(const Setting& setting) = nullptr;
};

std::vector<Recipe> algebra_recipes();
std::vector<Recipe> word_recipes();
std::vector<Recipe> solver_recipes();
std::vector<Recipe> invalid_recipes();

/// Those for the erasures and the replies that the capabilities declare. The first is the most ordinary.
std::vector<const Recipe*> declared_recipes(const Capabilities& capabilities, Operation operation);

/// Vectors for `decode` with several codewords over large fields, where no decoder can try every candidate.
std::vector<Case> list_vectors();

/// The valid ones first.
const std::vector<Recipe>& recipes_for(Operation operation);

/// None if the recipe does not suit the setting.
std::optional<TypedCase> apply(const Recipe& recipe, Operation operation, const Setting& setting, const std::string& id,
                               Random& random, std::optional<std::size_t> step = std::nullopt);

/// Whether a list decoder that uses every Q has at most this many candidates to walk through.
bool has_few_candidates(const TypedCase& instance, std::uint64_t few = 1000);

/// Every recipe that suits the setting, with those that the capabilities declare.
std::vector<Case> cases_on(const Setting& setting, Operation operation, const Capabilities& capabilities = {});

} // namespace sumrank::conform
