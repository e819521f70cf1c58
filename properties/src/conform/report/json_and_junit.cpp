#include <sumrank/report/junit.hpp>
#include <sumrank/version.hpp>

#include <nlohmann/json.hpp>

#include "conform/cases/case_json.hpp"
#include "conform/report/tallies.hpp"

namespace sumrank::conform {
namespace {

constexpr std::array<std::pair<Status, const char*>, 5> status_names{{{Status::passed, "passed"},
                                                                      {Status::failed, "failed"},
                                                                      {Status::known_failure, "known_failure"},
                                                                      {Status::unexpected_pass, "unexpected_pass"},
                                                                      {Status::skipped, "skipped"}}};

template <class Counted> io::Json status_counts(const Counted& counted) {
    io::Json counts;
    for (const auto& [status, name] : status_names) {
        counts[name] = counted.count(status);
    }
    return counts;
}

io::Json result_json(const Result& result) {
    io::Json json{{"id", result.id}, {"status", status_names.at(static_cast<std::size_t>(result.status)).second}};
    for (const auto& [key, text] :
         {std::pair{"reason", &result.reason}, std::pair{"statement", &result.statement},
          std::pair{"detail", &result.detail}, std::pair{"file", &result.file}, std::pair{"group", &result.group}}) {
        if (!text->empty()) {
            json[key] = *text;
        }
    }
    if (result.diagnosis) {
        json["failure"] = failure_json(*result.diagnosis);
    }
    return json;
}

io::Json coverage_json(const Coverage& coverage) {
    const Sizes& largest = coverage.largest;
    io::Json json{{"operation", name_of(coverage.operation)},
                  {"largest",
                   {{"field", {{"p", largest.p}, {"degree", largest.degree}}},
                    {"degree", coverage.largest_degree},
                    {"length", largest.length},
                    {"k", largest.k},
                    {"s", largest.s},
                    {"error_weight", largest.errors},
                    {"list", largest.list}}},
                  {"reached", coverage.reached},
                  {"not_reached", coverage.not_reached},
                  {"too_slow", coverage.too_slow}};
    if (!coverage.thin.empty()) {
        json["thin"] = coverage.thin;
    }
    if (!coverage.left_out.empty()) {
        json["left_out"] = coverage.left_out;
    }
    return json;
}

report::JunitCase junit_case(const Result& result) {
    using report::JunitStatus;
    const bool skipped = result.status == Status::skipped || result.status == Status::known_failure;
    return {result.id,
            result.status == Status::passed ? JunitStatus::passed
            : skipped                       ? JunitStatus::skipped
                                            : JunitStatus::failed,
            concat(result.status == Status::known_failure ? "known failure: " : "", result.reason),
            result.diagnosis ? describe(*result.diagnosis)
                             : concat(result.detail.empty() || result.statement.empty() ? "" : result.statement + ": ",
                                      result.detail),
            result.seconds};
}

} // namespace

std::string json_report(const Report& report) {
    io::Json json{{"format", protocol_format},
                  {"kind", "conformance-report"},
                  {"version", version()},
                  {"name", report.name},
                  {"seed", std::to_string(report.seed)},
                  {"passed", report.passed()},
                  {"interrupted", report.interrupted},
                  {"counts", status_counts(report)},
                  {"skips", skips_by_reason(report)},
                  {"unused_known_failures", report.unused_known_failures},
                  {"operations", io::Json::array()},
                  {"coverage", io::Json::array()},
                  {"results", io::Json::array()}};
    if (!report.ending.empty()) {
        json["ending"] = report.ending;
    }
    for (const Group& group : groups_of(report)) {
        if (operation_named(group.name)) {
            json["operations"].push_back({{"operation", group.name},
                                          {"counts", status_counts(group)},
                                          {"timed", group.timed},
                                          {"seconds", group.seconds},
                                          {"reference_seconds", group.reference_seconds}});
        }
    }
    for (const Coverage& coverage : report.coverage) {
        json["coverage"].push_back(coverage_json(coverage));
    }
    for (const Result& result : report.results) {
        json["results"].push_back(result_json(result));
    }
    return io::pretty(json);
}

std::string junit_report(const Report& report) {
    std::vector<report::JunitSuite> suites;
    for (const Group& group : groups_of(report)) {
        suites.push_back({group.name, {}, {{"seed", std::to_string(report.seed)}}});
        for (const Result* result : group.results) {
            suites.back().cases.push_back(junit_case(*result));
        }
    }
    if (report.interrupted) {
        suites.push_back({"run", {{"run/complete", report::JunitStatus::error, "the run was interrupted"}}});
    }
    return report::junit_xml("sumrank conform", suites);
}

} // namespace sumrank::conform
