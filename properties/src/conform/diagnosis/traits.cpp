#include "conform/diagnosis/traits.hpp"

#include <sumrank/contract.hpp>

#include <cmath>

#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

/// Where two traits explain the same failures, the earlier is named.
class TraitReader {
public:
    TraitReader(const Case& instance, std::size_t list)
        : request_(instance.request), planted_(planted_messages(instance, request_.field())), list_(list) {}

    Traits read() && {
        if (request_.has("word")) {
            add_word();
        }
        if (request_.has("message")) {
            add_polynomial("the message", request_.message());
        }
        if (request_.shared_code()) {
            add_code();
        } else if (request_.has("beta")) {
            add("# points", flatten(request_.vectors("beta")).size());
            add("# blocks", request_.vector("a").size());
            add_polynomial("the values", flatten(request_.vectors("values")));
        } else {
            add_operands();
        }
        add_field();
        return std::move(traits_);
    }

private:
    template <class Number> void add(std::string name, Number value) {
        traits_.emplace_back(std::move(name), static_cast<std::int64_t>(value));
    }

    static std::size_t nonzero_in(const Vector& v) {
        return std::count_if(v.begin(), v.end(), [](const Element& x) { return !x.is_zero(); });
    }

    void add_field() {
        const Field& field = request_.field();
        add("p", field.characteristic());
        add("degree", field.degree());
        add("base_degree", request_.tower().base_degree());
        add("m", request_.tower().degree());
        add("# bits in an element",
            std::ceil(static_cast<double>(field.degree()) * std::log2(static_cast<double>(field.characteristic())) -
                      1e-9));
        for (const std::size_t word : {2, 8, 64}) {
            add(concat("a degree divisible by ", word, "|a degree not divisible by ", word),
                field.degree() % word == 0);
        }
        add("# terms in the modulus",
            field.degree() + 1 - std::count(field.modulus().begin(), field.modulus().end(), 0));
    }

    void add_element(const std::string& name, const Element& x) {
        const std::vector<std::uint64_t> coefficients = x.coefficients();
        add(name + " = 0|" + name + " ≠ 0", x.is_zero());
        add(name + " = 1|" + name + " ≠ 1", x == x.field().one());
        add(name + " = −1|" + name + " ≠ −1", x == -x.field().one());
        add(name + " fixed by σ|" + name + " not fixed by σ", request_.tower().sigma(x) == x);
        add("# terms in " + name, coefficients.size() - std::count(coefficients.begin(), coefficients.end(), 0));
        add("a top term in " + name + "|no top term in " + name, coefficients.back() != 0);
    }

    void add_polynomial(const std::string& name, const Vector& f) {
        const Vector trimmed = SkewPolynomial(request_.tower(), f).coefficients();
        add("zero for " + name + "|anything but zero for " + name, trimmed.empty());
        add("# coefficients in " + name, trimmed.size());
        add("# zero coefficients in " + name, f.size() - nonzero_in(f));
        if (!f.empty()) {
            add("a zero first in " + name + "|no zero first in " + name, f.front().is_zero());
            add("a zero last in " + name + "|no zero last in " + name, f.back().is_zero());
            add("a 1 last in " + name + "|no 1 last in " + name, f.back() == request_.field().one());
        }
    }

    void add_operands() {
        for (const char* key : {"x", "y", "a", "b"}) {
            if (request_.has(key)) {
                add_element(key, request_.element(key));
            }
        }
        for (const char* key : {"f", "g"}) {
            if (request_.has(key)) {
                add_polynomial(key, request_.vector(key));
            }
        }
        if (request_.has("y")) {
            add("x = y|x ≠ y", request_.element("x") == request_.element("y"));
        }
        if (request_.has("g")) {
            add("deg f − deg g", std::ssize(request_.vector("f")) - std::ssize(request_.vector("g")));
        }
        if (request_.has("side")) {
            add("left division|right division", request_.left());
        }
        if (request_.has("i")) {
            add("i", request_.i());
            add("|i| − m", std::abs(request_.i()) - static_cast<std::int64_t>(request_.tower().degree()));
        }
    }

