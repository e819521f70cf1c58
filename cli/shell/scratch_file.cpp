#include "shell/scratch_file.hpp"

#include <sumrank/error.hpp>
#include <sumrank/io/file.hpp>

#include <cerrno>
#include <cstring>
#include <iostream>

#include <fcntl.h>
#include <unistd.h>

namespace sumrank::cli {
namespace {

void check_scratch_call(bool succeeded) {
    if (!succeeded) {
        throw InputError(concat("cannot use a temporary file: ", std::strerror(errno)));
    }
}

} // namespace

ScratchFile::ScratchFile(std::string_view contents) {
    std::FILE* const file = std::tmpfile();
    check_scratch_call(file != nullptr);
    file_.reset(file, [](std::FILE* open) { std::fclose(open); });
    io::write_file(path(), contents);
}

int ScratchFile::descriptor() const { return ::fileno(file_.get()); }

std::string ScratchFile::path() const { return concat("/dev/fd/", descriptor()); }

std::string ScratchFile::contents() const {
    std::string bytes(static_cast<std::size_t>(::lseek(descriptor(), 0, SEEK_END)), '\0');
    check_scratch_call(::pread(descriptor(), bytes.data(), bytes.size(), 0) == std::ssize(bytes));
    return bytes;
}

void ScratchFile::become_standard_input() const {
    check_scratch_call(::dup2(descriptor(), STDIN_FILENO) >= 0 && ::lseek(STDIN_FILENO, 0, SEEK_SET) == 0);
}

Diversion::Diversion(const ScratchFile& output) {
    std::cout.flush();
    saved_ = {::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0), ::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)};
    check_scratch_call(saved_[0] >= 0 && saved_[1] >= 0);
    ::dup2(output.descriptor(), STDOUT_FILENO);
    ::dup2(remarks_.descriptor(), STDERR_FILENO);
}

Diversion::~Diversion() {
    std::cout.flush();
    ::dup2(saved_[0], STDOUT_FILENO);
    ::dup2(saved_[1], STDERR_FILENO);
    ::close(saved_[0]);
    ::close(saved_[1]);
}

} // namespace sumrank::cli
