#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace sumrank::report {

/// How a test ended. An error is a test that could not be judged.
enum class JunitStatus { passed, failed, error, skipped };

/// One `testcase` element.
struct JunitCase {
    std::string name;                             ///< Unique within its suite.
    JunitStatus status = JunitStatus::passed;     ///< How it ended.
    std::string message = {};                     ///< One line, unless it passed.
    std::string details = {};                     ///< The body of the failure, or else the case's output.
    std::optional<double> seconds = std::nullopt; ///< If it was timed.
};

/// One `testsuite` element.
struct JunitSuite {
    std::string name;                  ///< Also the class name of its cases.
    std::vector<JunitCase> cases = {}; ///< In the order of the document.
    /// Names and values that describe the run.
    std::vector<std::pair<std::string, std::string>> properties = {};
    std::optional<double> seconds = std::nullopt; ///< By default, the sum over its cases.
};

/// A JUnit XML document that fits Jenkins' junit-10 schema. Every string may hold any bytes. What was not timed has
/// the time 0.
std::string junit_xml(const std::string& name, const std::vector<JunitSuite>& suites);

} // namespace sumrank::report
