#pragma once

#include <sumrank/subcodes/monte_carlo.hpp>

#include <mutex>

#include "field/extension.hpp"

namespace sumrank {

/// The field K = F^k of a Monte Carlo set, and the polynomial P that its seed gives.
struct MonteCarloSet::Data {
    struct Drawn {
        detail::Extension K;
        Vector P; ///< Lowest coefficient first.
    };

    Data(Field F, std::size_t length, const MonteCarloParameters& chosen)
        : field(std::move(F)), k(length), parameters(chosen) {}

    /// Building K can take seconds, which a caller that only wants the parameters should not pay.
    const Drawn& drawn() const {
        const std::lock_guard lock(mutex_);
        if (!drawn_) {
            detail::Extension K(field, k);
            Random random(parameters.seed);
            Vector P = random_vector(K.field(), parameters.t + 1, random);
            drawn_.emplace(Drawn{std::move(K), std::move(P)});
        }
        return *drawn_;
    }

    Field field;
    std::size_t k;
    MonteCarloParameters parameters;

private:
    mutable std::mutex mutex_;
    mutable std::optional<Drawn> drawn_;
};

} // namespace sumrank
