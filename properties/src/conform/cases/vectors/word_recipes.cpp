#include <sumrank/generators/operand_classes.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

std::optional<Word> error_of(Draft& d, std::size_t weight, bool packed = false) {
    return draw_error(d.base().metric(), weight, d.field().degree(), packed, d.random);
}

void send(Draft& d, const Vector& message, const std::optional<Word>& error) {
    d.require(error.has_value());
    if (error) {
        d.planted = {message};
        d.ask(operands::Received{d.encode(message) + *error});
    }
}

void send_with_errors(Draft& d, std::size_t weight, bool packed = false) {
    const Vector message = d.message();
    send(d, message, error_of(d, weight, packed));
}

/// Shares out the columns among `count` codewords that are as close together as codewords can be. With a subcode the
/// first `members` are in it, and the others are not.
void send_between(Draft& d, std::size_t count, std::size_t members) {
    const EvaluationCode& code = d.base();
    const std::vector<std::size_t> order = draw_order(code.n(), d.random);
    const bool independent = takes_subcode(d.operation) && members > 1;
    const std::size_t shared = independent ? 0 : code.n() - code.minimum_distance();
    const Vector step = d.message_of(gen::vanishing_on(code, std::span(order).first(shared)).padded(code.k()));
    d.planted = {d.message()};
    std::vector<Word> codewords{d.encode(d.planted.front())};
    while (codewords.size() < count) {
        const Vector message = independent ? d.message() : d.planted.front() + d.nonzero() * step;
        d.require(std::find(d.planted.begin(), d.planted.end(), message) == d.planted.end());
        d.planted.push_back(message);
        codewords.push_back(d.encode(message));
    }
    std::vector<std::size_t> source(code.n());
    for (std::size_t j = shared; j < code.n(); ++j) {
        source[order[j]] = j % count;
    }
    const Word y = splice(code.metric(), codewords, source);
    d.ask(operands::Received{y});
    for (const Word& codeword : codewords) {
        d.require(d.operation == Operation::unique_decode || code.metric().distance(y, codeword) <= d.setting.radius);
    }
}

void send_subfield_error(Draft& d) {
    d.require(!is_folded(d.code()) && d.setting.s > 1);
    if (d.suitable) {
        const Vector message = d.message();
        const std::size_t degree = std::get<LrsCode>(d.code().code).point_field().degree();
        send(d, message, draw_error(d.base().metric(), d.setting.radius, degree, false, d.random));
    }
}

/// One wrong entry at the end of a folded column spoils one window only, so the message stays a candidate.
void send_light_errors(Draft& d) {
    const SumRankMetric& metric = d.base().metric();
    d.require(metric.lambda() > d.setting.s);
    const Vector message = d.message();
    const std::vector<std::size_t> order = draw_order(metric.length(), d.random);
    Vector error = zero_vector(d.field(), d.base().N());
    for (std::size_t j = 0; j <= d.setting.radius; ++j) {
        error[(order[j] + 1) * metric.lambda() - 1] = d.nonzero();
    }
    send(d, message, metric.split(error));
}

void send_sparse_message(Draft& d, std::size_t zero_at) {
    Vector message = d.message();
    message[zero_at] = d.field().zero();
    d.require(d.base().k() > 1);
    send(d, message, error_of(d, d.setting.radius));
}

void fill_weight(Draft& d, const std::vector<Vector>& columns_by_block) {
    const SumRankMetric& metric = d.base().metric();
    Word word;
    for (const std::size_t n_i : metric.columns()) {
        Vector block;
        for (std::size_t j = 0; j < n_i; ++j) {
            const Element c = draw_nonzero(d.field(), d.tower().base_degree(), d.random);
            block = joined(std::move(block), c * columns_by_block[word.size() % columns_by_block.size()]);
        }
        word.push_back(std::move(block));
    }
    d.ask(operands::Received{word});
}

/// Zero, one drawn vector, and its neighbours in the first and the last few positions.
void fill_information(Draft& d) {
    const Vector drawn = d.information();
    std::vector<Vector> batch{drawn, zero_vector(d.field(), drawn.size())};
    constexpr std::size_t at_each_end = 3;
    for (std::size_t i = 0; i < drawn.size(); ++i) {
        if (i < at_each_end || i + at_each_end >= drawn.size()) {
            batch.push_back(drawn + unit_vector(d.field(), drawn.size(), i));
        }
    }
    d.ask(operands::Information{batch});
}

void fill_near_member(Draft& d, std::size_t changed) {
    Vector message = d.message();
    message[changed] += d.nonzero();
    d.ask(operands::Message{message});
}

} // namespace

