#include <sumrank/conform/failure.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// Follows a failing request through the operations that it rests on.
class StageTracer {
public:
    StageTracer(Subject& subject, const Capabilities& capabilities, const Case& instance, const Effort& effort)
        : subject_(subject), capabilities_(capabilities), effort_(effort), operation_(instance.operation),
          request_(instance.request), setting_{"stage", request_.tower(), request_.shared_code()},
          planted_(planted_messages(instance, request_.field())) {
        setting_.spoil = false;
        if (request_.has("s") || request_.has("Q") || operation_ == Operation::unique_decode) {
            setting_.s = request_.s();
            setting_.radius = request_.has("radius") ? request_.radius() : default_radius(request_.code(), setting_.s);
        }
    }

    std::vector<Stage> trace() {
        std::vector<Stage> stages;
        for (const Operation earlier : capabilities_.operations) {
            if (!stages.empty() && stages.back().verdict.failed()) {
                break;
            }
            if (std::optional<Stage> stage = rests_on(operation_, earlier) ? try_stage(earlier) : std::nullopt) {
                stages.push_back(std::move(*stage));
            }
        }
        return stages;
    }

private:
    /// None if no request could be judged.
    std::optional<Stage> try_stage(Operation operation) {
        std::vector<Case> cases = on_the_same_word(operation);
        const std::vector<Case> others = cases_on(setting_, operation);
        cases.insert(cases.end(), others.begin(), others.end());
        std::optional<Stage> stage;
        for (const Case& instance : cases) {
            if (!admits(capabilities_, instance) || effort_.interrupted()) {
                continue;
            }
            Verdict verdict = check(subject_, instance, effort_.enumeration_limit);
            if (verdict.failed()) {
                return Stage{operation, std::move(verdict), instance.request};
            }
            if (verdict.outcome == Outcome::passed && !stage) {
                own_Q_ = operation == Operation::interpolate ? verdict.actual : own_Q_;
                stage = Stage{operation, std::move(verdict)};
            }
        }
        return stage;
    }

    /// The very steps that a decoder takes on the failing word, with the subject's own Q if it has given one.
    std::vector<Case> on_the_same_word(Operation operation) {
        std::vector<Case> cases;
        if (!request_.has("word")) {
            return cases;
        }
        const auto add = [&](const char* key, const auto& value) {
            Random unused(0);
            Draft draft = start_draft(operation, setting_, unused);
            draft.planted = planted_;
            cases.push_back(finish_draft(draft.set(key, value), concat(name_of(operation), "/stage/same-word"), ""));
        };
        const Word y = request_.word();
        if (operation == Operation::interpolate || operation == Operation::candidates) {
            add("word", y);
        } else if (operation == Operation::solve) {
            const InterpolationPolynomial Q =
                own_Q_.empty() ? interpolate(interpolation_problem(request_.code(), y, setting_.s)).front()
                               : to_polynomials(request_.tower(),
                                                io::read_vectors(io::parse(own_Q_, "reply").at("Q"), request_.field()));
            add("Q", to_coefficients(Q));
        }
        for (const Vector& message : planted_) {
            if (operation == Operation::weight) {
                add("word", y - request_.base().encode(message));
            } else if (operation == Operation::encode || operation == Operation::subcode_contains) {
                add("message", message);
            }
        }
        return cases;
    }

    Subject& subject_;
    const Capabilities& capabilities_;
    const Effort& effort_;
    Operation operation_;
    Request request_;
    Setting setting_;
    std::vector<Vector> planted_;
    std::string own_Q_;
};

} // namespace

std::vector<Stage> trace_stages(Subject& subject, const Capabilities& capabilities, const Case& instance,
                                const Effort& effort) {
    return StageTracer(subject, capabilities, instance, effort).trace();
}

Operation Failure::earliest_stage() const {
    return !stages.empty() && stages.back().verdict.failed() ? stages.back().operation : instance.operation;
}

} // namespace sumrank::conform
