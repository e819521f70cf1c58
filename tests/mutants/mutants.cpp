#include "mutants.hpp"

#include <algorithm>

namespace sumrank::mutants {

Responder responder(Implementation implementation) {
    return [it = std::move(implementation)](const std::string& request) { return conform::respond(it, request); };
}

const Implementation& reference() {
    static const Implementation implementation = conform::reference_implementation();
    return implementation;
}

const std::vector<Mutant>& all_mutants() {
    static const std::vector<Mutant> mutants = [] {
        std::vector<Mutant> all;
        for (const std::vector<Mutant>& group :
             {algebra_mutants(), decoder_mutants(), deployed_mutants(), validation_mutants()}) {
            all.insert(all.end(), group.begin(), group.end());
        }
        return all;
    }();
    return mutants;
}

const Mutant& mutant_named(std::string_view name) {
    const std::vector<Mutant>& all = all_mutants();
    const auto found = std::find_if(all.begin(), all.end(), [&](const Mutant& mutant) { return mutant.name == name; });
    if (found == all.end()) {
        throw InputError("there is no mutant named " + std::string(name));
    }
    return *found;
}

} // namespace sumrank::mutants
