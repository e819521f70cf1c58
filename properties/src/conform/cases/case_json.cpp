#include "conform/cases/case_json.hpp"

#include <nlohmann/json.hpp>

#include "conform/protocol/request.hpp"

namespace sumrank::conform {

Json case_json(const Case& instance) {
    Json json{{"id", instance.id},
              {"statement", instance.statement},
              {"catches", instance.catches},
              {"valid", instance.valid},
              {"request", Json::parse(request_line(instance))}};
    if (instance.planted != "[]") {
        json["planted"] = Json::parse(instance.planted);
    }
    return json;
}

Case read_case(const io::Value& value) {
    const Operation operation = all_operations()[value.at("request").at("op").choice(operation_names())];
    Json request = io::to_json(value.at("request"));
    request.erase("id");
    Case instance{value.at("id").text(),
                  operation,
                  value.at("valid").boolean(),
                  value.at("statement").text(),
                  value.at("catches").text(),
                  io::compact(request),
                  value.find("planted") ? io::compact(io::to_json(value.at("planted"))) : "[]"};
    try {
        if (instance.valid) {
            // An adapter is promised one form of each member, however it was typed.
            request.update(Json::parse(request_text(read_request(io::parse(instance.request, "request")))));
            instance.request = io::compact(request);
        }
        // An invalid request cannot be read and written again, so it must already have the form that we rely on.
        std::ignore = admits(unrestricted(), TypedCase(instance));
    } catch (const InputError& error) {
        value.at("request").fail(concat("this is marked as valid, and is not: ", error.what()));
    } catch (const nlohmann::json::exception& error) {
        value.at("request").fail(concat("this is not a request as `sumrank vectors` writes them: ", error.what()));
    }
    return instance;
}

Json failure_json(const Failure& failure) {
    const Verdict& verdict = failure.verdict;
    Json json{{"format", protocol_format}, {"kind", failure_kind}};
    json.update(case_json(failure.instance));
    if (!failure.instance.earlier.empty()) {
        json["earlier"] = failure.instance.earlier;
    }
    json["finding"] = verdict.finding;
    json["violates"] = verdict.statement;
    json["detail"] = verdict.detail;
    json["expected"] = Json::parse(verdict.expected);
    json["actual"] = verdict.actual.empty() ? Json() : Json::parse(verdict.actual);
    json["earliest_stage"] = name_of(failure.earliest_stage());
    json["stages"] = Json::array();
    for (const Stage& stage : failure.stages) {
        json["stages"].push_back({{"operation", name_of(stage.operation)}, {"agrees", !stage.verdict.failed()}});
        if (stage.verdict.failed()) {
            json["stages"].back().update({{"detail", stage.verdict.detail}, {"request", Json::parse(stage.request)}});
        }
    }
    json["hints"] = failure.hints;
    if (failure.confirmed) {
        json["confirmed"] = true;
    }
    if (!failure.shared.empty()) {
        json["shared"] = failure.shared;
    }
    if (!failure.shrunk_from.empty()) {
        json["shrunk_from"] = Json::parse(failure.shrunk_from);
    }
    return json;
}

std::string failure_file(const Failure& failure) { return io::pretty(failure_json(failure)); }

SavedFailure read_failure_file(const io::Value& file) {
    io::require_kind(file, failure_kind);
    file.allow_keys({"format",  "kind",    "id",       "statement",   "catches",  "valid",    "request",
                     "planted", "finding", "violates", "detail",      "expected", "actual",   "earliest_stage",
                     "stages",  "hints",   "shared",   "shrunk_from", "earlier",  "confirmed"});
    SavedFailure saved{read_case(file), {}};
    for (const io::Value& line : file.find("earlier") ? file.at("earlier").items() : std::vector<io::Value>()) {
        const io::Value request = line.blame([&] { return io::parse(line.text(), "an earlier request"); });
        std::ignore = request.at("id").text();
        saved.instance.earlier.push_back(io::compact(io::to_json(request)));
    }
    if (file.at("actual").is_null()) {
        const std::size_t fault =
            file.at("finding").choice({"crash", "timeout", "flood", "garbled-reply", "no-answer"});
        saved.exchange.fault = static_cast<Fault>(fault + 1);
        saved.exchange.detail = file.at("detail").text();
    } else {
        saved.exchange.reply = io::compact(io::to_json(file.at("actual")));
    }
    return saved;
}

} // namespace sumrank::conform
