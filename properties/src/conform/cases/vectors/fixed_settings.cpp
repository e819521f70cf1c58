#include "conform/cases/settings.hpp"
#include "conform/cases/vectors/stable_sampling.hpp"
#include "conform/protocol/remembered.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

constexpr std::uint64_t above_2_to_32 = 4294967311U;
constexpr std::uint64_t below_2_to_61 = 2305843009213693951U;
constexpr std::uint64_t below_2_to_63 = 9223372036854775783U;

struct TowerRow {
    const char* name;
    std::uint64_t p;
    std::size_t degree;
    std::size_t base_degree;
    bool spoil = false;
};

struct CodeRow {
    TowerRow tower;
    Sketch sketch;
    std::vector<std::size_t> s;
};

Sketch plain(std::vector<std::size_t> columns, std::size_t k, std::size_t u) {
    return {std::move(columns), k, u, false};
}

Sketch folded(std::size_t blocks, std::size_t eta, std::size_t lambda, std::size_t k) {
    return {std::vector<std::size_t>(blocks, eta), k, lambda, true};
}

std::vector<std::size_t> single_points(std::size_t blocks) { return std::vector<std::size_t>(blocks, 1); }

template <class Parameters> Sketch restricted(Sketch sketch, const Parameters& parameters) {
    sketch.subcode = SubcodeSpec{2, parameters};
    return sketch;
}

const std::vector<TowerRow> tower_rows{
    {"f2", 2, 1, 1},
    {"f4", 2, 2, 1},
    {"f8", 2, 3, 1},
    {"f9", 3, 2, 1, true},
    {"f125", 5, 3, 1},
    {"f256", 2, 8, 1, true},
    {"f256-over-f4", 2, 8, 2},
    {"f729-over-f9", 3, 6, 2},
    {"p32", above_2_to_32, 2, 1},
    {"p63", below_2_to_63, 3, 1},
    {"f2e64", 2, 64, 1},
    {"f2e130-over-f32", 2, 130, 5},
    {"f3e41", 3, 41, 1},
};

const std::vector<CodeRow> code_rows{
    {{"lrs-f4", 2, 2, 1}, plain({2}, 1, 2), {1}},
    {{"lrs-f9", 3, 2, 1}, plain({2, 2}, 2, 2), {1}},
    {{"lrs-f13", 13, 1, 1}, plain(single_points(8), 3, 1), {1}},
    {{"lrs-f27", 3, 3, 1}, plain({3, 2}, 5, 3), {1}},
    {{"lrs-f81", 3, 4, 1}, plain({2, 2}, 1, 2), {2}},
    {{"lrs-f256", 2, 8, 1, true}, plain({7}, 2, 8), {1}},
    {{"lrs-f256-over-f4", 2, 8, 2, true}, plain({2, 2, 2}, 3, 2), {2}},
    {{"lrs-f343", 7, 3, 1}, plain(single_points(6), 2, 1), {3}},
    {{"lrs-f625", 5, 4, 1, true}, plain({2, 1, 2, 2}, 2, 2), {1, 2}},
    {{"lrs-f4096", 2, 12, 1}, plain({4}, 1, 4), {3}},
    {{"lrs-f4096-over-f16", 2, 12, 4}, plain(single_points(13), 2, 1), {3}},
    {{"lrs-f6561-over-f9", 3, 8, 2}, plain({2, 2, 2, 2, 2}, 4, 2), {2}},
    {{"lrs-f25", 5, 2, 1}, plain(single_points(4), 1, 1), {2}},
    {{"lrs-f729", 3, 6, 1}, plain({3, 3}, 1, 3), {2}},
    {{"lrs-f2401", 7, 4, 1}, plain(single_points(6), 1, 1), {2, 4}},
    {{"lrs-f64-over-f8", 2, 6, 3}, plain(single_points(7), 2, 1), {2}},
    {{"lrs-p32", above_2_to_32, 2, 1}, plain({2, 2, 1}, 2, 2), {1}},
    {{"lrs-p63", below_2_to_63, 2, 1}, plain(single_points(7), 2, 1), {2}},
    {{"lrs-f2e64-over-f16", 2, 64, 4}, plain({4, 4, 3}, 4, 4), {2}},
    {{"flrs-f4", 2, 2, 1}, folded(1, 2, 1, 1), {1}},
    {{"flrs-f121", 11, 2, 1}, folded(10, 1, 2, 3), {2}},
    {{"flrs-f256", 2, 8, 1}, folded(1, 2, 4, 2), {2}},
    {{"flrs-f256-over-f4", 2, 8, 2, true}, folded(3, 2, 2, 5), {1, 2}},
    {{"flrs-f343", 7, 3, 1}, folded(6, 1, 3, 4), {2, 3}},
    {{"flrs-f512-over-f8", 2, 9, 3}, folded(7, 1, 3, 2), {2}},
    {{"flrs-f625", 5, 4, 1}, folded(4, 1, 4, 3), {2}},
    {{"flrs-f729", 3, 6, 1, true}, folded(2, 2, 3, 3), {2}},
    {{"flrs-f81", 3, 4, 1}, folded(2, 1, 4, 2), {2}},
    {{"flrs-f1024", 2, 10, 1}, folded(1, 2, 5, 2), {2, 3}},
    {{"flrs-f2401", 7, 4, 1}, folded(6, 1, 4, 3), {2, 3}},
    {{"flrs-f1024-over-f4", 2, 10, 2}, folded(3, 1, 5, 1), {2, 3}},
    {{"flrs-p61", below_2_to_61, 3, 1}, folded(4, 1, 3, 4), {2}},
    {{"flrs-f2e65", 2, 65, 1}, folded(1, 4, 4, 5), {2}},
};

