#include <sumrank/contract.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/version.hpp>

#include <algorithm>
#include <iostream>

#include "shell/command.hpp"
#include "shell/engine_option.hpp"
#include "shell/help.hpp"
#include "shell/terminal_progress.hpp"

namespace sumrank::cli {
namespace {

using Words = std::vector<std::string>;

bool asks_for_help(std::string_view word) { return word == "--help" || word == "-h"; }

std::string_view first_word(std::string_view name) { return name.substr(0, name.find(' ')); }

std::string lowered(std::string word) {
    std::transform(word.begin(), word.end(), word.begin(),
                   [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return word;
}

/// The command whose name starts the words. One of two words comes before its group's own.
const Command* find_command(const std::vector<Command>& commands, const Words& words) {
    for (const std::string& name : {words.size() > 1 ? concat(words[0], ' ', lowered(words[1])) : "", words[0]}) {
        const auto found =
            std::find_if(commands.begin(), commands.end(), [&](const Command& row) { return row.name == name; });
        if (found != commands.end()) {
            return &*found;
        }
    }
    return nullptr;
}

/// Lists a group's commands if that is asked for, and otherwise says what is wrong with the name.
ExitStatus answer_without_command(const std::vector<Command>& commands, const Words& words) {
    std::vector<std::string_view> names;
    std::vector<std::string_view> members;
    for (const Command& command : commands) {
        if (names.empty() || names.back() != first_word(command.name)) {
            names.push_back(first_word(command.name));
        }
        if (names.back() == words[0]) {
            members.push_back(command.name.substr(words[0].size() + 1));
        }
    }
    if (members.empty()) {
        throw UsageError(concat("unknown command ", io::quoted(words[0]), "; ", io::suggestion(words[0], names)));
    }
    if (words.size() > 1 && !asks_for_help(words[1])) {
        throw UsageError(
            concat(io::quoted(words[1]), " cannot follow \"", words[0], "\"; ", io::suggestion(words[1], members)));
    }
    (words.size() > 1 ? std::cout : std::cerr) << overview_help(commands, words[0]);
    return words.size() > 1 ? ExitStatus::done : ExitStatus::bad_input;
}

ExitStatus run_command(Command command, const Words& words) {
    command.parameters.push_back(flag("json", "print JSON, for programs"));
    command.parameters.push_back(engine_option());
    command.parameters.push_back(
        option("contracts", "LEVEL", "full (the default), or cheap to skip the costly postconditions"));
    command.parameters.push_back(flag("help,h", "print this help"));
    const Arguments arguments(command.parameters, words);
    if (arguments.has("help")) {
        std::cout << command_help(command);
        return ExitStatus::done;
    }
    const bool cheap = arguments.choice("contracts", {"full", "cheap"}) == 1;
    const ScopedContractLevel level(cheap ? ContractLevel::cheap : ContractLevel::full);
    const ScopedProgressListener progress(terminal_progress());
    return run_on_chosen_engine(command, arguments);
}

} // namespace

ExitStatus dispatch(Words words, std::string& invoked) {
    static const std::vector<Command> commands = command_table();
    if (words.empty()) {
        std::cerr << overview_help(commands);
        return ExitStatus::bad_input;
    }
    if (words[0] == "help") {
        words.erase(words.begin());
        words.emplace_back("--help");
    }
    if (asks_for_help(words[0]) || words[0] == "--version") {
        std::cout << (words[0] == "--version" ? concat("sumrank ", version(), '\n') : overview_help(commands));
        return ExitStatus::done;
    }
    const Command* const command = find_command(commands, words);
    if (command == nullptr) {
        return answer_without_command(commands, words);
    }
    invoked += concat(' ', command->name);
    words.erase(words.begin(), words.begin() + (first_word(command->name) == command->name ? 1 : 2));
    return run_command(*command, words);
}

} // namespace sumrank::cli
