// Beyond the paper: systematic encoding, and Reed–Solomon codes that are given by their roots.

#include <sumrank/encoding.hpp>
#include <sumrank/modulus.hpp>

#include <numeric>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

Case draw_systematic_message(gen::Choices& choices, Depth depth) {
    const LrsCode code = draw_code_of_any_size<LrsCode>(choices, depth, [](gen::Bounds& /*bounds*/) {}).code;
    return Case(code).set("message", gen::draw_vector(choices, code.tower().whole_field(), code.k()));
}

/// At stake if the message is not its own polynomial.
void codeword_begins_with_message(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Vector& message = input.vector("message", code.k());
    const Vector f = trial.library.polynomial_of(code, {.systematic = true}, message);
    const Vector first = slice(flatten(literal::encode(code, f)), 0, code.k());
    Trial::expect(first == message, "The codeword begins with ", first, '.');
    Trial::expect(message_of(code, {.systematic = true}, f) == message, "The polynomial gives another message back.");
    trial.at_stake(f != message);
}

/// z is primitive for a Conway modulus, so z^step has the order (q − 1)/gcd(step, q − 1).
Case draw_cyclic_code(gen::Choices& choices, Depth /*depth*/) {
    static const std::vector<PrimePower> sizes{{2, 2}, {5, 1}, {2, 3}, {3, 2}, {2, 4}, {3, 3}, {2, 8}, {929, 1}};
    const PrimePower q = sizes[choices.pick(sizes.size())];
    const Tower tower = make_tower(q, 1, {ModulusChoice::Rule::conway});
    const std::size_t units = literal::size_of(tower.whole_field()) - 1;
    const std::size_t step = choices.between(1, units - 1);
    const std::size_t n = choices.between(1, std::min(units / std::gcd(step, units), limits::witness_length));
    return Case(tower)
        .set("n", n)
        .set("first", choices.between(0, units))
        .set("step", step)
        .set("f", gen::draw_vector(choices, tower.whole_field(), choices.between(1, n)));
}

/// At stake with a root to test, and a word that is not zero.
void words_vanish_at_roots(const Case& input, Trial& trial) {
    const Field& field = input.tower().field();
    const Vector& f = input.vector("f");
    const std::size_t n = input.count("n", std::max<std::size_t>(f.size(), 1));
    const Roots roots{input.count("first", 0, limits::witness_points), input.count("step", 1, limits::witness_points)};
    const Element w = field.z().pow(roots.step);
    const Vector distinct = powers(w, n);
    Trial::assume(!f.empty() && !w.is_zero() && std::set(distinct.begin(), distinct.end()).size() == n,
                  "f must not be empty, and z^step needs an order of n or more");

    const Vector word = flatten(literal::encode(trial.library.cyclic_code(field, n, f.size(), roots).code, f));
    for (std::size_t i = 0; i < n - f.size(); ++i) {
        const Element root = w.pow(roots.first + i);
        Element value = field.zero();
        for (const Element& symbol : word) {
            value = value * root + symbol;
        }
        Trial::expect(value.is_zero(), "The word ", word, " has the value ", value, " at the root ", root, '.');
    }
    trial.at_stake(f.size() < n && !is_zero(word));
}

} // namespace

std::vector<Check> deployed_code_claims() {
    return {{"systematic/first-symbols", at_any_size("LRS codes and k symbols", draw_systematic_message),
             codeword_begins_with_message, "SystematicEncoding"},
            {"cyclic/roots",
             {"cyclic and shortened codes", draw_cyclic_code, Method::sampled, 300, false, 30},
             words_vanish_at_roots,
             "CyclicRoots"}};
}

} // namespace sumrank::audit
