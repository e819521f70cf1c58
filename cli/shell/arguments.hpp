#pragma once

#include <sumrank/error.hpp>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sumrank::cli {

/// The command line is wrong. The message is followed by a pointer to --help.
class UsageError : public InputError {
public:
    using InputError::InputError;
};

/// Something that a command takes. Make one with the functions below.
struct Parameter {
    enum class Form { flag, option, repeated_option, operand, optional_operand, remaining_operands };

    Form form;
    std::string name;        ///< Without dashes. "output,o" adds a short form.
    std::string placeholder; ///< What --help shows for an option's value.
    std::string help;
};

bool is_operand(const Parameter& parameter);

/// --name
Parameter flag(std::string name, std::string help);
/// --name PLACEHOLDER
Parameter option(std::string name, std::string placeholder, std::string help);
/// --name PLACEHOLDER, any number of times.
Parameter repeated_option(std::string name, std::string placeholder, std::string help);
/// A required positional argument, named in capitals.
Parameter operand(std::string name, std::string help);
Parameter optional_operand(std::string name, std::string help);
/// All further positional arguments, and everything after "--".
Parameter remaining_operands(std::string name, std::string help);
/// --seed N, for Arguments::seed().
Parameter seed_option();

/// A parsed command line. Options and operands are looked up by name; one that is needed and absent is a UsageError.
class Arguments {
public:
    Arguments(const std::vector<Parameter>& parameters, const std::vector<std::string>& words);

    [[nodiscard]] bool has(std::string_view name) const;
    [[nodiscard]] bool json() const { return has("json"); }

    [[nodiscard]] std::string text(std::string_view name) const;
    [[nodiscard]] std::optional<std::string> optional_text(std::string_view name) const;
    /// Every value of a repeated option or of the remaining operands. May be empty.
    [[nodiscard]] std::vector<std::string> texts(std::string_view name) const;
    [[nodiscard]] std::uint64_t number(std::string_view name) const;
    [[nodiscard]] std::optional<std::uint64_t> optional_number(std::string_view name) const;
    /// The position of the value in `names`, whatever its case. 0 if the option is absent.
    [[nodiscard]] std::size_t choice(std::string_view name, const std::vector<std::string_view>& names) const;
    /// --seed, or else one drawn afresh for this run. The caller prints it.
    [[nodiscard]] std::uint64_t seed() const;

    /// As if it had been given with these values, or not at all.
    void set(const std::string& name, std::vector<std::string> values);
    void unset(const std::string& name);

    /// parse(text(name)), with the option named in any InputError. For example, with io::parse_rational.
    template <class Parse> auto parsed(std::string_view name, const Parse& parse) const {
        const std::string value = text(name);
        try {
            return parse(value);
        } catch (const InputError& error) {
            throw UsageError(concat(label(name), ": ", error.what()));
        }
    }

private:
    static std::string label(std::string_view name);

    std::map<std::string, std::vector<std::string>, std::less<>> values_;
    mutable std::optional<std::uint64_t> drawn_seed_;
};

/// The "Arguments" and "Options" sections of --help.
std::string describe(const std::vector<Parameter>& parameters);

} // namespace sumrank::cli
