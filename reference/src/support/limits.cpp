#include <sumrank/error.hpp>
#include <sumrank/limits.hpp>

namespace sumrank {

void limits::enforce(std::string_view what, std::uint64_t value, std::uint64_t limit) {
    if (value > limit) {
        throw LimitExceeded(concat(what, " is ", value, ", past the limit of ", limit));
    }
}

} // namespace sumrank
