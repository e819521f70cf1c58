#include <sumrank/conjugacy.hpp>
#include <sumrank/contract.hpp>

#include <map>
#include <set>

namespace sumrank {

Element norm(const Tower& tower, const Element& a) { return norm(tower, a, tower.whole_field()); }

Element norm(const Tower& tower, const Element& a, const Subfield& within) {
    SUMRANK_REQUIRE("§2.2", within.contains(tower.fixed_field()) && within.contains(a), "a norm from ", within,
                    " needs that field to contain both ", a, " and ", tower.fixed_field());
    Element result = generalized_power(tower, a, within.degree() / tower.base_degree());
    SUMRANK_ENSURE("§2.2", tower.fixed_field().contains(result), "the norm of ", a, " is not fixed by σ");
    return result;
}

// §2.2: the conjugates of a are the σ(c)·a·c⁻¹ with c ≠ 0.
Element conjugate(const Tower& tower, const Element& a, const Element& c) {
    SUMRANK_REQUIRE("§2.2", !c.is_zero(), "conjugation needs c ≠ 0");
    return tower.sigma(c) * a / c;
}

// Hilbert's Theorem 90: b/a has the form σ(c)/c exactly if its norm is 1.
bool are_conjugate(const Tower& tower, const Element& a, const Element& b) { return norm(tower, a) == norm(tower, b); }

// §2.2: C_σ(a).
std::vector<Element> conjugacy_class(const Tower& tower, const Element& a) {
    std::set<Element> members;
    for (const Element& c : tower.whole_field().elements()) {
        if (!c.is_zero()) {
            members.insert(conjugate(tower, a, c));
        }
    }
    return {members.begin(), members.end()};
}

std::optional<std::pair<std::size_t, std::size_t>> find_conjugates(const Tower& tower, std::span<const Element> a,
                                                                   const Subfield& within) {
    std::map<Element, std::size_t> first_with_norm;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const auto [entry, is_new] = first_with_norm.emplace(norm(tower, a[i], within), i);
        if (!is_new) {
            return std::pair(entry->second, i);
        }
    }
    return std::nullopt;
}

std::vector<Element> class_representatives(const Tower& tower, std::size_t count, const Subfield& within) {
    const std::optional<std::uint64_t> too_small = tower.fixed_field().count_up_to(1, count);
    SUMRANK_REQUIRE("§2.2", !too_small, "there are only ", *too_small - 1, " nonzero conjugacy classes, not ", count);
    std::vector<Element> representatives;
    std::set<Element> norms;
    for (std::uint64_t number = 1; representatives.size() < count; ++number) {
        const Element a = within.element(number);
        if (norms.insert(norm(tower, a, within)).second) {
            representatives.push_back(a);
        }
    }
    return representatives;
}

} // namespace sumrank
