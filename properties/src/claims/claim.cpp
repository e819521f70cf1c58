#include "claims/claim.hpp"

#include <sumrank/io/text.hpp>

#include "claims/groups.hpp"

namespace sumrank::audit {

const EvaluationCode* code_in(const Case& input) {
    for (const auto& [name, value] : input.entries()) {
        if (name == "code") {
            return std::holds_alternative<LrsCode>(value)
                       ? static_cast<const EvaluationCode*>(&std::get<LrsCode>(value))
                       : &std::get<FlrsCode>(value);
        }
    }
    return nullptr;
}

CaseSize size_of_case(const Case& input) {
    const EvaluationCode* code = code_in(input);
    return {input.has_tower() ? input.tower().field().degree() : 0, code == nullptr ? 0 : code->N()};
}

void Trial::bound(const char* name, bool upper, std::size_t value, std::size_t limit) {
    bounds.push_back(
        {name, upper, static_cast<std::int64_t>(value), static_cast<std::int64_t>(limit), 1, value == limit ? 1U : 0U});
    expect(upper ? value <= limit : value >= limit, "The bound “", name, "” fails: ", value, upper ? " > " : " < ",
           limit, '.');
}

const std::vector<Check>& all_checks() {
    static const std::vector<Check> checks = [] {
        std::vector<Check> all;
        for (const auto group : {metric_claims,
                                 skew_polynomials_claims,
                                 points_and_roots_claims,
                                 subspaces_claims,
                                 periodic_spaces_claims,
                                 code_definition_claims,
                                 msrd_claims,
                                 product_rule_claims,
                                 interpolation_claims,
                                 key_equation_claims,
                                 periodic_structure_claims,
                                 lists_claims,
                                 list_size_claims,
                                 list_pruning_claims,
                                 costs_claims,
                                 fast_interpolation_claims,
                                 subspace_design_claims,
                                 evasive_sets_claims,
                                 random_sets_claims,
                                 folded_list_size_claims,
                                 capacity_claims,
                                 erasure_claims,
                                 deployed_code_claims}) {
            const std::vector<Check> members = group();
            all.insert(all.end(), members.begin(), members.end());
        }
        return all;
    }();
    return checks;
}

const Check& find_check(std::string_view name) {
    for (const Check* retired : {&retired_bijectivity(), &retired_rounding_up()}) {
        if (name == retired->name) {
            return *retired;
        }
    }
    std::vector<std::string_view> names;
    for (const Check& check : all_checks()) {
        if (check.name == name) {
            return check;
        }
        names.push_back(check.name);
    }
    const std::optional<std::string_view> near = io::nearest_name(name, names);
    throw InputError(
        concat("there is no check ", io::quoted(name), near ? concat("; did you mean \"", *near, "\"?") : ""));
}

} // namespace sumrank::audit
