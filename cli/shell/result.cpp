#include "shell/result.hpp"

#include <sumrank/io/file.hpp>
#include <sumrank/io/text.hpp>

#include <algorithm>
#include <filesystem>
#include <iostream>

#include <unistd.h>

namespace sumrank::cli {
namespace {

template <class Item> std::string bracketed(const std::vector<Item>& items) {
    std::ostringstream text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        text << (i == 0 ? "" : ", ") << items[i];
    }
    return concat('[', text.str(), ']');
}

std::string as_comments(const std::string& remarks) {
    std::istringstream lines(remarks);
    std::string comments;
    for (std::string line; std::getline(lines, line);) {
        comments += concat(line.empty() ? "#" : "# ", line, '\n');
    }
    return comments;
}

} // namespace

Parameter output_option() { return option("output,o", "FILE", "write the JSON to this file, atomically"); }

void emit(const Arguments& arguments, const io::Json& json, const std::string& remarks, const std::string& data) {
    if (arguments.has("output")) {
        io::write_file(arguments.text("output"), io::pretty(json));
        std::cerr << (arguments.json() ? "" : remarks);
    } else {
        io::write_file("-", arguments.json() ? io::pretty(json) : as_comments(remarks) + data);
    }
}

void require_folders(const Arguments& arguments, std::initializer_list<const char*> options) {
    for (const char* name : options) {
        const std::filesystem::path file = arguments.optional_text(name).value_or("-");
        const std::filesystem::path folder = file.parent_path();
        std::error_code ignored;
        if (!folder.empty() && !std::filesystem::is_directory(folder, ignored)) {
            throw UsageError(concat("--", name, ": there is no folder ", io::quoted(folder.string())));
        }
        if (file != "-" && std::filesystem::is_directory(file, ignored)) {
            throw UsageError(concat("--", name, ": ", io::quoted(file.string()), " is a folder, and not a file"));
        }
    }
}

void write_files(std::vector<OutputFile> files) {
    std::erase_if(files, [](const OutputFile& file) { return !file.path; });
    std::partition(files.begin(), files.end(), [](const OutputFile& file) { return file.path != "-"; });
    std::string failures;
    for (const OutputFile& file : files) {
        try {
            io::write_file(*file.path, file.contents());
        } catch (const InputError& error) {
            failures += concat(failures.empty() ? "" : "\n", error.what());
        }
    }
    if (!failures.empty()) {
        throw InputError(failures);
    }
}

void announce_seed(const Arguments& arguments) {
    if (!arguments.has("seed") && !arguments.has("output") && !arguments.json() && ::isatty(STDOUT_FILENO) == 0) {
        std::cerr << concat("sumrank: drew --seed ", arguments.seed(), '\n');
    }
}

std::string list_text(const Vector& v) { return bracketed(v); }

std::string list_text(const std::vector<std::size_t>& numbers) { return bracketed(numbers); }

std::string information_text(const Vector& symbols) { return concat("{\"information\": ", list_text(symbols), '}'); }

std::string word_text(const Word& word, std::size_t indent) {
    std::string text = "[";
    for (std::size_t i = 0; i < word.size(); ++i) {
        text += concat(i == 0 ? "" : ",\n" + std::string(indent + 1, ' '), list_text(word[i]));
    }
    return text + "]";
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return concat(count, ' ', noun, count == 1 ? "" : "s");
}

} // namespace sumrank::cli
