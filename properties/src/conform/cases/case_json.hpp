#pragma once

#include <sumrank/conform/failure.hpp>
#include <sumrank/io/json.hpp>

namespace sumrank::conform {

/// The members that a vector and a failure file share. The request carries the id, so that it can be sent as it stands.
io::Json case_json(const Case& instance);
Case read_case(const io::Value& value);

io::Json failure_json(const Failure& failure);

} // namespace sumrank::conform
