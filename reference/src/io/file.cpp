#include <sumrank/io/file.hpp>
#include <sumrank/io/value.hpp>
#include <sumrank/limits.hpp>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <iostream>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <poll.h>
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

struct Descriptor {
    explicit Descriptor(int opened) : number(opened) { check_call(number >= 0); }
    ~Descriptor() { ::close(number); }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    /// Some file systems report a full disk only now. The destructor then closes -1, which does nothing.
    void close() { check_call(::close(std::exchange(number, -1)) == 0); }

    int number;
};

/// After a failed read or write. Waits for a stream that another program left non-blocking.
bool can_retry(int descriptor, short event) {
    pollfd stream{descriptor, event, 0};
    return (errno == EAGAIN && ::poll(&stream, 1, -1) > 0) || errno == EINTR;
}

/// Stops soon after the limit, so that an endless stream ends too.
std::string read_to_limit(int descriptor) {
    std::string bytes;
    std::array<char, 1U << 16U> buffer{};
    while (bytes.size() <= limits::file_bytes) {
        const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
        if (count == 0) {
            break;
        }
        check_call(count > 0 || can_retry(descriptor, POLLIN));
        bytes.append(buffer.data(), std::max<ssize_t>(count, 0));
    }
    return bytes;
}

void write_all(int descriptor, std::string_view contents) {
    while (!contents.empty()) {
        const ssize_t count = ::write(descriptor, contents.data(), contents.size());
        check_call(count >= 0 || can_retry(descriptor, POLLOUT));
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
    write_all(file.number, contents);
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

void replace_by_rename(const fs::path& path, std::string_view contents) {
    struct stat existing{};
    const bool exists = ::stat(path.c_str(), &existing) == 0;
    check_call(!exists || ::access(path.c_str(), W_OK) == 0); // a rename would replace a read-only file
    fs::path temporary;
    Descriptor file(create_beside(path, temporary));
    try {
        check_call(!exists || ::fchmod(file.number, existing.st_mode & 0777U) == 0 || errno == EPERM);
        write_all(file.number, contents);
        check_call(::fsync(file.number) == 0);
        file.close();
        fs::rename(temporary, path);
    } catch (const std::system_error&) {
        ::unlink(temporary.c_str());
        throw;
    }
}

/// Nothing is cut off until all is written, so after a failure the old bytes go back into room that the file still has.
void overwrite(const fs::path& path, std::string_view contents) {
    Descriptor file(::open(path.c_str(), O_RDWR | O_CLOEXEC));
    const std::uintmax_t old_size = fs::file_size(path);
    std::string covered(std::min<std::uintmax_t>(old_size, contents.size()), '\0');
    check_call(::pread(file.number, covered.data(), covered.size(), 0) == std::ssize(covered));
    try {
        write_all(file.number, contents);
        check_call(::fsync(file.number) == 0);
    } catch (const std::system_error&) {
        check_call(::ftruncate(file.number, static_cast<off_t>(old_size)) == 0);
        check_call(::pwrite(file.number, covered.data(), covered.size(), 0) >= 0);
        throw;
    }
    check_call(::ftruncate(file.number, std::ssize(contents)) == 0);
    file.close();
}

void replace_file(const fs::path& path, std::string_view contents) {
    try {
        replace_by_rename(path, contents);
    } catch (const std::system_error& error) {
        // A file may be writable while its name is not ours to replace: a mount point, or in a read-only or sticky
        // folder.
        constexpr std::array name_is_fixed{EBUSY, EXDEV, EROFS, EACCES, EPERM};
        if (std::count(name_is_fixed.begin(), name_is_fixed.end(), error.code().value()) == 0 || !fs::exists(path)) {
            throw;
        }
        overwrite(path, contents);
    }
}

} // namespace

std::string display_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

std::string read_file(const std::string& path) {
    std::string bytes;
    try {
        const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
        bytes = read_to_limit(file.number);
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
        if (path == "-") {
            std::cout.flush();
            write_all(STDOUT_FILENO, contents);
        } else if (const fs::path target = follow_links(path);
                   names_descriptor(target) || (fs::exists(target) && !fs::is_regular_file(target))) {
            write_in_place(target, contents);
        } else {
            replace_file(target, contents);
        }
    } catch (const std::system_error& error) {
        throw FileError(concat(path == "-" ? "<stdout>" : path, ": cannot write it: ", error.code().message()));
    }
}

} // namespace sumrank::io
