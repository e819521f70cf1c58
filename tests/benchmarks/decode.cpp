#include <sumrank/construction.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>

#ifndef SUMRANK_EARLIER_RELEASE
#include <sumrank/engine.hpp>
#endif

#include <sys/resource.h>

#include <algorithm>

#include "benchmarks.hpp"

// This file is also built against the release that it is compared with, so it keeps to that interface.

namespace sumrank::bench {
namespace {

struct Instance {
    io::CodeFile file;
    Word received;
    Vector sent;
    std::size_t s;
};

Instance read_instance(const io::Value& workload) {
    const io::CodeFile file = io::read_code(workload.at("code"));
    return {file, io::read_word(workload.at("input"), file.base().metric()),
            io::read_vector(workload.at("expect").at("contains"), file.base().field()), workload.at("s").number()};
}

void decode_and_check(benchmark::State& state, const Instance& instance) {
    const auto list_of = [&](const auto& code) { return decode(code, instance.received, {.s = instance.s}).list; };
    const std::vector<ListEntry> list = std::visit(list_of, instance.file.code);
    if (std::none_of(list.begin(), list.end(),
                     [&](const ListEntry& entry) { return entry.message == instance.sent; })) {
        state.SkipWithError("the sent message is not in the list");
    }
}

void time_decodes(benchmark::State& state, const Instance& instance, ContractLevel level) {
    const ScopedContractLevel contracts(level);
    for ([[maybe_unused]] auto iteration : state) {
        decode_and_check(state, instance);
    }
}

/// Each decode starts from a new field, so it pays for the Frobenius tables that it needs.
void time_cold_decodes(benchmark::State& state, const io::Value& workload) {
    const ScopedContractLevel contracts(ContractLevel::cheap);
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        const Instance instance = read_instance(workload);
        state.ResumeTiming();
        decode_and_check(state, instance);
    }
}

template <class Code> Instance noisy_instance(const Code& code, std::size_t errors, std::size_t s, Random& random) {
    const Vector sent = code.random_message(random);
    return {{code}, code.encode(sent) + random_error(code.metric(), errors, random), sent, s};
}

/// The [113, 3] code over F_{2^127}, on random points, with 55 errors.
void time_gabidulin(benchmark::State& state, ContractLevel level) {
    const Tower tower = make_tower({2, 1}, 127);
    Random random(1);
    const LrsCode code(tower, {{tower.field().one()}, {random_vector(tower.field(), 113, random)}}, 3);
    time_decodes(state, noisy_instance(code, 55, 1, random), level);
    state.SetLabel("seed 1");
}

/// q = 256, m = 32, λ = 8, rate 1/4, s = 3, with as many errors as the radius allows.
void time_length(benchmark::State& state, std::size_t N, ContractLevel level) {
    const FlrsCode code = make_code(FlrsParameters{.q = {2, 8}, .blocks = N / 32, .lambda = 8, .eta = 4, .k = N / 4});
    Random random(1);
    time_decodes(state, noisy_instance(code, flrs::radius(code.n(), code.lambda(), code.k(), 3), 3, random), level);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
    state.SetLabel("seed 1");
}

} // namespace

void register_decodes(const std::string& name, const io::Value& workload) {
    const Instance instance = read_instance(workload);
    benchmark::RegisterBenchmark(concat("decode/", name, "/cheap").c_str(), time_decodes, instance,
                                 ContractLevel::cheap);
    benchmark::RegisterBenchmark(concat("decode/", name, "/full").c_str(), time_decodes, instance, ContractLevel::full);
    benchmark::RegisterBenchmark(concat("decode/", name, "/cold").c_str(), time_cold_decodes, workload);
#ifndef SUMRANK_EARLIER_RELEASE
    benchmark::RegisterBenchmark(concat("decode/", name, "/literal").c_str(), [instance](benchmark::State& state) {
        const ScopedEngine literal(Engine::literal);
        time_decodes(state, instance, ContractLevel::full);
    });
#endif
}

void register_gabidulin() {
    benchmark::RegisterBenchmark("decode/gabidulin/cheap", time_gabidulin, ContractLevel::cheap);
    benchmark::RegisterBenchmark("decode/gabidulin/full", time_gabidulin, ContractLevel::full);
}

void register_scaling() {
    for (const std::size_t N : {256U, 2560U}) {
        benchmark::RegisterBenchmark(concat("decode/growth-", N, "/cheap").c_str(), time_length, N,
                                     ContractLevel::cheap);
        benchmark::RegisterBenchmark(concat("decode/growth-", N, "/full").c_str(), time_length, N, ContractLevel::full);
    }
}

} // namespace sumrank::bench
