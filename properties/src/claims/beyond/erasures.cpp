// Beyond the paper: with erasures, the list is exact for the residual distance.

#include <sumrank/echelon.hpp>
#include <sumrank/erasures.hpp>

#include <algorithm>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// Sets "positions", "A" and each "B_i" to `count` erasures of any kind, which may be dependent, and adds to the word
/// something that they hide.
Case with_erasures(gen::Choices& choices, const LrsCode& code, std::size_t count, Word y) {
    const WholeField F = code.tower().whole_field();
    const FixedField& F_q = code.tower().fixed_field();
    Case::Sizes positions;
    std::vector<Vector> A(code.blocks());
    std::vector<std::vector<Vector>> B(code.blocks());
    const std::vector<std::size_t> order = gen::draw_order(choices, code.n());
    for (std::size_t erased = 0; erased < count; ++erased) {
        std::size_t i = 0;
        std::size_t j = order[erased];
        for (; j >= y[i].size(); ++i) {
            j -= y[i].size();
        }
        const Element value = gen::draw_nonzero(choices, F);
        Vector row = gen::draw_vector(choices, F_q, y[i].size());
        if (const std::size_t kind = choices.pick(3); kind == 0) {
            positions.push_back(order[erased]);
            row = unit_vector(code.field(), y[i].size(), j);
        } else if (kind == 1) {
            B[i].push_back(row);
        } else {
            A[i].push_back(value);
        }
        add_multiple(y[i], value, row);
    }
    Case input = Case(code).set("y", y).set("positions", positions).set("A", A);
    for (std::size_t i = 0; i < B.size(); ++i) {
        input.set(numbered_name("B", i), B[i]);
    }
    return input;
}

Erasures erasures_of(const Case& input) {
    const auto& code = input.code<LrsCode>();
    Erasures erasures{input.sizes("positions"), {}, input.vectors("A")};
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        erasures.columns.push_back(input.vectors(numbered_name("B", i), code.metric().columns()[i]));
    }
    Trial::assume(!is_refused([&] { erasure_radius(code, erasures, 1); }), "the erasures do not fit the code");
    return erasures;
}

/// B_i, with the unit vectors of the lost symbols.
std::vector<Vector> all_erased_columns(const LrsCode& code, const Erasures& erasures, std::size_t i) {
    std::size_t first = 0;
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
        first += code.metric().columns()[earlier];
    }
    const std::size_t n_i = code.metric().columns()[i];
    std::vector<Vector> B_i = erasures.columns[i];
    for (const std::size_t position : erasures.positions) {
        if (position >= first && position < first + n_i) {
            B_i.push_back(unit_vector(code.field(), n_i, position - first));
        }
    }
    return B_i;
}

/// The definition: the least weight of error − A·X − Y·B, by trying every X and Y.
std::size_t least_remainder(const LrsCode& code, const Erasures& erasures, const Word& error) {
    const FixedField& F_q = code.tower().fixed_field();
    std::size_t weight = 0;
    for (std::size_t i = 0; i < error.size(); ++i) {
        std::vector<Vector> hidden;
        for (const Element& a : erasures.rows[i]) {
            for (std::size_t j = 0; j < error[i].size(); ++j) {
                hidden.push_back(a * unit_vector(code.field(), error[i].size(), j));
            }
        }
        for (const Vector& row : all_erased_columns(code, erasures, i)) {
            for (const Element& c : code.tower().whole_field().basis_over(F_q)) {
                hidden.push_back(c * row);
            }
        }
        Trial::assume(F_q.count_up_to(code.tower().degree() * error[i].size(), limits::witness_points).has_value(),
                      "a block is too large to try every X and Y");
        std::size_t least = error[i].size();
        for (const Vector& remainder : literal::points(F_q, hidden, error[i])) {
            least = std::min(least, literal::span_dimension(F_q, remainder));
        }
        weight += least;
    }
    return weight;
}

