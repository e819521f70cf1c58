// usage: sumrank conform -- serve_mutant NAME

#include <iostream>

#include "mutants.hpp"

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): the runner reports it
    const sumrank::mutants::Mutant& mutant = sumrank::mutants::mutant_named(argc == 2 ? argv[1] : "");
    for (std::string line; std::getline(std::cin, line);) {
        std::cout << mutant.respond(line) << '\n' << std::flush;
    }
}
