#include <sumrank/io/number.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <algorithm>

#include "inputs/subcode_options.hpp"

namespace sumrank::cli {
namespace {

constexpr std::size_t default_subcode_s = 2;

std::vector<Parameter> with_shared_subcode_options(const char* names, std::vector<Parameter> own) {
    own.insert(own.begin(),
               {option("subcode", "NAME", concat("restrict the messages to a subcode: ", names)),
                option("s", "S", "the interpolation parameter that the subcode is built for (default 2)"),
                option("epsilon", "E", "the theorem's epsilon, as 1/4, 0.25 or 25%; it fixes the parameters")});
    return own;
}

std::vector<std::string_view> direct_options(Construction construction) {
    if (construction == Construction::design) {
        return {"u", "t", "r"};
    }
    return construction == Construction::dvir_lovett ? std::vector<std::string_view>{"d", "w"}
                                                     : std::vector<std::string_view>{"c", "t"};
}

/// Refuses an option that would be silently ignored.
void refuse_idle_options(const Arguments& arguments, const std::vector<std::string_view>& used,
                         const std::string& reason) {
    for (const std::string_view option : {"s", "epsilon", "seed", "u", "t", "r", "d", "w", "c"}) {
        if (arguments.has(option) && std::find(used.begin(), used.end(), option) == used.end()) {
            throw UsageError(concat("--", option, ' ', reason));
        }
    }
}

decltype(SubcodeSpec::parameters) direct_parameters(const Arguments& arguments, Construction construction) {
    const std::vector<std::string_view> names = direct_options(construction);
    if (!arguments.has(names[0]) || !arguments.has(names[1])) {
        throw UsageError(
            concat("--subcode ", name(construction), " needs --epsilon, or else --", names[0], " and --", names[1]));
    }
    const std::size_t first = arguments.number(names[0]);
    const std::size_t second = arguments.number(names[1]);
    if (construction == Construction::design) {
        return DesignParameters{first, second, arguments.optional_number("r").value_or(1)};
    }
    if (construction == Construction::dvir_lovett) {
        return DvirLovettParameters{first, second};
    }
    return MonteCarloParameters{first, second, arguments.seed()};
}

} // namespace

std::vector<Parameter> lrs_subcode_parameters() {
    return with_shared_subcode_options(
        "design", {option("u", "DIM", "design, in place of --epsilon: the dimension that it cuts down, at least S-1"),
                   option("t", "T", "design, with --u: each subspace vanishes at T points"),
                   option("r", "R", "design, with --u: the degree of those points (default 1)")});
}

std::vector<Parameter> flrs_subcode_parameters() {
    return with_shared_subcode_options(
        "dvir-lovett or monte-carlo",
        {option("d", "D", "dvir-lovett, in place of --epsilon: the dimension that it evades"),
         option("w", "W", "dvir-lovett, with --d: the length of its blocks, a divisor of K"),
         option("c", "C", "monte-carlo, in place of --epsilon: how many coordinates of P(x) must vanish"),
         option("t", "T", "monte-carlo, with --c: the degree of P"),
         option("seed", "N", "monte-carlo: the seed that P is drawn from (default: a fresh one, kept in the file)")});
}

void require_subcode_family(const Arguments& arguments, bool folded) {
    const auto construction = static_cast<Construction>(arguments.choice("subcode", construction_names()));
    if (arguments.has("subcode") && (construction == Construction::design) == folded) {
        throw UsageError(concat("--subcode ", name(construction), " is for `sumrank code ", folded ? "lrs" : "flrs",
                                "`; ",
                                folded ? "FLRS codes take dvir-lovett or monte-carlo" : "LRS codes take design"));
    }
}

Fraction parse_share(std::string_view text) {
    return text.ends_with('%')
               ? io::parse_fraction(io::fraction_text(io::parse_rational(text.substr(0, text.size() - 1)) / 100))
               : io::parse_fraction(text);
}

std::shared_ptr<const Subcode> subcode_from(const Arguments& arguments, const std::variant<LrsCode, FlrsCode>& code) {
    if (!arguments.has("subcode")) {
        refuse_idle_options(arguments, {}, "describes a subcode, so it needs --subcode");
        return nullptr;
    }
    const auto construction = static_cast<Construction>(arguments.choice("subcode", construction_names()));
    const bool seeded = construction == Construction::monte_carlo;
    const bool derived = arguments.has("epsilon");
    std::vector<std::string_view> used =
        derived ? std::vector<std::string_view>{"epsilon"} : direct_options(construction);
    used.emplace_back("s");
    if (seeded) {
        used.emplace_back("seed");
    }
    refuse_idle_options(arguments, used,
                        concat("does not go with --subcode ", name(construction), derived ? " and --epsilon" : ""));

    const std::size_t s = arguments.optional_number("s").value_or(default_subcode_s);
    const auto build = [&](const auto& either) {
        return std::make_shared<const Subcode>(
            either, derived ? derive_spec(either, construction, s, arguments.parsed("epsilon", parse_share),
                                          seeded ? arguments.seed() : 0)
                            : SubcodeSpec{s, direct_parameters(arguments, construction)});
    };
    return std::visit(build, code);
}

} // namespace sumrank::cli
