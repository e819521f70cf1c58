#include "io/elements/tokens.hpp"

#include <charconv>

#include "io/characters.hpp"

namespace sumrank::io::detail {
namespace {

/// The bytes of the Latin or Greek letter that starts the text, or 0.
std::size_t letter_length(std::string_view text) {
    const char first = text.empty() ? '\0' : text.front();
    const bool greek = is_among(first, "\xCE\xCF") && character_length(text) == 2;
    return greek ? 2 : is_letter(first) || is_among(first, "_$") ? 1 : 0;
}

std::string stem_of(std::string_view name) {
    return lower_case(name.substr(0, name.find_last_not_of("0123456789_") + 1));
}

} // namespace

std::size_t name_length(std::string_view text) {
    std::size_t end = 0;
    while (const std::size_t length = letter_length(text.substr(end))) {
        end += length;
        end += digits_length(text.substr(end));
    }
    return end > 0 && text.substr(end).starts_with(".1") ? end + 2 : end;
}

bool is_missing_value(std::string_view name) {
    return is_one_of(lower_case(name),
                     {"nan",     "inf",     "infinity", "null",      "none",    "nil",   "na",     "nat",
                      "true",    "false",   "error",    "undefined", "undef",   "fail",  "failed", "missing",
                      "nothing", "unknown", "masked",   "erased",    "erasure", "empty", "oo"});
}

bool is_one_letter(std::string_view name) {
    const std::string stem = stem_of(name);
    return !stem.empty() && name_length(name) == name.size() &&
           (letter_length(stem) == stem.size() || (stem.size() == 2 && stem[0] == stem[1]));
}

bool is_generator_name(std::string_view name) {
    return name.ends_with(".1") || is_one_letter(name) ||
           is_one_of(stem_of(name),
                     {"alpha",  "beta",  "gamma", "delta",     "epsilon", "zeta",  "eta",      "theta", "kappa",
                      "lambda", "mu",    "nu",    "xi",        "rho",     "sigma", "tau",      "phi",   "chi",
                      "psi",    "omega", "gen",   "generator", "root",    "prim",  "primitive"});
}

std::optional<std::size_t> number_after_z(std::string_view name) {
    if (name.size() < 2 || name[0] != 'z' || digits_length(name.substr(1)) != name.size() - 1) {
        return std::nullopt;
    }
    std::size_t number = std::string_view::npos; // if it overflows
    std::from_chars(&name[1], &name[1] + (name.size() - 1), number);
    return number;
}

bool NameUse::in_arithmetic() const {
    const auto is_operator = [](std::string_view text, std::size_t at) {
        return at != std::string_view::npos && std::string_view("+*^").find(text[at]) != std::string_view::npos;
    };
    return is_operator(before, before.find_last_not_of(' ')) || is_operator(after, after.find_first_not_of(' '));
}

std::vector<NameUse> names_in(std::string_view text) {
    std::vector<NameUse> uses;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t digits = digits_length(text.substr(at));
        const std::size_t length = name_length(text.substr(at + digits));
        if (digits == 0 && length > 0) {
            uses.push_back({text.substr(0, at), text.substr(at, length), text.substr(at + length)});
        }
        at += std::max<std::size_t>(digits + length, 1);
    }
    return uses;
}

} // namespace sumrank::io::detail
