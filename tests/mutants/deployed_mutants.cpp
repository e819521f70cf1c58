// Bugs of the codecs that are shipped: systematic, cyclic, with erasures and tables, and made for one code.

#include <sumrank/construction.hpp>
#include <sumrank/evaluation.hpp>
#include <sumrank/integer.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "mutants.hpp"

namespace sumrank::mutants {
namespace {

using conform::Correction;
using Corrected = std::optional<Correction>;
using Corrector = std::function<Corrected(const Code&, const Word&, const Erasures&)>;

constexpr const char* byte_codec = R"({"cyclic": true, "systematic": true, "erasures": "positions", "p": 2,
                                       "degree": {"max": 8}, "primitive_modulus": true, "root_step": 1})";

Responder byte_decoder(const Corrector& correct) { return responder({.capabilities = byte_codec, .correct = correct}); }

Responder byte_encoder(const std::function<Word(const Code&, const Vector&)>& encode) {
    return responder({.capabilities = byte_codec, .encode = encode});
}

using Mistake = std::function<void(const Code&, const Word& y, const Erasures&, Corrected&)>;

Corrector with(const Mistake& mistake) {
    return [=](const Code& code, const Word& y, const Erasures& erasures) {
        Corrected corrected = reference().correct(code, y, erasures);
        if (corrected) {
            mistake(code, y, erasures, corrected);
        }
        return corrected;
    };
}

std::size_t redundancy(const Code& code) { return code.base().n() - code.base().k(); }

Code cyclic_like(const Code& code, std::size_t n, Roots roots) {
    const EncodedCode made = cyclic_reed_solomon_code(code.base().field(), n, n - redundancy(code), roots);
    return {made.code, nullptr, {.systematic = true, .roots = roots}};
}

/// Decodes in the unshortened code, and does not look whether the padding stayed zero.
Corrected correct_with_padding(const Code& code, const Word& y, const Erasures& erasures) {
    const Field& field = code.base().field();
    const std::size_t pad = (std::size_t{1} << field.degree()) - 1 - y.size();
    if (!erasures.empty()) {
        return reference().correct(code, y, erasures);
    }
    Word padded(pad, Vector{field.zero()});
    padded.insert(padded.end(), y.begin(), y.end());
    Corrected corrected = reference().correct(cyclic_like(code, padded.size(), *code.encoding.roots), padded, {});
    if (corrected) {
        corrected->word.erase(corrected->word.begin(), corrected->word.begin() + static_cast<std::ptrdiff_t>(pad));
    }
    return corrected;
}

Responder decoder_of_one_code(const Corrector& correct) {
    const LrsCode gabidulin = make_code(LrsParameters{{2, 1}, {13}, 3, 1, 17});
    return responder(
        {.capabilities = concat(R"({"codes": )", io::compact(io::to_json(gabidulin)), "}"), .correct = correct});
}

Corrected accept_degree_k(const Code& code, const Word& y, const Erasures& erasures) {
    const EvaluationCode& base = code.base();
    return lagrange_interpolation(base.tower(), base.pair(), y).coefficients().size() == base.k() + 1
               ? Correction{y, 0}
               : reference().correct(code, y, erasures);
}

Corrector failing_every_256th_call() {
    return with([calls = std::make_shared<std::uint8_t>()](auto&, auto&, auto&, Corrected& corrected) {
        corrected = ++*calls == 0 ? std::nullopt : corrected;
    });
}

/// Four products of digits below 2^31 fit in a word, and five need not.
Element multiply_with_lazy_reduction(const Element& x, const Element& y) {
    const std::vector<std::uint64_t> a = x.coefficients();
    const std::vector<std::uint64_t> b = y.coefficients();
    Integer sum = 0;
    for (std::size_t i = 0; i < 5 && std::min(a.size(), b.size()) >= 5; ++i) {
        sum += Integer(a[i]) * b[4 - i];
    }
    return sum >> 64U == 0 ? x * y : x * y + x.field().one();
}

