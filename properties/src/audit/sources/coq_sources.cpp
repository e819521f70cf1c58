#include <algorithm>
#include <set>

#include "audit/embedded.hpp"
#include "audit/sources/passages.hpp"

namespace sumrank::audit {
namespace {

/// What a theorem can see of its file.
class CoqScope {
public:
    void read(const Passage& command, std::string_view keyword) {
        static const std::set<std::string_view> assumptions{"Variable",   "Variables", "Hypothesis",
                                                            "Hypotheses", "Context",   "Implicit"};
        static const std::set<std::string_view> named{"Definition", "Fixpoint", "Inductive",
                                                      "Record",     "Notation", "Let"};
        if (keyword == "Section" || keyword == "Module") {
            sections_.push_back(command.line);
        } else if (keyword == "End" && !sections_.empty()) {
            std::erase_if(context, [&](const Passage& passage) { return passage.line > sections_.back(); });
            std::erase_if(definitions, [&](const Passage& passage) {
                return passage.line > sections_.back() &&
                       (passage.code.starts_with("Local ") || passage.code.starts_with("Let "));
            });
            sections_.pop_back();
        } else if (assumptions.contains(keyword)) {
            context.push_back(command);
        } else if (named.contains(keyword)) {
            definitions.push_back(command);
        }
    }

    std::vector<Passage> context;
    std::vector<Passage> definitions;

private:
    /// The first line of each open section.
    std::vector<std::size_t> sections_;
};

} // namespace

std::optional<Excerpt> proof_source(const Proof& proof) {
    for (const auto& [file, contents] : proof_files()) {
        if (file != "spec/proofs/" + proof.file) {
            continue;
        }
        CoqScope scope;
        for (Passage& command : passages_of(file, contents, {"(*", "."})) {
            const std::vector<std::string_view> words =
                identifiers_of(command.code.substr(command.code.starts_with("Local ") ? sizeof("Local") : 0));
            if (words.size() < 2) {
                continue;
            }
            command.name = words[1];
            if (words[0] == "Theorem" && command.name == proof.theorem) {
                return excerpt_of({command}, "(* In this setting: *)", scope.context, scope.definitions);
            }
            scope.read(command, words[0]);
        }
    }
    return std::nullopt;
}

} // namespace sumrank::audit
