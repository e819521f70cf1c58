#pragma once

#include <sumrank/integer.hpp>
#include <sumrank/metric.hpp>

namespace sumrank {

/// The number of r-dimensional subspaces of F_q^n.
Integer gaussian_binomial(const Integer& q, std::size_t n, std::size_t r);
/// The number of rows × columns matrices over F_q of rank r.
Integer matrices_of_rank(const Integer& q, std::size_t rows, std::size_t columns, std::size_t r);

/// §2.1: |S(x, radius)|, the same for every x.
Integer sphere_size(const SumRankMetric& metric, std::size_t radius);
/// §2.1: |B(x, radius)|, the same for every x.
Integer ball_size(const SumRankMetric& metric, std::size_t radius);

/// §2.1, with the factor m that it omits: the rate of a code of q^log_size words is log_size / (λm·n).
Rational rate(const SumRankMetric& metric, const Rational& log_size);

} // namespace sumrank
