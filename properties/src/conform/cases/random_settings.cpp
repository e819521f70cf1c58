#include <algorithm>
#include <bit>
#include <numeric>

#include "conform/cases/settings.hpp"
#include "conform/cases/vectors/stable_sampling.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

using Pool = std::vector<std::uint64_t>;

/// Draws parameters from pools of interesting values, smallest first, as far as the capabilities allow.
class SettingDrawer {
public:
    SettingDrawer(const Capabilities& capabilities, unsigned size, Random& random)
        : capabilities_(capabilities), size_(size), random_(random) {}

    std::optional<Setting> draw(Operation operation) {
        // Most numbers that are drawn do not fit together, and finding that out is cheap.
        constexpr int attempts = 300;
        for (int attempt = 0; attempt < attempts; ++attempt) {
            size_ += attempt % 10 == 9 && size_ < full_size ? 10 : 0;
            if (!draw_field_numbers()) {
                continue;
            }
            if (!takes_code(operation)) {
                return Setting{"", build_tower()};
            }
            if (const std::optional<Sketch> sketch = draw_sketch(operation)) {
                return build_setting(*sketch, operation);
            }
        }
        return std::nullopt;
    }

private:
    /// From the pool and the declared bounds, where off-by-one errors live. 0 if nothing up to `most` is allowed.
    std::uint64_t pick(const char* parameter, Pool pool, std::uint64_t most, std::uint64_t least = 1) {
        const Allowed allowed = capabilities_.allowed(parameter);
        // A bound far above the pool would make for slow cases, and is tried only if nothing else fits.
        const std::uint64_t affordable = pool.back() < (1U << 16U) ? 4 * pool.back() : pool.back();
        pool.insert(pool.end(), allowed.values.begin(), allowed.values.end());
        pool.push_back(std::max(allowed.min, least));
        pool.push_back(allowed.max <= affordable ? allowed.max : least);
        std::erase_if(pool,
                      [&](std::uint64_t value) { return value < least || value > most || !allowed.contains(value); });
        if (pool.empty()) {
            return 0;
        }
        std::sort(pool.begin(), pool.end());
        return pool[random_.below(std::min(pool.size(), 2 + pool.size() * size_ / full_size))];
    }

    bool draw_field_numbers() {
        if (!capabilities_.fields.empty()) {
            given_ = cached_tower(io::parse(draw_from(capabilities_.fields, random_), "field"));
            p_ = given_->field().characteristic();
            degree_ = given_->field().degree();
            base_degree_ = given_->base_degree();
            return true;
        }
        constexpr std::uint64_t largest_prime = 9223372036854775783U;
        p_ = pick("p", {2, 2, 2, 3, 3, 3, 5, 5, 7, 11, 13, 251, 65537, 4294967311U, largest_prime}, largest_prime, 2);
        const Allowed allowed = capabilities_.allowed("p");
        const bool downward = p_ == allowed.max;
        while (p_ != 0 && !is_prime(p_)) {
            p_ = downward ? p_ - 1 : p_ + 1;
        }
        const std::uint64_t usual_most = p_ == 2 ? 256 : p_ < 16 ? 16 : 4;
        const Pool degrees{2, 2, 3, 4, 4, 6, 6, 8, 8, 9, 12, 16, 32, 65};
        degree_ = pick("degree", degrees, usual_most);
        degree_ = degree_ != 0 ? degree_ : pick("degree", degrees, limits::field_degree);
        base_degree_ = pick("base_degree", {1, 1, 1, 2, 2, 3, 4, 8}, degree_);
        return p_ != 0 && allowed.contains(p_) && base_degree_ != 0 && degree_ % base_degree_ == 0 &&
               degree_ * std::bit_width(p_) <= limits::field_bits;
    }

    Tower build_tower() {
        constexpr std::size_t largest_drawn = 12;
        return given_ ? *given_
                      : Tower(degree_ <= largest_drawn ? draw_field(p_, degree_, random_)
                                                       : Field::with_default_modulus(p_, degree_),
                              base_degree_);
    }

    /// h − 1, or as good as infinite.
    [[nodiscard]] std::uint64_t classes() const {
        std::uint64_t h = 1;
        for (std::size_t i = 0; i < base_degree_ && h <= limits::code_length; ++i) {
            h *= std::min<std::uint64_t>(p_, limits::code_length + 1);
        }
        return h - 1;
    }

