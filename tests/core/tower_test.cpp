#include <sumrank/conjugacy.hpp>
#include <sumrank/integer.hpp>

#include "core/search.hpp"

namespace sumrank::test {
namespace {

TEST(Subfield, IsTheSetOfRootsOfItsEquation) {
    for (const auto& [base, m] : gen::small_towers(8)) {
        const Tower& tower = gen::cached_tower(base, m);
        const auto q = order(tower.fixed_field()).convert_to<std::uint64_t>();
        const Vector members = tower.fixed_field().elements();
        EXPECT_EQ(std::set(members.begin(), members.end()).size(), q);
        for (const Element& x : tower.whole_field().elements()) {
            const bool listed = std::count(members.begin(), members.end(), x) == 1;
            EXPECT_EQ(listed, x.pow(q) == x);
            EXPECT_EQ(listed, tower.fixed_field().contains(x));
            std::set<Element> orbit;
            for (Element y = x; orbit.insert(y).second;) {
                y = y.pow(q);
            }
            EXPECT_EQ(tower.fixed_field().degree_of(x), orbit.size());
        }
    }
}

TEST(Subfield, HasTheSameGeneratorOnEveryBackEnd) {
    const Field tables = Field::with_default_modulus(3, 8);
    const Field flint(3, tables.modulus(), FieldBackend::polynomial);
    EXPECT_EQ(to_string(Subfield(tables, 4).generator()), to_string(Subfield(flint, 4).generator()));
}

TEST(Conjugacy, NormsDecideTheClassesOfTheDefinition) {
    for (const auto& [base, m] : gen::small_towers(8)) {
        const Tower& tower = gen::cached_tower(base, m);
        const Vector elements = tower.whole_field().elements();
        const std::size_t q = tower.fixed_field().elements().size();
        std::size_t covered = 0;
        for (const Element& a : class_representatives(tower, q - 1, tower.whole_field())) {
            const Vector members = conjugacy_class(tower, a);
            covered += members.size();
            EXPECT_EQ(norm(tower, a), a.pow((elements.size() - 1) / (q - 1)));
            for (const Element& b : elements) {
                EXPECT_EQ(are_conjugate(tower, a, b), std::binary_search(members.begin(), members.end(), b));
            }
        }
        EXPECT_EQ(covered, elements.size() - 1);
    }
}

TEST(Tower, RejectsFieldsThatDoNotNest) {
    const Tower tower = make_tower({2, 2}, 3);
    const Field& F = tower.field();
    EXPECT_VIOLATION(Tower(F, 4), "does not divide");
    EXPECT_VIOLATION(Tower(F, 0), "does not divide");
    EXPECT_VIOLATION(Subfield(F, 4), "no subfield");
    EXPECT_VIOLATION(Subfield(F, 3).basis_over(tower.fixed_field()), "not a subfield");
    EXPECT_VIOLATION(tower.fixed_field().element(4), "out of range");
    EXPECT_VIOLATION(norm(tower, F.z(), tower.fixed_field()), "contain both");
    EXPECT_VIOLATION(conjugate(tower, F.z(), F.zero()), "c ≠ 0");
    EXPECT_VIOLATION(class_representatives(tower, 4, tower.whole_field()), "only 3 nonzero");
    EXPECT_THROW((void)WholeField(Field::with_default_modulus(2, 40)).elements(), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
