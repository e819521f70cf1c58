#include "shell/arguments.hpp"

#include <sumrank/io/text.hpp>

#include <boost/program_options/cmdline.hpp>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include <algorithm>
#include <cctype>
#include <random>

namespace sumrank::cli {
namespace {

namespace po = boost::program_options;
using Form = Parameter::Form;

constexpr unsigned help_width = 100;

std::string_view long_name(const Parameter& parameter) {
    return std::string_view(parameter.name).substr(0, parameter.name.find(','));
}

po::options_description options_of(const std::vector<Parameter>& parameters) {
    po::options_description options("Options", help_width);
    for (const Parameter& parameter : parameters) {
        if (parameter.form == Form::flag) {
            options.add_options()(parameter.name.c_str(), parameter.help.c_str());
        } else if (!is_operand(parameter)) {
            options.add_options()(parameter.name.c_str(), po::value<std::string>()->value_name(parameter.placeholder),
                                  parameter.help.c_str());
        }
    }
    return options;
}

std::string unknown_option_message(const std::string& typed, const std::vector<Parameter>& parameters) {
    std::vector<std::string_view> names;
    for (const Parameter& parameter : parameters) {
        if (!is_operand(parameter)) {
            names.push_back(long_name(parameter));
        }
    }
    const std::string name = typed.substr(0, typed.find('='));
    const auto near = io::nearest_name(name.substr(std::min(name.size(), name.find_first_not_of('-'))), names);
    return concat("unknown option ", io::quoted(name), near ? concat("; did you mean --", *near, "?") : "");
}

/// The what() of these errors is never asked for: it expands placeholders inside the user's text too, without end.
std::string bad_option_message(const po::error_with_option_name& error) {
    const std::string typed = error.get_option_name();
    const std::string name = io::quoted(typed.substr(0, typed.find('=')));
    const auto* const syntax = dynamic_cast<const po::invalid_syntax*>(&error);
    switch (syntax == nullptr ? po::invalid_syntax::unrecognized_line : syntax->kind()) {
    case po::invalid_syntax::missing_parameter:
    case po::invalid_syntax::empty_adjacent_parameter:
        return concat("the value of ", name, " is missing");
    case po::invalid_syntax::extra_parameter:
        return concat(name, " takes no value");
    default:
        return concat("cannot read the option ", io::quoted(typed));
    }
}

std::vector<po::option> split_words(const std::vector<Parameter>& parameters, const std::vector<std::string>& words) {
    // Abbreviations are off: each one that works today would break when an option is added.
    constexpr int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    const po::options_description options = options_of(parameters);
    try {
        return po::command_line_parser(words).options(options).style(style).run().options;
    } catch (const po::unknown_option& error) {
        throw UsageError(unknown_option_message(error.get_option_name(), parameters));
    } catch (const po::error_with_option_name& error) {
        throw UsageError(bad_option_message(error));
    } catch (const po::error& error) {
        throw UsageError(error.what());
    }
}

} // namespace

bool is_operand(const Parameter& parameter) {
    return parameter.form == Form::operand || parameter.form == Form::optional_operand ||
           parameter.form == Form::remaining_operands;
}

Parameter flag(std::string name, std::string help) { return {Form::flag, std::move(name), "", std::move(help)}; }

Parameter option(std::string name, std::string placeholder, std::string help) {
    return {Form::option, std::move(name), std::move(placeholder), std::move(help)};
}

Parameter repeated_option(std::string name, std::string placeholder, std::string help) {
    return {Form::repeated_option, std::move(name), std::move(placeholder), std::move(help)};
}

Parameter operand(std::string name, std::string help) { return {Form::operand, std::move(name), "", std::move(help)}; }

Parameter optional_operand(std::string name, std::string help) {
    return {Form::optional_operand, std::move(name), "", std::move(help)};
}

Parameter remaining_operands(std::string name, std::string help) {
    return {Form::remaining_operands, std::move(name), "", std::move(help)};
}

Parameter seed_option() { return option("seed", "N", "repeat a run; by default a seed is drawn and printed"); }

Arguments::Arguments(const std::vector<Parameter>& parameters, const std::vector<std::string>& words) {
    auto next_operand = std::find_if(parameters.begin(), parameters.end(), is_operand);
    for (const po::option& given : split_words(parameters, words)) {
        const bool positional = given.string_key.empty();
        const auto named = [&](const Parameter& parameter) { return long_name(parameter) == given.string_key; };
        const auto parameter = positional ? next_operand : std::find_if(parameters.begin(), parameters.end(), named);
        if (parameter == parameters.end()) {
            throw UsageError(concat("unexpected argument ", io::quoted(given.original_tokens.front())));
        }
        if (parameter->form == Form::option && has(long_name(*parameter))) {
            throw UsageError(concat(label(long_name(*parameter)), " is given twice"));
        }
        if (!positional && given.original_tokens.size() == 2 && given.original_tokens.back().starts_with("--")) {
            throw UsageError(concat(label(long_name(*parameter)), " needs a value"));
        }
        std::vector<std::string>& values = values_[std::string(long_name(*parameter))];
        values.insert(values.end(), given.value.begin(), given.value.end());
        if (positional && parameter->form != Form::remaining_operands) {
            next_operand = std::find_if(parameter + 1, parameters.end(), is_operand);
        }
    }
    if (next_operand != parameters.end() && next_operand->form == Form::operand && !has("help")) {
        throw UsageError(concat(next_operand->name, " is missing: ", next_operand->help));
    }
}

std::string Arguments::label(std::string_view name) {
    return concat(std::isupper(static_cast<unsigned char>(name.front())) != 0 ? "" : "--", name);
}

bool Arguments::has(std::string_view name) const { return values_.contains(name); }

std::string Arguments::text(std::string_view name) const {
    const std::optional<std::string> value = optional_text(name);
    if (!value) {
        throw UsageError(concat(label(name), " is required"));
    }
    return *value;
}

std::optional<std::string> Arguments::optional_text(std::string_view name) const {
    const std::vector<std::string> values = texts(name);
    return values.empty() ? std::nullopt : std::optional(values.back());
}

std::vector<std::string> Arguments::texts(std::string_view name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::vector<std::string>{} : found->second;
}

std::uint64_t Arguments::number(std::string_view name) const { return parsed(name, io::parse_number); }

std::optional<std::uint64_t> Arguments::optional_number(std::string_view name) const {
    return has(name) ? std::optional(number(name)) : std::nullopt;
}

std::size_t Arguments::choice(std::string_view name, const std::vector<std::string_view>& names) const {
    if (!has(name)) {
        return 0;
    }
    const std::string value = text(name);
    const auto same_letter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (std::equal(value.begin(), value.end(), names[i].begin(), names[i].end(), same_letter)) {
            return i;
        }
    }
    throw UsageError(concat(label(name), ": unknown value ", io::quoted(value), "; ", io::suggestion(value, names)));
}

std::uint64_t Arguments::seed() const {
    if (has("seed")) {
        return number("seed");
    }
    if (!drawn_seed_) {
        drawn_seed_ = std::random_device()(); // 32 bits: short to retype, and exact in any JSON reader
    }
    return *drawn_seed_;
}

void Arguments::set(const std::string& name, std::vector<std::string> values) { values_[name] = std::move(values); }

void Arguments::unset(const std::string& name) { values_.erase(name); }

std::string describe(const std::vector<Parameter>& parameters) {
    constexpr std::size_t name_width = 12;
    std::string operands;
    for (const Parameter& parameter : parameters) {
        if (is_operand(parameter)) {
            const std::string padding(name_width - std::min(name_width - 1, parameter.name.size()), ' ');
            operands += concat("  ", parameter.name, padding, parameter.help, '\n');
        }
    }
    return concat(operands.empty() ? "" : concat("Arguments:\n", operands, '\n'), options_of(parameters));
}

} // namespace sumrank::cli
