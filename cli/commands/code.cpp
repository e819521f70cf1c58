#include "commands/code.hpp"

#include <sumrank/construction.hpp>
#include <sumrank/integer.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/file.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include <bit>
#include <iostream>
#include <numeric>

#include "inputs/field_options.hpp"
#include "inputs/inputs.hpp"
#include "inputs/subcode_options.hpp"
#include "shell/result.hpp"
#include "views/code_summary.hpp"
#include "views/script_output.hpp"

namespace sumrank::cli {
namespace {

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

template <class Code> ExitStatus write_with_subcode(const Arguments& arguments, Code code) {
    io::CodeFile file{std::move(code)};
    file.subcode = subcode_from(arguments, file.code);
    return write_code(arguments, std::move(file));
}

/// By default the field has degree n·m, as the paper's list decoder needs. Users of other codes expect m, or 1.
void warn_of_large_field(const Arguments& arguments, const LrsParameters& code) {
    const std::size_t n = std::accumulate(code.columns.begin(), code.columns.end(), std::size_t{0});
    if (code.subfield_degree || arguments.has("subcode") || code.modulus.rule == ModulusChoice::Rule::given ||
        n > limits::code_length || code.m > limits::field_degree) {
        return;
    }
    constexpr std::size_t large_bits = 256;
    const std::size_t blocks = code.columns.size();
    const std::size_t widest = *std::max_element(code.columns.begin(), code.columns.end());
    const std::size_t degree = code.h.degree * n * code.m;
    const bool large = degree * static_cast<std::size_t>(std::bit_width(code.h.p - 1)) >= large_bits;
    const std::string q = arguments.text(arguments.has("h") ? "h" : "q");
    std::string advice;
    if (blocks == 1 && code.m >= n && n > 2) {
        advice = concat("For a Gabidulin code over F_{", code.h.p, '^', code.h.degree * code.m,
                        "}: sumrank code gabidulin --q ", q, " --m ", code.m, " --n ", n, " --k ", code.k);
    } else if (large && (blocks == 1 || widest == 1) &&
               boost::multiprecision::pow(Integer(code.h.p), static_cast<unsigned>(code.h.degree)) > n) {
        advice = concat("For a Reed-Solomon code: sumrank code reed-solomon --q ", q, " --n ", n, " --k ", code.k);
    } else if (large && 2 * widest <= n) {
        advice = concat("--subfield-degree ", widest, " gives the same radii over F_{", code.h.p, '^',
                        degree / n * widest, '}');
    } else {
        return;
    }
    warn(concat("this asks for F_{", code.h.p, '^', degree, "}: the points lie in an extension of degree n = ", n,
                ", and m = ", code.m, " is the degree over that. ", advice));
}

ExitStatus run_code_lrs(const Arguments& arguments) {
    if (arguments.has("q") && arguments.has("h")) {
        throw UsageError("--q and --h both name the field that ranks are taken over: give one");
    }
    if (arguments.has("systematic") && arguments.has("subcode")) {
        throw UsageError("a subcode restricts the polynomial, so its first symbols are not free: drop --systematic");
    }
    require_subcode_family(arguments, false);
    constexpr std::size_t least_m_for_lists = 2;
    LrsParameters code{.h = arguments.parsed(arguments.has("h") ? "h" : "q", parse_field_size),
                       .columns = block_lengths(arguments),
                       .k = arguments.number("k"),
                       .subfield_degree = arguments.optional_number("subfield-degree")};
    const std::size_t u =
        code.subfield_degree.value_or(std::accumulate(code.columns.begin(), code.columns.end(), std::size_t{0}));
    code.modulus = modulus_from(arguments, code.h.p);
    code.m = extension_degree(arguments, code.modulus, code.h.degree * u).value_or(least_m_for_lists);
    warn_of_large_field(arguments, code);
    return write_with_subcode(arguments, make_code(code));
}

ExitStatus run_code_flrs(const Arguments& arguments) {
    require_subcode_family(arguments, true);
    FlrsParameters code{arguments.parsed("q", parse_field_size), arguments.has("blocks") ? block_count(arguments) : 1,
                        arguments.number("lambda"), arguments.number("eta"), arguments.number("k")};
    code.modulus = modulus_from(arguments, code.q.p);
    code.m = extension_degree(arguments, code.modulus, code.q.degree);
    return write_with_subcode(arguments, make_code(code));
}

void print_matrix(const Arguments& arguments, const io::CodeFile& file) {
    if (file.subcode) {
        throw UsageError("--matrix is for a code without a subcode, since no subcode is linear over the whole field");
    }
    const bool generator = arguments.choice("matrix", {"generator", "parity-check"}) == 0;
    const char* const name = generator ? "generator" : "parity-check";
    const Matrix matrix = generator ? generator_matrix(file.base(), file.encoding) : parity_check_matrix(file.base());
    const std::string remarks = concat(name, " matrix of the ", code_title(file), ": ",
                                       counted(matrix.rows().size(), "row"), " of ", matrix.columns(), '\n');
    if (const std::optional<io::System> system = printed_for(arguments)) {
        io::write_file("-", io::script(*system, matrix.field(), remarks, generator ? "G" : "H", matrix.rows()));
    } else {
        emit(arguments,
             {{"format", io::format_version},
              {"kind", "matrix"},
              {"matrix", name},
              {"rows", io::to_json(matrix.rows())}},
             remarks, word_text(matrix.rows()) + "\n");
    }
}

ExitStatus run_code_show(const Arguments& arguments) {
    const io::CodeFile file = load_inputs(arguments).code;
    const Field& field = file.base().field();
    const ModulusChoice expected = modulus_from(arguments, field.characteristic());
    if (arguments.has("modulus") &&
        !(expected.rule == ModulusChoice::Rule::conway ? has_conway_modulus(field)
                                                       : expected.coefficients == field.modulus())) {
        throw InputError(concat("the code's modulus is ", modulus_text(file), ", and --modulus asks for ",
                                io::quoted(arguments.text("modulus")), ": make the code again with it"));
    }
    if (arguments.has("matrix")) {
        print_matrix(arguments, file);
    } else if (arguments.has("print")) {
        throw UsageError("--print needs --matrix");
    } else {
        io::write_file("-", arguments.json() ? io::pretty(with_summary(file)) : summary_text(file));
    }
    return ExitStatus::done;
}

std::vector<Parameter> code_parameters(std::vector<Parameter> own, const std::vector<Parameter>& subcode) {
    own.insert(own.begin(),
               {option("q", "Q", "size of the field that ranks are taken over, as 256 or 2^8; more than the blocks"),
                option("blocks", "L", "number of blocks (default 1)"),
                option("k", "K", "number of elements in a message")});
    own.push_back(modulus_option());
    own.insert(own.end(), subcode.begin(), subcode.end());
    own.push_back(output_option());
    return own;
}

} // namespace

Parameter systematic_flag() { return flag("systematic", "a message is the first K symbols of its codeword"); }

ExitStatus write_code(const Arguments& arguments, io::CodeFile file) {
    file.encoding.systematic = arguments.has("systematic");
    const std::string summary = arguments.json() ? "" : summary_text(file);
    io::write_file(arguments.optional_text("output").value_or("-"),
                   io::pretty(arguments.json() ? with_summary(file) : io::to_json(file)));
    std::cerr << summary;
    return ExitStatus::done;
}

Command code_lrs_command() {
    return {"code lrs",
            "make a linearized Reed-Solomon code",
            "Chooses a field and evaluation points, and prints the code file. Its rate, distance and radii go to\n"
            "standard error, or with --json into the file's \"summary\". The field has Q^(U*M) elements.",
            {"sumrank code lrs --q 3 --blocks 2 --n 8 --k 2 > code.json",
             "sumrank code lrs --q 2^2 --block-length 3,2,4 --k 2 --m 3 --subfield-degree 4 -o code.json",
             "sumrank code lrs --q 3 --blocks 2 --n 6 --k 2 --modulus conway -o code.json"},
            code_parameters(
                {option("n", "N", "length of a word, shared evenly among the blocks"),
                 option("block-length", "N[,N...]", "in place of --n: the length of every block, or of each"),
                 option("m", "M", "degree of the field over that of the points, and the largest s (default 2)"),
                 option("subfield-degree", "U",
                        "the points lie in the field of Q^U elements (default n, as in the paper; the length of the "
                        "longest block is enough)"),
                 option("h", "H", "the same as --q, by its letter in section 3 of the paper"), systematic_flag()},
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
    return {
        "code show",
        "check a code file, and show its rate, distance and radii",
        "With --json, prints the code file again as strict JSON, with a \"summary\".",
        {"sumrank code show code.json", "sumrank code show pasted.txt --json > code.json",
         "sumrank code show code.json --matrix parity-check --print sage"},
        {code_operand(),
         option("modulus", "POLY", "refuse the code unless its modulus is this: conway, a polynomial or an integer"),
         option("matrix", "WHICH", "print the rows of the generator or parity-check matrix instead"), print_option()},
        run_code_show};
}

} // namespace sumrank::cli
