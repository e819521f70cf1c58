#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// Enough for the lists that are planted, and little enough that a huge one is given up quickly.
constexpr std::uint64_t list_search_work = 1U << 10U;

/// The case's messages that are within the radius. In a code of few messages, all that are.
std::vector<Vector> known_list(const EvaluationCode& code, const Case& input, std::size_t radius) {
    const Word y = input.word("y", code.metric());
    std::vector<Vector> messages = input.vectors("messages", code.k());
    if (code.tower().whole_field().count_up_to(code.k(), 1U << 9U)) {
        for (ListEntry& entry : oracle::codewords_in_ball(code, y, radius)) {
            messages.push_back(std::move(entry.message));
        }
    }
    return within_radius(code, y, std::move(messages), radius);
}

/// Lemmas 3.5 and 3.7: the messages within s(n − k)/(s + 1) lie in an (s − 1, m, k)-periodic space, so there are at
/// most q^((s−1)k) of them.
void test_lrs_list_size(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::size_t s = s_of<LrsCode>(input);
    const Word y = input.word("y", code.metric());
    const std::size_t radius = s * (code.n() - code.k()) / (s + 1);
    const std::vector<Vector> known = known_list(code, input, radius);
    const auto found = trial.library.lrs_decode(code, y, {.s = s, .enumeration_limit = list_search_work});
    trial.at_stake(known.size() > 1 && found.complete);
    for (const Vector& f : known) {
        Trial::expect(found.space && found.space->contains(f), "The message ", f,
                      " is within the radius and no candidate.");
    }
    if (found.space) {
        trial.at_most("period $dim W ≤ s − 1$", period(*found.space, code.point_field()).dimension(), s - 1);
        trial.at_most("$log_h$ of the candidates $≤ (s − 1)uk$", found.space->dimension(),
                      (s - 1) * code.subfield_degree() * code.k());
    }
    expect_list(code, y, radius, found.list, found.complete ? known : std::vector<Vector>());
}

/// Theorem 4.6, corrected: the twisted coordinates of the messages strictly within the radius lie in an affine space of
/// dimension d = ⌈k/m⌉(s − 1), so there are at most q^(md) of them.
void test_folded_list_size(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const std::size_t s = s_of<FlrsCode>(input);
    const Word y = input.word("y", code.metric());
    const std::size_t radius = FoldedRadius(code, s).below();
    const std::vector<Vector> known = known_list(code, input, radius);
    const auto found = trial.library.flrs_decode(code, y, {.s = s, .enumeration_limit = list_search_work});
    trial.at_stake(known.size() > 1 && found.complete);
    for (const Vector& f : known) {
        Trial::expect(found.space && found.space->contains(literal::untwist(code.tower(), f)), "The message ", f,
                      " is within the radius and no candidate.");
    }
    trial.at_most("dimension $≤ d$", found.space ? found.space->dimension() : 0,
                  (code.k() + code.m() - 1) / code.m() * (s - 1));
    expect_list(code, y, radius, found.list, found.complete ? known : std::vector<Vector>());
}

/// As many codewords as the drawn crowd allows, up to four. Past the unique radius there is always room for two.
template <class Code> Case draw_word_near_several(gen::Choices& choices, Depth depth) {
    const auto [code, s] = draw_code_of_any_size<Code>(choices, depth, [](gen::Bounds& bounds) {
        bounds = narrowed(bounds, gen::CodeClass::beyond_unique);
        bounds.s.narrow(2, 4);
        // LRS candidates can have dimension uk over F_h, and such a space costs its cube.
        bounds.k.narrow(1, std::is_same_v<Code, LrsCode> ? 8 : limits::code_length);
    });
    const std::size_t radius = gen::default_radius(code, s);
    const auto crowd = gen::draw_class<gen::Crowd>(choices);
    std::optional<gen::ReceivedWord> word;
    for (std::size_t count = 2 + choices.pick(3); !word; --count) {
        word = gen::draw_near(choices, code, radius, std::max<std::size_t>(count, 2),
                              count < 2 ? gen::Crowd::closest : crowd);
    }
    return Case(code).set("s", s).set("y", word->y).set("messages", word->sources);
}

} // namespace

std::vector<Check> list_size_claims() {
    return {{"3.7/list-size", at_any_size("words near several LRS codewords", draw_word_near_several<LrsCode>),
             test_lrs_list_size, "ListSizeLrs"},
            {"4.6/list-size", at_any_size("words near several FLRS codewords", draw_word_near_several<FlrsCode>),
             test_folded_list_size, "ListSizeFlrs"}};
}

} // namespace sumrank::audit
