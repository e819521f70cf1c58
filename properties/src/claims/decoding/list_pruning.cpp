// Beyond the paper: pruning a space gives the list that walking it gives.

#include <sumrank/generators/space.hpp>
#include <sumrank/generators/word_classes.hpp>
#include <sumrank/oracle.hpp>

#include <algorithm>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

constexpr std::uint64_t walked_points = 512;

/// A word near several codewords, mixed or spliced, at a radius from half the distance to just below it.
template <class Code> Case draw_word_to_prune(gen::Choices& choices, const Code& code) {
    using enum gen::WordShape;
    const std::size_t most = code.minimum_distance() - 1;
    const std::size_t radius = choices.between(std::min(code.unique_radius() + 1, most), most);
    const std::size_t count = choices.between(2, 3);
    std::optional<gen::ReceivedWord> word;
    if (choices.pick(3) > 0) {
        word = gen::draw_near(choices, code, radius, count, gen::draw_class<gen::Crowd>(choices));
    }
    if (!word) {
        word = gen::draw_received(choices, code, radius, {splice_two, pencil, midpoint, subfield_error, beyond});
    }
    return Case(code).set("radius", radius).set("y", word->y).set("planted", word->sources);
}

/// Few enough messages to try them all.
template <class Code> Case draw_code_to_prune(gen::Choices& choices, Depth depth) {
    const gen::CodeBounds bounds{.field_bits = 10, .length = code_bounds(depth).length, .message_bits = 10};
    return draw_word_to_prune(choices, draw_code<Code>(choices, bounds).code);
}

/// Larger fields, with a space through the planted messages that can still be walked.
template <class Code> Case draw_space_to_prune(gen::Choices& choices, Depth /*depth*/) {
    static const gen::CodeSpace<Code> codes({.tier = gen::Tier::medium,
                                             .p = {.most = 3},
                                             .base_degree = {.most = 2},
                                             .block_length = {.most = 4},
                                             .n = {.least = 3},
                                             .k = {.most = 6}});
    const Code code = codes.draw(choices).code;
    Case input = draw_word_to_prune(choices, code);
    const FixedField& F_q = code.tower().fixed_field();
    std::vector<Vector> points = input.vectors("planted");
    points.push_back(gen::draw_message(choices, code));
    while (!F_q.count_up_to(points.size() - 1, walked_points)) {
        points.pop_back();
    }
    // f + (g − f)·c is where the decoders' own spaces run, and where more members are.
    const SkewPolynomial difference(code.tower(), points[1] - points[0]);
    for (std::size_t i = 1; F_q.count_up_to(points.size(), walked_points); ++i) {
        points.push_back(points[0] + (difference * code.field().z().pow(i)).padded(code.k()));
    }
    return input.set("points", points);
}

template <class Code> std::size_t pruning_radius(const Case& input) {
    return input.count("radius", 0, input.code<Code>().minimum_distance() - 1);
}

/// The list by pruning, once it is seen to be the walk's.
template <class Code>
std::vector<ListEntry> expect_as_walked(const Case& input, Trial& trial, const AffineSpace<FixedField>& space) {
    const auto& code = input.code<Code>();
    const Word y = input.word("y", code.metric());
    const std::size_t radius = pruning_radius<Code>(input);
    Trial::assume(space.size_up_to(limits::witness_points).has_value(), "the space is too large to walk");
    const ListSearch pruned = trial.library.prune_by_distance(code, space, y, radius);
    const std::vector<ListEntry> walked = filter_by_distance(code, space, y, radius);
    Trial::expect(pruned.complete && pruned.members == walked, "Walking the space finds ", walked.size(),
                  " messages within the radius, and pruning it gives another list, of ", pruned.members.size(), '.');
    return pruned.members;
}

/// At stake only with several members, one of which the word was not built from.
template <class Code> void pruning_is_brute_force(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const auto everything = Subspace<FixedField>::everything(code.tower().fixed_field(), code.k());
    const std::vector<ListEntry> list =
        expect_as_walked<Code>(input, trial, {zero_vector(code.field(), code.k()), everything});
    const std::vector<ListEntry> ball =
        oracle::codewords_in_ball(code, input.word("y", code.metric()), pruning_radius<Code>(input));
    Trial::expect(list == ball, "Trying every message finds ", ball.size(),
                  " within the radius, and pruning gives another list, of ", list.size(), '.');

    const std::vector<Vector> planted = input.vectors("planted", code.k());
    trial.at_stake(list.size() > 1 && std::any_of(list.begin(), list.end(), [&](const ListEntry& entry) {
                       return std::count(planted.begin(), planted.end(), entry.message) == 0;
                   }));
}

/// At stake with several members.
template <class Code> void pruning_is_the_walk(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const std::vector<Vector> points = input.vectors("points", code.k());
    Trial::assume(!points.empty(), "it takes a point to span a space");
    const auto space = AffineSpace<FixedField>::through(code.tower().fixed_field(), points);
    trial.at_stake(expect_as_walked<Code>(input, trial, space).size() > 1);
}

} // namespace

std::vector<Check> list_pruning_claims() {
    return {{"list-pruning/lrs",
             {"LRS words, with every message", draw_code_to_prune<LrsCode>, Method::sampled, 300, false, 40},
             pruning_is_brute_force<LrsCode>,
             "ListPruningLrs"},
            {"list-pruning/flrs",
             {"FLRS words, with every message", draw_code_to_prune<FlrsCode>, Method::sampled, 300, false, 40},
             pruning_is_brute_force<FlrsCode>,
             "ListPruningFlrs"},
            {"list-pruning/lrs-spaces",
             {"LRS words, with a small space", draw_space_to_prune<LrsCode>, Method::sampled, 200, false, 20},
             pruning_is_the_walk<LrsCode>,
             "ListPruningLrsSpaces"},
            {"list-pruning/flrs-spaces",
             {"FLRS words, with a small space", draw_space_to_prune<FlrsCode>, Method::sampled, 200, false, 20},
             pruning_is_the_walk<FlrsCode>,
             "ListPruningFlrsSpaces"}};
}

} // namespace sumrank::audit
