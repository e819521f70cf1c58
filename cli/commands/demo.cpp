#include <sumrank/blend.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/file.hpp>

#include <nlohmann/json.hpp>

#include <iostream>

#include "shell/command.hpp"
#include "shell/engine_option.hpp"
#include "shell/result.hpp"
#include "views/code_summary.hpp"
#include "views/subcode_demo.hpp"

namespace sumrank::cli {
namespace {

constexpr std::size_t story_indent = 12;

/// Decodes, tells what was found, and returns the scene's record.
template <class Code>
io::Json finish_scene(const char* title, const Code& code, const std::vector<Vector>& sent, const Word& y,
                      std::size_t s, std::ostream& text) {
    const auto decoding = decode(code, y, {.s = s});
    text << "  received  " << word_text(y, story_indent) << '\n'
         << "  s = 1     finds " << counted(decode(code, y).list.size(), "codeword") << " within radius "
         << default_radius({code}, 1) << '\n'
         << "  s = " << s << "     finds " << counted(decoding.list.size(), "codeword") << " within radius "
         << decoding.radius << '\n';
    io::Json list = io::Json::array();
    std::size_t found = 0;
    for (const ListEntry& entry : decoding.list) {
        const bool planted = std::find(sent.begin(), sent.end(), entry.message) != sent.end();
        found += planted ? 1 : 0;
        text << std::string(story_indent, ' ') << list_text(entry.message) << " at distance " << entry.distance
             << (planted ? ": recovered\n" : "\n");
        list.push_back({{"message", io::to_json(entry.message)}, {"distance", entry.distance}});
    }
    text << (found == sent.size() ? "\n" : "  FAILED: a message that was sent is not in the list\n\n");
    return {{"title", title},
            {"code", io::to_json(code)},
            {"messages", io::to_json(sent)},
            {"word", io::to_json(y)},
            {"s", s},
            {"radius", decoding.radius},
            {"unique_radius", code.unique_radius()},
            {"list", std::move(list)},
            {"recovered", found == sent.size()}};
}

void open_scene(const char* title, const io::CodeFile& file, std::ostream& text) {
    const EvaluationCode& code = file.base();
    text << title << "\n  code      " << code_title(file) << ", in " << counted(code.blocks(), "block")
         << "\n  distance  " << code.minimum_distance() << ", so unique decoding corrects "
         << counted(code.unique_radius(), "error") << '\n';
}

template <class Code>
io::Json noisy_scene(const char* title, const Code& code, std::size_t s, Random& random, std::ostream& text) {
    open_scene(title, {code}, text);
    const Vector message = code.random_message(random);
    const Word codeword = code.encode(message);
    const std::size_t weight = default_radius({code}, s);
    const Word error = random_error(code.metric(), weight, random);
    text << "  message   " << list_text(message) << "\n  codeword  " << word_text(codeword, story_indent)
         << "\n  error     weight " << weight << ", with block ranks " << list_text(code.metric().ranks(error)) << '\n';
    return finish_scene(title, code, {message}, codeword + error, s, text);
}

io::Json spliced_scene(Random& random, std::ostream& text) {
    const char* const title = "A list of several: each block is taken from another codeword";
    const LrsCode code = make_code(LrsParameters{{2, 2}, {2, 2, 2}, 1, 4, 2});
    open_scene(title, {code}, text);
    std::vector<Vector> messages;
    std::vector<Word> codewords;
    while (messages.size() < code.blocks()) {
        const Vector message = code.random_message(random);
        if (std::find(messages.begin(), messages.end(), message) == messages.end()) {
            messages.push_back(message);
            codewords.push_back(code.encode(message));
            text << "  message   " << list_text(message) << '\n';
        }
    }
    return finish_scene(title, code, messages, splice(code.metric(), codewords, {0, 0, 1, 1, 2, 2}), code.m(), text);
}

io::Json blended_scene(Random& random, std::ostream& text) {
    const char* const title = "A list of several over a large field: three codewords are blended";
    const LrsCode code = make_code(LrsParameters{{5, 1}, {3, 3, 3, 3}, 1, 12, 3});
    const std::size_t s = 3;
    const std::size_t radius = default_radius({code}, s);
    open_scene(title, {code}, text);
    const std::vector<Vector> messages = blendable_messages(code, 3, radius, random);
    std::vector<Word> codewords;
    for (const Vector& message : messages) {
        codewords.push_back(code.encode(message));
        text << "  message   " << list_text(message) << '\n';
    }
    return finish_scene(title, code, messages, blend(code.metric(), codewords, radius, random), s, text);
}

ExitStatus run_demo(const Arguments& arguments) {
    std::ostringstream unheard;
    std::ostream& text = arguments.json() ? unheard : std::cout;
    const AlgorithmLog log;
    Random random(arguments.seed());
    text << "Seed " << arguments.seed() << ". An element Σ c_i z^i is shown as the integer Σ c_i p^i.\n\n";

    io::Json scenes = io::Json::array();
    scenes.push_back(noisy_scene("Linearized Reed-Solomon: past unique decoding",
                                 make_code(LrsParameters{{5, 1}, {3, 3, 3, 3}, 2, 4, 3}), 3, random, text));
    scenes.push_back(noisy_scene("Folded linearized Reed-Solomon: past unique decoding",
                                 make_code(FlrsParameters{{5, 1}, 4, 4, 2, 4}), 2, random, text));
    scenes.push_back(spliced_scene(random, text));
    for (const io::Json& scene : subcode_demo(arguments.seed(), text)) {
        scenes.push_back(scene);
    }
    scenes.push_back(blended_scene(random, text));

    const bool recovered = std::all_of(scenes.begin(), scenes.end(),
                                       [](const io::Json& scene) { return scene.at("recovered").get<bool>(); });
    text << (recovered ? "Every message was recovered. `sumrank --help` shows how to try a code of your own.\n"
                       : "A message was not recovered. Please report this, with the seed.\n");
    if (arguments.json()) {
        io::write_file("-", io::pretty({{"format", io::format_version},
                                        {"kind", "demo"},
                                        {"seed", arguments.seed()},
                                        {"engine", engine_json(arguments, log)},
                                        {"recovered", recovered},
                                        {"scenes", scenes}}));
    }
    return recovered ? ExitStatus::done : ExitStatus::check_failed;
}

} // namespace

Command demo_command() {
    return {"demo",
            "watch each family and subcode decode past half its distance",
            "For each family and each subcode: encodes a random message, adds more errors than unique decoding\n"
            "allows, and recovers it. Also decodes words whose lists have several members.",
            {"sumrank demo", "sumrank demo --seed 1 --json"},
            {seed_option()},
            run_demo};
}

} // namespace sumrank::cli
