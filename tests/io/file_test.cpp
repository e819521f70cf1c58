#include <sumrank/io/file.hpp>

#include <array>
#include <csignal>
#include <filesystem>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "samples.hpp"

namespace sumrank::test {
namespace {

namespace fs = std::filesystem;

class Files : public testing::Test {
protected:
    void SetUp() override { fs::create_directory(folder_); }
    void TearDown() override { fs::remove_all(folder_); }

    [[nodiscard]] std::string path(const char* name) const { return folder_ / name; }
    [[nodiscard]] std::ptrdiff_t entries() const { return std::distance(fs::directory_iterator(folder_), {}); }

private:
    fs::path folder_ = fs::temp_directory_path() / concat("sumrank-io-test-", ::getpid());
};

TEST_F(Files, ReplacesWholeAndKeepsPermissions) {
    io::write_file(path("a"), "[1, 2, 3]");
    fs::permissions(path("a"), fs::perms::owner_all);
    io::write_file(path("a"), "[4]");
    EXPECT_EQ(io::read_file(path("a")), "[4]");
    EXPECT_EQ(io::load(path("a")).place(), path("a") + ":1:1");
    EXPECT_EQ(fs::status(path("a")).permissions(), fs::perms::owner_all);
    EXPECT_EQ(entries(), 1);
}

TEST_F(Files, WritesThroughLinks) {
    fs::create_symlink("target", path("inner"));
    fs::create_symlink("inner", path("outer"));
    for (const char* const contents : {"while it dangles", "once it exists"}) {
        io::write_file(path("outer"), contents);
        EXPECT_EQ(io::read_file(path("target")), contents);
        EXPECT_TRUE(fs::is_symlink(path("outer")) && fs::is_symlink(path("inner")));
    }
    fs::create_symlink("loop", path("loop"));
    EXPECT_REFUSED(io::write_file(path("loop"), "x"), "symbolic links");
}

TEST_F(Files, AFailedWriteLeavesTheOldFile) {
    io::write_file(path("a"), "old");
    rlimit original{};
    ::getrlimit(RLIMIT_FSIZE, &original);
    const rlimit nearly_full{10, original.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    ::setrlimit(RLIMIT_FSIZE, &nearly_full);
    const testing::AssertionResult refused =
        refuses([&] { io::write_file(path("a"), std::string(100, 'x')); }, "cannot write it: File too large");
    ::setrlimit(RLIMIT_FSIZE, &original);
    std::signal(SIGXFSZ, handler);

    EXPECT_TRUE(refused);
    EXPECT_EQ(io::read_file(path("a")), "old");
    EXPECT_EQ(entries(), 1);
}

TEST_F(Files, APipeIsWrittenInPlace) {
    ASSERT_EQ(::mkfifo(path("pipe").c_str(), 0600), 0);
    const int reader = ::open(path("pipe").c_str(), O_RDONLY | O_NONBLOCK);
    io::write_file(path("pipe"), "abc");
    std::array<char, 8> received{};
    EXPECT_EQ(::read(reader, received.data(), received.size()), 3);
    ::close(reader);
    EXPECT_TRUE(fs::is_fifo(path("pipe")));
}

TEST_F(Files, AnOpenDescriptorKeepsItsFile) {
    io::write_file(path("log"), "first ");
    const int log = ::open(path("log").c_str(), O_WRONLY | O_APPEND);
    io::write_file(concat("/dev/fd/", log), "second ");
    EXPECT_EQ(::write(log, "third", 5), 5);
    ::close(log);
    EXPECT_EQ(io::read_file(path("log")), "first second third");
}

TEST_F(Files, FailuresNameTheFileAndTheCause) {
    EXPECT_REFUSED(io::read_file(path("absent")), "absent: cannot read it: No such file");
    EXPECT_REFUSED(io::read_file(path(".")), "Is a directory");
    EXPECT_REFUSED(io::write_file(path("absent/a"), "x"), "absent/a: cannot write it: No such file");
    EXPECT_REFUSED(io::write_file(path("."), "x"), "Is a directory");
    io::write_file(path("huge"), "");
    fs::resize_file(path("huge"), limits::file_bytes + 1);
    EXPECT_LIMIT(io::read_file(path("huge")), "its size is past the limit");
}

} // namespace
} // namespace sumrank::test
