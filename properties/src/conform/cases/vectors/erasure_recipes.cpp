#include <sumrank/generators/operand_classes.hpp>

#include <numeric>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

// The recipes that an implementation gets only by declaring erasures, or the corrected word.

namespace sumrank::conform {
namespace {

/// What an erased symbol holds.
enum class Erased { wrong, right, zero };

/// The columns of the word are handed out in `order`: to the lost symbols, the column erasures and the row erasures.
/// The errors fall on the rest.
struct Damage {
    std::vector<std::size_t> order;
    ErasureCounts counts;
    Erased symbols = Erased::wrong;

    [[nodiscard]] std::size_t rank() const { return counts.positions + counts.columns + counts.rows; }
};

std::size_t redundancy_of(const Draft& d) { return d.base().minimum_distance() - 1; }

/// From 1 to `most`, or 1.
std::size_t some(Draft& d, std::size_t most) { return 1 + d.random.below(std::max<std::size_t>(most, 1)); }

Damage anywhere(Draft& d, ErasureCounts counts, Erased symbols = Erased::wrong) {
    return {draw_order(d.base().n(), d.random), counts, symbols};
}

Damage in_a_row(const Draft& d, std::size_t first, std::size_t count) {
    Damage damage{std::vector<std::size_t>(d.base().n()), {count}};
    std::iota(damage.order.begin(), damage.order.end(), std::size_t{0});
    std::ranges::rotate(damage.order, damage.order.begin() + static_cast<std::ptrdiff_t>(first));
    return damage;
}

/// The block of each column.
std::vector<std::size_t> blocks_of_columns(const SumRankMetric& metric) {
    std::vector<std::size_t> blocks;
    for (std::size_t i = 0; i < metric.columns().size(); ++i) {
        blocks.insert(blocks.end(), metric.columns()[i], i);
    }
    return blocks;
}

/// Of this weight, and zero outside these columns.
std::optional<Vector> error_within(Draft& d, std::vector<std::size_t> columns, std::size_t weight) {
    Vector error = zero_vector(d.field(), d.base().n());
    if (columns.empty()) {
        return weight == 0 ? std::optional(error) : std::nullopt;
    }
    std::ranges::sort(columns);
    const std::vector<std::size_t> block_of = blocks_of_columns(d.base().metric());
    std::vector<std::size_t> lengths(d.base().blocks());
    for (const std::size_t column : columns) {
        ++lengths[block_of[column]];
    }
    std::erase(lengths, 0);
    const std::optional<Word> part =
        draw_error({d.base().metric().scalars(), lengths}, weight, d.field().degree(), false, d.random);
    if (!part) {
        return std::nullopt;
    }
    const Vector entries = flatten(*part);
    for (std::size_t j = 0; j < columns.size(); ++j) {
        error[columns[j]] = entries[j];
    }
    return error;
}

/// A column erasure tells the decoder the scalars of a rank-one error, and a row erasure its element.
void add_rank_erasures(Draft& d, const Damage& damage, Word& y) {
    const std::vector<std::size_t> block_of = blocks_of_columns(d.base().metric());
    d.erasures.columns.resize(damage.counts.columns > 0 ? y.size() : 0);
    d.erasures.rows.resize(damage.counts.rows > 0 ? y.size() : 0);
    for (std::size_t j = 0; j < damage.counts.columns + damage.counts.rows; ++j) {
        const std::size_t i = block_of[damage.order[damage.counts.positions + j]];
        const Element element = d.nonzero();
        Vector scalars;
        while (is_zero(scalars)) {
            scalars = draw_vector(d.field(), d.tower().base_degree(), y[i].size(), d.random);
        }
        add_multiple(y[i], element, scalars);
        if (j < damage.counts.columns) {
            d.erasures.columns[i].push_back(scalars);
        } else {
            d.erasures.rows[i].push_back(element);
        }
    }
}

/// Sets the radius that the erasures leave. False if there is none.
bool leave_radius(Draft& d, std::size_t erased) {
    d.require(!is_folded(d.code()) && erased > 0 && erased <= redundancy_of(d));
    if (d.suitable) {
        d.radius = std::min(d.radius, default_radius(d.code(), d.setting.s, erased));
    }
    return d.suitable;
}

/// `errors` gives their weight from the radius.
void send_damaged(Draft& d, const Damage& damage, const std::function<std::size_t(std::size_t)>& errors) {
    if (!leave_radius(d, damage.rank())) {
        return;
    }
    const std::size_t weight = errors(d.radius);
    const auto first_kept = damage.order.begin() + static_cast<std::ptrdiff_t>(damage.rank());
    const std::optional<Vector> error = error_within(d, {first_kept, damage.order.end()}, weight);
    d.require(error.has_value());
    if (!error) {
        return;
    }
    d.planted = {d.message()};
    const Word codeword = d.encode(d.planted.front());
    Vector flat = flatten(codeword) + *error;
    for (const std::size_t position : std::span(damage.order).first(damage.counts.positions)) {
        d.erasures.positions.push_back(position);
        if (damage.symbols != Erased::right) {
            flat[position] = damage.symbols == Erased::zero ? d.field().zero() : flat[position] + d.nonzero();
        }
    }
    const SumRankMetric& metric = d.base().metric();
    Word y = metric.split(flat);
    if (damage.rank() > damage.counts.positions) {
        add_rank_erasures(d, damage, y);
        const ErasureRanks ranks = erasure_ranks(metric, d.erasures);
        d.require(ranks.columns + ranks.rows == damage.rank() &&
                  residual_distance(metric, d.erasures, y, codeword) == weight);
    }
    d.ask(operands::Received{y});
}

void send_at_bound(Draft& d, const Damage& damage) { send_damaged(d, damage, std::identity()); }

void send_without_errors(Draft& d, const Damage& damage) {
    send_damaged(d, damage, [](std::size_t) { return std::size_t{0}; });
}

/// A count of erasures that leaves room for an error if any does.
std::size_t some_beside_errors(Draft& d) { return some(d, std::max<std::size_t>(redundancy_of(d), 2) - 2); }

/// The same, and it uses up the redundancy together with twice the errors.
std::size_t tight_count(Draft& d) {
    const std::size_t count = some_beside_errors(d);
    return count + (redundancy_of(d) + count) % 2;
}

/// How many sets of `size` there are among n, or some number over `most`.
std::size_t subsets_up_to(std::size_t n, std::size_t size, std::size_t most) {
    std::size_t count = size <= n ? 1 : 0;
    for (std::size_t i = 0; i < std::min(size, n - size) && count > 0 && count <= most; ++i) {
        count = count * (n - i) / (i + 1);
    }
    return count;
}

constexpr std::size_t most_patterns = 8192;

std::size_t patterns_if_few(const Setting& setting) {
    const EvaluationCode& code = setting.code->base();
    const std::size_t count = subsets_up_to(code.n(), code.minimum_distance() - 1, most_patterns);
    return count <= most_patterns ? count : 0;
}

/// The steps go through every set of n − k positions.
void send_most_erasures(Draft& d) {
    Damage damage = anywhere(d, {redundancy_of(d)});
    if (d.step) {
        std::vector<std::size_t> kept;
        damage.order.clear();
        for (std::size_t j = 0, rest = *d.step, n = d.base().n(); j < n; ++j) {
            const std::size_t wanted = damage.rank() - damage.order.size();
            const std::size_t with_j = wanted == 0 ? 0 : subsets_up_to(n - j - 1, wanted - 1, most_patterns);
            (rest < with_j ? damage.order : kept).push_back(j);
            rest -= rest < with_j ? 0 : with_j;
        }
        damage.order.insert(damage.order.end(), kept.begin(), kept.end());
    }
    send_without_errors(d, damage);
}

/// Two codewords that are as close as can be share out the columns that are not erased.
void send_erased_between(Draft& d) {
    const EvaluationCode& code = d.base();
    const Damage damage = anywhere(d, {some(d, redundancy_of(d) / 3)});
    if (!leave_radius(d, damage.rank())) {
        return;
    }
    const Vector step = gen::vanishing_on(code, std::span(damage.order).last(code.k() - 1)).padded(code.k());
    d.planted = {d.message()};
    d.planted.push_back(d.planted.front() + d.nonzero() * d.message_of(step));
    std::vector<std::size_t> source(code.n());
    for (std::size_t j = 0; j < code.n(); ++j) {
        source[damage.order[j]] = j % 2;
    }
    d.erasures.positions.assign(damage.order.begin(),
                                damage.order.begin() + static_cast<std::ptrdiff_t>(damage.rank()));
    d.ask(operands::Received{splice(code.metric(), {d.encode(d.planted[0]), d.encode(d.planted[1])}, source)});
    d.require(d.operation == Operation::unique_decode || code.minimum_distance() - damage.rank() <= 2 * d.radius);
}

void send_every_kind(Draft& d) {
    const std::size_t most = redundancy_of(d) / 4;
    const std::size_t positions = some(d, most);
    const std::size_t columns = some(d, most);
    const std::size_t rows = some(d, most);
    send_at_bound(d, anywhere(d, {positions, columns, rows}));
}

void send_errors_in_parity(Draft& d) {
    const Damage parity = in_a_row(d, 0, d.base().k());
    const auto first = parity.order.begin() + static_cast<std::ptrdiff_t>(std::min(parity.rank(), d.base().n()));
    const std::optional<Vector> error =
        is_folded(d.code()) || d.radius == 0 ? std::nullopt : error_within(d, {first, parity.order.end()}, d.radius);
    d.require(error.has_value());
    if (error) {
        d.planted = {d.message()};
        d.ask(operands::Received{d.encode(d.planted.front()) + d.base().metric().split(*error)});
        d.wants_word = true;
    }
}

void spoil_with_positions(Draft& d, std::size_t first, std::size_t count) {
    d.require(!is_folded(d.code()));
    std::vector<std::size_t> positions(count);
    std::iota(positions.begin(), positions.end(), first);
    d.request["erasures"] = {{"positions", positions}};
}

std::vector<Recipe> position_recipes() {
    const std::vector both{Operation::unique_decode, Operation::decode};
    return {{both, "erasures-joint-bound", "a bound on errors and erasures that is one short",
             [](Draft& d) { send_at_bound(d, anywhere(d, {tight_count(d)})); }},
            {both, "erasures-alone", "n − k erasures, which leave no syndrome to spare", send_most_erasures, nullptr,
             patterns_if_few},
            {both, "erasures-any-count", "a count of erasures that is treated apart",
             [](Draft& d) { send_at_bound(d, anywhere(d, {d.step ? *d.step + 1 : some(d, redundancy_of(d))})); },
             nullptr, [](const Setting& setting) { return setting.code->base().minimum_distance() - 1; }},
            {both, "erasures-no-error", "a locator of errors that is constant",
             [](Draft& d) { send_without_errors(d, anywhere(d, {some(d, redundancy_of(d))})); }},
            {both, "erasures-inside-bound", "a decoder that needs the bound to be met",
             [](Draft& d) {
                 send_damaged(d, anywhere(d, {some_beside_errors(d)}),
                              [&](std::size_t radius) { return d.random.below(radius + 1); });
             }},
            {both, "erasures-one", "a position that is counted from 1, or from the other end",
             [](Draft& d) { send_without_errors(d, d.step ? in_a_row(d, *d.step, 1) : anywhere(d, {1})); }, nullptr,
             [](const Setting& setting) { return setting.code->base().n(); }},
            {both, "erasures-that-were-right", "an error value of zero that is taken for a failure, or counted",
             [](Draft& d) { send_at_bound(d, anywhere(d, {tight_count(d)}, Erased::right)); }},
            {both, "erasures-in-codeword", "syndromes that all vanish while something is erased",
             [](Draft& d) { send_without_errors(d, anywhere(d, {some(d, redundancy_of(d))}, Erased::right)); }},
            {both, "erasures-as-zeros", "the logarithm of zero",
             [](Draft& d) { send_without_errors(d, anywhere(d, {some(d, redundancy_of(d))}, Erased::zero)); }},
            {both, "erasures-of-message", "a message that is copied from the word",
             [](Draft& d) { send_at_bound(d, in_a_row(d, 0, std::min(d.base().k(), redundancy_of(d)))); }},
            {both, "erasures-of-parity", "parity symbols that are not restored",
             [](Draft& d) { send_at_bound(d, in_a_row(d, d.base().n() - redundancy_of(d), redundancy_of(d))); }},
            {both, "erasures-one-too-many", "a radius that does not shrink with the erasures",
             [](Draft& d) {
                 send_damaged(d, anywhere(d, {some(d, redundancy_of(d))}),
                              [](std::size_t radius) { return radius + 1; });
             }},
            {both, "erasures-between-two", "two codewords that are equally far", send_erased_between},
            {both, "too-many-erasures", "a count of erasures that is not tested",
             [](Draft& d) { spoil_with_positions(d, 0, redundancy_of(d) + 1); }, "Lemma 3.3"},
            {both, "erasure-past-end", "a position that is not tested",
             [](Draft& d) { spoil_with_positions(d, d.base().n(), 1); }, "the protocol"}};
}

/// Each with the kinds of erasure that it needs.
std::vector<std::pair<std::vector<const char*>, std::vector<Recipe>>> erasure_recipes() {
    const std::vector both{Operation::unique_decode, Operation::decode};
    return {{{"positions"}, position_recipes()},
            {{"columns"},
             {{both, "column-erasures", "scalars that are taken for unit vectors",
               [](Draft& d) { send_at_bound(d, anywhere(d, {.columns = tight_count(d)})); }},
              {both, "column-erasures-alone", "n − k column erasures",
               [](Draft& d) { send_at_bound(d, anywhere(d, {.columns = redundancy_of(d)})); }}}},
            {{"rows"},
             {{both, "row-erasures", "an annihilator that is applied in the wrong block",
               [](Draft& d) { send_at_bound(d, anywhere(d, {.rows = tight_count(d)})); }},
              {both, "row-erasures-alone", "n − k row erasures",
               [](Draft& d) { send_at_bound(d, anywhere(d, {.rows = redundancy_of(d)})); }}}},
            {{"columns", "rows"},
             {{both, "rank-erasures", "one kind of erasure that undoes the other",
               [](Draft& d) {
                   const std::size_t count = tight_count(d);
                   send_at_bound(d, anywhere(d, {.columns = count / 2, .rows = count - count / 2}));
               }}}},
            {{"positions", "columns", "rows"},
             {{both, "erasures-of-every-kind", "lost symbols beside column erasures", send_every_kind}}}};
}

} // namespace

std::vector<const Recipe*> declared_recipes(const Capabilities& capabilities, Operation operation) {
    static const auto by_kinds = erasure_recipes();
    static const Recipe parity{{}, "corrected-parity", "parity symbols that are left wrong", send_errors_in_parity};
    std::vector<const Recipe*> declared;
    for (const auto& [kinds, recipes] : by_kinds) {
        if (may_have_erasures(operation) &&
            std::ranges::all_of(kinds, [&](const char* kind) { return capabilities.takes_erasures(kind); })) {
            std::ranges::transform(recipes, std::back_inserter(declared), [](const Recipe& recipe) { return &recipe; });
        }
    }
    if (capabilities.corrected_word && operation == Operation::unique_decode) {
        declared.push_back(&parity);
    }
    return declared;
}

} // namespace sumrank::conform
