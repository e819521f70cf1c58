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
        bench::register_decodes(name, workload);
#ifndef SUMRANK_EARLIER_RELEASE
        bench::register_field_costs(name, io::read_code(workload.at("code")).base().field());
#endif
    }
    bench::register_gabidulin();
    bench::register_scaling();
#ifndef SUMRANK_EARLIER_RELEASE
    bench::register_reed_solomon();
    bench::register_boundary_costs();
#endif
    benchmark::RunSpecifiedBenchmarks();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
