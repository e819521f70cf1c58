#include <sumrank/io/code_file.hpp>

#include <iostream>

#include "benchmarks.hpp"

int main(int argc, char** argv) try {
    using namespace sumrank;
    benchmark::Initialize(&argc, argv);
    if (argc != 2) {
        std::cerr << "usage: sumrank_benchmarks WORKLOADS [--benchmark_filter=REGEX ...]\n";
        return 2;
    }
    for (const io::Value& workload : io::load(argv[1]).items()) {
        const std::string name = workload.at("name").text();
        const Field field = io::read_code(workload.at("code")).base().field();
        bench::register_decodes(name, workload);
        bench::register_ntl_costs(name, field);
        bench::register_flint_costs(name, field);
    }
    bench::register_scaling();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
