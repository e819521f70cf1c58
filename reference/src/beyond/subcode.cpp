#include <sumrank/contract.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>
#include <limits>

#include "beyond/list_stage.hpp"
#include "paper/subcodes/4.8_evasive_subcode.hpp"

// Each operation is written for the LRS subcode, and once for both FLRS subcodes.

namespace sumrank {
namespace {

void require_family(Construction construction, bool folded) {
    SUMRANK_REQUIRE("Subcode", (construction != Construction::design) == folded, "the ", name(construction),
                    " subcode is not for an ", folded ? "FLRS" : "LRS", " code: use ",
                    folded ? "dvir-lovett or monte-carlo" : "design");
}

void require_decodable(std::size_t s, std::size_t max_s) {
    SUMRANK_REQUIRE("Subcode", s >= 1 && s <= max_s, "the subcode's s = ", s, " must be between 1 and ", max_s,
                    ", the largest with which this code can be decoded");
    limits::enforce("s", s, limits::interpolation_parameter);
}

void require_built_for(std::size_t s, char letter, std::size_t given, std::size_t needed) {
    SUMRANK_REQUIRE("Subcode", given >= needed, "decoding with s = ", s, " needs ", letter, " ≥ ", needed, ", not ",
                    given);
}

Subcode::Parts build_parts(const LrsCode& code, const SubcodeSpec& spec) {
    require_family(spec.construction(), false);
    code.require_subfield_points();
    require_decodable(spec.s, code.max_s());
    const auto& parameters = std::get<DesignParameters>(spec.parameters);
    require_built_for(spec.s, 'u', parameters.u, spec.s - 1);
    return DesignSubcode(code, parameters);
}

Subcode::Parts build_parts(const FlrsCode& code, const SubcodeSpec& spec) {
    require_family(spec.construction(), true);
    require_decodable(spec.s, code.max_s());
    if (const auto* parameters = std::get_if<DvirLovettParameters>(&spec.parameters)) {
        require_built_for(spec.s, 'd', parameters->d, flrs::dimension_bound(code.k(), code.m(), spec.s));
        return DvirLovettSubcode{code, {code.field(), code.k(), *parameters}};
    }
    return MonteCarloSubcode{code, {code.field(), code.k(), std::get<MonteCarloParameters>(spec.parameters)}};
}

void require_information(const Subcode& subcode) {
    SUMRANK_REQUIRE("Subcode", subcode.information_length() > 0,
                    "these parameters leave no information symbol: lower ε, or raise k or m");
}

/// Calls `linear` with the LRS subcode, or `evasive` with an FLRS one's tower and set.
template <class Linear, class Evasive>
decltype(auto) dispatch_parts(const Subcode::Parts& parts, const Linear& linear, const Evasive& evasive) {
    if (const auto* design = std::get_if<DesignSubcode>(&parts)) {
        return linear(*design);
    }
    if (const auto* explicit_set = std::get_if<DvirLovettSubcode>(&parts)) {
        return evasive(explicit_set->code, explicit_set->set);
    }
    return evasive(std::get<MonteCarloSubcode>(parts).code, std::get<MonteCarloSubcode>(parts).set);
}

SubcodeDecoding decode_by_design(const DesignSubcode& subcode, const Word& y, const DecodeOptions& options) {
    Candidates<FixedField> candidates = lrs::find_candidates(subcode.code(), y, options);
    std::optional<AffineSpace<FixedField>> pruned = subcode.intersect(candidates);
    ListSearch search = detail::search_candidates(subcode.code(), y, candidates, pruned, options);
    std::optional<std::uint64_t> members = 0;
    std::string obstacle;
    if (pruned) {
        members = search.complete ? pruned->size_up_to(std::numeric_limits<std::uint64_t>::max()) : std::nullopt;
    }
    if (!search.complete) {
        obstacle = concat("the design leaves a space of dimension ", pruned->dimension(), " over ", pruned->scalars(),
                          ": ", list_obstacle(search.effort, options.enumeration_limit));
    }
    return {detail::with_list(std::move(candidates), std::move(search)),
            {},
            std::move(pruned),
            members.value_or(0),
            std::move(obstacle),
            members.has_value()};
}

/// The subcode's part of the whole code's list.
template <class Set>
SubcodeDecoding decode_without_solver(const FlrsCode& code, const Set& set, const Word& y,
                                      Candidates<WholeField> candidates, const DecodeOptions& options,
                                      const SolverLimitReached& limit) {
    ListSearch search = detail::search_candidates(code, y, candidates, options);
    Decoding<WholeField> stages = detail::with_list(std::move(candidates), std::move(search));
    std::erase_if(stages.complete ? stages.list : stages.found,
                  [&](const ListEntry& entry) { return !set.contains(flrs::to_twisted(code.tower(), entry.message)); });
    std::string obstacle =
        stages.complete ? "" : concat(limit.what(), "; and ", list_obstacle(stages.effort, options.enumeration_limit));
    return {std::move(stages), {}, std::nullopt, 0, std::move(obstacle), false};
}

template <class Set>
SubcodeDecoding decode_by_evasion(const FlrsCode& code, const Set& set, const Word& y, const DecodeOptions& options,
                                  std::uint64_t solver_work) {
    Candidates<WholeField> candidates = flrs::find_candidates(code, y, options);
    detail::EvasiveList found;
    try {
        found = detail::list_by_evasion(code, set, y, candidates, solver_work);
    } catch (const SolverLimitReached& limit) {
        return decode_without_solver(code, set, y, std::move(candidates), options, limit);
    }
    return {
        detail::with_list(std::move(candidates), {std::move(found.list), true, {}}), {}, std::nullopt, found.members};
}

} // namespace

bool SubcodeDecoding::complete() const {
    return std::visit([](const auto& decoding) { return decoding.complete; }, stages);
}

const std::vector<ListEntry>& SubcodeDecoding::list() const {
    return std::visit([](const auto& decoding) -> const std::vector<ListEntry>& { return decoding.list; }, stages);
}

const std::vector<ListEntry>& SubcodeDecoding::found() const {
    return std::visit([](const auto& decoding) -> const std::vector<ListEntry>& { return decoding.found; }, stages);
}

Subcode::Subcode(const LrsCode& code, const SubcodeSpec& spec) : parts_(build_parts(code, spec)), spec_(spec) {
    require_information(*this);
}

Subcode::Subcode(const FlrsCode& code, const SubcodeSpec& spec) : parts_(build_parts(code, spec)), spec_(spec) {
    if (const auto* part = std::get_if<DvirLovettSubcode>(&parts_)) {
        spec_.parameters = part->set.parameters();
    }
    require_information(*this);
}

const EvaluationCode& Subcode::code() const {
    return dispatch_parts(
        parts_, [](const DesignSubcode& part) -> const EvaluationCode& { return part.code(); },
        [](const FlrsCode& folded, const auto&) -> const EvaluationCode& { return folded; });
}

Subfield Subcode::alphabet() const {
    if (construction() == Construction::design) {
        return code().tower().fixed_field();
    }
    return code().tower().whole_field();
}

std::size_t Subcode::information_length() const {
    return dispatch_parts(
        parts_, [](const DesignSubcode& part) { return part.information_length(); },
        [](const FlrsCode&, const auto& set) { return set.information_length(); });
}

Vector Subcode::random_information(Random& random) const {
    const Subfield symbols = alphabet();
    Vector information;
    std::generate_n(std::back_inserter(information), information_length(), [&] { return symbols.random(random); });
    return information;
}

bool Subcode::contains(const Vector& message) const {
    code().require_message(message);
    return dispatch_parts(
        parts_, [&](const DesignSubcode& part) { return part.contains(message); },
        [&](const FlrsCode& folded, const auto& set) {
            return set.contains(flrs::to_twisted(folded.tower(), message));
        });
}

Vector Subcode::message_of(const Vector& information) const {
    return dispatch_parts(
        parts_, [&](const DesignSubcode& part) { return part.message_of(information); },
        [&](const FlrsCode& folded, const auto& set) {
            return flrs::from_twisted(folded.tower(), set.encode(information));
        });
}

Vector Subcode::information_of(const Vector& message) const {
    code().require_message(message);
    return dispatch_parts(
        parts_, [&](const DesignSubcode& part) { return part.information_of(message); },
        [&](const FlrsCode& folded, const auto& set) {
            return set.information_of(flrs::to_twisted(folded.tower(), message));
        });
}

Word Subcode::encode(const Vector& information) const { return code().encode(message_of(information)); }

SubcodeDecoding Subcode::decode(const Word& y, const DecodeOptions& options, std::uint64_t solver_work) const {
    SubcodeDecoding decoding = dispatch_parts(
        parts_, [&](const DesignSubcode& part) { return decode_by_design(part, y, options); },
        [&](const FlrsCode& folded, const auto& set) {
            return decode_by_evasion(folded, set, y, options, solver_work);
        });
    for (const ListEntry& entry : decoding.list()) {
        decoding.information.push_back(information_of(entry.message));
    }
    return decoding;
}

SubcodeDecoding Subcode::decode(const Word& y) const { return decode(y, {.s = s()}); }

SubcodeSpec derive_spec(const LrsCode& code, Construction construction, std::size_t s, const Fraction& epsilon,
                        std::uint64_t /*seed*/) {
    require_family(construction, false);
    code.require_subfield_points();
    require_decodable(s, code.max_s());
    return {s, DesignSubcode::parameters_for(code, s, epsilon), epsilon};
}

SubcodeSpec derive_spec(const FlrsCode& code, Construction construction, std::size_t s, const Fraction& epsilon,
                        std::uint64_t seed) {
    require_family(construction, true);
    require_decodable(s, code.max_s());
    const std::size_t d = std::max<std::size_t>(flrs::dimension_bound(code.k(), code.m(), s), 1);
    if (construction == Construction::dvir_lovett) {
        return {s, DvirLovettSet::parameters_for(code.k(), d, epsilon), epsilon};
    }
    return {s, MonteCarloSet::parameters_for(code.k(), d, epsilon, seed), epsilon};
}

} // namespace sumrank
