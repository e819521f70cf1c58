#include <sumrank/error.hpp>
#include <sumrank/random.hpp>

namespace sumrank {

std::uint64_t Random::next() {
    state_ += 0x9e3779b97f4a7c15U;
    std::uint64_t mixed = state_;
    mixed = (mixed ^ (mixed >> 30U)) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94d049bb133111ebU;
    return mixed ^ (mixed >> 31U);
}

std::uint64_t Random::below(std::uint64_t bound) {
    if (bound == 0) {
        throw InputError("no random number is below 0");
    }
    const std::uint64_t biased = (0 - bound) % bound; // 2^64 mod bound
    std::uint64_t draw = next();
    while (draw < biased) {
        draw = next();
    }
    return draw % bound;
}

} // namespace sumrank
