#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/operand_classes.hpp>
#include <sumrank/generators/word_classes.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include "conform/cases/classes/class_draft.hpp"
#include "conform/protocol/either_family.hpp"

// The classes of the operations on a code.

namespace sumrank::conform {
namespace {

using gen::ErrorPlace;
using gen::ErrorSpan;
using gen::MessageClass;
using gen::WeightClass;

/// How a word is made.
enum class WordKind {
    noisy,           ///< a codeword and an error
    erased,          ///< a codeword with some columns set to zero
    toward_codeword, ///< on the way to a nearest other codeword
    low_degree_error,
    degree_k, ///< as `noisy`, from a polynomial that is one coefficient too long
    unrelated,
};
gen::ClassNames class_names(WordKind kind) {
    return gen::named(kind, "noisy", "erased", "toward_codeword", "low_degree_error", "degree_k", "unrelated");
}

enum class ListKind { two, three, four, many, one_just_outside };
gen::ClassNames class_names(ListKind kind) {
    return gen::named(kind, "two", "three", "four", "many", "one_just_outside");
}

enum class RadiusKind { usual, one_less, unique, zero, any };
gen::ClassNames class_names(RadiusKind kind) { return gen::named(kind, "usual", "one_less", "unique", "zero", "any"); }

enum class CodewordKind { any, with_zeros };
gen::ClassNames class_names(CodewordKind kind) { return gen::named(kind, "any", "with_zeros"); }

/// Which of Q_1, …, Q_s are zero.
enum class ZeroParts { none, first, last, all_but_one };
gen::ClassNames class_names(ZeroParts kind) { return gen::named(kind, "none", "first", "last", "all_but_one"); }

/// Which coefficient of Q_0 is changed once Q has a solution.
enum class Disturbed { none, first, any, at_k, last };
gen::ClassNames class_names(Disturbed kind) { return gen::named(kind, "none", "first", "any", "at_k", "last"); }

Vector information_on(ClassDraft& d) {
    const Subfield alphabet = d.code().subcode->alphabet();
    Vector symbols = gen::draw_message(d.choices, d.tower(), d.code().subcode->information_length(),
                                       d.pick<MessageClass>("message"));
    for (Element& symbol : symbols) {
        symbol = alphabet.contains(symbol) ? symbol : gen::draw_element(d.choices, alphabet);
    }
    return symbols;
}

Vector message_on(ClassDraft& d) {
    return takes_subcode(d.operation) ? d.code().subcode->message_of(information_on(d))
                                      : d.coefficients_on("message", d.base().k());
}

std::optional<std::size_t> weight_on(ClassDraft& d, std::size_t reach) {
    using enum WeightClass;
    if (d.step) {
        return *d.step <= d.base().metric().max_weight() ? d.step : std::nullopt;
    }
    // Past the radius a decoder finds nothing, which would hide what the other axes have to show.
    std::vector usual{radius, radius, one, two, inside, inside, unique_radius, past_unique, below_radius, none};
    if (d.operation == Operation::weight) {
        usual.insert(usual.begin(), {largest, far, far});
    } else if (!d.capabilities.errors) {
        usual = {none};
    } else if (d.capabilities.beyond_radius) {
        usual.push_back(past_radius);
    }
    return gen::draw_weight(d.choices, d.base(), reach, d.pick("weight", usual));
}

std::optional<Word> error_on(ClassDraft& d, std::size_t weight) {
    if (weight == 0) {
        return d.base().metric().zero_word();
    }
    const auto place = d.pick<ErrorPlace>("place");
    const auto span = d.pick<ErrorSpan>("span");
    if (span != ErrorSpan::generic && !d.setting.affords_lists) {
        return std::nullopt;
    }
    return std::visit([&](const auto& code) { return gen::draw_error(d.choices, code, weight, place, span); },
                      d.code().code);
}

Word unrelated_word(ClassDraft& d) { return d.base().metric().split(d.coefficients_on("entries", d.base().N())); }

bool fill_weighed_word(ClassDraft& d) {
    if (d.aims_at("entries")) {
        d.ask(operands::Received{unrelated_word(d)});
        return true;
    }
    const std::optional<std::size_t> weight = weight_on(d, d.base().n() / 2);
    const std::optional<Word> word = weight ? error_on(d, *weight) : std::nullopt;
    d.ask(operands::Received{word.value_or(Word())});
    return word.has_value();
}

bool fill_encoded_message(ClassDraft& d) {
    if (d.step) {
        d.ask(operands::Message{SkewPolynomial(d.tower(), d.polynomial(*d.step)).padded(d.base().k())});
    } else if (d.aims_at("codeword") && d.pick<CodewordKind>("codeword") == CodewordKind::with_zeros) {
        d.ask(operands::Message{d.message_of(
            gen::draw_structured_error(d.choices, d.base(), 0, gen::StructuredError::toward_codeword).toward)});
    } else {
        d.ask(operands::Message{message_on(d)});
    }
    return true;
}

bool fill_crowded_word(ClassDraft& d) {
    const auto kind = d.pick<ListKind>("list");
    const auto crowd = d.pick<gen::Crowd>("near", {draw_from(gen::every<gen::Crowd>(), d.random)});
    const std::size_t radius = d.setting.radius;
    if (radius <= d.base().unique_radius() || !d.setting.affords_lists) {
        return false;
    }
    const std::vector<std::size_t> counts = kind == ListKind::many    ? std::vector<std::size_t>{17, 11, 9, 7, 6, 5}
                                            : kind == ListKind::four  ? std::vector<std::size_t>{4}
                                            : kind == ListKind::three ? std::vector<std::size_t>{3}
                                                                      : std::vector<std::size_t>{2};
    std::optional<gen::ReceivedWord> near;
    for (std::size_t i = 0; i < counts.size() && !near; ++i) {
        near = gen::draw_near(d.choices, d.base(), radius, counts[i], crowd);
    }
    if (!near) {
        return false;
    }
    for (Vector& source : near->sources) {
        source = d.message_of(source);
    }
    // The whole crowd is moved so that one of them has the message that was asked for.
    const Vector shift = message_on(d) - draw_from(near->sources, d.random);
    for (const Vector& source : near->sources) {
        d.planted.push_back(source + shift);
    }
    const SumRankMetric& metric = d.base().metric();
    Word y = near->y + d.encode(shift);
    if (kind == ListKind::one_just_outside) {
        // Columns of the first codeword lead away from the second.
        const Word first = d.encode(d.planted.front());
        const Word second = d.encode(d.planted.back());
        const Word lead = first - y;
        for (std::size_t columns = 1; columns <= metric.length(); ++columns) {
            const Word moved = y + gen::draw_part(d.choices, metric, lead, columns);
            if (metric.distance(moved, second) > radius && metric.distance(moved, first) <= radius) {
                d.ask(operands::Received{moved});
                return true;
            }
        }
        return false;
    }
    d.ask(operands::Received{y});
    return true;
}

std::optional<std::size_t> radius_on(ClassDraft& d) {
    const std::size_t usual = d.setting.radius;
    if (!takes_radius(d.operation) || d.step || (!d.aims_at("radius") && d.random.below(3) != 0)) {
        return usual;
    }
    const std::array<std::size_t, 5> radii{usual, usual - 1, d.base().unique_radius(), 0, d.random.below(usual + 1)};
    const std::size_t radius = radii.at(static_cast<std::size_t>(d.pick<RadiusKind>("radius")));
    if (radius > usual || !d.capabilities.allowed("radius").contains(radius) ||
        (d.capabilities.default_radius && radius != usual)) {
        return std::nullopt;
    }
    d.radius = radius;
    return radius;
}

WordKind word_kind_on(ClassDraft& d) {
    using enum WordKind;
    if (d.aims_at("entries")) {
        return unrelated;
    }
    const bool free = d.aims_at("word") || d.aims_at("weight") || d.aims_at("message");
    return free ? d.pick("word", std::vector{noisy, noisy, noisy, erased, toward_codeword, low_degree_error}) : noisy;
}

bool fill_received_word(ClassDraft& d) {
    if (d.aims_at("syndromes")) {
        return syndrome_classes().fill(d);
    }
    const EvaluationCode& code = d.base();
    const bool lists_too = d.aims_at("message") && d.mixed && d.operation != Operation::unique_decode &&
                           d.setting.radius > code.unique_radius() && d.random.below(3) == 0;
    if (d.aims_at("list") || d.aims_at("near") || lists_too) {
        return fill_crowded_word(d);
    }
    const WordKind kind = word_kind_on(d);
    if (kind != WordKind::noisy && !d.setting.affords_lists) {
        return false;
    }
    if (kind == WordKind::unrelated) {
        d.planted = {zero_vector(d.field(), code.k())};
        d.ask(operands::Received{unrelated_word(d)});
        return true;
    }
    const std::optional<std::size_t> radius = radius_on(d);
    const std::optional<std::size_t> weight = radius ? weight_on(d, *radius) : std::nullopt;
    // With fewer than s errors, the first Q of an LRS code has many solutions, which the others then cut down.
    if (!weight || (kind == WordKind::degree_k && code.k() == code.N()) ||
        (*weight > 0 && *weight < d.setting.s && !d.setting.affords_lists && !is_folded(d.code()))) {
        return false;
    }
    std::optional<Word> error = kind == WordKind::noisy || kind == WordKind::degree_k ? error_on(d, *weight) : Word();
    if (!error) {
        return false;
    }
    d.planted = {message_on(d)};
    Word sent = d.encode(d.planted.front());
    if (kind == WordKind::erased) {
        error = code.metric().zero_word() - gen::draw_part(d.choices, code.metric(), sent, *weight);
    } else if (kind == WordKind::degree_k) {
        sent = sent + evaluate(SkewPolynomial::monomial(d.tower(), d.nonzero(), code.k()), code.pair());
    } else if (kind != WordKind::noisy) {
        const bool toward = kind == WordKind::toward_codeword;
        auto structured = gen::draw_structured_error(d.choices, code, *weight,
                                                     toward ? gen::StructuredError::toward_codeword
                                                            : gen::StructuredError::low_degree);
        error = std::move(structured.error);
        if (toward) {
            d.planted.push_back(d.planted.front() + d.message_of(structured.toward));
        }
    }
    d.ask(operands::Received{sent + *error});
    return true;
}

/// Q is built backwards from a solution, within the degree bounds of an interpolation polynomial.
bool fill_key_equation(ClassDraft& d) {
    const std::size_t s = d.setting.s;
    const std::size_t D = degree_bound(d.code(), s);
    const auto zero_parts = d.pick<ZeroParts>("zero-parts");
    const std::optional<std::size_t> power = gen::draw_length(
        d.choices, D, d.tower().degree(),
        d.pick("power-of-x", std::vector{gen::LengthClass::zero, gen::LengthClass::one, gen::LengthClass::any}));
    if (!power || (s == 1 && zero_parts != ZeroParts::none)) {
        return false;
    }
    const std::optional<std::size_t> length =
        gen::draw_length(d.choices, D + 1 - *power, d.tower().degree(), d.pick<gen::LengthClass>("part-length"));
    const auto shape = d.pick<MessageClass>("parts");
    if (length.value_or(0) == 0 || (shape != MessageClass::dense && !d.setting.affords_lists)) {
        return false;
    }
    const std::size_t kept = 1 + d.random.below(s);
    InterpolationPolynomial Q(s + 1, SkewPolynomial(d.tower()));
    for (std::size_t j = 1; j <= s; ++j) {
        const std::array is_left_zero{false, j == 1, j == s, j != kept};
        if (!is_left_zero.at(static_cast<std::size_t>(zero_parts))) {
            Q[j] = SkewPolynomial::monomial(d.tower(), d.field().one(), *power) *
                   SkewPolynomial(d.tower(), gen::draw_message(d.choices, d.tower(), *length, shape));
        }
    }
    d.planted = {message_on(d)};
    Q[0] = Q[0] - key_equation(d.code(), Q, d.planted.front());
    if (const auto disturbed = d.pick("disturbed", std::vector{Disturbed::none, Disturbed::none, Disturbed::any});
        disturbed != Disturbed::none) {
        const std::size_t last = D + d.base().k() - 1;
        const std::array<std::size_t, 5> places{0, 0, d.random.below(last + 1), std::min(d.base().k(), last), last};
        Q[0] = Q[0] + SkewPolynomial::monomial(d.tower(), d.nonzero(), places.at(static_cast<std::size_t>(disturbed)));
    }
    d.ask(operands::KeyEquation{to_coefficients(Q)});
    return !is_zero(Q);
}

bool fill_membership(ClassDraft& d) {
    if (d.aims_at("entries")) {
        d.ask(operands::Message{d.coefficients_on("entries", d.base().k())});
        return true;
    }
    Vector message = message_on(d);
    if (d.step || d.aims_at("change")) {
        message[d.step.value_or(d.random.below(message.size()))] +=
            gen::draw_element(d.choices, d.tower(), d.pick<gen::ElementClass>("change"));
    }
    d.ask(operands::Message{message});
    return true;
}

bool fill_information_batch(ClassDraft& d) {
    const Vector symbols = information_on(d);
    const std::size_t changed = d.step.value_or(d.random.below(symbols.size()));
    d.ask(operands::Information{std::vector{symbols, symbols + unit_vector(d.field(), symbols.size(), changed)}});
    return true;
}

} // namespace

ClassedOperation code_classes(Operation operation) {
    using enum Operation;
    const Axis message = axis<MessageClass>("message");
    const Axis entries = axis<MessageClass>("entries");
    std::vector axes{axis<WeightClass>("weight"), axis<ErrorPlace>("place"), axis<ErrorSpan>("span"), entries};
    switch (operation) {
    case weight:
        return {axes, fill_weighed_word, {{[](const Setting& it) { return it.code->base().n() + 1; }}}, true};
    case encode:
        return {{message, axis<CodewordKind>("codeword")},
                fill_encoded_message,
                {{[](const Setting& it) { return it.code->base().k() + 1; }}}};
    case solve:
        return {.axes = {message, axis<MessageClass>("parts"), axis<gen::LengthClass>("part-length"),
                         axis<gen::LengthClass>("power-of-x"), axis<ZeroParts>("zero-parts"),
                         axis<Disturbed>("disturbed")},
                .fill = fill_key_equation,
                .with_recipes = true};
    case subcode_contains:
        return {{message, entries, axis<gen::ElementClass>("change")},
                fill_membership,
                {{[](const Setting& it) { return it.code->base().k(); }}}};
    case subcode_encode:
        return {{message},
                fill_information_batch,
                {{[](const Setting& it) { return it.code->subcode->information_length(); }}}};
    default:
        axes.insert(axes.end(), {message, axis<WordKind>("word")});
        if (operation != unique_decode) {
            axes.insert(axes.end(), {axis<ListKind>("list"), axis<gen::Crowd>("near")});
        }
        if (takes_radius(operation)) {
            axes.push_back(axis<RadiusKind>("radius"));
        }
        ClassedOperation words = may_have_erasures(operation) ? syndrome_classes() : ClassedOperation();
        axes.insert(axes.end(), words.axes.begin(), words.axes.end());
        words.sweeps.push_back({[](const Setting& it) { return it.radius + 3; }});
        return {axes, fill_received_word, words.sweeps, operation == subcode_decode};
    }
}

} // namespace sumrank::conform
