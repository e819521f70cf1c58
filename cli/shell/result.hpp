#pragma once

#include <sumrank/io/json.hpp>
#include <sumrank/metric.hpp>

#include <functional>

#include "shell/arguments.hpp"

namespace sumrank::cli {

/// --output FILE, for emit().
Parameter output_option();

/// Prints a result in the form that was asked for. As text, the remarks become comments above the data, so that it
/// can be read back. With --output the JSON goes to the file, and the remarks to standard error.
void emit(const Arguments& arguments, const io::Json& json, const std::string& remarks, const std::string& data);

/// Refuses, before a long run, an option that names a folder, or a file in a folder that does not exist.
void require_folders(const Arguments& arguments, std::initializer_list<const char*> options);

struct OutputFile {
    std::optional<std::string> path; ///< None if it was not asked for.
    std::function<std::string()> contents;
};

/// Writes every file that can be written, and then throws for those that could not. Standard output ("-") comes last,
/// since its reader may be slow or gone.
void write_files(std::vector<OutputFile> files);

/// Shows a drawn seed on standard error when the result, which holds it too, goes where nobody may see it.
void announce_seed(const Arguments& arguments);

/// As "[1, 0, 7]".
std::string list_text(const Vector& v);
std::string list_text(const std::vector<std::size_t>& numbers);
/// As `{"information": [1, 0, 7]}`, since a bare list could be taken for the message.
std::string information_text(const Vector& symbols);
/// A list of lists, each on its own line after `indent` spaces.
std::string word_text(const Word& word, std::size_t indent = 0);
/// As "1 block" or "2 blocks".
std::string counted(std::uint64_t count, std::string_view noun);

} // namespace sumrank::cli
