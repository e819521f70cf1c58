#include <sumrank/conjugacy.hpp>
#include <sumrank/integer.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

// Each spoils one thing and leaves the rest of the request consistent, so that only the check in question refuses it.

namespace sumrank::conform {
namespace {

/// What holds "field", "a" and "beta": the code, or else the request itself.
Json& owner(Draft& d) { return d.request.contains("code") ? d.request["code"] : d.request; }

void spoil_element(Draft& d) {
    Json& request = d.request;
    Json& element = request.contains("word")      ? request["word"].back().back()
                    : request.contains("message") ? request["message"].back()
                                                  : request["x"];
    element = order(d.field()).str();
}

/// The square of an irreducible polynomial has no root, and so gets past a test for roots alone.
void spoil_modulus_without_root(Draft& d) {
    const std::uint64_t p = d.field().characteristic();
    const std::size_t half = d.field().degree() / 2;
    d.require(half >= 2 && d.field().degree() % 2 == 0 && p < (1U << 16U));
    if (d.suitable) {
        const std::vector<std::uint64_t> factor = Field::with_default_modulus(p, half).modulus();
        std::vector<std::uint64_t> square(2 * half + 1);
        for (std::size_t i = 0; i <= half; ++i) {
            for (std::size_t j = 0; j <= half; ++j) {
                square[i + j] = (square[i + j] + factor[i] * factor[j]) % p;
            }
        }
        owner(d)["field"]["modulus"] = square;
    }
}

Element element_at(const Draft& d, const Json& number) {
    return io::read_element(io::to_value(number, "draft"), d.field());
}

void spoil_classes(Draft& d) {
    Json& a = owner(d)["a"];
    const bool subfield = takes_code(d.operation) && !is_folded(d.code());
    const std::size_t degree = subfield ? std::get<LrsCode>(d.code().code).point_field().degree() : d.field().degree();
    const Element first = element_at(d, a.front());
    const Element other = conjugate(d.tower(), first, draw_nonzero(d.field(), degree, d.random));
    d.require(a.size() > 1 && (other != first || degree == d.tower().base_degree()));
    a.back() = io::to_json(other);
}

void spoil_points(Draft& d) {
    d.require(owner(d).contains("beta") && owner(d)["beta"].front().size() > 1);
    if (d.suitable) {
        Json& block = owner(d)["beta"].front();
        const Element c = draw_nonzero(d.field(), d.tower().base_degree(), d.random);
        d.require(d.tower().base_degree() == 1 || c.frobenius(1) != c);
        const Element multiple = c * element_at(d, block.front());
        block.back() = io::to_json(block.size() > 2 ? multiple + element_at(d, block[1]) : multiple);
    }
}

void spoil_dimension(Draft& d, std::size_t k) {
    owner(d)["k"] = k;
    if (d.request.contains("message")) {
        d.request["message"] = io::to_json(d.vector(k));
    }
}

void spoil_folding(Draft& d) {
    d.require(is_folded(d.code()));
    if (d.suitable) {
        const std::size_t eta = d.tower().degree() / d.base().lambda() + 1;
        owner(d)["eta"] = eta;
        if (d.request.contains("word")) {
            d.request["word"] = io::to_json(Word(d.base().blocks(), d.vector(eta * d.base().lambda())));
        }
    }
}

void spoil_gamma(Draft& d) {
    d.require(is_folded(d.code()) && d.tower().degree() > 1);
    owner(d)["gamma"] = io::to_json(draw_nonzero(d.field(), d.tower().base_degree(), d.random));
}

void spoil_split(Draft& d) {
    Json& word = d.request["word"];
    d.require(word.size() > 1);
    const Json moved = word.front().back();
    word.front().erase(word.front().size() - 1);
    word.back().push_back(moved);
}

void spoil_s(Draft& d, std::size_t s) {
    d.request["s"] = s;
    if (d.request.contains("radius")) {
        d.request["radius"] = 0;
    }
}

} // namespace

std::vector<Recipe> invalid_recipes() {
    using enum Operation;
    const std::vector<Operation> fields{field_multiply, encode, decode};
    const std::vector<Operation> codes{encode, unique_decode, decode};
    const std::vector<Operation> pairs{lagrange, encode, unique_decode, decode};
    const std::vector<Operation> words{weight, unique_decode, decode, subcode_decode};
    const char* definitions = "Definitions 3.1 and 4.1";
    return {
        {fields, "composite-p", "no primality test",
         [](Draft& d) {
             d.require(d.field().characteristic() < (1U << 16U));
             owner(d)["field"]["p"] = 7 * d.field().characteristic();
         },
         "§2.1"},
        {fields, "reducible-modulus", "no irreducibility test",
         [](Draft& d) {
             d.require(d.field().degree() > 1);
             owner(d)["field"]["modulus"][0] = 0;
         },
         "§2.1"},
        {{field_multiply, encode},
         "square-modulus",
         "a test for roots in place of one for factors",
         spoil_modulus_without_root,
         "§2.1"},
        {{sigma, encode},
         "no-such-subfield",
         "a base degree that does not divide the degree",
         [](Draft& d) { owner(d)["field"]["base_degree"] = d.field().degree() + 1; },
         "§2.1"},
        {{field_multiply, encode, unique_decode, decode},
         "element-too-large",
         "an element silently reduced",
         spoil_element,
         "§2.1"},
        {{field_invert}, "zero", "0^(q − 2) returned as an inverse", [](Draft& d) { d.request["x"] = "0"; }, ""},
        {{skew_divide}, "by-zero", "an endless division", [](Draft& d) { d.request["g"] = Json::array(); }, ""},
        {{operator_power},
         "negative-at-zero",
         "an inverse of D_0",
         [](Draft& d) { d.request.update({{"a", "0"}, {"i", -1}}); },
         ""},
        {pairs, "zero-class", "a_i = 0, which the printed definitions allow",
         [](Draft& d) { owner(d)["a"].back() = "0"; }, definitions},
        {pairs, "conjugate-classes", "a_i tested for equality, not for conjugacy", spoil_classes, definitions},
        {pairs, "dependent-points", "points tested for being distinct, or independent over F_p only", spoil_points,
         "Definition 3.1"},
        {codes, "k-zero", "a code with no message", [](Draft& d) { spoil_dimension(d, 0); }, definitions},
        {codes, "k-too-large", "an encoder that is not injective",
         [](Draft& d) { spoil_dimension(d, d.base().N() + 1); }, definitions},
        {codes, "folded-too-far", "ηλ > m, which the printed definition allows", spoil_folding, "Definition 4.1"},
        {codes, "gamma-in-fixed-field", "a γ whose powers are dependent", spoil_gamma, "Definition 4.1"},
        {{encode, subcode_contains},
         "long-message",
         "a message silently cut",
         [](Draft& d) { d.request["message"].push_back("1"); },
         ""},
        {words, "short-word", "a read past the end of a block", [](Draft& d) { d.request["word"].back().erase(0); },
         "§2.1"},
        {words, "wrong-split", "only the total length tested", spoil_split, "§2.1"},
        {{interpolate, decode}, "s-zero", "no lower bound on s", [](Draft& d) { spoil_s(d, 0); }, ""},
        {{interpolate, decode},
         "s-too-large",
         "s past m or λ, or s > 1 without points in a subfield",
         [](Draft& d) { spoil_s(d, max_s(d.code()) + 1); },
         ""},
        {{candidates, decode, subcode_decode},
         "radius-too-large",
         "≤ for < in Lemma 4.4, or a radius that is not tested",
         [](Draft& d) { d.request["radius"] = largest_radius(d.code(), d.setting.s) + 1; },
         ""},
        {{solve},
         "zero",
         "an endless division by x",
         [](Draft& d) { d.request["Q"] = io::to_json(std::vector<Vector>(d.setting.s + 1)); },
         ""},
        {{subcode_encode},
         "long-information",
         "information silently cut",
         [](Draft& d) { d.request["information"][0].push_back("1"); },
         ""},
    };
}

} // namespace sumrank::conform
