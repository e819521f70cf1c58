#include <sumrank/audit/ledger.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/io/value.hpp>

#include <algorithm>
#include <array>

#include "audit/embedded.hpp"
#include "audit/output/formula.hpp"

namespace sumrank::audit {
namespace {

std::string text_or_empty(const io::Value& object, std::string_view key) {
    const std::optional<io::Value> value = object.find(key);
    return value ? value->text() : "";
}

std::vector<std::string> texts_or_empty(const io::Value& object, std::string_view key) {
    std::vector<std::string> texts;
    if (const std::optional<io::Value> list = object.find(key)) {
        for (const io::Value& item : list->items()) {
            texts.push_back(item.text());
        }
    }
    return texts;
}

Reading read_reading(const io::Value& value) {
    value.allow_keys({"claim", "checks", "undecidable"});
    return {value.at("claim").text(), texts_or_empty(value, "checks"), text_or_empty(value, "undecidable")};
}

Proof read_proof(const io::Value& theorem) {
    const std::optional<io::Value> refutes = theorem.find("refutes");
    return {theorem.at("theorem").text(), theorem.at("file").text(), theorem.at("scope").text(),
            text_or_empty(theorem, "omits"), refutes && refutes->boolean()};
}

/// The statement's own letters come first, then those of its notation, and then the common ones.
std::string meaning_of(const std::string& letter, const io::Value& statement, const io::Value& notations) {
    const std::optional<io::Value> notation = statement.find("notation");
    for (const std::optional<io::Value>& letters :
         {statement.find("letters"), notation ? std::optional(notations.at(notation->text())) : std::nullopt,
          notations.find("common")}) {
        if (letters && letters->find(letter)) {
            return letters->at(letter).text();
        }
    }
    return "";
}

void define_letters(Statement& statement, const std::string& text, const io::Value& value, const io::Value& notations) {
    for (const std::string& letter : letters_in(text)) {
        const auto [entry, is_new] = statement.letters.emplace(letter, meaning_of(letter, value, notations));
        if (is_new) {
            define_letters(statement, entry->second, value, notations);
        }
    }
}

Statement read_statement(const io::Value& value, const io::Value& notations, const io::Value& theorems) {
    value.allow_keys({"id", "kind", "section", "title", "printed", "fault", "corrected", "remark", "milder",
                      "functions", "rests_on", "severity", "source", "restates", "notation", "letters"});
    const std::optional<io::Value> corrected = value.find("corrected");
    Statement statement{value.at("id").text(),
                        value.at("kind").text(),
                        value.at("section").text(),
                        value.at("title").text(),
                        read_reading(value.at("printed")),
                        text_or_empty(value, "fault"),
                        corrected ? std::optional(read_reading(*corrected)) : std::nullopt,
                        text_or_empty(value, "remark"),
                        texts_or_empty(value, "milder"),
                        texts_or_empty(value, "functions"),
                        texts_or_empty(value, "rests_on"),
                        {}};
    if (const std::optional<io::Value> severity = value.find("severity")) {
        statement.severity = static_cast<Severity>(severity->choice(severity_names()));
    }
    statement.source = text_or_empty(value, "source");
    statement.restates = text_or_empty(value, "restates");
    define_letters(statement,
                   concat(statement.printed.claim, statement.fault, statement.corrected().claim, statement.remark),
                   value, notations);
    for (const io::Value& theorem : theorems.items()) {
        if (theorem.at("statement").text() == statement.id) {
            statement.proofs.push_back(read_proof(theorem));
        }
    }
    return statement;
}

Ledger read_ledger() {
    const auto files = ledger_files();
    const io::Value file = io::parse(files.at(0).second, "spec/ledger.json");
    const io::Value theorems = io::parse(files.at(1).second, "spec/proofs/theorems.json").at("theorems");
    Ledger read{file.at("paper").text(), {}, {}, file.at("edition").text()};
    for (std::size_t i = 0; i < severity_names().size(); ++i) {
        read.severities.emplace(static_cast<Severity>(i), file.at("severities").at(severity_names()[i]).text());
    }
    for (const io::Value& item : file.at("statements").items()) {
        read.statements.push_back(read_statement(item, file.at("notations"), theorems));
    }
    for (const auto& [name, summary] : file.at("checks").members()) {
        read.checks.emplace(name, summary.text());
    }
    return read;
}

} // namespace

const std::vector<std::string_view>& severity_names() {
    static const std::vector<std::string_view> names{"substantive", "boundary", "hypothesis", "typo"};
    return names;
}

std::string_view to_string(Severity severity) { return severity_names().at(static_cast<std::size_t>(severity)); }

std::string_view to_string(ProofCoverage coverage) {
    return std::array{"none", "part", "whole"}.at(static_cast<std::size_t>(coverage));
}

ProofCoverage Statement::proved() const {
    ProofCoverage most = ProofCoverage::none;
    for (const Proof& proof : proofs) {
        if (!proof.refutes) {
            most = std::max(most, proof.omits.empty() ? ProofCoverage::whole : ProofCoverage::part);
        }
    }
    return most;
}

std::vector<std::string> Statement::checks() const {
    std::vector<std::string> all;
    for (const std::vector<std::string>* list : {&printed.checks, &corrected().checks, &milder}) {
        for (const std::string& check : *list) {
            if (std::count(all.begin(), all.end(), check) == 0) {
                all.push_back(check);
            }
        }
    }
    return all;
}

const Statement& Ledger::statement(std::string_view id) const {
    std::vector<std::string_view> ids;
    for (const Statement& candidate : statements) {
        if (candidate.id == id) {
            return candidate;
        }
        ids.push_back(candidate.id);
    }
    throw InputError(concat("there is no statement ", io::quoted(id), "; ", io::suggestion(id, ids)));
}

const Statement& Ledger::owner(std::string_view check) const { return statement(check.substr(0, check.find('/'))); }

bool Ledger::must_hold(std::string_view check) const {
    const std::vector<std::string>& corrected = owner(check).corrected().checks;
    return std::find(corrected.begin(), corrected.end(), check) != corrected.end();
}

const Ledger& ledger() {
    static const Ledger compiled_in = read_ledger();
    return compiled_in;
}

} // namespace sumrank::audit
