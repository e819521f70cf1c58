#include <sumrank/report/escape.hpp>
#include <sumrank/report/junit.hpp>

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace sumrank::report {
namespace {

void write_totals(std::ostream& out, const std::vector<JunitCase>& cases) {
    const auto count = [&](JunitStatus status) {
        return std::count_if(cases.begin(), cases.end(), [&](const JunitCase& test) { return test.status == status; });
    };
    out << " tests=\"" << cases.size() << "\" failures=\"" << count(JunitStatus::failed) << "\" errors=\""
        << count(JunitStatus::error) << "\" skipped=\"" << count(JunitStatus::skipped) << "\">\n";
}

void write_junit_case(std::ostream& out, const std::string& suite, const JunitCase& test) {
    out << "    <testcase classname=\"" << escape_markup(suite) << "\" name=\"" << escape_markup(test.name) << '"';
    if (test.seconds) {
        out << " time=\"" << std::fixed << std::setprecision(3) << *test.seconds << '"';
    }
    out << '>';
    if (test.status != JunitStatus::passed) {
        const char* tag = test.status == JunitStatus::failed  ? "failure"
                          : test.status == JunitStatus::error ? "error"
                                                              : "skipped";
        out << '<' << tag << " message=\"" << escape_markup(test.message) << "\">" << escape_markup(test.details)
            << "</" << tag << '>';
    } else if (!test.details.empty()) {
        out << "<system-out>" << escape_markup(test.details) << "</system-out>";
    }
    out << "</testcase>\n";
}

} // namespace

std::string junit_xml(const std::string& name, const std::vector<JunitSuite>& suites) {
    std::vector<JunitCase> all;
    for (const JunitSuite& suite : suites) {
        all.insert(all.end(), suite.cases.begin(), suite.cases.end());
    }
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"" << escape_markup(name) << '"';
    write_totals(out, all);
    for (const JunitSuite& suite : suites) {
        out << "  <testsuite name=\"" << escape_markup(suite.name) << '"';
        write_totals(out, suite.cases);
        if (!suite.properties.empty()) {
            out << "    <properties>\n";
            for (const auto& [key, value] : suite.properties) {
                out << "      <property name=\"" << escape_markup(key) << "\" value=\"" << escape_markup(value)
                    << "\"/>\n";
            }
            out << "    </properties>\n";
        }
        for (const JunitCase& test : suite.cases) {
            write_junit_case(out, suite.name, test);
        }
        out << "  </testsuite>\n";
    }
    out << "</testsuites>\n";
    return out.str();
}

} // namespace sumrank::report
