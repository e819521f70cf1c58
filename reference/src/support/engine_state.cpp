#include "support/engine_state.hpp"

#include <array>
#include <utility>

namespace sumrank {
namespace {

/// In the order of detail::Algorithm.
constexpr std::array algorithm_names{"ntl-field",
                                     "flint-field",
                                     "plain-elimination",
                                     "product-by-definition",
                                     "evaluation-by-definition",
                                     "linear-system-interpolation",
                                     "koetter-interpolation",
                                     "periodic-recursion",
                                     "triangular-recursion",
                                     "list-by-walking",
                                     "list-by-pruning",
                                     "fast/table-field",
                                     "fast/carryless-field",
                                     "fast/lane-field",
                                     "fast/cached-frobenius-field",
                                     "fast/packed-elimination",
                                     "fast/karatsuba-product",
                                     "fast/block-evaluation",
                                     "fast/divide-and-conquer-interpolation",
                                     "fast/cached-triangular-recursion"};

} // namespace

Engine engine() { return detail::current_engine; }

std::string_view name(Engine engine) { return engine == Engine::literal ? "literal" : "fast"; }

ScopedEngine::ScopedEngine(Engine chosen) : previous_(std::exchange(detail::current_engine, chosen)) {}

ScopedEngine::~ScopedEngine() { detail::current_engine = previous_; }

AlgorithmLog::AlgorithmLog() : earlier_(std::exchange(detail::algorithms_run, 0)) {}

AlgorithmLog::~AlgorithmLog() { detail::algorithms_run |= earlier_; }

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it has a meaning only while a log lives
std::vector<std::string_view> AlgorithmLog::algorithms() const {
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < algorithm_names.size(); ++i) {
        if ((detail::algorithms_run >> i & 1U) != 0) {
            names.emplace_back(algorithm_names[i]);
        }
    }
    return names;
}

} // namespace sumrank
