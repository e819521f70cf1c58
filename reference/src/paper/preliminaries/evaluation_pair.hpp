#pragma once

#include <sumrank/evaluation.hpp>

namespace sumrank::detail {

/// Throws unless there are as many blocks of points as elements a_i.
void require_one_block_per_class(const char* statement, const EvaluationPair& pair);

/// A polynomial of one degree more that vanishes where M does, and also at (b, a). `value` is M(b)_a, and is not zero.
SkewPolynomial with_root(const SkewPolynomial& M, const Element& value, const Element& a);

} // namespace sumrank::detail
