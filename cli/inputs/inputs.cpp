#include "inputs/inputs.hpp"

#include <sumrank/io/file.hpp>

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <set>

#include "inputs/last_code.hpp"

namespace sumrank::cli {
namespace {

io::Conventions conventions_from(const Arguments& arguments) {
    const auto highest_first = [&](const char* name) {
        return arguments.choice(name, {"lowest-first", "highest-first"}) == 1;
    };
    io::Conventions conventions{.coefficients_highest_first = highest_first("coefficients"),
                                .message_highest_first = highest_first("message-order"),
                                .transposed = arguments.has("transpose"),
                                .hex_bits = arguments.optional_number("hex-bits"),
                                .variable = arguments.optional_text("variable").value_or(""),
                                .warn = warn,
                                .by_rows = arguments.has("by-rows"),
                                .exponents = arguments.has("linearized") ? io::Exponents::linearized
                                             : arguments.has("skew")     ? io::Exponents::skew
                                                                         : io::Exponents::unstated};
    for (const auto& [one, other] : {std::pair("transpose", "by-rows"), std::pair("linearized", "skew")}) {
        if (arguments.has(one) && arguments.has(other)) {
            throw UsageError(concat("--", one, " and --", other, " are opposites: give one of them"));
        }
    }
    if (arguments.has("hex")) {
        conventions.hex = static_cast<io::ByteOrder>(arguments.choice("hex", {"big-endian", "little-endian"}));
    } else if (conventions.hex_bits) {
        throw UsageError("--hex-bits needs --hex, for the byte order");
    }
    return conventions;
}

/// So that a mistyped file name is still reported as one.
bool looks_like_values(const std::string& argument, bool hex) {
    if (argument.find_first_of("[({") == 0) {
        return true;
    }
    const std::size_t dot = argument.rfind('.');
    const bool extension = dot != std::string::npos && dot + 1 < argument.size() &&
                           std::all_of(argument.begin() + static_cast<std::ptrdiff_t>(dot) + 1, argument.end(),
                                       [](unsigned char c) { return std::isalpha(c) != 0; });
    if (extension || argument.find('/') != std::string::npos) {
        return false;
    }
    return argument.find_first_of(",;+*^(? \t\n") != std::string::npos || argument.starts_with("0x") ||
           (!argument.empty() &&
            argument.find_first_not_of(hex ? "0123456789abcdefABCDEF:" : "0123456789") == std::string::npos);
}

io::Pasted load_argument(const std::string& argument, std::string_view name, const io::Conventions& conventions) {
    std::error_code ignored;
    if (looks_like_values(argument, conventions.hex.has_value()) && !std::filesystem::exists(argument, ignored)) {
        return io::parse_pasted(argument, concat('<', name, '>'), conventions);
    }
    return io::parse_pasted(io::read_file(argument), io::display_name(argument), conventions);
}

} // namespace

Parameter code_operand() { return operand("CODE", "a code file, as `sumrank code` writes"); }

Parameter word_operand() {
    return operand("WORD", "a word file, or the word itself, flat or in blocks such as '[[1, 0], [2, 1]]'");
}

std::vector<Parameter> with_word_options(std::vector<Parameter> parameters) {
    parameters.insert(
        parameters.end(),
        {option("coefficients", "ORDER",
                "of a list in place of an element: lowest-first (the default), or highest-first as in PARI's Vec"),
         flag("transpose", "read each matrix column after column"),
         flag("by-rows", "confirm that a square matrix is meant row after row"),
         option("hex", "ORDER", "the input is packed hexadecimal, each element big-endian or little-endian"),
         option("hex-bits", "N", "with --hex: bits for each element (default: the fewest whole bytes)")});
    return parameters;
}

std::vector<Parameter> with_message_options(std::vector<Parameter> parameters) {
    parameters.insert(parameters.end(),
                      {option("message-order", "ORDER", "of a list: lowest-first (the default), or highest-first"),
                       option("variable", "NAME", "the variable of a printed skew polynomial (default: inferred)"),
                       flag("linearized", "a printed polynomial has f_i at x^(q^i)"),
                       flag("skew", "confirm that it has f_i at x^i")});
    return with_word_options(std::move(parameters));
}

void warn(const std::string& remark) {
    static std::set<std::string> given;
    if (given.insert(remark).second) {
        std::cerr << concat("sumrank: warning: ", remark, '\n');
    }
}

io::Pasted load_values(const Arguments& arguments, std::string_view name) {
    return load_argument(arguments.text(name), name, conventions_from(arguments));
}

Inputs load_inputs(const Arguments& arguments, const std::vector<std::string_view>& other_operands) {
    std::vector<std::pair<std::string, std::string_view>> others;
    for (const std::string_view name : other_operands) {
        for (const std::string& argument : arguments.texts(name)) {
            others.emplace_back(argument, name);
        }
    }
    const auto is_stdin = [](const auto& other) { return other.first == "-"; };
    if (std::count_if(others.begin(), others.end(), is_stdin) > (arguments.text("CODE") == "-" ? 0 : 1)) {
        throw UsageError("only one file can be - (standard input)");
    }
    const io::Conventions conventions = conventions_from(arguments);
    const std::string operand = arguments.text("CODE");
    const std::optional<io::Pasted> code =
        is_last_code(operand) ? std::nullopt : std::optional(load_argument(operand, "CODE", {.warn = warn}));
    std::vector<io::Pasted> files;
    files.reserve(others.size());
    for (const auto& [argument, name] : others) {
        files.push_back(load_argument(argument, name, conventions));
    }
    return {last_code(operand, [&] { return io::read_code(code.value()); }), std::move(files)};
}

io::ErasedWord received_word(const Inputs& inputs) {
    return io::read_erased_word(inputs.files.front(), inputs.code.base());
}

} // namespace sumrank::cli
