#include "support/violations.hpp"

#include <cstdlib>
#include <fstream>

namespace sumrank::test {

testing::AssertionResult violates(const std::function<void()>& call, std::string_view cause) {
    try {
        call();
    } catch (const PreconditionViolation& violation) {
        if (std::string_view(violation.what()).find(cause) == std::string_view::npos) {
            return testing::AssertionFailure() << "another precondition failed: " << violation.what();
        }
        if (const char* log = std::getenv("SUMRANK_TRIPPED")) {
            std::ofstream(log, std::ios::app) << concat(violation.clause().file, ':', violation.clause().line, '\n');
        }
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "no precondition failed";
}

} // namespace sumrank::test
