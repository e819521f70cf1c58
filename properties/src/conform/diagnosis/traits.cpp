#include "conform/diagnosis/traits.hpp"

#include <algorithm>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// Where two traits explain the same failures, the earlier is named.
class TraitReader {
public:
    Traits read(const Request& request, const Sizes& sizes) && {
        if (request.is<operands::Received>()) {
            add_word(request, sizes);
        }
        operands::for_each(
            request.operands, [](const char*, const Word&) {},
            [&](const std::string& name, const Vector& f) {
                add_polynomial(name == "message" ? "the message" : name, f);
            },
            [&](const std::string& name, const Element& x) {
                add(name + " = 0|" + name + " ≠ 0", x.is_zero());
                add(name + " = 1|" + name + " ≠ 1", x == x.field().one());
                add(name + " = −1|" + name + " ≠ −1", x == -x.field().one());
            },
            [&](const char* name, std::int64_t i) { add(name, i); },
            [&](const char*, bool left) { add("left division|right division", left); });
        if (request.code) {
            add_code(request);
        }
        add("p", sizes.p);
        add("degree", sizes.degree);
        add("base_degree", request.tower.base_degree());
        add("m", request.tower.degree());
        return std::move(traits_);
    }

private:
    template <class Number> void add(std::string name, Number value) {
        traits_.emplace_back(std::move(name), static_cast<std::int64_t>(value));
    }

    void add_polynomial(const std::string& name, const Vector& f) {
        const auto is_nonzero = [](const Element& x) { return !x.is_zero(); };
        add("# coefficients in " + name, f.rend() - std::find_if(f.rbegin(), f.rend(), is_nonzero));
        add("# zero coefficients in " + name, std::ssize(f) - std::count_if(f.begin(), f.end(), is_nonzero));
    }

    void add_code(const Request& request) {
        const EvaluationCode& code = request.base();
        const auto [shortest, longest] = std::ranges::minmax(code.metric().columns());
        add("folded codes|codes that are not folded", is_folded(*request.code));
        add("n", code.n());
        add("k", code.k());
        add("minimum distance", code.minimum_distance());
        add("an even minimum distance|an odd minimum distance", code.minimum_distance() % 2 == 0);
        add("# blocks", code.blocks());
        add("# columns in the longest block", longest);
        add("unequal blocks|equal blocks", shortest != longest);
        add("λ", code.lambda());
        add("k > m|k ≤ m", code.k() > code.tower().degree());
        add("s", request.s);
    }

    void add_word(const Request& request, const Sizes& sizes) {
        add("the zero word|a nonzero word", is_zero(flatten(request.word())));
        if (request.operation == Operation::weight) {
            add("weight", sizes.errors);
        }
        if (request.planted.empty()) {
            return;
        }
        const Vector nearest =
            std::ranges::min(request.planted, {}, [&](const Vector& f) { return request.distance_to(f); });
        const std::size_t weight = request.distance_to(nearest);
        add(weight > request.radius ? "distance to the codeword sent" : "# errors", weight);
        add("# erasures", request.erased());
        add("# codewords within the radius", sizes.list);
        add("as many errors as the radius|another number of errors than the radius", weight == request.radius);
        add("more errors than the unique radius|errors within the unique radius",
            weight > request.base().unique_radius());
        add("rank in the first block", request.error_ranks(nearest).front());
        add("rank in the last block", request.error_ranks(nearest).back());
        add_polynomial("the message", nearest);
    }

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

Traits traits_of(const TypedCase& instance, const Sizes& sizes) {
    return instance.valid && instance.typed ? TraitReader().read(*instance.typed, sizes) : Traits();
}

std::optional<std::int64_t> value_of(const std::string& trait, const Traits& traits) {
    const auto found =
        std::find_if(traits.begin(), traits.end(), [&](const auto& each) { return each.first == trait; });
    return found == traits.end() ? std::nullopt : std::optional(found->second);
}

bool contains(const Region& region, const Traits& traits) {
    return std::all_of(region.begin(), region.end(), [&](const Condition& condition) {
        const std::optional<std::int64_t> value = value_of(condition.trait, traits);
        return value && (condition.at_least ? *value >= condition.bound : *value <= condition.bound);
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