/// The same number as the rank of the matrix (E A; B 0) over the fixed field, less those of A and of B.
class BorderedRank {
public:
    BorderedRank(const LrsCode& code, const Erasures& erasures)
        : field_(code.field()), coordinates_(code.tower().fixed_field()), A_(erasures.rows) {
        for (std::size_t i = 0; i < code.blocks(); ++i) {
            B_.push_back(all_erased_columns(code, erasures, i));
            erased_ += literal::span_dimension(code.tower().fixed_field(), A_[i]) +
                       rank(Matrix(field_, code.metric().columns()[i], B_[i]));
        }
    }

    /// ρ + γ.
    [[nodiscard]] std::size_t erased() const { return erased_; }

    [[nodiscard]] std::size_t remainder(const Word& error) const {
        std::size_t total = 0;
        for (std::size_t i = 0; i < error.size(); ++i) {
            std::vector<Vector> columns;
            for (const Element& entry : joined(error[i], A_[i])) {
                const std::size_t j = columns.size();
                columns.push_back(coordinates_.of(entry));
                for (const Vector& row : B_[i]) {
                    columns.back().push_back(j < row.size() ? row[j] : field_.zero());
                }
            }
            total += rank(Matrix(field_, columns.front().size(), columns));
        }
        return total - erased_;
    }

private:
    Field field_;
    Coordinates coordinates_;
    std::vector<Vector> A_;
    std::vector<std::vector<Vector>> B_;
    std::size_t erased_ = 0;
};

Case draw_tiny_erased_word(gen::Choices& choices, Depth /*depth*/) {
    static const gen::CodeSpace<LrsCode> codes({.p = {.most = 3},
                                                .degree = {.most = 3},
                                                .block_length = {.least = 2, .most = 2},
                                                .n = {.most = 4},
                                                .k = {.most = 1}});
    const LrsCode code = codes.draw(choices).code;
    const std::size_t count = choices.between(1, code.n() - code.k());
    return with_erasures(choices, code, count, gen::draw_word(choices, code.metric()));
}

/// At stake if the erasures hide a part of the word, and not all of it.
void distance_is_least_remainder(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Erasures erasures = erasures_of(input);
    const Word y = input.word("y", code.metric());
    const std::size_t least = least_remainder(code, erasures, y);
    const std::size_t computed = trial.library.residual_distance(code.metric(), erasures, y, code.metric().zero_word());
    Trial::expect(computed == least, "The least remainder has weight ", least, ", and not ", computed, '.');
    trial.at_stake(least > 0 && least < literal::weight(code.metric(), y));
}

/// Half of the codes decode past the unique radius, and get few erasures, so that room for a list of several is left.
Case draw_erased_word(gen::Choices& choices, Depth /*depth*/) {
    using enum gen::WordShape;
    const bool lists = choices.flip();
    const auto [code, s] = gen::draw_lrs(choices, {.field_bits = 10, .message_bits = 10, .beyond_unique = lists});
    const std::size_t count = std::min(choices.between(1, lists ? 2 : code.n()), code.n() - code.k());
    const std::size_t radius = lrs::radius(code.n() - count, code.k(), s);
    const std::vector<gen::WordShape> shapes =
        lists ? std::vector{splice_two, midpoint, subfield_error} : std::vector{boundary, beyond, within};
    return with_erasures(choices, code, count, gen::draw_received(choices, code, radius, shapes).y).set("s", s);
}

/// At stake with erasures, and several members or one at the very radius.
void list_is_brute_force(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Erasures erasures = erasures_of(input);
    const Word y = input.word("y", code.metric());
    const std::size_t s = s_of<LrsCode>(input);
    const BorderedRank ranks(code, erasures);
    const std::size_t radius = s * (code.n() - code.k() - ranks.erased()) / (s + 1);

    std::vector<ListEntry> ball;
    const Matrix values = literal::evaluation_matrix(code.tower(), code.pair(), code.k());
    oracle::for_each_vector(code.field(), code.k(), [&](const Vector& f) {
        if (const std::size_t distance = ranks.remainder(y - code.metric().split(values * f)); distance <= radius) {
            ball.push_back({f, distance});
        }
    });
    sort_list(ball);

    const Decoding<FixedField> decoding = trial.library.decode_with_erasures(code, y, erasures, {.s = s});
    Trial::expect(decoding.complete && decoding.list == ball, "Trying every message finds ", ball.size(),
                  " within the residual distance ", radius, ", and the decoder gives another list, of ",
                  decoding.list.size(), '.');
    trial.at_stake(ranks.erased() > 0 && !ball.empty() && (ball.size() > 1 || ball.back().distance == radius));
}

