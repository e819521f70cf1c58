#include "properties/property.hpp"

#include <sumrank/engine.hpp>
#include <sumrank/generators/space.hpp>
#include <sumrank/io/json.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cstdlib>

#include "support/rapidcheck.hpp"

namespace sumrank::audit {

// RapidCheck finds this by name. A witness file is what `sumrank replay` takes.
static void showValue(const Witness& witness, std::ostream& out) {
    io::Json file = to_json(witness);
    for (const char* unknown : {"outcome", "explanation", "position", "shrinks", "engine"}) {
        file.erase(unknown);
    }
    out << io::pretty(file);
}

} // namespace sumrank::audit

namespace sumrank::test {
namespace {

void tag_case(const audit::Case& input, const audit::Trial& trial, bool tiered) {
    if (tiered) {
        RC_TAG(std::string(
            to_string(code_in(input) == nullptr ? gen::tier_of(input.tower()) : gen::tier_of(*code_in(input)))));
    } else if (input.has_tower()) {
        RC_TAG(input.tower().field().characteristic() == 2 ? "p = 2" : "odd p");
    }
    const bool tight =
        std::any_of(trial.bounds.begin(), trial.bounds.end(), [](const auto& bound) { return bound.tight > 0; });
    RC_TAG(!trial.nontrivial ? "nothing at stake" : tight ? "a bound is met exactly" : "at stake");
}

} // namespace

PropertyRun check_property(const audit::Check& check, const audit::Subject& subject) {
    // The sanitizers and the literal engine are many times slower, and a quick depth leaves out the large tier.
    const bool sanitized = std::getenv("SUMRANK_TRIPPED") != nullptr;
    complete_rc_params({sanitized ? "max_success=15" : "max_success=100"});
    const bool is_slow = sanitized || engine() == Engine::literal;
    const audit::Depth depth =
        is_slow || check.generator.method != audit::Method::sampled ? audit::Depth::quick : audit::Depth::standard;
    const auto inputs = gen::from_choices(
        [&](gen::Choices& choices) { return audit::Witness{check.name, check.generator.draw(choices, depth)}; });
    PropertyRun run;
    run.held = rc::check(check.property, [&] {
        const audit::Case input = (*inputs).input;
        audit::Trial trial(subject, false);
        try {
            check.test(input, trial);
        } catch (const std::exception& failure) {
            run.counterexample = input;
            RC_FAIL(failure.what());
        }
        tag_case(input, trial, check.generator.tiered);
        ++run.cases;
        run.at_stake += trial.nontrivial ? 1 : 0;
        run.largest_degree = std::max(run.largest_degree, size_of_case(input).degree);
        run.largest_length = std::max(run.largest_length, size_of_case(input).length);
    });
    return run;
}

} // namespace sumrank::test
