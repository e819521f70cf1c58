#include <sumrank/report/escape.hpp>
#include <sumrank/report/junit.hpp>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace sumrank::report {
namespace {

std::ptrdiff_t count_with_status(const JunitSuite& suite, JunitStatus status) {
    return std::count_if(suite.cases.begin(), suite.cases.end(),
                         [&](const JunitCase& test) { return test.status == status; });
}

/// The schema's times have no sign and no exponent.
double junit_time(std::optional<double> seconds) {
    return seconds && std::isfinite(*seconds) && *seconds > 0 ? *seconds : 0;
}

double junit_time(const JunitSuite& suite) {
    double sum = 0;
    for (const JunitCase& test : suite.cases) {
        sum += junit_time(test.seconds);
    }
    return junit_time(suite.seconds.value_or(sum));
}

/// The attributes that <testsuites> and <testsuite> share.
void write_totals(std::ostream& out, const JunitSuite& suite) {
    out << " name=\"" << escape_markup(suite.name) << "\" tests=\"" << suite.cases.size() << "\" failures=\""
        << count_with_status(suite, JunitStatus::failed) << "\" errors=\""
        << count_with_status(suite, JunitStatus::error) << "\" time=\"" << junit_time(suite) << '"';
}

void write_junit_case(std::ostream& out, const std::string& suite, const JunitCase& test) {
    out << "    <testcase classname=\"" << escape_markup(suite) << "\" name=\"" << escape_markup(test.name)
        << "\" time=\"" << junit_time(test.seconds) << "\">";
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
    JunitSuite all{.name = name, .seconds = 0};
    for (const JunitSuite& suite : suites) {
        all.cases.insert(all.cases.end(), suite.cases.begin(), suite.cases.end());
        *all.seconds += junit_time(suite);
    }
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << std::fixed << std::setprecision(3) << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites";
    write_totals(out, all);
    out << ">\n";
    for (const JunitSuite& suite : suites) {
        out << "  <testsuite";
        write_totals(out, suite);
        out << " skipped=\"" << count_with_status(suite, JunitStatus::skipped) << "\">\n";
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
