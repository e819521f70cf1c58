#include <map>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

template <class Code> Case draw_crowded_word(gen::Choices& choices, Depth depth) {
    using enum gen::WordShape;
    const auto [code, s] = draw_code<Code>(choices, {.field_bits = 12,
                                                     .length = code_bounds(depth).length,
                                                     .message_bits = by_depth<std::size_t>(depth, 8, 10, 12),
                                                     .beyond_unique = true});
    const std::vector shapes{midpoint, splice_two, splice_three, pencil, subfield_error, boundary, beyond, uniform};
    return Case(code).set("s", s).set("y", gen::draw_received(choices, code, gen::default_radius(code, s), shapes).y);
}

/// The shapes with redundancy whose space has at most 2^bits words. None of so few words has an LRS list of two, so
/// the smallest that has is added.
const std::vector<LrsParameters>& lrs_shapes_to_exhaust(Depth depth) {
    thread_local std::map<Depth, std::vector<LrsParameters>> lists;
    std::vector<LrsParameters>& shapes = lists[depth];
    if (shapes.empty()) {
        shapes = gen::lrs_shapes(by_depth<std::size_t>(depth, 7, 13, 16));
        std::erase_if(shapes, [](const LrsParameters& shape) { return code_of_shape(shape).n() == shape.k; });
        if (depth != Depth::quick) {
            shapes.push_back({{5, 1}, {1, 1, 1, 1}, 1, 2, 1});
        }
    }
    return shapes;
}

const std::vector<FlrsParameters>& flrs_shapes_to_exhaust(Depth depth) {
    thread_local std::map<Depth, std::vector<FlrsParameters>> lists;
    std::vector<FlrsParameters>& shapes = lists[depth];
    if (shapes.empty()) {
        shapes = gen::flrs_shapes(by_depth<std::size_t>(depth, 7, 13, 16));
        std::erase_if(shapes,
                      [](const FlrsParameters& shape) { return shape.blocks * shape.eta * shape.lambda == shape.k; });
    }
    return shapes;
}

template <auto shapes_at> Case draw_every_word(gen::Choices& choices, Depth depth) {
    const auto& shapes = shapes_at(depth);
    const auto& code = code_of_shape(shapes[choices.pick(shapes.size())]);
    const std::size_t s = choices.between(1, code.max_s());
    return Case(code).set("s", s).set("y", gen::draw_coset_word(choices, code));
}

template <class Scalars>
std::size_t expect_exact_list(const EvaluationCode& code, const Word& y, const Decoding<Scalars>& decoding,
                              std::size_t radius) {
    const std::vector<ListEntry> ball = oracle::codewords_in_ball(code, y, radius);
    std::vector<Vector> messages;
    messages.reserve(ball.size());
    for (const ListEntry& entry : ball) {
        messages.push_back(entry.message);
    }
    Trial::expect(decoding.complete && decoding.radius == radius && decoding.list == ball,
                  "Trying every message finds ", messages, " within the radius ", radius,
                  ", and the decoder gives another list, of ", decoding.list.size(), '.');
    return ball.size();
}

void test_lrs_list(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::size_t s = s_of<LrsCode>(input);
    const Word y = input.word("y", code.metric());
    const std::size_t radius = s * (code.n() - code.k()) / (s + 1);
    const std::size_t size = expect_exact_list(code, y, trial.library.lrs_decode(code, y, {.s = s}), radius);
    trial.at_stake(radius > 0 && size > 0);
}

void test_folded_list(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const std::size_t s = s_of<FlrsCode>(input);
    const Word y = input.word("y", code.metric());
    const std::size_t radius = FoldedRadius(code, s).below();
    const std::size_t size = expect_exact_list(code, y, trial.library.flrs_decode(code, y, {.s = s}), radius);
    trial.at_stake(radius > 0 && size > 0);
}

/// Short codes past the unique radius, where two spliced codewords bring more with them.
Case draw_spliced_word(gen::Choices& choices, Depth depth) {
    using enum gen::WordShape;
    const gen::CodeBounds bounds{.field_bits = field_bits(depth),
                                 .length = choices.pick(3) == 2 ? code_bounds(depth).length : 2,
                                 .most_s = choices.pick(3) == 2 ? 8U : 2U,
                                 .beyond_unique = true};
    const auto drawn = gen::draw_flrs_instance(choices, bounds, {splice_two, midpoint, pencil, splice_three, boundary});
    return Case(drawn.code)
        .set("s", drawn.s)
        .set("y", drawn.y)
        .set("messages", with_pencil_members(drawn.code, drawn.sources));
}

/// The case's messages that are strictly within the radius, and the bound d on the dimension.
std::pair<std::vector<Vector>, std::size_t> near_messages(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const std::size_t s = s_of<FlrsCode>(input);
    const FoldedRadius radius(code, s);
    std::vector<Vector> near =
        within_radius(code, input.word("y", code.metric()), input.vectors("messages", code.k()), radius.below());
    trial.note("The messages ", near, " are at distance at most ", radius.below(),
               " from $y$, strictly within the radius ", radius.text(), '.');
    trial.at_stake(near.size() > 1);
    return {std::move(near), (code.k() + code.m() - 1) / code.m() * (s - 1)};
}

void test_printed_candidate_space(const Case& input, Trial& trial) {
    const auto [near, d] = near_messages(input, trial);
    const std::size_t dimension = literal::affine_dimension(near);
    Trial::expect(dimension <= d, "The least affine space over $", input.tower().field(),
                  "$ that holds them has dimension ", dimension, ", and $d = ⌈k/m⌉(s − 1) = ", d, "$.");
}

void test_corrected_candidate_space(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const auto [near, d] = near_messages(input, trial);
    const Word y = input.word("y", code.metric());
    for (const KeyEquations equations : {KeyEquations::one, KeyEquations::all}) {
        const Subject::Twisted space =
            trial.library.flrs_candidates(code, y, {.s = input.count("s"), .key_equations = equations}).space;
        for (const Vector& f : near) {
            Trial::expect(space && space->contains(literal::untwist(code.tower(), f)), "The twisted coordinates of ", f,
                          " are not in the decoder's space.");
        }
        trial.at_most(equations == KeyEquations::one ? "dimension $≤ d$, for one $Q$" : "dimension $≤ d$, for all $Q$",
                      space ? space->dimension() : 0, d);
    }
}

} // namespace

std::vector<Check> lists_claims() {
    const Generator spliced{"spliced FLRS words", draw_spliced_word, Method::sampled, 2000};
    return {{"3.5/lists",
             {"crowded LRS words", draw_crowded_word<LrsCode>, Method::sampled, 600},
             test_lrs_list,
             "ListIsTheBall"},
            {"3.5/every-word",
             {"every small LRS shape and word", draw_every_word<lrs_shapes_to_exhaust>, Method::exhausted},
             test_lrs_list},
            {"4.6/printed", spliced, test_printed_candidate_space},
            {"4.6/corrected", spliced, test_corrected_candidate_space, "FoldedCandidates"},
            {"4.6/lists",
             {"crowded FLRS words", draw_crowded_word<FlrsCode>, Method::sampled, 600},
             test_folded_list,
             "FoldedListIsTheBall"},
            {"4.6/every-word",
             {"every small FLRS shape and word", draw_every_word<flrs_shapes_to_exhaust>, Method::exhausted},
             test_folded_list}};
}

} // namespace sumrank::audit
