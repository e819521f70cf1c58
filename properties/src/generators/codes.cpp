#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/space.hpp>

#include <map>

namespace sumrank::gen {
namespace {

constexpr std::size_t longest_drawn_code = 32;
constexpr std::size_t largest_drawn_fold = 8;

/// The codes of one length over one tower.
Bounds slice_of(const CodeBounds& wanted, std::size_t n, PrimePower q, std::size_t m) {
    std::size_t most_k = n * largest_drawn_fold;
    while (!fits(q, most_k * m, wanted.message_bits)) {
        --most_k;
    }
    const Bounds bounds{.tier = Tier::large,
                        .p = {q.p, q.p},
                        .degree = {q.degree * m, q.degree * m},
                        .base_degree = {q.degree, q.degree},
                        .n = {n, n},
                        .k = {1, most_k},
                        .lambda = {1, largest_drawn_fold},
                        .s = {std::max<std::size_t>(wanted.least_s, 1), wanted.most_s}};
    return narrowed(bounds, wanted.beyond_unique ? CodeClass::beyond_unique : CodeClass::any);
}

/// One value of a map. The tape holds its key, so each size shrinks on its own and the later ones stay valid.
template <class Value> const Value& draw_by_key(Choices& choices, const std::map<std::size_t, Value>& options) {
    std::vector<std::size_t> keys;
    keys.reserve(options.size());
    for (const auto& [key, value] : options) {
        keys.push_back(key);
    }
    return options.at(keys[choices.among(keys)]);
}

template <class Code> Decodable<Code> draw_within(Choices& choices, const CodeBounds& bounds) {
    // By length, base field and degree over it.
    using Spaces = std::map<std::size_t, std::map<std::size_t, std::map<std::size_t, CodeSpace<Code>>>>;
    thread_local std::map<CodeBounds, Spaces> tables;
    limits::enforce("the length of a generated code", bounds.length, longest_drawn_code);
    const auto [entry, is_new] = tables.try_emplace(bounds);
    for (std::size_t n = 1; is_new && n <= bounds.length; ++n) {
        for (std::size_t base = 0; base < base_fields().size(); ++base) {
            for (std::size_t m = 1;
                 m <= (n + 1) * largest_drawn_fold && fits(base_fields()[base], m, bounds.field_bits); ++m) {
                if (CodeSpace<Code> space(slice_of(bounds, n, base_fields()[base], m)); !space.empty()) {
                    entry->second[n][base].emplace(m, std::move(space));
                }
            }
        }
    }
    if (entry->second.empty()) {
        throw InputError(concat("no such code is within these bounds: allow more than ", bounds.field_bits,
                                " field bits, ", bounds.message_bits, " message bits or length ", bounds.length));
    }
    return draw_by_key(choices, draw_by_key(choices, draw_by_key(choices, entry->second))).draw(choices);
}

std::string describe_field(const EvaluationCode& code) {
    std::string modulus;
    for (const std::uint64_t c : code.field().modulus()) {
        modulus += concat(modulus.empty() ? "" : ", ", c);
    }
    return concat(code.field(), " (modulus ", modulus, ") over ", code.tower().fixed_field(), ", k = ", code.k(),
                  ", a = ", code.pair().a);
}

} // namespace

Decodable<LrsCode> draw_lrs(Choices& choices, const CodeBounds& bounds) {
    return draw_within<LrsCode>(choices, bounds);
}

Decodable<FlrsCode> draw_flrs(Choices& choices, const CodeBounds& bounds) {
    return draw_within<FlrsCode>(choices, bounds);
}

std::size_t default_radius(const LrsCode& code, std::size_t s) { return lrs::radius(code.n(), code.k(), s); }

std::size_t default_radius(const FlrsCode& code, std::size_t s) {
    return flrs::radius(code.n(), code.lambda(), code.k(), s);
}

std::string describe(const LrsCode& code) {
    return concat("LRS in ", describe_field(code), ", β = ", code.pair().beta, ", u = ", code.subfield_degree());
}

std::string describe(const FlrsCode& code) {
    return concat("FLRS in ", describe_field(code), ", γ = ", code.gamma(), ", λ = ", code.lambda(),
                  ", η = ", code.eta());
}

} // namespace sumrank::gen
