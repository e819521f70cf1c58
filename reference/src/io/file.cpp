#include <sumrank/io/file.hpp>
#include <sumrank/io/value.hpp>
#include <sumrank/limits.hpp>

#include <array>
#include <cerrno>
#include <filesystem>
#include <iostream>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace sumrank::io {
namespace {

namespace fs = std::filesystem;

void check_call(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) { check_call(number >= 0); }
    ~Descriptor() {
        if (number_ >= 0) {
            ::close(number_);
        }
    }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    [[nodiscard]] int number() const { return number_; }
    /// Some file systems report a full disk only now.
    void close() { check_call(::close(std::exchange(number_, -1)) == 0); }

private:
    int number_;
};

/// Stops soon after the limit, so that an endless stream ends too.
std::string read_to_limit(int descriptor) {
    std::string bytes;
    std::array<char, 1U << 16U> buffer{};
    while (bytes.size() <= limits::file_bytes) {
        const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
        if (count == 0) {
            break;
        }
        check_call(count > 0 || errno == EINTR);
        bytes.append(buffer.data(), std::max<ssize_t>(count, 0));
    }
    return bytes;
}

void write_all(int descriptor, std::string_view contents) {
    while (!contents.empty()) {
        const ssize_t count = ::write(descriptor, contents.data(), contents.size());
        check_call(count >= 0 || errno == EINTR);
        contents.remove_prefix(std::max<ssize_t>(count, 0));
    }
}

/// Whether the path names an open descriptor, as /dev/stdout does. Replacing the file behind one would cut off
/// whoever holds it open.
bool names_descriptor(const fs::path& path) {
    std::error_code ignored;
    const fs::path folder = fs::canonical(path.parent_path(), ignored);
    return folder == "/dev/fd" || (folder.filename() == "fd" && folder.string().starts_with("/proc/"));
}

/// Where a chain of links ends, even if nothing is there yet.
fs::path follow_links(fs::path path) {
    constexpr int longest_chain = 40;
    for (int links = 0; !names_descriptor(path) && fs::is_symlink(path); ++links) {
        if (links == longest_chain) {
            throw std::system_error(std::make_error_code(std::errc::too_many_symbolic_link_levels));
        }
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

void write_in_place(const fs::path& path, std::string_view contents) {
    std::cout.flush();
    const bool is_stdout = names_descriptor(path) && path.filename() == "1";
    const bool is_stderr = names_descriptor(path) && path.filename() == "2";
    // A duplicate shares its offset with later output; a descriptor opened afresh would be overwritten by it.
    Descriptor file(is_stdout || is_stderr ? ::dup(is_stdout ? STDOUT_FILENO : STDERR_FILENO)
                                           : ::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
    write_all(file.number(), contents);
    file.close();
}

/// Not mkstemp, whose files ignore the umask.
int create_beside(const fs::path& path, fs::path& temporary) {
    for (unsigned attempt = 0;; ++attempt) {
        temporary = path.parent_path() / concat(".sumrank-", ::getpid(), '-', attempt, ".tmp");
        const int number = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (number >= 0 || errno != EEXIST) {
            return number;
        }
    }
}

void replace_file(const fs::path& path, std::string_view contents) {
    struct stat existing{};
    const bool exists = ::stat(path.c_str(), &existing) == 0;
    check_call(!exists || ::access(path.c_str(), W_OK) == 0); // a rename would replace a read-only file
    fs::path temporary;
    Descriptor file(create_beside(path, temporary));
    try {
        check_call(!exists || ::fchmod(file.number(), existing.st_mode & 0777U) == 0 || errno == EPERM);
        write_all(file.number(), contents);
        check_call(::fsync(file.number()) == 0);
        file.close();
        fs::rename(temporary, path);
    } catch (const std::system_error&) {
        ::unlink(temporary.c_str());
        throw;
    }
}

} // namespace

std::string display_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

std::string read_file(const std::string& path) {
    std::string bytes;
    try {
        const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
        bytes = read_to_limit(file.number());
    } catch (const std::system_error& error) {
        throw FileError(concat(display_name(path), ": cannot read it: ", error.code().message()));
    }
    if (bytes.size() > limits::file_bytes) {
        throw LimitExceeded(
            concat(display_name(path), ": its size is past the limit of ", limits::file_bytes, " bytes for a file"));
    }
    return bytes;
}

void write_file(const std::string& path, std::string_view contents) {
    try {
        const fs::path target = follow_links(path == "-" ? "/dev/fd/1" : path);
        if (names_descriptor(target) || (fs::exists(target) && !fs::is_regular_file(target))) {
            write_in_place(target, contents);
        } else {
            replace_file(target, contents);
        }
    } catch (const std::system_error& error) {
        throw FileError(concat(path == "-" ? "<stdout>" : path, ": cannot write it: ", error.code().message()));
    }
}

} // namespace sumrank::io
