#include "io/pasted/shapes.hpp"

namespace sumrank::io {
namespace detail {
namespace {

constexpr std::string_view folded_rows = "these square blocks is read as one folded column";

std::vector<Nest> block_entries(const ShapeReader& shapes, const Nest& block, std::size_t columns, std::size_t lambda) {
    const std::size_t length = columns * lambda;
    if (lambda > 1 && block.size() == columns && block.width() == lambda) {
        shapes.warn_if_square(block, folded_rows);
        return block.joined();
    }
    if (block.size() == lambda && block.width() == columns && columns > 1 && lambda > 1) {
        block.value.fail(concat("this block is a ", lambda, " × ", columns, " matrix: to read it column after column, ",
                                shapes.other_way()));
    }
    const Nest& list = block.size() == 1 && block.width() == length && length > 1 ? block.items.front() : block;
    shapes.require_length(block, list.size(), length,
                          lambda == 1 ? "this block" : "this block, a flat list of its columns,");
    return shapes.as_elements(list);
}

/// What stands for each element of the flat word.
std::vector<Nest> word_entries(const ShapeReader& shapes, const Nest& word, const SumRankMetric& metric) {
    const std::vector<std::size_t>& columns = metric.columns();
    const std::size_t lambda = metric.lambda();
    const std::size_t N = lambda * metric.length();
    const std::size_t rows = word.size();
    const std::optional<std::size_t> width = word.width();
    const bool wrapped = shapes.file.loose_lines && word.is_shallow();

    if (rows == N && (shapes.are_elements(word) || (!width && !shapes.file.loose_lines))) {
        return shapes.as_elements(word);
    }
    if (rows == columns.size() && !wrapped && word.items.front().is_list) {
        std::vector<Nest> found;
        for (std::size_t i = 0; i < rows; ++i) {
            std::ranges::move(block_entries(shapes, word.items[i], columns[i], lambda), std::back_inserter(found));
        }
        return found;
    }
    if (rows == 1 && width) {
        return word_entries(shapes, word.items.front(), metric);
    }
    std::vector<Nest> cells = word.joined();
    if (cells.size() != N) {
        shapes.require_length(word, rows != N && shapes.are_elements(word) ? rows : cells.size(), N, "the word");
    }
    if (rows == metric.length() && width == lambda) {
        shapes.warn_if_square(word, folded_rows);
        return cells;
    }
    if (rows != columns.size() && (width == columns.size() || (rows == lambda && width == metric.length()))) {
        word.value.fail(concat("ambiguous: this ", rows, " × ", *width,
                               " matrix may be the word transposed. To read it ", "column after column, ",
                               shapes.other_way(), "; otherwise put it on one line"));
    }
    if (!wrapped) {
        word.value.fail(concat("wrong length: the word has ", rows, " blocks, and the code has ", columns.size()));
    }
    if (rows == columns.size()) {
        shapes.warn_if_square(word, "this square table is read as one block");
    }
    return cells;
}

ErasedWord read_symbols(const Pasted& file, const EvaluationCode& code, bool may_be_erased) {
    return read_pasted(file, code.tower(), [&](ShapeReader shapes) {
        const SumRankMetric& metric = code.metric();
        const Value& whole = shapes.file.value;
        const Nest word = shapes.list_of(whole.is_object() ? word_in(whole, may_be_erased) : whole,
                                         metric.lambda() * metric.length());
        Vector symbols;
        std::vector<std::size_t> positions;
        for (const Nest& entry : word_entries(shapes, word, metric)) {
            const bool erased = may_be_erased && entry.is_erased();
            if (erased) {
                positions.push_back(symbols.size());
            }
            symbols.push_back(erased ? code.field().zero() : shapes.element(entry));
            const Value& cell = (entry.size() == 1 ? entry.items.front() : entry).value;
            if (shapes.reader.generators().is_mere_letter(cell) &&
                has_any(cell.text(), "xX")) { // how people cross out a symbol
                ElementReader::refuse_letter(cell);
            }
        }
        return ErasedWord{metric.split(symbols), positions};
    });
}

} // namespace
} // namespace detail

Word read_word_file(const Pasted& file, const EvaluationCode& code) {
    return detail::read_symbols(file, code, false).word;
}

ErasedWord read_erased_word(const Pasted& file, const EvaluationCode& code) {
    return detail::read_symbols(file, code, true);
}

} // namespace sumrank::io
