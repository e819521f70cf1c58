#pragma once

#include <sumrank/random.hpp>

#include <gtest/gtest.h>

#include <iostream>

namespace sumrank::test {

/// Counts the cases of a property, and fails the test if its claim was at stake in too few of them.
class Stakes {
public:
    Stakes(const char* at_stake_when, std::size_t least) : at_stake_when_(at_stake_when), least_(least) {}
    ~Stakes() {
        std::cout << "[ property ] " << at_stake_ << " of " << cases_ << " cases: " << at_stake_when_ << '\n';
        EXPECT_GE(at_stake_, least_) << at_stake_when_;
    }
    Stakes(const Stakes&) = delete;
    Stakes& operator=(const Stakes&) = delete;

    void count(bool at_stake) {
        ++cases_;
        at_stake_ += at_stake ? 1 : 0;
    }

private:
    const char* at_stake_when_;
    std::size_t least_;
    std::size_t cases_ = 0;
    std::size_t at_stake_ = 0;
};

inline Random announced_random(std::uint64_t seed) {
    std::cout << "[     seed ] " << seed << '\n';
    return Random(seed);
}

} // namespace sumrank::test
