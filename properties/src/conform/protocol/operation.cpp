#include <sumrank/conform/operation.hpp>

#include <algorithm>
#include <array>

namespace sumrank::conform {
namespace {

struct OperationRow {
    std::string_view name;
    std::string_view statement;
    std::string_view folded_statement;
};

constexpr std::array<OperationRow, 19> operation_rows{{
    {"field_add", "§2.1", "§2.1"},
    {"field_multiply", "§2.1", "§2.1"},
    {"field_invert", "§2.1", "§2.1"},
    {"sigma", "§2.2", "§2.2"},
    {"skew_multiply", "§2.2", "§2.2"},
    {"skew_divide", "§2.2", "§2.2"},
    {"operator_power", "§2.2", "§2.2"},
    {"evaluate", "Definition 2.2", "Definition 2.2"},
    {"lagrange", "Lemma 2.3", "Lemma 2.3"},
    {"weight", "§2.1", "Definition 4.1"},
    {"encode", "Definition 3.1", "Definition 4.1"},
    {"interpolate", "Lemma 3.4", "Lemma 4.2"},
    {"solve", "Lemma 3.7", "Lemma 4.5"},
    {"candidates", "Lemma 3.7", "Theorem 4.6"},
    {"unique_decode", "Lemma 3.5", "Lemma 4.4"},
    {"decode", "Lemma 3.5", "Lemma 4.4"},
    {"subcode_contains", "Theorem 3.8", "Theorems 4.7 and 4.10"},
    {"subcode_encode", "Theorem 3.9", "Theorems 4.8 and 4.11"},
    {"subcode_decode", "Theorem 3.9", "Theorems 4.8 and 4.11"},
}};

const OperationRow& row_of(Operation operation) { return operation_rows.at(static_cast<std::size_t>(operation)); }

} // namespace

const std::vector<Operation>& all_operations() {
    static const std::vector<Operation> operations = [] {
        std::vector<Operation> all(operation_rows.size());
        for (std::size_t i = 0; i < all.size(); ++i) {
            all[i] = static_cast<Operation>(i);
        }
        return all;
    }();
    return operations;
}

std::vector<std::string_view> operation_names() {
    std::vector<std::string_view> names(operation_rows.size());
    std::ranges::transform(operation_rows, names.begin(), &OperationRow::name);
    return names;
}

std::string_view name_of(Operation operation) { return row_of(operation).name; }

std::optional<Operation> operation_named(std::string_view name) {
    const auto found = std::ranges::find(all_operations(), name, name_of);
    return found == all_operations().end() ? std::nullopt : std::optional(*found);
}

bool takes_code(Operation operation) { return operation >= Operation::weight; }

bool takes_subcode(Operation operation) { return operation >= Operation::subcode_contains; }

bool takes_radius(Operation operation) {
    return operation == Operation::candidates || operation == Operation::decode ||
           operation == Operation::subcode_decode;
}

std::string_view statement_of(Operation operation, bool folded) {
    return folded ? row_of(operation).folded_statement : row_of(operation).statement;
}

bool rests_on(Operation operation, Operation earlier) {
    using enum Operation;
    const bool lists = operation == unique_decode || operation == decode || operation == subcode_decode;
    const bool solves = lists || operation == candidates;
    const bool evaluates = operation != weight && operation != solve && (!takes_subcode(operation) || lists);
    const bool multiplies = solves || operation == skew_divide || operation == lagrange || operation == solve;
    return earlier < operation &&
           (earlier <= sigma || earlier == subcode_contains || (earlier == skew_multiply && multiplies) ||
            ((earlier == operator_power || earlier == evaluate) && evaluates) ||
            ((earlier == interpolate || earlier == solve) && solves) ||
            ((earlier == weight || earlier == encode || earlier == candidates) && lists));
}

} // namespace sumrank::conform
