#include <sumrank/io/file.hpp>

#include <gtest/gtest.h>

#include <filesystem>

#include "targets.hpp"

namespace sumrank::fuzz {
namespace {

// The corpus holds the fuzzer's seeds and its findings. A file's name says how it must be answered.
TEST(Corpus, EachInputIsAcceptedOrRefusedAsItsNameSays) {
    std::size_t replayed = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(SUMRANK_SOURCE_DIR "/tests/fuzz/corpus")) {
        if (entry.is_regular_file()) {
            const std::filesystem::path& path = entry.path();
            EXPECT_EQ(run_target(path.parent_path().filename().string(), io::read_file(path)),
                      !path.filename().string().starts_with("refused-"))
                << path;
            ++replayed;
        }
    }
    EXPECT_GT(replayed, 0);
}

} // namespace
} // namespace sumrank::fuzz
