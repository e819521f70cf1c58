// The list without walking the space. docs/lists.md has the argument.

#include <sumrank/contract.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>
#include <map>

#include "beyond/lists/error_block.hpp"
#include "beyond/lists/members.hpp"
#include "field/arithmetic.hpp"

namespace sumrank {
namespace {

using detail::ErrorBlock;
using detail::Limb;
using detail::PackedFlat;

/// A search that cannot finish still looks for members, but only for this long or for a 64th of its limit.
constexpr std::uint64_t hopeless_steps = 4096;

/// The pairs (y − C(f) | f), as f runs through the messages.
PackedFlat errors_and_messages(const EvaluationCode& code, const AffineSpace<FixedField>& messages, const Word& y) {
    const Field& field = code.field();
    const detail::FieldCore& core = detail::FieldAccess::core(field);
    std::vector<Vector> rows = messages.direction().basis_over(Subfield(field, 1));
    rows.insert(rows.begin(), messages.offset());

    PackedFlat pairs(core, rows.size() - 1, (code.N() + code.k()) * core.limbs);
    std::size_t limb = 0;
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        for (std::size_t j = 0; j < y[i].size(); ++j, limb += core.limbs) {
            const Vector orbit = operator_orbit(code.tower(), code.pair().a[i], code.k(), code.pair().beta[i][j]);
            for (std::size_t r = 0; r < rows.size(); ++r) {
                const Element error = (r == 0 ? y[i][j] : field.zero()) - dot(rows[r], orbit);
                detail::pack_elements(pairs.row(r).subspan(limb), field, {&error, 1});
            }
        }
    }
    for (std::size_t r = 0; r < rows.size(); ++r) {
        detail::pack_elements(pairs.row(r).subspan(limb), field, rows[r]);
    }
    return pairs;
}

/// Either the error in this column depends on the columns taken before it in its block, or the rank there grows.
struct ColumnSplit {
    std::size_t block;
    std::size_t column;
    ErrorBlock::Dependence dependence;
};

/// Splits that bring the independent columns up to radius + 1.
struct SplitPlan {
    std::vector<ErrorBlock> blocks;
    std::vector<ColumnSplit> splits = {};
    std::uint64_t branches = 0;
};

class PruningSearch {
public:
    PruningSearch(const EvaluationCode& code, std::size_t radius, std::uint64_t limit)
        : code_(code), radius_(radius), limit_(limit), left_(limit) {}

    ListSearch run(const PackedFlat& space) {
        search(space, std::vector<bool>(code_.n()), true);
        for (const auto& [message, distance] : members_) {
            result_.members.push_back({message, distance});
        }
        sort_list(result_.members);
        return result_;
    }

private:
    /// Finds each member in the space whose error is independent, within each block, on the marked columns.
    void search(const PackedFlat& space, std::vector<bool> independent, bool first_level = false) {
        if (!spend(space.dimension() + 1)) {
            return;
        }
        if (space.dimension() == 0) {
            try_point(space.row(0));
            return;
        }
        const std::optional<SplitPlan> plan = plan_splits(space, independent);
        if (!plan) {
            return;
        }
        const bool walk = !first_level && space.size() <= plan->branches;
        foresee(walk ? space.size() : plan->branches);
        if (walk) {
            space.for_each_point([&](std::span<const Limb> point) { return spend(1) && (try_point(point), true); });
            return;
        }
        if (first_level) {
            result_.effort.first_level = plan->branches;
        }
        for (const ColumnSplit& split : plan->splits) {
            if (split.dependence.lines && !stopped_) {
                plan->blocks[split.block].conditions(split.dependence).for_each_point([&](std::span<const Limb> E_u) {
                    // E·u is not zero throughout the space, so the part is smaller and the recursion ends.
                    if (const std::optional<PackedFlat> part = space.zeros(E_u)) {
                        search(*part, independent);
                    } else {
                        spend(1);
                    }
                    return !stopped_;
                });
            }
            independent[split.column] = true;
        }
        // What is left of the space has radius + 1 independent columns, and so lies outside the ball.
    }

