#pragma once

#include <string_view>
#include <utility>
#include <vector>

// Files of the project, compiled in by properties/CMakeLists.txt, as (name, contents).

namespace sumrank::audit {

/// The ledger, and then the list of Coq theorems.
std::vector<std::pair<std::string_view, std::string_view>> ledger_files();
std::vector<std::pair<std::string_view, std::string_view>> witness_files();
/// The style sheet of the HTML report.
std::vector<std::pair<std::string_view, std::string_view>> style_files();

// The sources that a report quotes, by their paths from the project's root.

/// The literal functions, of the paper and beyond it.
std::vector<std::pair<std::string_view, std::string_view>> library_files();
std::vector<std::pair<std::string_view, std::string_view>> claim_files();
std::vector<std::pair<std::string_view, std::string_view>> proof_files();

} // namespace sumrank::audit
