#pragma once

#include <sumrank/construction.hpp>
#include <sumrank/io/pasted.hpp>

#include "samples.hpp"

namespace sumrank::test {

using Texts = std::vector<std::string_view>;
using TextsWith = std::vector<std::pair<std::string_view, std::string_view>>;

inline constexpr std::string_view conway_81 = "{family: lrs, field: {p: 3, modulus: [2, 0, 0, 2, 1]}, k: 3,"
                                              " a: [49, 28], beta: [[33, 48, 80], [29, 20, 49]]}";
inline constexpr std::string_view other_81 = "{family: lrs, field: {p: 3, modulus: [2, 0, 1, 0, 1]}, k: 3,"
                                             " a: [48, 76], beta: [[76, 58, 49], [35, 60, 12]]}";

/// Reads pasted text for one code, and keeps the warnings.
class Clipboard {
public:
    explicit Clipboard(io::CodeFile code, io::Conventions conventions = {})
        : code_(std::move(code)), conventions_(std::move(conventions)) {}
    explicit Clipboard(std::string_view code = conway_81, io::Conventions conventions = {})
        : Clipboard(code_of(code), std::move(conventions)) {}

    std::string message(std::string_view text) { return concat(io::read_message_file(paste(text), code_)); }
    std::string word(std::string_view text) { return concat(io::read_word_file(paste(text), code_.base())); }
    std::string erased(std::string_view text) {
        const io::ErasedWord read = io::read_erased_word(paste(text), code_.base());
        std::string shown = concat(read.word);
        for (const std::size_t position : read.positions) {
            shown += concat(' ', position);
        }
        return shown;
    }
    std::string points(std::string_view text) { return concat(io::read_points(paste(text), code_.base().field())); }
    [[nodiscard]] bool warned(std::string_view remark) const { return warnings.find(remark) != std::string::npos; }

    std::string warnings;

private:
    io::Pasted paste(std::string_view text) {
        warnings.clear();
        conventions_.warn = [this](const std::string& remark) { warnings += remark; };
        return io::parse_pasted(text, "f.txt", conventions_);
    }

    io::CodeFile code_;
    io::Conventions conventions_;
};

inline io::CodeFile conway_code(std::uint64_t p, std::size_t degree, std::size_t k) {
    return {make_code(LrsParameters{{p, 1}, {k}, k, 1, degree, {ModulusChoice::Rule::conway}})};
}

} // namespace sumrank::test
