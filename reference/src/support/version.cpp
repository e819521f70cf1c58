#include <sumrank/version.hpp>

namespace sumrank {

const char* version() { return SUMRANK_VERSION; }

} // namespace sumrank
