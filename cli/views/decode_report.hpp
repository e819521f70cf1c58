#pragma once

#include <sumrank/erasures.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "views/explain.hpp"

namespace sumrank::cli {

/// A decoding as the command shows it.
struct DecodeReport {
    io::CodeFile file;
    DecodeOptions options;
    /// Without a subcode, only its stages and its obstacle are set.
    SubcodeDecoding decoding;
    Erasures erasures = {};
    /// As engine_json() gives it.
    io::Json engine = {};
    /// Empty unless it was asked for.
    Explanation explanation = {};
};

/// Every stage.
io::Json decoding_json(const DecodeReport& report);
/// What is said above the list. The space is spelled out if the list is incomplete, or with `stages`.
std::string decoding_remarks(const DecodeReport& report, bool stages);
/// One line for each member.
std::string decoding_list(const DecodeReport& report);

} // namespace sumrank::cli
