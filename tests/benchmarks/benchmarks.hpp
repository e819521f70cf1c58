#pragma once

#include <sumrank/field.hpp>
#include <sumrank/io/value.hpp>

#include <benchmark/benchmark.h>

namespace sumrank::bench {

/// decode/NAME/cheap, /full, /cold and /literal, for one case of the workloads file.
void register_decodes(const std::string& name, const io::Value& workload);
/// decode/gabidulin/cheap and /full.
void register_gabidulin();
/// decode/growth-N/cheap and /full, for FLRS over a fixed field.
void register_scaling();
/// reed-solomon/NAME/cheap, /full and /libfec, for two deployed codes.
void register_reed_solomon();

/// cost/NAME/WHOSE/OPERATION: one operation in a field, through sumrank and straight through each library.
void register_field_costs(const std::string& name, const Field& field);
/// The same at the two ends of each native back end's range.
void register_boundary_costs();
void register_ntl_costs(const std::string& name, const Field& field);
void register_flint_costs(const std::string& name, const Field& field);

/// Times `operation(operands)`, where `prepare()` makes the operands.
template <class Prepare, class Operation>
void register_cost(const std::string& name, const Prepare& prepare, const Operation& operation) {
    benchmark::RegisterBenchmark(("cost/" + name).c_str(), [=](benchmark::State& state) {
        auto operands = prepare();
        for ([[maybe_unused]] auto iteration : state) {
            operation(operands);
            benchmark::ClobberMemory();
        }
    });
}

} // namespace sumrank::bench