/// Every set of n − k positions is tried. At stake if there is any redundancy.
void any_lost_symbols_are_recovered(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Vector& f = input.vector("f", code.k());
    Trial::assume(code.n() <= 12, "the code is too long to try every set of positions");
    const Vector sent = flatten(literal::encode(code, f));
    std::vector<int> lost(code.n());
    std::fill(lost.begin() + static_cast<std::ptrdiff_t>(code.k()), lost.end(), 1);
    do {
        Erasures erasures;
        Vector y = sent;
        for (std::size_t j = 0; j < y.size(); ++j) {
            if (lost[j] == 1) {
                erasures.positions.push_back(j);
                y[j] += code.field().one();
            }
        }
        const auto found = trial.library.decode_with_erasures(code, code.metric().split(y), erasures, {});
        Trial::expect(found.complete && found.list == std::vector<ListEntry>{{f, 0}},
                      "The message is not recovered from ", y, ", whose wrong symbols are all erased.");
    } while (std::next_permutation(lost.begin(), lost.end()));
    trial.at_stake(code.k() < code.n());
}

Case draw_word_at_joint_bound(gen::Choices& choices, Depth depth) {
    const LrsCode code =
        draw_code_of_any_size<LrsCode>(choices, depth, [](gen::Bounds& bounds) { bounds.s.narrow(1, 1); }).code;
    const std::size_t errors = choices.between(0, code.unique_radius());
    const Vector f = gen::draw_message(choices, code);
    const Word y = code.encode(f) + gen::draw_error(choices, code.metric(), errors);
    return with_erasures(choices, code, code.n() - code.k() - 2 * errors, y).set("f", f);
}

/// At stake if one more error or erasure would be too many.
void joint_bound_is_reached(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Erasures erasures = erasures_of(input);
    const Word y = input.word("y", code.metric());
    const Vector& f = input.vector("f", code.k());
    const BorderedRank ranks(code, erasures);
    const std::size_t errors = ranks.remainder(y - literal::encode(code, f));
    Trial::assume(2 * errors + ranks.erased() <= code.n() - code.k(), "there are too many errors");
    const Decoding<FixedField> found = trial.library.decode_with_erasures(code, y, erasures, {});
    Trial::expect(found.complete && found.list == std::vector<ListEntry>{{f, errors}}, "With ", errors,
                  " errors and erasures of rank ", ranks.erased(), " the list is not $f$ alone.");
    trial.at_stake(ranks.erased() > 0 && 2 * errors + ranks.erased() == code.n() - code.k());
}

} // namespace

std::vector<Check> erasure_claims() {
    return {{"erasures/distance",
             {"tiny words with erasures", draw_tiny_erased_word, Method::sampled, 200, false, 30},
             distance_is_least_remainder,
             "ResidualDistance"},
            {"erasures/lists",
             {"words with erasures, and every message", draw_erased_word, Method::sampled, 200, false, 30},
             list_is_brute_force,
             "ErasureLists"},
            {"erasures/any-positions",
             {"LRS messages, and every set of n − k positions", draw_code_and_message<LrsCode>, Method::sampled, 100,
              false, 20},
             any_lost_symbols_are_recovered,
             "AnyErasedPositions"},
            {"erasures/any-size", at_any_size("errors and erasures at the joint bound", draw_word_at_joint_bound),
             joint_bound_is_reached, "ErasuresAtJointBound"}};
}

} // namespace sumrank::audit
