#include <sumrank/classical.hpp>
#include <sumrank/limits.hpp>

#include "commands/code.hpp"
#include "inputs/field_options.hpp"
#include "inputs/inputs.hpp"
#include "shell/result.hpp"

namespace sumrank::cli {
namespace {

/// --n, which --points makes optional.
std::optional<std::size_t> classical_length(const Arguments& arguments) {
    return arguments.has("points") ? arguments.optional_number("n") : arguments.number("n");
}

Vector given_points(const Arguments& arguments, const Field& field) {
    Vector points = io::read_points(load_values(arguments, "points"), field);
    if (const std::size_t n = classical_length(arguments).value_or(points.size()); n != points.size()) {
        throw UsageError(concat("--n is ", n, ", and --points lists ", points.size()));
    }
    return points;
}

ExitStatus run_code_gabidulin(const Arguments& arguments) {
    const PrimePower q = arguments.parsed("q", parse_field_size);
    const std::size_t k = arguments.number("k");
    const std::optional<std::size_t> n = classical_length(arguments);
    const ModulusChoice modulus = modulus_from(arguments, q.p);
    const std::optional<std::size_t> m = extension_degree(arguments, modulus, q.degree);
    if (!m && !n) {
        throw UsageError("--points needs --m, to say which field they are in");
    }
    const Tower tower = make_tower(q, m ? *m : *n, modulus);
    const Vector points =
        arguments.has("points") ? given_points(arguments, tower.field()) : gabidulin_points(tower, *n);
    return write_code(arguments, {gabidulin_code(tower, points, k)});
}

Vector multipliers_from(const Arguments& arguments, const Vector& points, const Field& field) {
    if (!arguments.has("multipliers")) {
        return Vector(points.size(), field.one());
    }
    return arguments.text("multipliers") == "cauchy" ? cauchy_multipliers(points, arguments.number("k"))
                                                     : io::read_points(load_values(arguments, "multipliers"), field);
}

EncodedCode code_by_points(const Arguments& arguments, const Field& field) {
    if (arguments.has("root-step")) {
        throw UsageError("--root-step needs --first-root");
    }
    const Vector points =
        arguments.has("points") ? given_points(arguments, field) : reed_solomon_points(field, arguments.number("n"));
    enforce_word_limits(points.size(), field.degree());
    return generalized_reed_solomon_code(field, points, multipliers_from(arguments, points, field),
                                         arguments.number("k"));
}

EncodedCode code_by_roots(const Arguments& arguments, const Field& field) {
    if (arguments.has("points") || arguments.has("multipliers")) {
        throw UsageError("--first-root decides the points and the multipliers, so it goes with neither");
    }
    if (!arguments.has("modulus")) {
        throw UsageError("--first-root needs --modulus, since the roots are powers of its root z: as 0x11d or conway, "
                         "or in a prime field as 'z - 3'");
    }
    return cyclic_reed_solomon_code(
        field, arguments.number("n"), arguments.number("k"),
        {arguments.number("first-root"), arguments.optional_number("root-step").value_or(1)});
}

ExitStatus run_code_reed_solomon(const Arguments& arguments) {
    const PrimePower q = arguments.parsed("q", parse_field_size);
    const Field field = make_tower(q, 1, modulus_from(arguments, q.p)).field();
    EncodedCode made = arguments.has("first-root") ? code_by_roots(arguments, field) : code_by_points(arguments, field);
    return write_code(arguments, {std::move(made.code), nullptr, std::move(made.encoding)});
}

} // namespace

Command code_gabidulin_command() {
    return {"code gabidulin",
            "make a Gabidulin code, for the rank metric",
            "Prints the LRS code file of one block with a = 1, which sends f as the values of\n"
            "f_0 X + f_1 X^Q + f_2 X^(Q^2) + ... The field has Q^M elements.",
            {"sumrank code gabidulin --q 2 --m 127 --n 113 --k 3 > code.json",
             "sumrank code gabidulin --q 3 --m 4 --k 2 --modulus conway --points '[1, z4, z4^2 + 1]' -o code.json"},
            {option("q", "Q", "size of the field that ranks are taken over, as 256 or 2^8"),
             option("m", "M", "degree of the field over F_Q (default N, the least possible)"),
             option("n", "N", "length of a word"), option("k", "K", "number of elements in a message"),
             option("points", "LIST", "a file or a list of points independent over F_Q (default 1, z, z^2, ...)"),
             systematic_flag(), modulus_option(), output_option()},
            run_code_gabidulin};
}

Command code_reed_solomon_command() {
    return {
        "code reed-solomon",
        "make a Reed-Solomon code, for the Hamming metric",
        "Prints the LRS code file with sigma = 1 and blocks of length 1, which sends f as the values of\n"
        "f_0 + f_1 X + f_2 X^2 + ... at the points. Most deployed codecs need --systematic and --first-root instead:\n"
        "docs/reed-solomon.md has the options for QR codes, DVB, CCSDS, HQC, ISA-L and SageMath.",
        {"sumrank code reed-solomon --q 256 --n 255 --k 223 --modulus 0x11d > code.json",
         "sumrank code reed-solomon --q 256 --n 204 --k 188 --modulus 0x11d --first-root 0 --systematic > dvb.json",
         "sumrank code reed-solomon --q 7 --k 2 --points 1,2,3,4,5 -o code.json"},
        {option("q", "Q", "size of the field, as 256 or 2^8"), option("n", "N", "length of a word, below Q"),
         option("k", "K", "number of elements in a message"),
         option("points", "LIST",
                "a file or a list of distinct points (default 1, a, a^2, ..., for the first a of z, z + 1, "
                "... that makes them distinct)"),
         option("multipliers", "LIST",
                "a nonzero factor for each symbol (default 1), or cauchy for the parity sum of m_j/(a_i - a_j)"),
         option("first-root", "B",
                "in place of points: the words, highest power first, vanish at z^(P*B), z^(P*(B+1)), ..."),
         option("root-step", "P", "with --first-root (default 1)"), systematic_flag(), modulus_option(),
         output_option()},
        run_code_reed_solomon};
}

} // namespace sumrank::cli
