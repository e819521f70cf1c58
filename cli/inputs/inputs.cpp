#include "inputs/inputs.hpp"

#include <algorithm>

namespace sumrank::cli {

Parameter code_operand() { return operand("CODE", "a code file, as `sumrank code` writes"); }

Parameter word_operand() { return operand("WORD", "a word file, or a list of blocks such as [[1, 0], [2, 1]]"); }

Inputs load_inputs(const Arguments& arguments, const std::vector<std::string_view>& other_operands) {
    std::vector<std::string> paths{arguments.text("CODE")};
    for (const std::string_view name : other_operands) {
        for (const std::string& path : arguments.texts(name)) {
            paths.push_back(path);
        }
    }
    if (std::count(paths.begin(), paths.end(), "-") > 1) {
        throw UsageError("only one file can be - (standard input)");
    }
    const io::Value code = io::load(paths.front());
    std::vector<io::Value> files;
    std::transform(paths.begin() + 1, paths.end(), std::back_inserter(files), io::load);
    return {io::read_code(code), std::move(files)};
}

} // namespace sumrank::cli
