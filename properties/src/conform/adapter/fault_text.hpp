#pragma once

#include <sumrank/conform/subject.hpp>

namespace sumrank::conform {

/// What happened in place of a reply, with what the subject last wrote on stderr.
inline std::string fault_text(const Exchange& exchange) {
    std::string text = exchange.detail;
    if (!exchange.noise.empty()) {
        constexpr std::size_t shown = 200;
        text += "\nits stdout began: " + exchange.noise.substr(0, shown);
    }
    if (const std::size_t last = exchange.errors.find_last_not_of(" \r\n"); last != std::string::npos) {
        text += "\nits stderr ended:\n" + exchange.errors.substr(0, last + 1);
    }
    return text;
}

} // namespace sumrank::conform
