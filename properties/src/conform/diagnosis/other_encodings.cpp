#include <set>

#include "conform/diagnosis/other_conventions.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

using Encoder = std::function<Word(const Code&, const Vector&)>;

Vector reversed(const Vector& v) { return {v.rbegin(), v.rend()}; }

Encoder backwards(const Encoder& encode) {
    return [=](const Code& code, const Vector& message) {
        return code.base().metric().split(reversed(flatten(encode(code, reversed(message)))));
    };
}

Word with_other_encoding(Code code, const Vector& message) {
    code.encoding.systematic = !code.encoding.systematic;
    return code.encode(message);
}

Encoder systematic_by_roots(Roots roots) {
    return [=](const Code& code, const Vector& message) {
        const EvaluationCode& base = code.base();
        const LrsCode cyclic = cyclic_reed_solomon_code(base.field(), base.n(), base.k(), roots).code;
        return Code{cyclic, nullptr, {.systematic = true}}.encode(message);
    };
}

} // namespace

std::vector<SlipHint> slips_of_encoding(const Code& code) {
    std::vector<SlipHint> slips;
    if (is_folded(code) || code.subcode) {
        return slips;
    }
    const auto add = [&](std::string text, const Encoder& encode) {
        slips.emplace_back(SlipHint{std::move(text), {}}).slipped.encode = encode;
    };
    const std::string lowest_first = "the symbols are in reversed order; the message and the highest power come first";
    add(code.encoding.systematic
            ? "the message is evaluated as a polynomial; in this systematic code it is the first k symbols"
            : R"(the message is taken as the first k symbols: declare "systematic": true, or make the code with --systematic)",
        with_other_encoding);
    add(lowest_first, backwards([](const Code& same, const Vector& message) { return same.encode(message); }));
    if (code.base().tower().degree() > 1) {
        return slips;
    }
    // The first roots of the standards, and the neighbours of the code's own.
    const Roots own = code.encoding.roots.value_or(Roots());
    for (const std::uint64_t first :
         std::set<std::uint64_t>{0, 1, 112, 120, std::max<std::uint64_t>(own.first, 1) - 1, own.first + 1}) {
        if (code.encoding.systematic && code.encoding.roots == Roots{first, own.step}) {
            continue;
        }
        const std::string text = code.encoding.roots && code.encoding.systematic
                                     ? concat("the first root is taken as ", first, ", and this code's is ", own.first)
                                     : concat("the code is taken as systematic and cyclic, with the first root ", first,
                                              R"(: declare "systematic": true, "cyclic": true and "first_root": )",
                                              first, ", or make the code with --systematic --first-root ", first);
        add(text, systematic_by_roots({first, own.step}));
        add(concat(text, "; and ", lowest_first), backwards(systematic_by_roots({first, own.step})));
    }
    return slips;
}

} // namespace sumrank::conform
