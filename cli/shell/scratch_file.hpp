#pragma once

#include <array>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace sumrank::cli {

/// A file without a name, which is gone when the program ends.
class ScratchFile {
public:
    explicit ScratchFile(std::string_view contents = "");

    [[nodiscard]] int descriptor() const;
    /// Opens it, from its start.
    [[nodiscard]] std::string path() const;
    [[nodiscard]] std::string contents() const;
    /// From its start, and for good.
    void become_standard_input() const;

private:
    std::shared_ptr<std::FILE> file_;
};

/// For its lifetime, standard output goes to the file, and standard error nowhere.
class Diversion {
public:
    explicit Diversion(const ScratchFile& output);
    ~Diversion();
    Diversion(const Diversion&) = delete;
    Diversion& operator=(const Diversion&) = delete;

private:
    ScratchFile remarks_;
    std::array<int, 2> saved_{};
};

} // namespace sumrank::cli
