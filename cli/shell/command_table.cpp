#include "shell/command.hpp"

namespace sumrank::cli {

// Each is defined in the source file of its name, or of its closest relative.
Command demo_command();
Command code_lrs_command();
Command code_flrs_command();
Command code_gabidulin_command();
Command code_reed_solomon_command();
Command code_show_command();
Command message_command();
Command encode_command();
Command corrupt_command();
Command weight_command();
Command decode_command();
Command plan_command();
Command audit_command();
Command audit_merge_command();
Command audit_errata_command();
Command conform_command();
Command serve_command();
Command vectors_command();
Command replay_command();

std::vector<Command> command_table() {
    const auto comparing = [](EngineComparison comparison, Command command) {
        command.comparison = comparison;
        return command;
    };
    return {
        // clang-format off
        demo_command(),
        code_lrs_command(),
        code_flrs_command(),
        code_gabidulin_command(),
        code_reed_solomon_command(),
        code_show_command(),
        message_command(),
        encode_command(),
        corrupt_command(),
        weight_command(),
        comparing(EngineComparison::its_own, decode_command()),
        comparing(EngineComparison::status, plan_command()),
        comparing(EngineComparison::status, audit_command()),
        comparing(EngineComparison::status, audit_merge_command()),
        comparing(EngineComparison::status, audit_errata_command()),
        comparing(EngineComparison::status, conform_command()),
        comparing(EngineComparison::none, serve_command()),
        comparing(EngineComparison::status, vectors_command()),
        comparing(EngineComparison::status, replay_command()),
        // clang-format on
    };
}

} // namespace sumrank::cli