const std::vector<CodeRow> subcode_rows{
    {{"design-f6561", 3, 8, 1, true}, restricted(plain({2, 2}, 1, 2), DesignParameters{1, 1}), {2}},
    {{"design-f390625", 5, 8, 1}, restricted(plain({2, 2, 2, 2}, 2, 2), DesignParameters{1, 1}), {2}},
    {{"design-f2e20-over-f4", 2, 20, 2}, restricted(plain({2, 2, 2}, 3, 2), DesignParameters{1, 2}), {2}},
    {{"dvir-lovett-f256", 2, 8, 1}, restricted(folded(1, 2, 4, 2), DvirLovettParameters{1, 2}), {2}},
    {{"dvir-lovett-f343", 7, 3, 1}, restricted(folded(6, 1, 3, 4), DvirLovettParameters{2, 4}), {2}},
    {{"dvir-lovett-f625", 5, 4, 1, true}, restricted(folded(4, 1, 4, 3), DvirLovettParameters{1, 3}), {2}},
    {{"dvir-lovett-f5e16", 5, 16, 1}, restricted(folded(4, 2, 8, 6), DvirLovettParameters{1, 3}), {2}},
    {{"monte-carlo-f625", 5, 4, 1}, restricted(folded(4, 1, 4, 4), MonteCarloParameters{2, 5, 1}), {2}},
    {{"monte-carlo-f4096-over-f4", 2, 12, 2}, restricted(folded(2, 1, 6, 4), MonteCarloParameters{2, 4, 2}), {2}},
};

/// Small fields get a drawn modulus, so that no table of favourite ones passes.
Setting build_setting(const TowerRow& row, const Sketch* sketch) {
    constexpr std::size_t largest_drawn = 16;
    Random random(seed_from(row.name));
    const Tower tower(row.degree <= largest_drawn ? draw_field(row.p, row.degree, random)
                                                  : Field::with_default_modulus(row.p, row.degree),
                      row.base_degree);
    return {.name = row.name,
            .tower = tower,
            .code = sketch != nullptr ? draw_code(tower, *sketch, random) : nullptr,
            .spoil = row.spoil};
}

Setting systematic(const std::string& name, EncodedCode made) {
    made.encoding.systematic = true;
    return {name, made.code.tower(), std::make_shared<const Code>(Code{made.code, nullptr, made.encoding})};
}

/// The conventions of standards and storage libraries, and then codes of the fixed vectors' kinds.
std::vector<Setting> deployed_codes() {
    const Field f16(2, {1, 1, 0, 0, 1});
    const Field f256(2, {1, 0, 1, 1, 1, 0, 0, 0, 1});
    const Field ccsds(2, {1, 1, 1, 0, 0, 0, 0, 1, 1});
    Vector bytes;
    while (bytes.size() < 14) {
        bytes.push_back(f256.element(bytes.size()));
    }
    std::vector<Setting> codes{
        systematic("cyclic-f16", cyclic_reed_solomon_code(f16, 15, 9, {1, 1})),
        systematic("cyclic-f929", cyclic_reed_solomon_code(Field(929, {926, 1}), 12, 4, {1, 1})),
        systematic("qr", cyclic_reed_solomon_code(f256, 26, 19, {0, 1})),
        systematic("dvb", cyclic_reed_solomon_code(f256, 204, 188, {0, 1})),
        systematic("ccsds", cyclic_reed_solomon_code(ccsds, 255, 223, {112, 11})),
        systematic("cauchy", generalized_reed_solomon_code(f256, bytes, cauchy_multipliers(bytes, 10), 10))};
    const std::vector<CodeRow> rows{{{"reed-solomon-f13", 13, 1, 1}, plain(single_points(11), 3, 1), {}},
                                    {{"gabidulin-f4096", 2, 12, 1}, plain({11}, 3, 12), {}},
                                    {{"lrs-f5e6", 5, 6, 1}, plain({3, 2, 3, 3}, 2, 3), {}}};
    for (const CodeRow& row : rows) {
        const Setting drawn = build_setting(row.tower, &row.sketch);
        codes.push_back(drawn);
        codes.push_back(systematic(concat("systematic-", drawn.name), {std::get<LrsCode>(drawn.code->code), {}}));
    }
    return codes;
}

} // namespace

std::vector<Setting> deployed_settings(Operation operation) {
    constexpr std::size_t longest_for_lists = 16;
    std::vector<Setting> settings;
    for (Setting code :
         operation == Operation::encode || may_have_erasures(operation) ? deployed_codes() : std::vector<Setting>()) {
        code.spoil = code.name == "cyclic-f16" || code.name == "lrs-f5e6";
        if (operation != Operation::decode || code.code->base().n() <= longest_for_lists) {
            std::ranges::move(settings_on(code, {1, 2}, {}, operation), std::back_inserter(settings));
        }
    }
    return settings;
}

std::vector<Setting> fixed_settings(Operation operation) {
    std::vector<Setting> settings;
    if (!takes_code(operation)) {
        std::ranges::transform(tower_rows, std::back_inserter(settings),
                               [](const TowerRow& row) { return build_setting(row, nullptr); });
        return settings;
    }
    for (const CodeRow& row : takes_subcode(operation) ? subcode_rows : code_rows) {
        const Setting code = remembered(&row, [&] { return build_setting(row.tower, &row.sketch); });
        std::ranges::move(settings_on(code, row.s, {}, operation), std::back_inserter(settings));
    }
    return settings;
}

} // namespace sumrank::conform
