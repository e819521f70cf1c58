#include <sumrank/conform/failure.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// The very steps that a decoder takes on the failing word, with the subject's own Q if it has given one.
std::vector<operands::Any> on_the_same_word(const Request& request, Operation stage, const std::string& own_Q) {
    const Word& y = request.word();
    std::vector<operands::Any> steps;
    if (is_stage(stage) && !request.erasures.empty()) {
        return steps;
    }
    if (stage == Operation::interpolate || stage == Operation::candidates) {
        steps.emplace_back(operands::Received{y});
    } else if (stage == Operation::solve) {
        steps.emplace_back(operands::KeyEquation{to_coefficients(
            own_Q.empty() ? interpolate(interpolation_problem(*request.code, y, request.s)).front()
                          : to_polynomials(request.tower,
                                           io::read_vectors(io::parse(own_Q, "reply").at("Q"), request.field())))});
    }
    for (const Vector& message : request.planted) {
        if (stage == Operation::weight) {
            steps.emplace_back(operands::Received{y - request.encode(message)});
        } else if (stage == Operation::encode || stage == Operation::subcode_contains) {
            steps.emplace_back(operands::Message{message});
        }
    }
    return steps;
}

/// The planted messages as that stage speaks of them.
std::vector<Vector> planted_for(const Request& request, Operation stage) {
    std::vector<Vector> planted = request.planted;
    if (is_stage(stage) && !is_stage(request.operation) && !is_folded(*request.code)) {
        for (Vector& message : planted) {
            message = polynomial_of(std::get<LrsCode>(request.code->code), request.code->encoding, message);
        }
    }
    return planted;
}

std::vector<Case> stage_cases(const Request& request, Operation stage, const std::string& own_Q) {
    std::vector<Case> cases = cases_on({"stage", request.tower, request.code, request.s, request.radius, false}, stage);
    if (request.is<operands::Received>()) {
        for (const operands::Any& asked : on_the_same_word(request, stage, own_Q)) {
            const Request same{
                stage, request.tower, request.code, request.s, request.radius, asked, planted_for(request, stage)};
            cases.insert(cases.begin(), TypedCase(same, concat(name_of(stage), "/stage/same-word"), ""));
        }
    }
    return cases;
}

} // namespace

std::vector<Stage> trace_stages(Subject& subject, const Capabilities& capabilities, const Case& instance,
                                const Effort& effort) {
    const Request request = TypedCase(instance).typed.value();
    std::vector<Stage> stages;
    std::string own_Q;
    for (const Operation stage : capabilities.operations) {
        for (const Case& made :
             rests_on(instance.operation, stage) ? stage_cases(request, stage, own_Q) : std::vector<Case>()) {
            TypedCase each(made);
            ask_as_declared(capabilities, each);
            if (!admits(capabilities, each) || effort.interrupted()) {
                continue;
            }
            const Verdict verdict = check(subject, each, effort.enumeration_limit);
            if (verdict.failed()) {
                std::erase_if(stages, [&](const Stage& agreed) { return agreed.operation == stage; });
                stages.push_back({stage, verdict, each.request});
                return stages;
            }
            if (verdict.outcome == Outcome::passed && (stages.empty() || stages.back().operation != stage)) {
                own_Q = stage == Operation::interpolate ? verdict.actual : own_Q;
                stages.push_back({stage, verdict});
            }
        }
    }
    return stages;
}

Operation Failure::earliest_stage() const {
    return !stages.empty() && stages.back().verdict.failed() ? stages.back().operation : instance.operation;
}

} // namespace sumrank::conform
