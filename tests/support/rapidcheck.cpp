#include "support/rapidcheck.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

namespace sumrank::test {

void complete_rc_params(std::vector<std::string> defaults) {
    const char* given = std::getenv("RC_PARAMS");
    const char* seed = std::getenv("SUMRANK_TEST_SEED");
    std::string parameters = given == nullptr ? "" : given;
    defaults.push_back(std::string("seed=") + (seed == nullptr ? "1" : seed));
    for (const std::string& entry : defaults) {
        if (parameters.find(entry.substr(0, entry.find('=') + 1)) == std::string::npos) {
            parameters += ' ' + entry;
        }
    }
    setenv("RC_PARAMS", parameters.c_str(), 1);
}

// A tape is known only once the property has run, so the generator runs it and keeps what it threw.
void for_all(const gen::Draw<void>& property) {
    complete_rc_params({"max_success=200"});
    const auto outcomes =
        rc::gen::resize(rc::kNominalSize, gen::from_choices([&](gen::Choices& choices) -> std::exception_ptr {
                            try {
                                property(choices);
                                return nullptr;
                            } catch (...) {
                                return std::current_exception();
                            }
                        }));
    EXPECT_TRUE(rc::check(testing::UnitTest::GetInstance()->current_test_info()->name(), [&] {
        if (const std::exception_ptr failure = *outcomes) {
            std::rethrow_exception(failure);
        }
    }));
}

} // namespace sumrank::test
