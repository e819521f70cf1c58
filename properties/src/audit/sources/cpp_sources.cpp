#include <sumrank/error.hpp>

#include <algorithm>
#include <numeric>

#include "audit/embedded.hpp"
#include "audit/sources/passages.hpp"

namespace sumrank::audit {
namespace {

/// A function, class or constant, named from inside the namespace sumrank, or sumrank::audit.
struct CppDefinition : Passage {
    /// Whether it is in an anonymous namespace.
    bool is_helper;
};

using CppDefinitions = std::vector<CppDefinition>;

/// The last word before the parameters, the body or the value. Empty for a mere declaration.
std::string_view defined_name(std::string_view code) {
    if (code.find_first_of("{=") == std::string_view::npos) {
        return {};
    }
    std::size_t end = 0;
    for (int depth = 0; end < code.size(); ++end) {
        const std::string_view rest = code.substr(end);
        if (code.substr(0, end).ends_with("operator") && rest.front() != '_') {
            const std::size_t first = code.find_last_of(" \n", end) + 1;
            return code.substr(first, code.find('(', end + 1) - first);
        }
        if (depth == 0 && (rest.front() == '(' || rest.front() == '{' || rest.starts_with(" {") ||
                           rest.starts_with(" =") || rest.starts_with(" : "))) {
            break;
        }
        depth += rest.front() == '<' ? 1 : rest.front() == '>' ? -1 : 0;
    }
    const std::string_view head = code.substr(0, end);
    return head.substr(head.find_last_of(" \n") + 1);
}

CppDefinitions definitions_in(const std::vector<std::pair<std::string_view, std::string_view>>& files) {
    CppDefinitions definitions;
    for (const auto& [file, contents] : files) {
        std::vector<std::string> scopes; // as "lrs::", and empty for an anonymous namespace
        for (Passage& passage : passages_of(file, contents, {"//", ";}"})) {
            if (passage.code.starts_with("namespace ") && passage.code.ends_with('{')) {
                scopes.push_back(passage.code == "namespace {" ? "" : concat(defined_name(passage.code), "::"));
            } else if (passage.code.starts_with("} // namespace") && !scopes.empty()) {
                scopes.pop_back();
            } else if (const std::string_view name = defined_name(passage.code); !name.empty() && !scopes.empty()) {
                passage.name = concat(std::accumulate(scopes.begin(), scopes.end(), std::string()), name);
                for (const std::string_view outer : {"sumrank::", "audit::"}) {
                    passage.name.erase(0, passage.name.starts_with(outer) ? outer.size() : 0);
                }
                definitions.push_back({std::move(passage), scopes.back().empty()});
            }
        }
    }
    return definitions;
}

/// One for each file that the chosen definitions are in.
std::vector<Excerpt> excerpts_by_file(const CppDefinitions& all, std::vector<Passage> chosen) {
    std::vector<Excerpt> excerpts;
    while (!chosen.empty()) {
        const std::string_view file = chosen.front().file;
        const auto is_here = [&](const Passage& passage) { return passage.file == file; };
        std::vector<Passage> shown;
        std::copy_if(chosen.begin(), chosen.end(), std::back_inserter(shown), is_here);
        std::vector<Passage> helpers;
        std::copy_if(all.begin(), all.end(), std::back_inserter(helpers),
                     [&](const CppDefinition& definition) { return definition.is_helper && definition.file == file; });
        excerpts.push_back(excerpt_of(shown, "// With these helpers:", {}, std::move(helpers)));
        std::erase_if(chosen, is_here);
    }
    return excerpts;
}

/// A check is listed as {"name", generator, test}, and only a test takes a Trial.
const CppDefinition* test_of(const CppDefinitions& all, const std::string& check) {
    const std::string entry = concat("{\"", check, "\",");
    const auto list = std::find_if(all.begin(), all.end(), [&](const CppDefinition& definition) {
        return definition.code.find(entry) != std::string_view::npos;
    });
    if (list == all.end()) {
        return nullptr;
    }
    for (const std::string_view identifier : identifiers_of(list->code.substr(list->code.find(entry)))) {
        for (const CppDefinition& definition : all) {
            if (definition.name == identifier && definition.code.find("Trial&") != std::string_view::npos) {
                return &definition;
            }
        }
    }
    return nullptr;
}

} // namespace

std::vector<Excerpt> function_sources(const Statement& statement) {
    static const CppDefinitions all = definitions_in(library_files());
    std::vector<Passage> chosen;
    for (const std::string& name : statement.functions) {
        // Of the overloads of a name, those in the statement's own file are meant, if it has any.
        const auto is_in_own_file = [&](const CppDefinition& definition) {
            return definition.name == name && definition.file.find("/" + statement.id + "_") != std::string_view::npos;
        };
        const bool has_own = std::ranges::any_of(all, is_in_own_file);
        std::ranges::copy_if(all, std::back_inserter(chosen), [&](const CppDefinition& definition) {
            return has_own ? is_in_own_file(definition) : definition.name == name;
        });
    }
    return excerpts_by_file(all, std::move(chosen));
}

std::vector<Excerpt> check_sources(const std::vector<std::string>& checks) {
    static const CppDefinitions all = definitions_in(claim_files());
    std::vector<Passage> chosen;
    for (const std::string& check : checks) {
        const CppDefinition* test = test_of(all, check);
        if (test != nullptr && std::none_of(chosen.begin(), chosen.end(),
                                            [&](const Passage& earlier) { return earlier.name == test->name; })) {
            chosen.push_back(*test);
        }
    }
    return excerpts_by_file(all, std::move(chosen));
}

} // namespace sumrank::audit
