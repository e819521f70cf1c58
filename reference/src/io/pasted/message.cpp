#include <sumrank/subcodes/subcode.hpp>

#include "io/pasted/shapes.hpp"

namespace sumrank::io {
namespace detail {
namespace {

/// The list whose items stand for the elements, if possible `length` of them.
Nest entries_of(const ShapeReader& shapes, const Nest& list, std::optional<std::size_t> length) {
    const bool elements = shapes.are_elements(list);
    if (list.size() == length && (!shapes.file.loose_lines || elements)) {
        return list;
    }
    if (list.size() == 1 && list.width() && (list.width() == length || !elements)) { // a matrix of one row
        return entries_of(shapes, list.items.front(), length);
    }
    const bool wrapped = shapes.file.loose_lines && list.is_shallow() && (list.joined().size() == length || !elements);
    return wrapped ? Nest{list.value, true, list.joined()} : list;
}

Vector elements_of(ShapeReader& shapes, const Nest& entries) {
    shapes.reader.enforce_count(entries.value, entries.size());
    Vector all;
    for (const Nest& entry : shapes.as_elements(entries)) {
        all.push_back(shapes.element(entry));
    }
    return all;
}

/// Exactly `length` elements, or if it is not given, as many as there are.
Vector read_list(ShapeReader& shapes, const Value& value, std::optional<std::size_t> length, std::string_view what) {
    const Nest list = shapes.list_of(value, length);
    const Nest entries = entries_of(shapes, list, length);
    shapes.require_length(list, entries.size(), length.value_or(entries.size()), what);
    return elements_of(shapes, entries);
}

Vector read_message_list(ShapeReader& shapes, const Value& value, std::size_t k, bool systematic) {
    if (std::optional<Vector> printed = read_skew_polynomial(shapes, value, k)) {
        if (systematic) {
            value.fail("a systematic code's message is its first k symbols, and no polynomial: write a list");
        }
        return *std::move(printed);
    }
    const Conventions& conventions = shapes.file.conventions;
    const Field& field = shapes.tower.field();
    const Nest list = shapes.list_of(value, k);
    const Nest entries = entries_of(shapes, list, k);
    const bool may_be_short = !systematic && entries.size() == list.size() && shapes.are_elements(list) &&
                              shapes.skipped.empty() && (value.is_array() || !conventions.hex);
    if (entries.size() > k || !may_be_short) {
        shapes.require_length(list, entries.size(), k, "the message");
    }
    Vector f = elements_of(shapes, entries);
    if (k > 1 && k == field.degree() && list.size() == 1 && list.width() == k &&
        std::ranges::all_of(f, [](const Element& x) { return x.frobenius(1) == x; })) {
        value.fail("ambiguous: this may be a row of k elements or the coefficients of one. Write a flat list");
    }
    if (f.size() < k) {
        conventions.warn(concat(value.place(), ": the message has ", f.size(), " of its k = ", k,
                                " elements, so the higher ones are taken to be zero",
                                value.is_array() ? "" : "; for a polynomial, name its --variable"));
    }
    if (conventions.message_highest_first) {
        std::reverse(f.begin(), f.end());
    }
    f.resize(k, field.zero());
    return f;
}

/// How many elements a value has that may be a message or information; nothing for a skew polynomial.
std::optional<std::size_t> length_of(ShapeReader& shapes, const Value& value, std::size_t k, std::size_t information) {
    if (read_skew_polynomial(shapes, value, k)) {
        return std::nullopt;
    }
    const Nest list = shapes.list_of(value, std::nullopt);
    const bool message =
        (list.size() != information || !shapes.are_elements(list)) && entries_of(shapes, list, k).size() == k;
    const std::size_t length = message ? k : entries_of(shapes, list, information).size();
    if (!shapes.skipped.empty() && length + 1 == std::max(k, information)) { // it may be the longer, less one value
        shapes.require_length(list, length, length + 1, k > information ? "the message" : "the information");
    }
    return length;
}

} // namespace
} // namespace detail

Vector read_message_file(const Pasted& file, const CodeFile& code) {
    const std::size_t k = code.base().k();
    const std::size_t information = code.subcode ? code.subcode->information_length() : 0;
    return detail::read_pasted(file, code.base().tower(), [&](detail::ShapeReader shapes) {
        return detail::read_message(
            shapes.file.value, code.base(), code.subcode.get(),
            {[&](const Value& value) { return detail::read_message_list(shapes, value, k, code.encoding.systematic); },
             [&](const Value& value) { return detail::read_list(shapes, value, information, "the information"); },
             [&](const Value& value) { return detail::length_of(shapes, value, k, information); }});
    });
}

Vector read_points(const Pasted& file, const Field& field) {
    detail::ShapeReader shapes(file, Tower(field, 1));
    Vector points = detail::read_list(shapes, file.value, std::nullopt, "the list of points");
    if (!shapes.skipped.empty() && file.loose_lines) { // no length tells whether that was a point
        file.conventions.warn(
            concat(file.value.place(), ": ", points.size(), " points are read, and ", shapes.skipped));
    }
    return points;
}

} // namespace sumrank::io
