#include "views/decode_difference.hpp"

#include <algorithm>

namespace sumrank::cli {
namespace {

bool misses_a_member(const SubcodeDecoding& decoding, const SubcodeDecoding& other) {
    const std::vector<ListEntry>& list = decoding.list();
    const std::vector<ListEntry>& members = other.complete() ? other.list() : other.found();
    const auto nearer = [](const ListEntry& left, const ListEntry& right) {
        return std::tie(left.distance, left.message) < std::tie(right.distance, right.message);
    };
    return decoding.complete() && !std::includes(list.begin(), list.end(), members.begin(), members.end(), nearer);
}

} // namespace

std::optional<std::string_view> decode_difference(const SubcodeDecoding& one, const SubcodeDecoding& other,
                                                  bool canonical) {
    const auto same_space = [&]<class Stages>(const Stages& stages) {
        return stages.space == std::get<Stages>(other.stages).space;
    };
    if (canonical && !(std::visit(same_space, one.stages) && one.pruned == other.pruned)) {
        return "the candidate space";
    }
    if (misses_a_member(one, other) || misses_a_member(other, one)) {
        return "the list";
    }
    return std::nullopt;
}

} // namespace sumrank::cli
