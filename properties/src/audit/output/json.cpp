#include <sumrank/version.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "audit/check.hpp"
#include "audit/output/formula.hpp"
#include "audit/output/wording.hpp"

namespace sumrank::audit {
namespace {

/// Its reports stay readable.
constexpr std::string_view first_version = "0.1.0";

io::Json check_json(const CheckResult& result) {
    io::Json json{{"name", result.name},
                  {"generator", result.generator},
                  {"method", to_string(result.method)},
                  {"cases", result.cases},
                  {"nontrivial", result.nontrivial},
                  {"failures", result.failures},
                  {"bounds", io::Json::array()},
                  {"growth", io::Json::array()},
                  {"largest_degree", result.largest_degree},
                  {"largest_length", result.largest_length}};
    for (const BoundRecord& bound : result.bounds) {
        json["bounds"].push_back({{"name", bound.name},
                                  {"upper", bound.upper},
                                  {"worst", bound.value},
                                  {"bound", bound.limit},
                                  {"cases", bound.cases},
                                  {"tight", bound.tight}});
    }
    for (const Growth& growth : result.growth) {
        json["growth"].push_back({{"variable", growth.variable},
                                  {"claimed_exponent", growth.claimed_exponent},
                                  {"fitted_exponent", growth.fitted_exponent()},
                                  {"points", growth.points}});
    }
    if (result.found) {
        json["witness"] = to_json(*result.found);
    }
    return json;
}

io::Json claim_json(const Finding& finding) {
    const Statement& statement = *finding.statement;
    io::Json json{{"id", statement.id},
                  {"kind", statement.kind},
                  {"title", statement.title},
                  {"beyond_paper", is_beyond_paper(statement)},
                  {"printed", to_string(finding.printed)},
                  {"corrected", to_string(finding.corrected)},
                  {"cases", finding.cases},
                  {"nontrivial", finding.nontrivial},
                  {"printed_claim", plain_text(statement.printed.claim)},
                  {"corrected_claim", plain_text(statement.corrected().claim)},
                  {"printed_checks", statement.printed.checks},
                  {"corrected_checks", statement.corrected().checks},
                  {"functions", statement.functions},
                  {"rests_on", statement.rests_on},
                  {"proved", to_string(statement.proved())},
                  {"proofs", io::Json::array()},
                  {"problems", finding.problems}};
    for (const Proof& proof : statement.proofs) {
        json["proofs"].push_back({{"theorem", proof.theorem},
                                  {"file", proof.file},
                                  {"scope", proof.scope},
                                  {"omits", proof.omits},
                                  {"refutes", proof.refutes}});
    }
    for (const auto& [key, text] : {std::pair("fault", statement.fault),
                                    {"undecidable", statement.printed.undecidable},
                                    {"remark", statement.remark},
                                    {"source", statement.source},
                                    {"restates", statement.restates}}) {
        if (!text.empty()) {
            json[key] = plain_text(text);
        }
    }
    if (statement.severity) {
        json["severity"] = to_string(*statement.severity);
    }
    if (!finding.witnesses.empty()) {
        json["witness"] = to_json(*finding.witnesses.front());
    }
    return json;
}

/// Counts are added in a merge, so they are kept far from overflow.
std::uint64_t read_count(const io::Value& value, std::uint64_t least = 0) {
    const std::uint64_t count = value.number();
    if (count < least || count > std::uint64_t{1} << 48U) {
        value.fail(concat("no audit gives the count ", count));
    }
    return count;
}

Growth read_growth(const io::Value& value) {
    Growth growth{value.at("variable").text(), read_count(value.at("claimed_exponent")), {}};
    for (const io::Value& point : value.at("points").items()) {
        if (point.size() != 2) {
            point.fail("expected [size, operations]");
        }
        growth.points.emplace_back(read_count(point.items()[0], 1), read_count(point.items()[1], 1));
    }
    return growth;
}

CheckResult read_check(const io::Value& value, const Check& check) {
    if (value.at("name").text() != check.name) {
        value.at("name").fail(concat("expected the check ", check.name));
    }
    CheckResult result{check.name,
                       check.generator.name,
                       check.generator.method,
                       read_count(value.at("cases")),
                       read_count(value.at("nontrivial")),
                       read_count(value.at("failures"))};
    for (const io::Value& bound : value.at("bounds").items()) {
        result.bounds.push_back({bound.at("name").text(), bound.at("upper").boolean(),
                                 static_cast<std::int64_t>(read_count(bound.at("worst"))),
                                 static_cast<std::int64_t>(read_count(bound.at("bound"))),
                                 read_count(bound.at("cases")), read_count(bound.at("tight"))});
    }
    for (const io::Value& growth : value.at("growth").items()) {
        result.growth.push_back(read_growth(growth));
    }
    if (value.find("largest_degree")) {
        result.largest_degree = read_count(value.at("largest_degree"));
        result.largest_length = read_count(value.at("largest_length"));
    }
    if (result.failures > 0) {
        result.found = read_witness(value.at("witness"));
        if (result.found->check != check.name) {
            value.at("witness").fail(concat("expected a witness for ", check.name));
        }
    }
    return result;
}

/// A report that names no engine is from an earlier release, with other checks than today's. Its results are kept, and
/// the checks that it lacks are run now, with its settings.
std::vector<CheckResult> migrated_results(const std::vector<io::Value>& results, const Settings& settings) {
    std::vector<CheckResult> migrated;
    for (const Check* check : selected_checks(settings)) {
        const auto kept = std::find_if(results.begin(), results.end(), [&](const io::Value& result) {
            return result.at("name").text() == check->name;
        });
        migrated.push_back(kept != results.end() ? read_check(*kept, *check) : run_check(*check, settings));
    }
    return migrated;
}

} // namespace

io::Json to_json(const Report& report) {
    const Settings& settings = report.settings;
    io::Json json{{"format", io::format_version},
                  {"kind", report_kind},
                  {"version", version()},
                  {"edition", ledger().edition},
                  {"engine", name(report.engine)},
                  {"seed", settings.seed},
                  {"depth", depth_names().at(static_cast<std::size_t>(settings.depth))},
                  {"repeat", settings.repeat},
                  {"ids", settings.ids},
                  {"shard", settings.shard},
                  {"shards", settings.shards},
                  {"complete", report.is_complete()},
                  {"passed", passed(report)},
                  {"claims", io::Json::array()},
                  {"checks", io::Json::array()},
                  {"stored", io::Json::array()}};
    for (const Finding& finding : findings(report)) {
        json["claims"].push_back(claim_json(finding));
    }
    for (const CheckResult& result : report.checks) {
        json["checks"].push_back(check_json(result));
    }
    for (const Witness& witness : report.stored) {
        json["stored"].push_back(to_json(witness));
    }
    return json;
}

Report read_report(const io::Value& file) {
    io::require_kind(file, report_kind);
    if (const io::Value written_by = file.at("version");
        written_by.text() != version() && written_by.text() != first_version) {
        written_by.fail(concat("the report is from another release than ", version(), ", whose checks may differ"));
    }
    Settings settings{file.at("seed").number(),   static_cast<Depth>(file.at("depth").choice(depth_names())),
                      file.at("repeat").number(), {},
                      file.at("shard").number(),  file.at("shards").number()};
    for (const io::Value& id : file.at("ids").items()) {
        settings.ids.push_back(id.text());
    }
    Report report{file.blame([&] { return normalized(settings); }), {}, {}, engine_named_in(file)};
    const std::vector<const Check*> checks = selected_checks(report.settings);
    const std::vector<io::Value> results = file.at("checks").items();
    if (!file.find("engine") && !results.empty()) {
        report.checks = migrated_results(results, report.settings);
    } else if (results.size() != checks.size()) {
        file.at("checks").fail(concat("expected the results of ", checks.size(), " checks"));
    }
    for (std::size_t i = report.checks.size(); i < checks.size(); ++i) {
        report.checks.push_back(read_check(results[i], *checks[i]));
    }
    report.stored = examine_stored(report, Subject());
    return report;
}

} // namespace sumrank::audit
