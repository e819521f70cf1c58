#pragma once

#include <sumrank/erasures.hpp>
#include <sumrank/io/json.hpp>

namespace sumrank::io {

/// An object with any of "positions", "columns" and "rows". Throws unless they fit the words of the metric.
Erasures read_erasures(const Value& value, const SumRankMetric& metric);
/// The members that are not empty lists.
Json to_json(const Erasures& erasures);

} // namespace sumrank::io
