#pragma once

#include <map>
#include <string>

namespace sumrank::mutants {

/// Predicates by name, and whether each holds. They are read off a valid request and its right reply, with none of the
/// runner's own notions of class.
struct Predicates {
    /// Of the field and the code.
    std::map<std::string, bool> sizes;
    /// Of the operands and the result.
    std::map<std::string, bool> values;
    /// The few of the first kind that are paired with each of the second.
    std::map<std::string, bool> contexts;
};

Predicates predicates_of(const std::string& request, const std::string& reply);

/// A reply of the same shape that is wrong.
std::string spoiled(const std::string& reply);

} // namespace sumrank::mutants
