#pragma once

#include <optional>
#include <string_view>
#include <vector>

/// Checks another implementation against the reference. docs/conform.md and docs/protocol.md describe it.
namespace sumrank::conform {

/// The version of the protocol, and of the files that go with it.
inline constexpr unsigned protocol_format = 1;

/// What an implementation can be asked, earliest stage first.
enum class Operation {
    field_add,
    field_multiply,
    field_invert,
    sigma,
    skew_multiply,
    skew_divide,
    operator_power,
    evaluate,
    lagrange,
    weight,
    encode,
    interpolate,
    solve,
    candidates,
    unique_decode,
    decode,
    subcode_contains,
    subcode_encode,
    subcode_decode
};

/// In that order.
const std::vector<Operation>& all_operations();
/// Likewise.
std::vector<std::string_view> operation_names();
/// As the protocol spells it.
std::string_view name_of(Operation operation);
/// Undoes name_of().
std::optional<Operation> operation_named(std::string_view name);

/// Whether a request carries a code, rather than a field alone.
bool takes_code(Operation operation);
/// Whether that code must have a subcode.
bool takes_subcode(Operation operation);
/// Whether a request carries s and a radius.
bool takes_radius(Operation operation);
/// The statement of the paper that fixes the answer, for an LRS code or a folded one.
std::string_view statement_of(Operation operation, bool folded);
/// Whether an error in `earlier` can explain one in `operation`.
bool rests_on(Operation operation, Operation earlier);

} // namespace sumrank::conform
