#include "io/pasted/shapes.hpp"

#include <sumrank/io/text.hpp>

#include "io/characters.hpp"
#include "io/pasted/packed_hex.hpp"
#include "io/pasted/skew_text.hpp"
#include "io/strict/names.hpp"
#include "io/strict/numeral.hpp"

namespace sumrank::io::detail {

ShapeReader::Nest::Nest(Value from) : value(std::move(from)) {
    if (is_list()) {
        for (const Value& item : value.items()) {
            items.emplace_back(item);
        }
    }
}

ShapeReader::Nest::Nest(Value place, std::vector<Nest> rearranged)
    : value(std::move(place)), items(std::move(rearranged)) {}

std::optional<std::size_t> ShapeReader::Nest::width() const {
    const auto fits = [&](const Nest& row) { return row.is_list() && row.items.size() == items.front().items.size(); };
    return !items.empty() && std::all_of(items.begin(), items.end(), fits) ? std::optional(items.front().items.size())
                                                                           : std::nullopt;
}

bool ShapeReader::Nest::is_shallow() const {
    return std::all_of(items.begin(), items.end(), [](const Nest& row) {
        return std::none_of(row.items.begin(), row.items.end(), [](const Nest& cell) { return cell.is_list(); });
    });
}

std::vector<ShapeReader::Nest> ShapeReader::Nest::joined() const {
    std::vector<Nest> cells;
    for (const Nest& row : items) {
        if (row.is_list()) {
            cells.insert(cells.end(), row.items.begin(), row.items.end());
        } else {
            cells.push_back(row);
        }
    }
    return cells;
}

bool ShapeReader::Nest::is_erased() const {
    return is_list() ? !items.empty() && std::all_of(items.begin(), items.end(), std::mem_fn(&Nest::is_erased))
                     : trimmed(value.text()) == "?";
}

void ShapeReader::Nest::transpose_matrices() {
    if (!is_shallow()) {
        std::for_each(items.begin(), items.end(), [](Nest& item) { item.transpose_matrices(); });
    } else if (const std::optional<std::size_t> columns = width()) {
        std::vector<Nest> turned(*columns, Nest(value, {}));
        for (const Nest& row : items) {
            for (std::size_t j = 0; j < *columns; ++j) {
                turned[j].items.push_back(row.items[j]);
            }
        }
        items = std::move(turned);
    } else if (std::any_of(items.begin(), items.end(), [](const Nest& item) { return item.is_list(); })) {
        value.fail("these rows differ in length, so they cannot be transposed");
    }
}

ShapeReader::ShapeReader(const Pasted& file, const Field& field)
    : file_(file), field_(field), reader_(field, file.value, &file.conventions) {}

ShapeReader::Nest ShapeReader::nest_of(const Value& value, std::optional<std::size_t> length) const {
    Nest nest(value);
    if (!nest.is_list()) {
        nest.items.emplace_back(value);
    } else if (file_.conventions.transposed) {
        nest.transpose_matrices();
    }
    // Only the length tells the header "y" of a column from the generator.
    const auto is_name = [](const Nest& cell) {
        return cell.value.type() != Value::Type::array && name_length(cell.value.text()) == cell.value.text().size();
    };
    if (length && nest.items.size() == *length + 1 && file_.loose_lines && is_name(nest.items.front()) &&
        std::all_of(nest.items.begin() + 1, nest.items.end(), [](const Nest& cell) {
            return !cell.is_list() && digits_length(cell.value.text()) == cell.value.text().size();
        })) {
        file_.conventions.warn(concat(nest.items.front().value.place(), ": passed over this name as a header"));
        nest.items.erase(nest.items.begin());
    }
    return nest;
}

Element ShapeReader::element(const Nest& entry) {
    if (!entry.is_list()) {
        return reader_.element(entry.value);
    }
    if (entry.items.size() == 1) { // a row of a column vector
        return element(entry.items.front());
    }
    std::vector<Value> coefficients;
    coefficients.reserve(entry.items.size());
    for (const Nest& item : entry.items) {
        coefficients.push_back(item.value);
    }
    return reader_.element(entry.value, coefficients);
}

Vector ShapeReader::elements(const Nest& list, const std::vector<Nest>& entries) {
    reader_.enforce_count(list.value, entries.size());
    Vector all;
    for (const Nest& entry : entries) {
        all.push_back(element(entry));
    }
    return all;
}

/// Whether each item is surely one element: a table's row is one only if it has every coefficient.
bool ShapeReader::are_elements(const Nest& list) const {
    return std::all_of(list.items.begin(), list.items.end(), [&](const Nest& item) {
        return !item.is_list() || item.items.size() == 1 || item.items.size() == field_.degree();
    });
}

std::vector<ShapeReader::Nest> ShapeReader::entries(const Nest& list, std::optional<std::size_t> length) const {
    const std::size_t size = list.items.size();
    if (size == length && (!file_.loose_lines || are_elements(list))) {
        return list.items;
    }
    if (size == 1 && list.width() && (list.width() == length || !are_elements(list))) { // a matrix of one row
        return entries(list.items.front(), length);
    }
    if (file_.loose_lines && list.is_shallow()) {
        std::vector<Nest> cells = list.joined();
        if (cells.size() == length || !are_elements(list)) {
            return cells;
        }
    }
    return list.items;
}

void ShapeReader::require_entries(const Nest& list, std::size_t found, std::size_t length,
                                  std::string_view what) const {
    if (found != length && list.width() == length && list.items.size() == field_.degree()) {
        list.value.fail(concat("wrong length: ", what, " needs ", length, " elements. If each column of this matrix ",
                               "holds the coefficients of one, ", file_.conventions.transposed ? "leave out" : "give",
                               " --transpose"));
    }
    if (found < length && !file_.skipped.empty()) {
        list.value.fail(
            concat("wrong length: ", what, " has ", found, " of its ", length, " elements, and ", file_.skipped));
    }
    require_length(list.value, found, length, what);
}

bool ShapeReader::is_packed(const Value& value) const { return file_.conventions.hex && !value.is_array(); }

Vector ShapeReader::unpacked(const Value& value, std::optional<std::size_t> length, std::string_view what) const {
    Vector all = value.blame([&] { return unpack_hex(value.text(), field_, file_.conventions); });
    // Narrow elements leave room for more in the last byte.
    while (length && all.size() > *length && all.back().is_zero() &&
           (all.size() - *length) * std::min<std::size_t>(file_.conventions.hex_bits.value_or(8), 8) < 8) {
        all.pop_back();
    }
    require_length(value, all.size(), length.value_or(all.size()), what);
    return all;
}

std::optional<std::size_t> ShapeReader::length(const Value& value, std::size_t k, std::size_t information_length) {
    if (is_packed(value)) {
        return unpacked(value, std::nullopt, "").size();
    }
    if (skew_polynomial(value, k)) {
        return std::nullopt;
    }
    const Nest nest = nest_of(value);
    if (nest.items.size() == information_length && are_elements(nest)) {
        return information_length;
    }
    const std::size_t as_message = entries(nest, k).size();
    return as_message == k ? k : entries(nest, information_length).size();
}

Vector ShapeReader::list(const Value& value, std::optional<std::size_t> length, std::string_view what) {
    if (is_packed(value)) {
        return unpacked(value, length, what);
    }
    const Nest nest = nest_of(value);
    const std::vector<Nest> found = entries(nest, length);
    require_entries(nest, found.size(), length.value_or(found.size()), what);
    return elements(nest, found);
}

std::optional<Vector> ShapeReader::skew_polynomial(const Value& value, std::size_t k) {
    if (value.is_array() || value.blame([&] { return find_numeral(value.text()).has_value(); })) {
        return std::nullopt;
    }
    return value.blame([&]() -> std::optional<Vector> {
        const std::string text = value.text();
        const Expression expression(text, true);
        const std::string_view given = file_.conventions.variable;
        const std::optional<std::string_view> variable = given.empty() ? skew_variable(expression, k) : given;
        if (!variable) {
            return std::nullopt;
        }
        // With no generator in sight, integers number the elements, as they do in a list.
        const bool numbered = !has_generator(expression.sum, *variable);
        if (numbered && given.empty()) {
            file_.conventions.warn(concat(value.place(), ": ", io::quoted(*variable), " is read as the variable of a ",
                                          "skew polynomial; for one element, put it in [ ]"));
        }
        using Integers = ElementReader::Context::Integers;
        Vector f = zero_vector(field_, k);
        for (const auto& [degree, coefficient] : reader_.polynomial(
                 expression.sum, {expression, *variable, numbered ? Integers::number_elements : Integers::below_p})) {
            if (degree >= k) {
                throw InputError(concat("wrong length: the polynomial has degree ", degree, " in ",
                                        io::quoted(*variable), ", and a message's is below k = ", k));
            }
            f[degree] = coefficient;
        }
        return f;
    });
}

Vector ShapeReader::message(const Value& value, std::size_t k) {
    Vector f;
    if (is_packed(value)) {
        f = unpacked(value, k, "the message");
    } else if (std::optional<Vector> printed = skew_polynomial(value, k)) {
        return *std::move(printed);
    } else {
        const Nest nest = nest_of(value, k);
        const std::vector<Nest> found = entries(nest, k);
        const bool plain = found.size() == nest.items.size() && are_elements(nest);
        if (k > 1 && k == field_.degree() && nest.items.size() == 1 && nest.width() == k &&
            std::all_of(found.begin(), found.end(),
                        [&](const Nest& x) { return element(x).frobenius(1) == element(x); })) {
            value.fail("ambiguous: this may be a row of k elements or the coefficients of one. Write a flat list");
        }
        if (found.size() > k || !plain || !file_.skipped.empty()) {
            require_entries(nest, found.size(), k, "the message");
        }
        f = elements(nest, found);
        if (f.size() < k) {
            file_.conventions.warn(concat(value.place(), ": the message has ", f.size(), " of its k = ", k,
                                          " elements, so the higher ones are taken to be zero"));
        }
    }
    if (file_.conventions.message_highest_first) {
        std::reverse(f.begin(), f.end());
    }
    f.resize(k, field_.zero());
    return f;
}

std::vector<ShapeReader::Nest> ShapeReader::block_entries(const Nest& block, std::size_t columns,
                                                          std::size_t lambda) const {
    const std::size_t length = columns * lambda;
    if (lambda > 1 && block.items.size() == columns && block.width() == lambda) {
        if (columns == lambda && !file_.conventions.transposed) {
            file_.conventions.warn(concat(file_.value.place(), ": each row of these square blocks is read as one ",
                                          "folded column; --transpose takes the columns instead"));
        }
        return block.joined();
    }
    if (block.items.size() == lambda && block.width() == columns && columns > 1 && lambda > 1) {
        block.value.fail(concat("this block is a ", lambda, " × ", columns, " matrix: to read it column after column, ",
                                file_.conventions.transposed ? "leave out" : "give", " --transpose"));
    }
    std::vector<Nest> found =
        block.items.size() == 1 && block.width() == length && length > 1 ? block.joined() : block.items;
    require_entries(block, found.size(), length,
                    lambda == 1 ? "this block" : "this block, a flat list of its columns,");
    return found;
}

std::vector<ShapeReader::Nest> ShapeReader::word_entries(const Nest& word, const SumRankMetric& metric) const {
    const std::vector<std::size_t>& columns = metric.columns();
    const std::size_t lambda = metric.lambda();
    const std::size_t N = lambda * metric.length();
    const std::size_t rows = word.items.size();
    const std::optional<std::size_t> width = word.width();
    const bool wrapped = file_.loose_lines && word.is_shallow();

    if (rows == N && (are_elements(word) || (!width && !file_.loose_lines))) {
        return word.items;
    }
    if (rows == columns.size() && !wrapped && word.items.front().is_list()) {
        std::vector<Nest> found;
        for (std::size_t i = 0; i < rows; ++i) {
            const std::vector<Nest> block = block_entries(word.items[i], columns[i], lambda);
            found.insert(found.end(), block.begin(), block.end());
        }
        return found;
    }
    if (rows == 1 && width) {
        return word_entries(word.items.front(), metric);
    }
    std::vector<Nest> cells = word.joined();
    if (cells.size() != N) {
        require_entries(word, rows != N && are_elements(word) ? rows : cells.size(), N, "the word");
    }
    if (rows == metric.length() && width == lambda) { // a row for each folded column
        return cells;
    }
    if (rows != columns.size() && (width == columns.size() || (rows == lambda && width == metric.length()))) {
        word.value.fail(concat("ambiguous: this ", rows, " × ", *width,
                               " matrix may be the word transposed. To read it ", "column after column, ",
                               file_.conventions.transposed ? "leave out" : "give",
                               " --transpose; otherwise put it on one line"));
    }
    if (!wrapped) {
        word.value.fail(concat("wrong length: the word has ", rows, " blocks, and the code has ", columns.size()));
    }
    return cells;
}

Word ShapeReader::word(const Value& value, const SumRankMetric& metric) {
    if (is_packed(value)) {
        return metric.split(unpacked(value, metric.lambda() * metric.length(), "the word"));
    }
    const Nest nest = nest_of(value, metric.lambda() * metric.length());
    return metric.split(elements(nest, word_entries(nest, metric)));
}

ErasedWord ShapeReader::erased_word(const Value& value, const SumRankMetric& metric) {
    if (is_packed(value)) {
        return {word(value, metric), {}};
    }
    Vector symbols;
    std::vector<std::size_t> positions;
    for (const Nest& entry : word_entries(nest_of(value, metric.lambda() * metric.length()), metric)) {
        if (entry.is_erased()) {
            positions.push_back(symbols.size());
        }
        symbols.push_back(entry.is_erased() ? field_.zero() : element(entry));
    }
    return {metric.split(symbols), positions};
}

} // namespace sumrank::io::detail
