#include <sumrank/conform/run.hpp>
#include <sumrank/conform/vectors.hpp>
#include <sumrank/io/file.hpp>

#include <algorithm>
#include <filesystem>
#include <iostream>

#include "shell/command.hpp"

namespace sumrank::cli {
namespace {

conform::Capabilities wanted_vectors(const Arguments& arguments) {
    conform::Capabilities wanted = conform::unrestricted();
    if (arguments.has("deployed")) {
        wanted = conform::with_extensions(wanted);
        wanted.has_chosen_cases = true;
    }
    for (const std::string& path : arguments.texts("code")) {
        wanted.codes.push_back(conform::canonical_code(io::load(path)));
    }
    for (const char* parameter : {"s", "radius"}) {
        if (const std::optional<std::uint64_t> value = arguments.optional_number(parameter)) {
            wanted.parameters[parameter].values = {*value};
        }
    }
    if (!wanted.codes.empty() && !wanted.parameters.empty() &&
        conform::own_vectors(wanted, conform::Operation::candidates).empty()) {
        throw InputError("the code cannot be decoded with this --s and --radius");
    }
    return wanted;
}

std::vector<conform::Case> selected_vectors(const Arguments& arguments, const conform::Capabilities& wanted,
                                            conform::Operation operation) {
    std::vector<conform::Case> cases = !wanted.codes.empty()       ? conform::own_vectors(wanted, operation)
                                       : arguments.has("deployed") ? conform::deployed_vectors(operation)
                                                                   : conform::fixed_vectors(operation);
    const std::vector<std::string> filters = arguments.texts("filter");
    std::erase_if(cases, [&](const conform::Case& instance) {
        const auto selects = [&](const std::string& filter) { return conform::matches(filter, instance.id); };
        return !wanted.covers(instance.request) ||
               (!filters.empty() && std::none_of(filters.begin(), filters.end(), selects));
    });
    return cases;
}

ExitStatus run_vectors(const Arguments& arguments) {
    if (arguments.has("requests") && arguments.has("output")) {
        throw UsageError("--requests prints to standard output, and does not go with --output");
    }
    const conform::Capabilities wanted = wanted_vectors(arguments);
    const std::optional<std::filesystem::path> folder = arguments.optional_text("output");
    std::vector<conform::Case> all;
    for (const conform::Operation operation : conform::all_operations()) {
        const std::vector<conform::Case> cases = selected_vectors(arguments, wanted, operation);
        all.insert(all.end(), cases.begin(), cases.end());
        if (folder && !cases.empty()) {
            std::error_code ignored;
            std::filesystem::create_directories(*folder, ignored);
            io::write_file(*folder / concat(conform::name_of(operation), ".json"), conform::vector_file(cases));
        }
    }
    if (all.empty()) {
        throw InputError("no vector matches the filters");
    }
    if (folder) {
        std::cerr << "wrote " << all.size() << " vectors to " << folder->string() << '\n';
    } else if (arguments.has("requests")) {
        for (const conform::Case& instance : all) {
            std::cout << conform::request_line(instance) << '\n';
        }
    } else {
        std::cout << conform::vector_file(all);
    }
    return ExitStatus::done;
}

} // namespace

Command vectors_command() {
    return {"vectors",
            "write test vectors, the fixed ones or new ones for your code",
            "Makes the vectors of spec/vectors/ byte for byte or, with --code, the same kinds of vector for that code "
            "(docs/vectors.md). They go to standard output as one JSON file, or into a folder as one file for each "
            "operation.",
            {"sumrank vectors --output spec/vectors",
             "sumrank vectors --code code.json --s 2 --filter decode > vectors.json",
             "sumrank vectors --filter encode --requests | ./my-adapter > answers.jsonl"},
            {repeated_option("code", "FILE", "make vectors for this code"),
             option("s", "S", "only this s (with --code, by default 1, 2 and 3 where they can be used)"),
             option("radius", "E", "only this radius (by default that of `decode`)"),
             repeated_option("filter", "PATTERN", "only the vectors whose id matches"),
             flag("deployed", "those of spec/vectors/deployed/; with --code, add erasures and corrected words"),
             flag("requests", "print the requests alone, one to a line"),
             option("output,o", "FOLDER", "write one file for each operation")},
            run_vectors};
}

} // namespace sumrank::cli
