#include "views/script_output.hpp"

namespace sumrank::cli {

Parameter print_option() {
    return option("print", "SYSTEM", "print statements to paste into sage, gap or pari, with the field's definition");
}

std::optional<io::System> printed_for(const Arguments& arguments) {
    if (!arguments.has("print")) {
        return std::nullopt;
    }
    if (arguments.json() || arguments.has("output")) {
        throw UsageError("--print does not go with --json or --output, which write JSON");
    }
    return static_cast<io::System>(arguments.choice("print", {"sage", "gap", "pari"}));
}

} // namespace sumrank::cli