    void add_code() {
        const EvaluationCode& code = request_.base();
        const auto [shortest, longest] =
            std::minmax_element(code.metric().columns().begin(), code.metric().columns().end());
        add("folded codes|codes that are not folded", is_folded(request_.code()));
        add("n", code.n());
        add("k", code.k());
        add("# blocks", code.blocks());
        add("# columns in the longest block", *longest);
        add("unequal blocks|equal blocks", *shortest != *longest);
        add("λ", code.lambda());
        add("minimum distance", code.minimum_distance());
        add("an even minimum distance|an odd minimum distance", code.minimum_distance() % 2 == 0);
        add("k > m|k ≤ m", code.k() > code.tower().degree());
        add("a block of m points|blocks of fewer than m points", *longest * code.lambda() == code.tower().degree());
        if (takes_s(request_.operation())) {
            add("s", request_.s());
        }
        if (takes_radius(request_.operation())) {
            add("radius", request_.radius());
            add("a radius below the default|the default radius",
                request_.radius() < default_radius(request_.code(), request_.s()));
        }
        if (request_.has("Q")) {
            const std::vector<Vector> Q = request_.Q();
            add_polynomial("Q_0", Q.front());
            add_polynomial("Q_1", Q[1]);
            add("a Q that x divides|a Q that x does not divide",
                std::all_of(Q.begin(), Q.end(),
                            [](const Vector& part) { return part.empty() || part.front().is_zero(); }));
        }
    }

    void add_word() {
        const EvaluationCode& code = request_.base();
        Word error = request_.word();
        add("the zero word|a nonzero word", is_zero(flatten(error)));
        const auto nearest = std::min_element(planted_.begin(), planted_.end(), [&](const Vector& f, const Vector& g) {
            return request_.distance_to(f) < request_.distance_to(g);
        });
        if (nearest != planted_.end()) {
            error = error - code.encode(*nearest);
        } else if (request_.operation() != Operation::weight) {
            return;
        }
        const std::vector<std::size_t> ranks = code.metric().ranks(error);
        const std::size_t weight = code.metric().weight(error);
        const bool too_far = decodes(request_.operation()) && weight > request_.radius();
        add(planted_.empty() ? "weight" : too_far ? "distance to the codeword sent" : "# errors", weight);
        if (decodes(request_.operation())) {
            const std::size_t radius = request_.radius();
            const std::size_t near = std::count_if(planted_.begin(), planted_.end(),
                                                   [&](const Vector& f) { return request_.distance_to(f) <= radius; });
            add("# codewords within the radius", std::max(near, list_));
            add("as many errors as the radius|another number of errors than the radius", weight == radius);
            add("more errors than the unique radius|errors within the unique radius", weight > code.unique_radius());
        }
        add("# blocks of nonzero rank", ranks.size() - std::count(ranks.begin(), ranks.end(), 0));
        add("largest rank in a block", *std::max_element(ranks.begin(), ranks.end()));
        add("rank in the first block", ranks.front());
        add("rank in the last block", ranks.back());
        const Vector entries = flatten(error);
        add("# nonzero entries in the error", nonzero_in(entries));
        add("an error in the first entry|no error in the first entry", !entries.front().is_zero());
        add("an error in the last entry|no error in the last entry", !entries.back().is_zero());
        add("# zero entries in the word", entries.size() - nonzero_in(flatten(request_.word())));
        if (nearest != planted_.end()) {
            add_polynomial("the message", *nearest);
        }
    }

    Request request_;
    std::vector<Vector> planted_;
    std::size_t list_;
    Traits traits_;
};

std::string condition_text(const Condition& condition, bool exact) {
    const std::string& name = condition.trait;
    if (const std::size_t bar = name.find('|'); bar != std::string::npos && bar > 0) {
        return condition.at_least ? name.substr(0, bar) : name.substr(bar + 1);
    }
    if (!name.starts_with('#')) {
        return concat(name, exact ? " = " : condition.at_least ? " ≥ " : " ≤ ", condition.bound);
    }
    return (condition.bound == 0 && !condition.at_least ? "no"
            : exact                                     ? concat("exactly ", condition.bound)
            : condition.at_least                        ? concat(condition.bound, " or more")
                                                        : concat("at most ", condition.bound)) +
           name.substr(1);
}

} // namespace

Traits traits_of(const Case& instance, std::size_t list) {
    const ScopedContractLevel level(ContractLevel::cheap);
    return TraitReader(instance, list).read();
}

bool contains(const Region& region, const Traits& traits) {
    return std::all_of(region.begin(), region.end(), [&](const Condition& condition) {
        return std::any_of(traits.begin(), traits.end(), [&](const auto& trait) {
            return trait.first == condition.trait &&
                   (condition.at_least ? trait.second >= condition.bound : trait.second <= condition.bound);
        });
    });
}

std::string region_text(const Region& region) {
    std::string text;
    for (const Condition& condition : region) {
        const bool exact = std::any_of(region.begin(), region.end(), [&](const Condition& other) {
            return other.trait == condition.trait && other.bound == condition.bound &&
                   other.at_least != condition.at_least;
        });
        if (!exact || condition.at_least) {
            text += (text.empty() ? "" : " and ") + condition_text(condition, exact);
        }
    }
    return text;
}

} // namespace sumrank::conform