    /// Takes the column with the fewest lines each time. None if no point is independent on the marked columns.
    [[nodiscard]] std::optional<SplitPlan> plan_splits(const PackedFlat& space,
                                                       const std::vector<bool>& independent) const {
        const std::vector<std::size_t>& n_i = code_.metric().columns();
        SplitPlan plan{std::vector<ErrorBlock>(n_i.size(), ErrorBlock(code_.metric(), space))};
        std::vector<std::vector<std::size_t>> unused(n_i.size());
        for (std::size_t i = 0, column = 0; i < n_i.size(); ++i) {
            for (std::size_t j = 0; j < n_i[i]; ++j, ++column) {
                if (!independent[column]) {
                    unused[i].insert(unused[i].begin(), column);
                } else if (!plan.blocks[i].take(column)) {
                    return std::nullopt;
                }
            }
        }

        std::multimap<std::uint64_t, ColumnSplit> offers;
        const auto offer_next = [&](std::size_t i) {
            while (!unused[i].empty()) {
                const std::size_t column = unused[i].back();
                unused[i].pop_back();
                if (plan.blocks[i].take(column)) {
                    const ColumnSplit split{i, column, plan.blocks[i].dependence()};
                    offers.emplace(split.dependence.count(), split);
                    return;
                }
            }
        };
        for (std::size_t i = 0; i < n_i.size(); ++i) {
            offer_next(i);
        }
        const auto known = static_cast<std::size_t>(std::count(independent.begin(), independent.end(), true));
        while (known + plan.splits.size() <= radius_) {
            SUMRANK_ENSURE("List pruning", !offers.empty(), "a direction's codeword has weight at most ", radius_);
            const auto cheapest = offers.extract(offers.begin());
            plan.branches += std::min(cheapest.key(), ListEffort::most - plan.branches);
            plan.splits.push_back(std::move(cheapest.mapped()));
            offer_next(plan.splits.back().block);
        }
        return plan;
    }

    void try_point(std::span<const Limb> point) {
        const Vector pair = detail::unpack_elements(point.data(), code_.field(), code_.N() + code_.k());
        if (const auto distance = detail::weight_up_to(code_.metric(), pair, radius_)) {
            members_.emplace(slice(pair, code_.N(), code_.k()), *distance);
        }
    }

    bool spend(std::uint64_t steps) {
        stopped_ = stopped_ || steps > left_;
        if (stopped_) {
            result_.complete = false;
            return false;
        }
        left_ -= steps;
        result_.effort.steps += steps;
        progress_.advance(steps);
        return true;
    }

    /// At least this many steps lie ahead.
    void foresee(std::uint64_t steps) {
        if (steps > left_) {
            left_ = std::min(left_, std::max(hopeless_steps, limit_ / 64));
        }
    }

    const EvaluationCode& code_;
    std::size_t radius_;
    std::uint64_t limit_;
    std::uint64_t left_;
    bool stopped_ = false;
    std::map<Vector, std::size_t> members_;
    ListSearch result_{{}, true, {ListMethod::pruning}};
    Progress progress_{"pruning the candidates", 0};
};

} // namespace

ListSearch prune_by_distance(const EvaluationCode& code, const AffineSpace<FixedField>& messages, const Word& y,
                             std::size_t radius, std::uint64_t limit) {
    code.metric().require_word(y);
    code.require_message(messages.offset());
    SUMRANK_REQUIRE("List pruning", radius < code.minimum_distance(), "radius ", radius,
                    " must be below the minimum distance, ", code.minimum_distance());
    SUMRANK_REQUIRE("List pruning", messages.scalars() == code.tower().fixed_field(), "the space is affine over ",
                    messages.scalars(), ", and must be over the fixed field ", code.tower().fixed_field());

    ListSearch found = PruningSearch(code, radius, limit).run(errors_and_messages(code, messages, y));

    detail::ensure_members(code, found.members, y, radius);
    for (const ListEntry& entry : found.members) {
        SUMRANK_ENSURE_COSTLY("List pruning", messages.contains(entry.message), entry, " is not a candidate");
    }
    return found;
}

} // namespace sumrank
