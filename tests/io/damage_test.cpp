// Damage one cell or line of a valid paste. The reader must refuse it, or give the value that it then states. That
// value is worked out from the table of cells, and not from the text.

#include <sumrank/io/script.hpp>
#include <sumrank/random.hpp>

#include <cstdlib>
#include <iostream>

#include "clipboard.hpp"

namespace sumrank::test {
namespace {

using Table = std::vector<std::vector<std::string>>;

/// How a program lays out a table. Each row has `open` before it, and a line of its own.
struct Style {
    std::string before;
    std::string open;
    std::string separator;
    std::string close;
    std::string after = {};
    bool numbers_rows = false;
};

const std::vector<Style> styles{{"", "", ",", "\n"},
                                {"", "", ";", "\r\n"},
                                {"", "", "\t", "\n"},
                                {"", "", " ", "\n"},
                                {"", "[", " ", "]\n"},
                                {"Received values\n", "", ",", "\n"},
                                {"# saved by NumPy\n", "", " ", "\n"},
                                {"index,value\n", "", ",", "\n", "", true},
                                {"sage: y\n", "[", " ", "]\n", "sage: "},
                                {"```\n", "", ", ", "\n", "```\n"}};

const std::vector<std::string> marks{"",        "?",   "####", "#N/A", "#NV", "#N/D", "#YOK", "#Н/Д",
                                     "#DIV/0!", "n/a", "k.A.", "н/д",  "-",   "NaN",  "None", "todo",
                                     "fail",    "x",   "m",    "b",    "*",   ">",    "...",  "\"\""};

std::string text_of(const Table& table, const Style& style) {
    std::string text = style.before;
    for (std::size_t i = 0; i < table.size(); ++i) {
        text += style.open + (style.numbers_rows ? concat(i, style.separator) : "");
        for (std::size_t j = 0; j < table[i].size(); ++j) {
            text += (j == 0 ? "" : style.separator) + table[i][j];
        }
        text += style.close;
    }
    return text + style.after;
}

/// A valid paste, with an element in each cell or in each row.
struct Paste {
    io::CodeFile code;
    bool is_word;
    Style style;
    bool coefficient_rows = false;
    Vector elements = {};
    Table table = {};

    /// The flat elements, of which the erased ones are ?.
    [[nodiscard]] std::string read(const std::string& text) const {
        const io::Pasted file = io::parse_pasted(text, "f.txt");
        if (!is_word) {
            return shown(io::read_message_file(file, code), {});
        }
        const io::ErasedWord word = io::read_erased_word(file, code.base());
        return shown(flatten(word.word), word.positions);
    }

    static std::string shown(const Vector& elements, const std::vector<std::size_t>& erased) {
        std::string text;
        for (std::size_t i = 0; i < elements.size(); ++i) {
            text += std::ranges::count(erased, i) != 0 ? "? " : concat(elements[i], ' ');
        }
        return text;
    }
};

Paste random_paste(Random& random) {
    static const std::vector<io::CodeFile> codes{code_of(conway_81), conway_code(2, 6, 4),
                                                 code_of("{family: lrs, field: {p: 13, modulus: 24}, k: 4, a: [1, 2, "
                                                         "3, 4, 5, 6], beta: [[1], [1], [1], [1], [1], [1]]}")};
    static const io::CodeFile large = conway_code(2, 127, 12);
    Paste paste{random.below(100) == 0 ? large : codes[random.below(codes.size())], random.below(2) == 0,
                styles[random.below(styles.size())]};
    const EvaluationCode& code = paste.code.base();
    const Field& field = code.field();
    const std::size_t length = paste.is_word ? code.metric().length() : code.k();
    const std::size_t form = field.degree() == 1 ? 0 : random.below(3);
    paste.coefficient_rows = form == 2;
    const std::size_t width =
        std::vector<std::size_t>{1, length, length / code.blocks()}[random.below(paste.is_word ? 3 : 2)];
    for (std::size_t i = 0; i < length; ++i) {
        // Outside the prime field, since beside nothing but 0 and 1 a letter does state the generator.
        Element x = field.random(random);
        while (field.degree() > 1 && (x.frobenius(1) == x || x == field.z())) {
            x = field.random(random);
        }
        paste.elements.push_back(x);
        if (paste.coefficient_rows || i % width == 0) {
            paste.table.emplace_back();
        }
        if (paste.coefficient_rows) {
            std::ranges::transform(x.coefficients(), std::back_inserter(paste.table.back()),
                                   [](auto c) { return concat(c); });
        } else {
            paste.table.back().push_back(form == 0 ? concat(x) : io::polynomial_text(x.coefficients(), "a"));
        }
    }
    return paste;
}

TEST(Damage, NeverShiftsOrPads) {
    const char* const given = std::getenv("SUMRANK_TEST_SEED");
    const std::uint64_t seed = given != nullptr ? std::stoull(given) : 1;
    std::cout << "seed " << seed << '\n';
    Random random(seed);
    std::size_t could_be_padded = 0;
    std::size_t read_as_stated = 0;
    for (int trial = 0; trial < 2500; ++trial) {
        Paste paste = random_paste(random);
        const std::string valid = text_of(paste.table, paste.style);
        ASSERT_NO_THROW(ASSERT_EQ(paste.read(valid), Paste::shown(paste.elements, {})) << valid) << valid;

        const std::size_t i = random.below(paste.table.size());
        std::vector<std::string>& row = paste.table[i];
        const bool whole_line = random.below(3) == 0;
        const std::size_t j = whole_line ? 0 : random.below(row.size());
        const std::size_t position = paste.coefficient_rows ? i : i * row.size() + j;
        const bool one_element = paste.coefficient_rows ? whole_line : !whole_line || row.size() == 1;
        const std::string mark = random.below(8) == 0 ? "1" : marks[random.below(marks.size())];
        row.resize(whole_line ? 1 : row.size());
        row[j] = mark;
        const std::string damaged = text_of(paste.table, paste.style);

        // A shorter list, with no trace of the loss, is a message in its own right. So is one name, a polynomial.
        const bool alone = paste.table.size() == 1 && row.size() == 1;
        const bool traceless =
            mark.empty() ? paste.style.separator == " " && row.size() > 1 : mark == "1" && whole_line;
        if (!paste.is_word && (alone || (traceless && !one_element) || (traceless && mark.empty()))) {
            continue;
        }
        if (!paste.is_word && paste.table.size() == 1 && row.size() == 3 && j == 1 && paste.style.separator == " " &&
            (mark == "-" || mark == "*")) {
            continue; // a difference or a product is one element
        }
        std::string stated = "a refusal";
        if (mark == "?" && one_element && paste.is_word) {
            stated = Paste::shown(paste.elements, {position});
        } else if (mark == "1" && (one_element || paste.coefficient_rows)) {
            const Field& field = paste.code.base().field();
            std::vector<std::uint64_t> coefficients =
                one_element ? field.one().coefficients() : paste.elements[position].coefficients();
            coefficients[one_element ? 0 : j] = 1;
            paste.elements[position] = field.from_coefficients(coefficients);
            stated = Paste::shown(paste.elements, {});
        }
        try {
            const std::string read = paste.read(damaged);
            ASSERT_EQ(read, stated) << damaged;
            ++read_as_stated;
        } catch (const InputError&) {
            could_be_padded += !paste.is_word && one_element ? 1 : 0;
        }
    }
    std::cout << could_be_padded << " messages lacked one element, and " << read_as_stated << " texts stated a value\n";
    EXPECT_GE(could_be_padded, 400);
    EXPECT_GE(read_as_stated, 100);
}

} // namespace
} // namespace sumrank::test
