#include "inputs/last_code.hpp"

#include <sumrank/engine.hpp>

#include <optional>

namespace sumrank::cli {
namespace {

struct KeptCode {
    std::string operand;
    Engine built_by; // so that `--engine both` builds the code twice
    io::CodeFile code;
};

std::optional<KeptCode>& kept_code() {
    static std::optional<KeptCode> kept;
    return kept;
}

} // namespace

bool is_last_code(const std::string& operand) {
    return kept_code() && kept_code()->operand == operand && kept_code()->built_by == engine() &&
           operand.starts_with("{\"");
}

io::CodeFile last_code(const std::string& operand, const std::function<io::CodeFile()>& build) {
    if (!is_last_code(operand)) {
        kept_code() = KeptCode{operand, engine(), build()};
    }
    return kept_code()->code;
}

} // namespace sumrank::cli
