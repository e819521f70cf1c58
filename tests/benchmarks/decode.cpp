#include <sumrank/construction.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>

#include <sys/resource.h>

#include "benchmarks.hpp"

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
    const OperationCounts before = instance.file.base().field().operation_counts();
    for ([[maybe_unused]] auto iteration : state) {
        decode_and_check(state, instance);
    }
    const OperationCounts used = instance.file.base().field().operation_counts() - before;
    for (const auto& [name, count] :
         {std::pair("add", used.additions), std::pair("multiply", used.multiplications),
          std::pair("invert", used.inversions), std::pair("automorphism", used.automorphisms)}) {
        state.counters[name] = {static_cast<double>(count), benchmark::Counter::kAvgIterations};
    }
}

/// Each decode starts from a new field, so it pays for the Frobenius matrices that it needs.
void time_cold_decodes(benchmark::State& state, const io::Value& workload) {
    const ScopedContractLevel contracts(ContractLevel::cheap);
    for ([[maybe_unused]] auto iteration : state) {
        state.PauseTiming();
        const Instance instance = read_instance(workload);
        state.ResumeTiming();
        decode_and_check(state, instance);
    }
}

/// q = 256, m = 32, λ = 8, rate 1/4, s = 3, with as many errors as the radius allows.
void time_length(benchmark::State& state) {
    const auto N = static_cast<std::size_t>(state.range());
    const FlrsCode code = make_code(FlrsParameters{.q = {2, 8}, .blocks = N / 32, .lambda = 8, .eta = 4, .k = N / 4});
    Random random(1);
    const Vector sent = code.random_message(random);
    const Word error = random_error(code.metric(), flrs::radius(code.n(), code.lambda(), code.k(), 3), random);
    time_decodes(state, {{code}, code.encode(sent) + error, sent, 3}, ContractLevel::cheap);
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
}

void register_scaling() { benchmark::RegisterBenchmark("scale", time_length)->Arg(256)->Arg(2560); }

} // namespace sumrank::bench
