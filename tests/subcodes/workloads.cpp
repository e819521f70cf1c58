// Runs each subcode at full size with every contract on, checks the outcome, and prints the time.
// With arguments, only the workloads whose names start with one of them.

#include <sumrank/construction.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <chrono>
#include <ctime>
#include <iomanip>
#include <iostream>

#include "spanned.hpp"

namespace sumrank::test {
namespace {

constexpr std::uint64_t workload_seed = 1;

struct Outcome {
    bool as_planted;
    std::string figures;
};

Outcome decoded(const Subcode& subcode, const std::vector<Vector>& sent, const Word& y) {
    const SubcodeDecoding decoding = subcode.decode(y);
    const std::size_t dimension =
        std::visit([](const auto& stages) { return stages.space.value().dimension(); }, decoding.stages);
    return {holds_all(decoding.information, sent),
            concat("candidates of dimension ", dimension,
                   decoding.pruned ? concat(", ", decoding.pruned->dimension(), " within the design") : "",
                   "; a list of ", decoding.list().size())};
}

Outcome noisy(const Subcode& subcode, const Subfield& entries, Random& random, const Element& scale) {
    const Vector information = subcode.random_information(random);
    Word error = random_error(subcode.code().metric(), 8, random, entries);
    std::transform(error.begin(), error.end(), error.begin(), [&](const Vector& block) { return scale * block; });
    return decoded(subcode, {information}, subcode.encode(information) + error);
}

Outcome spliced(const Subcode& subcode, std::size_t count, Random& random) {
    std::vector<Vector> sent;
    std::vector<Word> words;
    while (sent.size() < count) {
        words.push_back(subcode.encode(sent.emplace_back(subcode.random_information(random))));
    }
    std::vector<std::size_t> source;
    while (source.size() < subcode.code().n()) {
        source.push_back(source.size() % count);
    }
    return decoded(subcode, sent, splice(subcode.code().metric(), words, source));
}

enum class LrsError { uniform, subfield, aimed };

Outcome lrs_workload(LrsError kind, Random& random) {
    const LrsCode code = make_code(LrsParameters{{5, 1}, {4, 4, 4, 4}, 4, 33});
    const Subcode subcode(code, derive_spec(code, Construction::design, 2, {1, 4}));
    if (kind == LrsError::uniform) {
        return noisy(subcode, code.tower().whole_field(), random, code.field().one());
    }
    const auto& H = std::get<DesignSubcode>(subcode.parts()).H();
    return noisy(subcode, code.point_field(), random,
                 kind == LrsError::aimed ? H[0].intersection(H[1]).intersection(H[2]).random_point(random).front()
                                         : code.field().one());
}

Subcode folded_subcode(const FlrsParameters& parameters, Construction construction, const Fraction& epsilon) {
    const FlrsCode code = make_code(parameters);
    return {code, derive_spec(code, construction, 3, epsilon, workload_seed)};
}

Subcode wide_subcode(Construction construction) { return folded_subcode({{5, 1}, 4, 8, 4, 32}, construction, {1, 4}); }

Subcode tall_monte_carlo(PrimePower q) { return folded_subcode({q, 6, 16, 1, 8}, Construction::monte_carlo, {1, 2}); }

Outcome eight_errors(const Subcode& subcode, Random& random) {
    return noisy(subcode, subcode.alphabet(), random, subcode.code().field().one());
}

Outcome planted_intersection(std::size_t d, std::size_t w, Random& random) {
    const DvirLovettSet set(Field::with_default_modulus(5, 32), 24, {d, w});
    const std::vector<Vector> planted = planted_members(set, d + 1, random);
    const AffineSpace<WholeField> space = space_through(planted);
    const std::vector<Vector> found = set.intersect(space);
    return {holds_all(found, planted), concat("dimension ", space.dimension(), "; ", found.size(), " members")};
}

int run_workloads(const std::vector<std::string>& prefixes) {
    const std::vector<std::pair<std::string, std::function<Outcome(Random&)>>> workloads{
        {"lrs-uniform", [](Random& r) { return lrs_workload(LrsError::uniform, r); }},
        {"lrs-subfield", [](Random& r) { return lrs_workload(LrsError::subfield, r); }},
        {"lrs-aimed", [](Random& r) { return lrs_workload(LrsError::aimed, r); }},
        {"dvir-lovett-errors", [](Random& r) { return eight_errors(wide_subcode(Construction::dvir_lovett), r); }},
        {"dvir-lovett-spliced", [](Random& r) { return spliced(wide_subcode(Construction::dvir_lovett), 2, r); }},
        {"intersect-2-12", [](Random& r) { return planted_intersection(2, 12, r); }},
        {"intersect-3-6", [](Random& r) { return planted_intersection(3, 6, r); }},
        {"monte-carlo-line", [](Random& r) { return spliced(tall_monte_carlo({7, 1}), 2, r); }},
        {"monte-carlo-plane", [](Random& r) { return spliced(tall_monte_carlo({7, 1}), 3, r); }},
        {"monte-carlo-binary", [](Random& r) { return spliced(tall_monte_carlo({2, 3}), 3, r); }},
        {"monte-carlo-wide", [](Random& r) { return eight_errors(wide_subcode(Construction::monte_carlo), r); }}};

    std::cout << "seed " << workload_seed << '\n' << std::fixed << std::setprecision(2);
    bool passed = true;
    for (const auto& [label, run] : workloads) {
        const auto selects = [name = label](const std::string& prefix) { return name.starts_with(prefix); };
        if (!prefixes.empty() && std::none_of(prefixes.begin(), prefixes.end(), selects)) {
            continue;
        }
        Random random(workload_seed);
        const std::clock_t cpu_start = std::clock();
        const auto start = std::chrono::steady_clock::now();
        const Outcome outcome = run(random);
        const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
        std::cout << std::left << std::setw(21) << label << (outcome.as_planted ? "ok    " : "FAILED") << std::right
                  << std::setw(7) << static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC << " s CPU"
                  << std::setw(7) << wall.count() << " s wall  " << outcome.figures << '\n'
                  << std::flush;
        passed = passed && outcome.as_planted;
    }
    return passed ? 0 : 1;
}

} // namespace
} // namespace sumrank::test

int main(int argc, char** argv) {
    try {
        return sumrank::test::run_workloads({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
