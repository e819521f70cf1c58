#pragma once

#include <sumrank/contract.hpp>

#include <gtest/gtest.h>

#include <functional>
#include <string_view>

namespace sumrank::test {

/// Whether the call trips a precondition whose message contains `cause`. If the environment names a file in
/// SUMRANK_TRIPPED, the clause is appended to it, so that coverage can list those that no test trips.
testing::AssertionResult violates(const std::function<void()>& call, std::string_view cause);

} // namespace sumrank::test

#define EXPECT_VIOLATION(expression, cause) EXPECT_TRUE(::sumrank::test::violates([&] { (void)(expression); }, cause))