std::vector<Recipe> word_recipes() {
    using enum Operation;
    const std::vector<Operation> lists{candidates, decode, subcode_decode};
    const std::vector<Operation> decoders{unique_decode, decode, subcode_decode};
    return {
        {{weight},
         "half",
         "the Hamming weight, or blocks cut in the wrong places",
         [](Draft& d) { d.ask(operands::Received{*error_of(d, (d.base().metric().max_weight() + 1) / 2)}); }},
        {{weight},
         "rank-one-blocks",
         "ranks over the prime field, or entries ranked in place of folded columns",
         [](Draft& d) { fill_weight(d, {d.polynomial(d.base().lambda()), d.polynomial(d.base().lambda())}); }},
        {{weight},
         "same-column",
         "one rank for the whole word",
         [](Draft& d) { fill_weight(d, {d.polynomial(d.base().lambda())}); }},
        {{encode},
         "random",
         "another evaluation map, or another order of the points",
         [](Draft& d) { d.ask(operands::Message{d.message()}); }},
        {{encode},
         "top-coefficient",
         "the message read highest first, or its last coefficient dropped",
         [](Draft& d) {
             d.ask(operands::Message{d.nonzero() * unit_vector(d.field(), d.base().k(), d.base().k() - 1)});
         }},
        {{encode},
         "zero",
         "the degree of the zero polynomial",
         [](Draft& d) { d.ask(operands::Message{zero_vector(d.field(), d.base().k())}); }},

        {{interpolate, candidates, unique_decode, decode, subcode_decode},
         "full-radius",
         "a radius or a degree bound that is one short",
         [](Draft& d) { send_with_errors(d, d.setting.radius); }},
        {{interpolate, unique_decode, decode, subcode_decode},
         "error-free",
         "a solver that needs Q to be unique, or a locator of degree 0",
         [](Draft& d) { send_with_errors(d, 0); }},
        {{interpolate, unique_decode, decode},
         "zero-word",
         "Q_0 = 0, or the zero message taken for a failure",
         [](Draft& d) { send(d, zero_vector(d.field(), d.base().k()), d.base().metric().zero_word()); }},
        {{interpolate, decode},
         "random-word",
         "a list that cannot be empty, or a condition that is left out",
         [](Draft& d) { d.ask(operands::Received{d.base().metric().split(d.vector(d.base().N()))}); }},
        {{unique_decode, decode},
         "last-blocks",
         "errors of full rank in a block, or a last block that is ignored",
         [](Draft& d) {
             send_with_errors(d, d.setting.radius, true);
             d.require(d.setting.radius > 0 && d.base().blocks() > 1);
         }},
        {decoders, "one-too-many", "a codeword past the radius",
         [](Draft& d) { send_with_errors(d, d.setting.radius + 1); }},
        {{unique_decode},
         "midway",
         "an answer when two codewords are equally far",
         [](Draft& d) { send_between(d, 2, 2); }},
        {{decode},
         "low-degree",
         "a message whose last coefficient is zero",
         [](Draft& d) { send_sparse_message(d, d.base().k() - 1); }},
        {{decode},
         "no-constant-term",
         "a message whose first coefficient is zero",
         [](Draft& d) { send_sparse_message(d, 0); }},
        {{decode, subcode_decode},
         "smaller-radius",
         "no distance filter, or one that ignores the radius",
         [](Draft& d) {
             send_with_errors(d, d.setting.radius);
             d.require(d.setting.radius > 0);
             d.radius = d.setting.radius - 1;
         }},
        {{decode}, "light-errors", "no distance filter, or one that counts windows", send_light_errors},
        {lists, "two-near", "only the first member of a list", [](Draft& d) { send_between(d, 2, 2); }},
        {lists, "three-near", "only some directions of the candidate space", [](Draft& d) { send_between(d, 3, 3); }},
        {lists, "subfield-error", "a candidate space taken to be one point, or linear over F_q", send_subfield_error},

        {{subcode_decode},
         "outsider",
         "the whole code's list in place of the subcode's",
         [](Draft& d) { send(d, d.vector(d.base().k()), d.base().metric().zero_word()); }},
        {{subcode_decode},
         "member-and-outsider",
         "pruning that is skipped when there are several candidates",
         [](Draft& d) { send_between(d, 2, 1); }},
        {{subcode_contains},
         "member",
         "another set, or coordinates that are not twisted",
         [](Draft& d) { d.ask(operands::Message{d.message()}); }},
        {{subcode_contains},
         "first-changed",
         "a first coefficient that is not tested",
         [](Draft& d) { fill_near_member(d, 0); }},
        {{subcode_contains},
         "last-changed",
         "a last block that is not tested",
         [](Draft& d) { fill_near_member(d, d.base().k() - 1); }},
        {{subcode_encode},
         "neighbours",
         "a message outside the subcode, or a symbol that is ignored",
         fill_information},
    };
}

} // namespace sumrank::conform