std::vector<Mutant> erasure_mutants() {
    return {
        {"erasures-ignored", "decodes as if nothing were erased",
         byte_decoder([](const Code& code, const Word& y, auto&) { return reference().correct(code, y, {}); })},
        {"joint-bound-open", "needs 2e + f < n − k when it has both errors and erasures",
         byte_decoder(with([](const Code& code, auto&, const Erasures& erasures, Corrected& corrected) {
             if (!erasures.empty() && corrected->errors > 0 &&
                 2 * corrected->errors + erasures.positions.size() == redundancy(code)) {
                 corrected.reset();
             }
         }))},
        {"erased-must-be-wrong", "gives up if an erased symbol was right",
         byte_decoder(with([](auto&, const Word& y, const Erasures& erasures, Corrected& corrected) {
             if (std::ranges::any_of(erasures.positions, [&](std::size_t i) { return y[i] == corrected->word[i]; })) {
                 corrected.reset();
             }
         }))},
        {"needs-some-parity", "gives up if all the parity of a code with four such symbols or more is erased",
         byte_decoder(with([](const Code& code, auto&, const Erasures& erasures, Corrected& corrected) {
             if (redundancy(code) >= 4 && erasures.positions.size() == redundancy(code) &&
                 std::ranges::min(erasures.positions) == code.base().k()) {
                 corrected.reset();
             }
         }))},
        {"erasures-counted", "counts the erased symbols among the errors",
         byte_decoder(with([](auto&, auto&, const Erasures& erasures, Corrected& corrected) {
             corrected->errors += erasures.positions.size();
         }))},
        {"row-erasures-ignored", "uses the column erasures alone",
         responder({.capabilities = R"({"profile": "gabidulin", "erasures": ["columns", "rows"]})",
                    .correct =
                        [](const Code& code, const Word& y, const Erasures& erasures) {
                            const Corrected right = reference().correct(code, y, erasures);
                            return reference().correct(code, y, {.columns = erasures.columns}) ? right : std::nullopt;
                        }})},
    };
}

std::vector<Mutant> encoding_mutants() {
    const auto reversed = [](auto items) { return decltype(items)(items.rbegin(), items.rend()); };
    return {
        {"parity-left-wrong", "corrects the message, and leaves the last parity symbol as it came",
         byte_decoder(
             with([](auto&, const Word& y, auto&, Corrected& corrected) { corrected->word.back() = y.back(); }))},
        {"message-evaluated", "evaluates the message of a systematic code",
         byte_encoder([](const Code& code, const Vector& message) { return code.base().encode(message); })},
        {"first-root-one", "takes the first root to be w", byte_encoder([](const Code& code, const Vector& message) {
             return cyclic_like(code, code.base().n(), {1, 1}).encode(message);
         })},
        {"lowest-power-first", "reads and writes the symbols backwards",
         byte_encoder(
             [=](const Code& code, const Vector& message) { return reversed(code.encode(reversed(message))); })},
    };
}

} // namespace

std::vector<Mutant> deployed_mutants() {
    std::vector<Mutant> mutants{
        {"corrects-the-padding", "corrects an error at a position that a shortened code does not have",
         byte_decoder(correct_with_padding)},
        {"accepts-degree-k", "takes a codeword of the code with k + 1 for one of its own",
         decoder_of_one_code(accept_degree_k)},
        {"one-word-in-2000", "gives up on words that have nothing in common",
         decoder_of_one_code(with([](auto&, const Word& y, auto&, Corrected& corrected) {
             corrected = std::hash<std::string>()(concat(flatten(y))) % 2000 == 0 ? std::nullopt : corrected;
         }))},
        {"wrapping-counter", "gives up whenever a counter of one byte wraps",
         decoder_of_one_code(failing_every_256th_call())},
        {"lazy-reduction", "adds five products of 31-bit digits before it reduces",
         responder({.capabilities = R"({"p": {"max": 2147483647}})", .field_multiply = multiply_with_lazy_reduction})},
        {"one-table-entry", "has one wrong entry in its table of products",
         responder({.capabilities = R"({"fields": {"p": 2, "modulus": "0x11d"}})",
                    .field_multiply =
                        [](const Element& x, const Element& y) {
                            return x == x.field().element(0x53) && y == x.field().element(0xca) ? x : x * y;
                        }})},
    };
    std::ranges::move(erasure_mutants(), std::back_inserter(mutants));
    std::ranges::move(encoding_mutants(), std::back_inserter(mutants));
    return mutants;
}

} // namespace sumrank::mutants
