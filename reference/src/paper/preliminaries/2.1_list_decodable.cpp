#include <sumrank/counting.hpp>
#include <sumrank/oracle.hpp>

namespace sumrank {

// §2.1, with the factor m that it omits: R = log_q|C| / (mn). A folded column has λm rows.
Rational rate(const SumRankMetric& metric, const Rational& log_size) {
    return log_size / Rational(Integer(metric.rows()) * metric.length());
}

// Definition 2.1: |B(x, radius) ∩ C| ≤ L for every word x.
bool is_list_decodable(const EvaluationCode& code, std::size_t radius, std::size_t L) {
    return oracle::largest_list(code, radius) <= L;
}

} // namespace sumrank
