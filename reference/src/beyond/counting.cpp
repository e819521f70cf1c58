#include <sumrank/contract.hpp>
#include <sumrank/counting.hpp>

#include <numeric>

#include "beyond/rank_profiles.hpp"

namespace sumrank {
namespace {

Integer integer_power(const Integer& q, std::size_t exponent) {
    return boost::multiprecision::pow(q, static_cast<unsigned>(exponent));
}

Integer count_at(const detail::RankCounts& counts, std::size_t r) { return r < counts.size() ? counts[r] : 0; }

detail::RankCounts sphere_sizes(const SumRankMetric& metric, std::size_t most) {
    detail::RankCounts sizes{1};
    for (const std::size_t n_i : metric.columns()) {
        sizes =
            detail::convolve(sizes, detail::matrices_by_rank(order(metric.scalars()), metric.rows(), n_i, most), most);
    }
    return sizes;
}

} // namespace

detail::RankCounts detail::subspaces_by_dimension(const Integer& q, std::size_t columns, std::size_t most) {
    SUMRANK_REQUIRE("§2.1", q >= 2, "a field has at least 2 elements, not ", q);
    RankCounts counts{1};
    for (std::size_t r = 1; r <= std::min(columns, most); ++r) {
        counts.push_back(counts.back() * (integer_power(q, columns - r + 1) - 1) / (integer_power(q, r) - 1));
    }
    return counts;
}

// A matrix of rank r is a row space, and r independent columns in a basis of it.
detail::RankCounts detail::matrices_by_rank(const Integer& q, std::size_t rows, std::size_t columns, std::size_t most) {
    RankCounts counts = subspaces_by_dimension(q, columns, std::min(rows, most));
    Integer independent_columns = 1;
    for (std::size_t r = 1; r < counts.size(); ++r) {
        independent_columns *= integer_power(q, rows) - integer_power(q, r - 1);
        counts[r] *= independent_columns;
    }
    return counts;
}

detail::RankCounts detail::convolve(const RankCounts& left, const RankCounts& right, std::size_t most) {
    RankCounts total(std::min(left.size() + right.size() - 2, most) + 1);
    for (std::size_t i = 0; i < left.size(); ++i) {
        for (std::size_t j = 0; j < right.size() && i + j < total.size(); ++j) {
            total[i + j] += left[i] * right[j];
        }
    }
    return total;
}

Integer gaussian_binomial(const Integer& q, std::size_t n, std::size_t r) {
    return count_at(detail::subspaces_by_dimension(q, n, r), r);
}

Integer matrices_of_rank(const Integer& q, std::size_t rows, std::size_t columns, std::size_t r) {
    return count_at(detail::matrices_by_rank(q, rows, columns, r), r);
}

Integer sphere_size(const SumRankMetric& metric, std::size_t radius) {
    return count_at(sphere_sizes(metric, radius), radius);
}

Integer ball_size(const SumRankMetric& metric, std::size_t radius) {
    const detail::RankCounts sizes = sphere_sizes(metric, radius);
    return std::accumulate(sizes.begin(), sizes.end(), Integer(0));
}

} // namespace sumrank
