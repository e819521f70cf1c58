#include "io/pasted/shapes.hpp"

namespace sumrank::io::detail {
namespace {

Nest nest_of(const Value& value) {
    Nest nest{value, value.is_array(), {}};
    std::ranges::transform(nest.is_list ? value.items() : std::vector<Value>(), std::back_inserter(nest.items),
                           nest_of);
    return nest;
}

void transpose_matrices(Nest& nest) {
    if (!nest.is_shallow()) {
        std::ranges::for_each(nest.items, transpose_matrices);
    } else if (const std::optional<std::size_t> columns = nest.width()) {
        std::vector<Nest> turned(*columns, {nest.value, true, {}});
        for (const Nest& row : nest.items) {
            for (std::size_t j = 0; j < *columns; ++j) {
                turned[j].items.push_back(row.items[j]);
            }
        }
        nest.items = std::move(turned);
    } else if (std::ranges::any_of(nest.items, &Nest::is_list)) {
        nest.value.fail("these rows differ in length, so they cannot be transposed");
    }
}

/// Whether it is a name above integers, which may be their header or the generator.
bool is_named_column(const Nest& list) {
    const auto is_symbol = [](const Nest& cell) {
        return !cell.is_list && (is_digits(cell.value.text()) || cell.is_erased());
    };
    const Nest& top = list.items.front();
    return !top.is_list && name_length(top.value.text()) == top.value.text().size() &&
           std::all_of(list.items.begin() + 1, list.items.end(), is_symbol);
}

} // namespace

std::optional<std::size_t> Nest::width() const {
    const auto fits = [&](const Nest& row) { return row.is_list && row.size() == items.front().size(); };
    return !items.empty() && std::ranges::all_of(items, fits) ? std::optional(items.front().size()) : std::nullopt;
}

bool Nest::is_shallow() const {
    return std::ranges::none_of(items, [](const Nest& row) { return std::ranges::any_of(row.items, &Nest::is_list); });
}

bool Nest::is_erased() const {
    return is_list ? !items.empty() && std::ranges::all_of(items, &Nest::is_erased) : trimmed(value.text()) == "?";
}

std::vector<Nest> Nest::joined() const {
    std::vector<Nest> cells;
    for (const Nest& row : items) {
        const std::span<const Nest> own = row.is_list ? std::span(row.items) : std::span(&row, 1);
        cells.insert(cells.end(), own.begin(), own.end());
    }
    return cells;
}

ShapeReader::ShapeReader(const Pasted& pasted, const Tower& of_code)
    : file(pasted), tower(of_code),
      reader(tower.field(), file.value, &file.conventions, check_named_fields(file, tower.field())) {}

Nest ShapeReader::list_of(const Value& value, std::optional<std::size_t> length) {
    if (file.conventions.hex && !value.is_array()) {
        const std::string list =
            value.blame([&] { return unpack_hex(value.text(), tower.field(), file.conventions, length); });
        return {value, true, nest_of(parse(list, value.place())).items};
    }
    Nest list = value.is_array() ? nest_of(value) : Nest{value, true, {nest_of(value)}};
    if (file.conventions.transposed) {
        transpose_matrices(list);
    }
    if (file.loose_lines && is_named_column(list)) {
        const Value top = list.items.front().value;
        const bool word = top.text().size() > 1 && std::ranges::all_of(top.text(), is_letter);
        if (list.size() - 1 == length || word || reader.generators().is_mere_letter(top)) {
            file.conventions.warn(
                concat(top.place(), ": passed over this name as a header; for the generator, write ^1 after it"));
            list.items.erase(list.items.begin());
        }
        skipped = concat('"', top.text(), "\" may be a header");
    }
    reader.enforce_count(value, list.size());
    return list;
}

bool ShapeReader::are_elements(const Nest& list) const {
    const std::size_t D = tower.field().degree();
    return std::ranges::all_of(list.items, [&](const Nest& item) {
        return !item.is_list || item.size() == 1 || item.size() == D || item.size() == D / tower.base_degree();
    });
}

std::string ShapeReader::other_way() const {
    return file.conventions.transposed ? "leave out --transpose" : "give --transpose";
}

void ShapeReader::require_length(const Nest& list, std::size_t found, std::size_t length, std::string_view what) const {
    const std::size_t D = tower.field().degree();
    if (found != length && list.width() == length && (list.size() == D || list.size() == D / tower.base_degree())) {
        list.value.fail(concat("wrong length: ", what, " needs ", length, " elements. If each column of this matrix ",
                               "holds the coefficients of one, ", other_way()));
    }
    if (found < length && !skipped.empty()) {
        list.value.fail(concat("wrong length: ", what, " has ", found, " of its ", length, " elements, and ", skipped));
    }
    detail::require_length(list.value, found, length, what);
}

void ShapeReader::warn_if_square(const Nest& matrix, std::string_view row) const {
    if (matrix.size() > 1 && matrix.width() == matrix.size() && !file.conventions.transposed &&
        !file.conventions.by_rows) {
        file.conventions.warn(
            concat(file.value.place(), ": each row of ", row,
                   ". Give --transpose to take the columns instead, or --by-rows to confirm the rows"));
    }
}

std::vector<Nest> ShapeReader::as_elements(const Nest& list) const {
    if (are_elements(list)) {
        warn_if_square(list,
                       "a square matrix is read as one element, but SageMath's matrix forms have one in each column");
    }
    const auto is_one_cell = [](const Nest& row) { return !row.is_list && !row.is_erased(); };
    const auto short_row = std::ranges::find_if(list.items, is_one_cell);
    if (file.loose_lines && !skipped.empty() && short_row != list.items.end() &&
        std::ranges::any_of(list.items, &Nest::is_list)) {
        short_row->value.fail(concat("wrong length: this row has fewer coefficients than others, and ", skipped));
    }
    return list.items;
}

Element ShapeReader::element(const Nest& entry) {
    if (!entry.is_list) {
        return reader.element(entry.value);
    }
    if (entry.size() == 1) { // a row of a column vector
        return element(entry.items.front());
    }
    reader.note_numbering(file.loose_lines);
    std::vector<Value> coefficients;
    std::ranges::transform(entry.items, std::back_inserter(coefficients), &Nest::value);
    const std::size_t e = tower.base_degree();
    return reader.element(entry.value, std::move(coefficients), entry.size() * e == tower.field().degree() ? e : 1);
}

} // namespace sumrank::io::detail
