#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("SUMRANK_FUZZ_TARGET");
    sumrank::fuzz::run_target(target != nullptr ? target : "document", {reinterpret_cast<const char*>(data), size});
    return 0;
}
