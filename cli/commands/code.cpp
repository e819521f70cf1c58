#include <sumrank/construction.hpp>
#include <sumrank/io/file.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include <iostream>

#include "inputs/inputs.hpp"
#include "inputs/subcode_options.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"
#include "views/code_summary.hpp"

namespace sumrank::cli {
namespace {

/// "256", "2^8" or "2**8".
PrimePower parse_field_size(std::string_view text) {
    const std::size_t mark = std::min(text.find('^'), text.find("**"));
    PrimePower size = split_prime_power(io::parse_number(text.substr(0, mark)));
    if (mark != std::string_view::npos) {
        const std::uint64_t exponent = io::parse_number(text.substr(mark + (text[mark] == '^' ? 1 : 2)));
        limits::enforce("the exponent", exponent, limits::field_degree);
        if (exponent == 0) {
            throw InputError("the exponent must be positive");
        }
        size.degree *= exponent;
    }
    return size;
}

std::vector<std::size_t> parse_lengths(const std::string& text) {
    std::vector<std::size_t> lengths;
    std::istringstream items(text.ends_with(',') ? text : text + ",");
    for (std::string item; std::getline(items, item, ',');) {
        lengths.push_back(io::parse_number(item));
    }
    return lengths;
}

std::size_t block_count(const Arguments& arguments) {
    if (arguments.text("blocks").find(',') != std::string::npos) {
        throw UsageError("--blocks is the number of blocks; `code lrs` takes their lengths as --block-length 3,2,4");
    }
    const std::size_t blocks = arguments.number("blocks");
    limits::enforce("the number of blocks", blocks, limits::code_length);
    if (blocks == 0) {
        throw UsageError("--blocks must be at least 1");
    }
    return blocks;
}

/// Blocks as even as they can be, the longer ones first.
std::vector<std::size_t> even_lengths(std::size_t n, std::size_t blocks) {
    if (n < blocks) {
        throw UsageError(concat("--n ", n, " cannot fill ", counted(blocks, "block")));
    }
    std::vector<std::size_t> lengths(blocks, n / blocks);
    std::fill_n(lengths.begin(), n % blocks, n / blocks + 1);
    return lengths;
}

std::vector<std::size_t> block_lengths(const Arguments& arguments) {
    const std::size_t blocks = arguments.has("blocks") ? block_count(arguments) : 1;
    if (arguments.has("n") == arguments.has("block-length")) {
        throw UsageError("give either --n or --block-length");
    }
    if (arguments.has("n")) {
        return even_lengths(arguments.number("n"), blocks);
    }
    std::vector<std::size_t> lengths = arguments.parsed("block-length", parse_lengths);
    if (lengths.size() == 1) {
        lengths.assign(blocks, std::size_t{lengths.front()});
    } else if (arguments.has("blocks") && blocks != lengths.size()) {
        throw UsageError(concat("--blocks is ", blocks, ", and --block-length lists ", lengths.size()));
    }
    return lengths;
}

io::Json with_summary(const io::CodeFile& file) {
    io::Json json = io::to_json(file);
    json["summary"] = summary_json(file);
    return json;
}

/// The file is strict JSON with or without --json, so the summary for people goes to standard error.
ExitStatus write_code(const Arguments& arguments, io::CodeFile file) {
    file.subcode = subcode_from(arguments, file.code);
    const std::string summary = arguments.json() ? "" : summary_text(file);
    io::write_file(arguments.optional_text("output").value_or("-"),
                   io::pretty(arguments.json() ? with_summary(file) : io::to_json(file)));
    std::cerr << summary;
    return ExitStatus::done;
}

ExitStatus run_code_lrs(const Arguments& arguments) {
    if (arguments.has("q") && arguments.has("h")) {
        throw UsageError("--q and --h both name the field that ranks are taken over: give one");
    }
    constexpr std::size_t least_m_for_lists = 2;
    const LrsParameters parameters{arguments.parsed(arguments.has("h") ? "h" : "q", parse_field_size),
                                   block_lengths(arguments), arguments.number("k"),
                                   arguments.optional_number("m").value_or(least_m_for_lists),
                                   arguments.optional_number("subfield-degree")};
    return write_code(arguments, {make_code(parameters)});
}

ExitStatus run_code_flrs(const Arguments& arguments) {
    const FlrsParameters parameters{arguments.parsed("q", parse_field_size),
                                    arguments.has("blocks") ? block_count(arguments) : 1,
                                    arguments.number("lambda"),
                                    arguments.number("eta"),
                                    arguments.number("k"),
                                    arguments.optional_number("m")};
    return write_code(arguments, {make_code(parameters)});
}

ExitStatus run_code_show(const Arguments& arguments) {
    const io::CodeFile file = load_inputs(arguments).code;
    io::write_file("-", arguments.json() ? io::pretty(with_summary(file)) : summary_text(file));
    return ExitStatus::done;
}

std::vector<Parameter> code_parameters(std::vector<Parameter> own, const std::vector<Parameter>& subcode) {
    own.insert(own.begin(),
               {option("q", "Q", "size of the field that ranks are taken over, as 256 or 2^8; more than the blocks"),
                option("blocks", "L", "number of blocks (default 1)"),
                option("k", "K", "number of elements in a message")});
    own.insert(own.end(), subcode.begin(), subcode.end());
    own.push_back(output_option());
    return own;
}

} // namespace

Command code_lrs_command() {
    return {"code lrs",
            "make a linearized Reed-Solomon code",
            "Chooses a field and evaluation points, and prints the code file. Its rate, distance and radii go to\n"
            "standard error, or with --json into the file's \"summary\". The field has Q^(U*M) elements.",
            {"sumrank code lrs --q 3 --blocks 2 --n 8 --k 2 > code.json",
             "sumrank code lrs --q 2^2 --block-length 3,2,4 --k 2 --m 3 --subfield-degree 4 -o code.json"},
            code_parameters(
                {option("n", "N", "length of a word, shared evenly among the blocks"),
                 option("block-length", "N[,N...]", "in place of --n: the length of every block, or of each"),
                 option("m", "M", "degree of the field over that of the points, and the largest s (default 2)"),
                 option("subfield-degree", "U",
                        "the points lie in the field of Q^U elements (default n, as in the paper; the length of the "
                        "longest block is enough)"),
                 option("h", "H", "the same as --q, by its letter in section 3 of the paper")},
                lrs_subcode_parameters()),
            run_code_lrs};
}

Command code_flrs_command() {
    return {"code flrs",
            "make a folded linearized Reed-Solomon code",
            "Chooses a field and evaluation points, and prints the code file. Its rate, distance and radii go to\n"
            "standard error, or with --json into the file's \"summary\". The field has Q^M elements.",
            {"sumrank code flrs --q 5 --blocks 4 --eta 2 --lambda 4 --k 4 > code.json"},
            code_parameters({option("eta", "ETA", "columns in each block"),
                             option("lambda", "LAMBDA", "elements in each column, and the most that s can be"),
                             option("m", "M", "degree of the field over F_Q (default ETA*LAMBDA, the least possible)")},
                            flrs_subcode_parameters()),
            run_code_flrs};
}

Command code_show_command() {
    return {"code show",
            "check a code file, and show its rate, distance and radii",
            "With --json, prints the code file again as strict JSON, with a \"summary\".",
            {"sumrank code show code.json", "sumrank code show pasted.txt --json > code.json"},
            {code_operand()},
            run_code_show};
}

} // namespace sumrank::cli
