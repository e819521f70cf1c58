#pragma once

#include <sumrank/audit/audit.hpp>

namespace sumrank::audit {

/// The "kind" of a report file.
inline constexpr std::string_view report_kind = "audit-report";

/// As spec/schemas/audit-report.schema.json describes it.
io::Json to_json(const Report& report);
/// Reads the settings and the checks' results. The verdicts follow from those, and stored witnesses are run again.
Report read_report(const io::Value& file);

/// A table for a terminal. With `details`, each statement's readings, evidence, witnesses and code follow it.
std::string to_text(const Report& report, bool details = false);
/// The claim, the input, and what the check made of it.
std::string to_text(const Witness& witness);
/// JUnit XML, with one test for each statement.
std::string to_junit(const Report& report);
/// With the time that the run took, which a report does not hold: it is the same for every run with its seed.
std::string to_junit(const Report& report, double seconds);
/// One page that needs no other file and no network.
std::string to_html(const Report& report);

} // namespace sumrank::audit
