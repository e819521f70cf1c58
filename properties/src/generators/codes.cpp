#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/codes.hpp>

#include <algorithm>
#include <array>
#include <map>

namespace sumrank::gen {
namespace {

constexpr std::size_t longest_drawn_code = 32;
constexpr std::size_t largest_drawn_fold = 8; // of λ, and of an LRS code's m

/// (n, base field, ℓ, u, m) for LRS, and (n, base field, ℓ, λ, m) for FLRS.
using Frame = std::array<std::uint16_t, 5>;
/// (s, k).
using Rate = std::array<std::uint16_t, 2>;

template <class... Sizes> std::array<std::uint16_t, sizeof...(Sizes)> row_of(Sizes... sizes) {
    return {static_cast<std::uint16_t>(sizes)...};
}

/// One row of a sorted table, a column at a time, so that each parameter shrinks on its own and the rest stay valid.
template <class Row> Row draw_row(Choices& choices, std::span<const Row> rows) {
    for (std::size_t column = 0; column < Row{}.size(); ++column) {
        std::vector<std::span<const Row>> groups;
        std::vector<std::size_t> sizes;
        while (!rows.empty()) {
            const auto end = std::partition_point(rows.begin(), rows.end(),
                                                  [&](const Row& row) { return row[column] == rows.front()[column]; });
            sizes.push_back(rows.front()[column]);
            groups.emplace_back(rows.begin(), end);
            rows = rows.subspan(groups.back().size());
        }
        rows = groups[choices.among(sizes)];
    }
    return rows.front();
}

std::vector<Rate> lrs_rates(const Frame& frame, const CodeBounds& bounds, bool just_one) {
    const auto [n, base, blocks, u, m] = frame;
    std::vector<Rate> rates;
    for (std::size_t s = std::max<std::size_t>(bounds.least_s, 1); s <= m && s <= bounds.most_s; ++s) {
        for (std::size_t k = 1; k <= n && fits(base_fields()[base], k * u * m, bounds.message_bits); ++k) {
            if (!bounds.beyond_unique || s * (n - k) / (s + 1) > (n - k) / 2) {
                rates.push_back(row_of(s, k));
                if (just_one) {
                    return rates;
                }
            }
        }
    }
    return rates;
}

std::vector<Rate> flrs_rates(const Frame& frame, const CodeBounds& bounds, bool just_one) {
    const auto [n, base, blocks, lambda, m] = frame;
    std::vector<Rate> rates;
    for (std::size_t s = std::max<std::size_t>(bounds.least_s, 1); s <= lambda && s <= bounds.most_s; ++s) {
        for (std::size_t k = 1; k <= n * (lambda - s + 1) && fits(base_fields()[base], k * m, bounds.message_bits);
             ++k) {
            if (!bounds.beyond_unique || flrs::radius(n, lambda, k, s) > (n - (k + lambda - 1) / lambda) / 2) {
                rates.push_back(row_of(s, k));
                if (just_one) {
                    return rates;
                }
            }
        }
    }
    return rates;
}

void add_lrs_frames(std::vector<Frame>& frames, std::size_t n, std::size_t base, std::size_t blocks,
                    const CodeBounds& bounds) {
    for (std::size_t u = (n + blocks - 1) / blocks; u <= n + 1; ++u) {
        for (std::size_t m = 1; m <= largest_drawn_fold && fits(base_fields()[base], u * m, bounds.field_bits); ++m) {
            if (const Frame frame = row_of(n, base, blocks, u, m); !lrs_rates(frame, bounds, true).empty()) {
                frames.push_back(frame);
            }
        }
    }
}

void add_flrs_frames(std::vector<Frame>& frames, std::size_t n, std::size_t base, std::size_t blocks,
                     const CodeBounds& bounds) {
    for (std::size_t lambda = 1; lambda <= largest_drawn_fold && n % blocks == 0; ++lambda) {
        const std::size_t points = n / blocks * lambda;
        for (std::size_t m = points; m <= points + 2 && fits(base_fields()[base], m, bounds.field_bits); ++m) {
            if (const Frame frame = row_of(n, base, blocks, lambda, m); !flrs_rates(frame, bounds, true).empty()) {
                frames.push_back(frame);
            }
        }
    }
}

/// Every frame that has a code within the bounds, sorted.
const std::vector<Frame>& frames_within(const CodeBounds& bounds, bool folded) {
    thread_local std::map<std::pair<CodeBounds, bool>, std::vector<Frame>> tables;
    limits::enforce("the length of a generated code", bounds.length, longest_drawn_code);
    const auto [entry, is_new] = tables.try_emplace({bounds, folded});
    for (std::size_t n = 1; is_new && n <= bounds.length; ++n) {
        for (std::size_t base = 0; base < base_fields().size(); ++base) {
            const PrimePower q = base_fields()[base];
            std::uint64_t order = 1;
            for (std::size_t i = 0; i < q.degree; ++i) {
                order *= q.p;
            }
            for (std::size_t blocks = 1; blocks <= n && blocks < order; ++blocks) {
                (folded ? add_flrs_frames : add_lrs_frames)(entry->second, n, base, blocks, bounds);
            }
        }
    }
    if (entry->second.empty()) {
        throw InputError(concat("no ", folded ? "FLRS" : "LRS", " code is within these bounds: allow more than ",
                                bounds.field_bits, " field bits, ", bounds.message_bits, " message bits or length ",
                                bounds.length));
    }
    return entry->second;
}

/// n as a sum of `blocks` parts, each between 1 and `widest`.
std::vector<std::size_t> draw_partition(Choices& choices, std::size_t n, std::size_t blocks, std::size_t widest) {
    std::vector<std::size_t> columns;
    for (std::size_t later = blocks; later-- > 0;) {
        const std::size_t least = n > later * widest ? n - later * widest : 1;
        columns.push_back(least + choices.pick(std::min(widest, n - later) - least + 1));
        n -= columns.back();
    }
    return columns;
}

std::string describe_field(const EvaluationCode& code) {
    std::string modulus;
    for (const std::uint64_t c : code.field().modulus()) {
        modulus += concat(modulus.empty() ? "" : ", ", c);
    }
    return concat(code.field(), " (modulus ", modulus, ") over ", code.tower().fixed_field(), ", k = ", code.k(),
                  ", a = ", code.pair().a);
}

} // namespace

Decodable<LrsCode> draw_lrs(Choices& choices, const CodeBounds& bounds) {
    const auto frame = draw_row<Frame>(choices, frames_within(bounds, false));
    const auto [n, base, blocks, u, m] = frame;
    const auto [s, k] = draw_row<Rate>(choices, lrs_rates(frame, bounds, false));
    const Tower& tower = cached_tower(base_fields()[base], std::size_t{u} * m, choices.pick(4) == 3);
    const PointField F_q(tower.field(), tower.base_degree() * u);
    EvaluationPair pair{draw_classes(choices, tower, blocks, F_q), {}};
    for (const std::size_t n_i : draw_partition(choices, n, blocks, u)) {
        pair.beta.push_back(draw_independent(choices, tower.fixed_field(), F_q, n_i));
    }
    return {LrsCode(tower, std::move(pair), k, u), s};
}

Decodable<FlrsCode> draw_flrs(Choices& choices, const CodeBounds& bounds) {
    const auto frame = draw_row<Frame>(choices, frames_within(bounds, true));
    const auto [n, base, blocks, lambda, m] = frame;
    const auto [s, k] = draw_row<Rate>(choices, flrs_rates(frame, bounds, false));
    const Tower& tower = cached_tower(base_fields()[base], m, choices.pick(4) == 3);
    const Element gamma = draw_full_degree(choices, tower);
    return {FlrsCode(tower, draw_classes(choices, tower, blocks, tower.whole_field()), gamma, lambda, n / blocks, k),
            s};
}

std::size_t default_radius(const LrsCode& code, std::size_t s) { return lrs::radius(code.n(), code.k(), s); }

std::size_t default_radius(const FlrsCode& code, std::size_t s) {
    return flrs::radius(code.n(), code.lambda(), code.k(), s);
}

std::string describe(const LrsCode& code) {
    return concat("LRS in ", describe_field(code), ", β = ", code.pair().beta, ", u = ", code.subfield_degree());
}

std::string describe(const FlrsCode& code) {
    return concat("FLRS in ", describe_field(code), ", γ = ", code.gamma(), ", λ = ", code.lambda(),
                  ", η = ", code.eta());
}

} // namespace sumrank::gen
