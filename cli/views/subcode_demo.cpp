#include <sumrank/construction.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "shell/result.hpp"
#include "views/code_summary.hpp"
#include "views/subcode_demo.hpp"
#include "views/subcode_figures.hpp"

namespace sumrank::cli {
namespace {

struct SubcodeScene {
    const char* title;
    io::CodeFile file;
    std::vector<Vector> information = {};
    Word received = {};
    std::string noise = {};
};

template <class Code> io::CodeFile with_subcode(const Code& code, const SubcodeSpec& spec) {
    return {code, std::make_shared<const Subcode>(code, spec)};
}

/// An error with entries in F_q leaves the plain decoder its largest space.
SubcodeScene design_scene(Random& random) {
    const LrsCode code = make_code(LrsParameters{{5, 1}, {3, 3, 3, 3}, 3, 4, 3});
    SubcodeScene scene{"LRS subcode: a subspace design cuts the candidates down",
                       with_subcode(code, {2, DesignParameters{1, 2}})};
    const std::size_t weight = lrs::radius(code.n(), code.k(), 2);
    scene.information = {scene.file.subcode->random_information(random)};
    scene.received = scene.file.subcode->encode(scene.information[0]) +
                     random_error(code.metric(), weight, random, code.point_field());
    scene.noise = concat("an error of weight ", weight, " with entries in ", code.point_field());
    return scene;
}

/// Half of the columns come from each of two words, so the candidates are a whole line.
SubcodeScene evasive_scene(const char* title, Construction construction, Random& random) {
    const FlrsCode code = make_code(FlrsParameters{{5, 1}, 4, 6, 2, 8});
    SubcodeScene scene{title, with_subcode(code, derive_spec(code, construction, 2, {1, 2}, random.next()))};
    std::vector<Word> words;
    while (words.size() < 2) {
        scene.information.push_back(scene.file.subcode->random_information(random));
        words.push_back(scene.file.subcode->encode(scene.information.back()));
    }
    scene.received = splice(code.metric(), words, {0, 1, 0, 1, 0, 1, 0, 1});
    scene.noise = "the two words are spliced, column by column";
    return scene;
}

std::string pruning_text(const SubcodeDecoding& decoding) {
    const auto describe = [](const auto& stages) {
        return stages.space
                   ? concat("a space of dimension ", stages.space->dimension(), " over ", stages.space->scalars())
                   : "none";
    };
    return concat(std::visit(describe, decoding.stages), "; the subcode leaves ",
                  decoding.pruned ? concat("dimension ", decoding.pruned->dimension())
                                  : counted(decoding.members, "point"));
}

io::Json play_subcode_scene(const SubcodeScene& scene, std::ostream& text) {
    const Subcode& subcode = *scene.file.subcode;
    const Guarantees promised = guarantees(subcode);
    text << scene.title << "\n  code      " << code_title(scene.file) << "; unique decoding corrects "
         << counted(promised.unique_radius, "error") << "\n  subcode   " << parameter_text(subcode.spec()) << ": rate "
         << promised.rate << ", radius " << promised.radius << ", list bound " << promised.list_bound << " against "
         << promised.trivial_list_bound << '\n';
    for (const Vector& information : scene.information) {
        text << "  sent      " << list_text(information) << '\n';
    }

    const SubcodeDecoding decoding = subcode.decode(scene.received);
    text << "  channel   " << scene.noise << "\n  s = " << subcode.s() << "     finds " << pruning_text(decoding)
         << '\n';
    io::Json list = io::Json::array();
    for (std::size_t i = 0; i < decoding.list().size(); ++i) {
        const Vector& information = decoding.information[i];
        const bool planted = std::count(scene.information.begin(), scene.information.end(), information) > 0;
        text << "            " << list_text(information) << " at distance " << decoding.list()[i].distance
             << (planted ? ": recovered\n" : "\n");
        list.push_back({{"information", io::to_json(information)},
                        {"message", io::to_json(decoding.list()[i].message)},
                        {"distance", decoding.list()[i].distance}});
    }
    const bool recovered = std::all_of(scene.information.begin(), scene.information.end(), [&](const Vector& sent) {
        return std::count(decoding.information.begin(), decoding.information.end(), sent) > 0;
    });
    text << (recovered ? "\n" : "  FAILED: information that was sent is not in the list\n\n");
    return {{"title", scene.title},
            {"code", io::to_json(scene.file)},
            {"information", io::to_json(scene.information)},
            {"word", io::to_json(scene.received)},
            {"s", subcode.s()},
            {"radius", promised.radius},
            {"unique_radius", promised.unique_radius},
            {"list", std::move(list)},
            {"recovered", recovered}};
}

} // namespace

io::Json subcode_demo(std::uint64_t seed, std::ostream& text) {
    Random random(seed);
    io::Json scenes = io::Json::array();
    scenes.push_back(play_subcode_scene(design_scene(random), text));
    scenes.push_back(
        play_subcode_scene(evasive_scene("Explicit FLRS subcode: a Dvir-Lovett set meets a line in few points",
                                         Construction::dvir_lovett, random),
                           text));
    scenes.push_back(play_subcode_scene(
        evasive_scene("Monte Carlo FLRS subcode: a seeded set does the same", Construction::monte_carlo, random),
        text));
    return scenes;
}

} // namespace sumrank::cli
