#include <sumrank/blend.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

struct ListRow {
    const char* name;
    PrimePower fixed_field;
    std::size_t m;
    Sketch sketch;
    std::size_t s;
    /// How many codewords each word is blended from.
    std::vector<std::size_t> counts;
};

} // namespace

std::vector<Case> list_vectors() {
    const auto blocks = [](std::size_t count, std::size_t columns) { return std::vector<std::size_t>(count, columns); };
    const std::vector<ListRow> rows{
        {"lrs-f2e64-one-block", {2, 1}, 64, {{8}, 1, 8, false}, 7, {2, 3, 4}},
        {"lrs-f5e48", {5, 1}, 48, {{3, 2, 3, 3}, 2, 3, false}, 8, {2, 3}},
        {"lrs-f2e128-over-f256", {2, 8}, 16, {blocks(34, 1), 1, 1, false}, 16, {2, 5, 8, 11}},
        {"lrs-p63-cubed", {9223372036854775783U, 1}, 3, {blocks(13, 1), 1, 1, false}, 3, {2, 3}},
        {"flrs-f2e64-one-block", {2, 1}, 64, {{8}, 6, 8, true}, 3, {2}},
        {"flrs-f7e24", {7, 1}, 24, {blocks(6, 2), 3, 12, true}, 6, {2, 4, 6}},
        {"flrs-f2e80-over-f32", {2, 5}, 16, {blocks(20, 1), 2, 16, true}, 10, {7, 10}},
    };
    std::vector<Case> cases;
    for (const ListRow& row : rows) {
        Random random(seed_from(row.name));
        Setting setting{row.name, make_tower(row.fixed_field, row.m), nullptr, row.s};
        setting.code = draw_code(setting.tower, row.sketch, random);
        setting.radius = default_radius(*setting.code, row.s);
        for (const std::size_t count : row.counts) {
            const std::string id = concat("decode/", row.name, "/s", row.s, "-r", setting.radius, "/blend-of-", count);
            Random own(seed_from(id));
            Draft draft{Operation::decode, setting, own};
            draft.planted = blendable_messages(draft.base(), count, setting.radius, own);
            std::vector<Word> codewords;
            codewords.reserve(count);
            for (const Vector& message : draft.planted) {
                codewords.push_back(draft.base().encode(message));
            }
            draft.ask(operands::Received{blend(draft.base().metric(), codewords, setting.radius, own)});
            cases.push_back(draft.finish(id, "a list that is cut short when the candidates are too many to try"));
            cases.back().classes = {"list-blended"};
        }
    }
    return cases;
}

} // namespace sumrank::conform
