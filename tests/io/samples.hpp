#pragma once

#include <sumrank/io/code_file.hpp>

#include <gtest/gtest.h>

#include <functional>

namespace sumrank::test {

/// Over F_9 = F_3[z]/(z² + 2z + 2), with two blocks of two and k = 2.
inline constexpr std::string_view lrs_sample =
    R"({"family": "lrs", "field": {"p": 3, "modulus": [2, 2, 1], "base_degree": 1}, "k": 2,
 "a": ["1", "3"], "beta": [["1", "3"], ["1", "3"]]})";

/// Over F_256, with one block of two columns of four and k = 2.
inline constexpr std::string_view flrs_sample =
    R"({"family": "flrs", "field": {"p": 2, "modulus": [1, 0, 1, 1, 1, 0, 0, 0, 1]}, "k": 2,
 "a": ["1"], "gamma": "2", "lambda": 4, "eta": 2})";

/// Parses it as the file f.json.
io::Value parsed(std::string_view text);
io::CodeFile code_of(std::string_view text);
/// With the first `from` replaced.
std::string edited(std::string_view text, std::string_view from, std::string_view to);

/// Whether the call throws an InputError, and no LimitExceeded, whose message contains `cause`.
testing::AssertionResult refuses(const std::function<void()>& call, std::string_view cause);
/// Whether it throws a LimitExceeded whose message contains `cause`.
testing::AssertionResult hits_limit(const std::function<void()>& call, std::string_view cause);

} // namespace sumrank::test

#define EXPECT_REFUSED(expression, cause) EXPECT_TRUE(::sumrank::test::refuses([&] { (void)(expression); }, cause))
#define EXPECT_LIMIT(expression, cause) EXPECT_TRUE(::sumrank::test::hits_limit([&] { (void)(expression); }, cause))