    std::vector<std::size_t> draw_columns(std::size_t widest, bool equal) {
        std::size_t n = pick("n", {2, 3, 4, 4, 5, 6, 7, 8, 9, 10, 12, 13, 16},
                             std::min<std::uint64_t>(classes() * widest, limits::code_length));
        const std::size_t least = (n + widest - 1) / widest;
        const std::size_t blocks = pick("blocks", {1, 2, 3, 4, 6, std::max<std::size_t>(n, 6)},
                                        std::min<std::uint64_t>(n, classes()), std::max<std::size_t>(least, 1));
        if (blocks == 0 || (equal && n % blocks != 0)) {
            return {};
        }
        std::vector<std::size_t> columns(blocks, n / blocks);
        std::fill_n(columns.begin(), n % blocks, n / blocks + 1);
        for (std::size_t move = 0; move < blocks && !equal && random_.below(2) == 0; ++move) {
            std::size_t& from = columns[random_.below(blocks)];
            std::size_t& to = columns[random_.below(blocks)];
            if (from > 1 && to < widest) {
                --from;
                ++to;
            }
        }
        const Allowed allowed = capabilities_.allowed("block_length");
        const bool fits =
            std::all_of(columns.begin(), columns.end(), [&](std::size_t n_i) { return allowed.contains(n_i); });
        return fits ? columns : std::vector<std::size_t>();
    }

    std::optional<Sketch> draw_sketch(Operation operation) {
        const bool folded = random_.below(2) == 0;
        const std::size_t t = degree_ / base_degree_;
        const std::size_t u_or_lambda = folded ? pick("lambda", {2, 2, 3, 3, 4, 6}, t) : 1 + random_.below(t);
        if (!capabilities_.takes_family(folded ? "flrs" : "lrs") || u_or_lambda == 0 ||
            (!folded && t % u_or_lambda != 0)) {
            return std::nullopt;
        }
        const std::vector<std::size_t> columns =
            draw_columns(folded ? t / u_or_lambda : u_or_lambda, folded || capabilities_.equal_blocks);
        const std::size_t n = std::accumulate(columns.begin(), columns.end(), std::size_t{0});
        const std::size_t N = folded ? n * u_or_lambda : n;
        const std::size_t k = pick("k", {2, 2, 2, 3, 3, 4, 5, N / 2, std::max<std::size_t>(N, 5)}, N);
        if (k == 0) {
            return std::nullopt;
        }
        const std::size_t most_s = folded ? u_or_lambda + 1 - (k + n - 1) / n : t / u_or_lambda;
        s_ = takes_radius(operation) || operation == Operation::interpolate || operation == Operation::solve
                 ? pick("s", {2, 2, 2, 3, 3, 4}, most_s)
                 : 1;
        return s_ == 0 ? std::nullopt : std::optional(Sketch{columns, k, u_or_lambda, folded});
    }

    std::optional<Setting> build_setting(const Sketch& sketch, Operation operation) {
        Setting setting{"", build_tower()};
        setting.code = draw_code(setting.tower, sketch, random_);
        const std::vector<Setting> settings = settings_on(setting, {s_}, capabilities_, operation);
        return settings.empty() ? std::nullopt : std::optional(draw_from(settings, random_));
    }

    const Capabilities& capabilities_;
    unsigned size_;
    Random& random_;
    std::optional<Tower> given_;
    std::uint64_t p_ = 0;
    std::size_t degree_ = 0;
    std::size_t base_degree_ = 0;
    std::size_t s_ = 1;
};

} // namespace

std::optional<Setting> draw_setting(const Capabilities& capabilities, Operation operation, unsigned size,
                                    Random& random) {
    if (capabilities.codes.empty() && !takes_subcode(operation)) {
        return SettingDrawer(capabilities, size, random).draw(operation);
    }
    // Few parameters suit a subcode, so without declared codes those of the fixed vectors get new words.
    const std::vector<Setting> settings =
        capabilities.codes.empty() ? fixed_settings(operation) : own_settings(capabilities, operation);
    return settings.empty() ? std::nullopt : std::optional(draw_from(settings, random));
}

} // namespace sumrank::conform
