#pragma once

#include <sumrank/construction.hpp>
#include <sumrank/generators/exhaustive.hpp>
#include <sumrank/generators/space.hpp>
#include <sumrank/oracle.hpp>

#include <gtest/gtest.h>

#include <set>

#include "support/rapidcheck.hpp"
#include "support/violations.hpp"

// The paper's claims are tested in tests/properties. This suite has what lies beneath them.

namespace sumrank::test {

/// On every back end and packing.
inline Tower draw_any_tower(gen::Choices& choices) {
    static const gen::FieldSpace fields({.tier = gen::Tier::medium, .modulus = gen::Modulus::standard});
    return choices.flip() ? fields.draw(choices) : gen::draw_tower(choices);
}

template <class Scalars> std::set<Vector> points_of(const std::optional<AffineSpace<Scalars>>& space) {
    std::set<Vector> points;
    if (space) {
        space->for_each_point([&](const Vector& point) { points.insert(point); });
    }
    return points;
}

/// The vectors of F^length that pass the test, by trying each.
inline std::set<Vector> vectors_where(const Field& field, std::size_t length,
                                      const std::function<bool(const Vector&)>& test) {
    std::set<Vector> passing;
    oracle::for_each_vector(field, length, [&](const Vector& v) {
        if (test(v)) {
            passing.insert(v);
        }
    });
    return passing;
}

} // namespace sumrank::test
