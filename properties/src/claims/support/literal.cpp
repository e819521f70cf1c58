#include "claims/support/literal.hpp"

#include <sumrank/error.hpp>

#include <algorithm>

namespace sumrank::audit::literal {
namespace {

constexpr std::size_t largest_literal_degree = 40;
constexpr std::size_t longest_literal_word = 32;

} // namespace

Element raise(Element x, const Subfield& field, std::size_t times) {
    if (x.field().degree() > largest_literal_degree) {
        return x.frobenius(static_cast<std::int64_t>(field.degree() * (times % field.index())));
    }
    for (std::size_t i = field.degree() * (times % field.index()); i > 0; --i) {
        x = x.pow(x.field().characteristic());
    }
    return x;
}

std::size_t size_of(const Subfield& field) {
    const std::optional<std::uint64_t> size = field.count_up_to(1, limits::witness_points);
    if (!size) {
        throw LimitExceeded(concat(field, " is past the limit of ", limits::witness_points, " elements to try"));
    }
    return *size;
}

Vector trimmed(Vector f) {
    while (!f.empty() && f.back().is_zero()) {
        f.pop_back();
    }
    return f;
}

Vector sum(Vector f, const Vector& g) {
    for (std::size_t i = 0; i < g.size(); ++i) {
        if (i < f.size()) {
            f[i] += g[i];
        } else {
            f.push_back(g[i]);
        }
    }
    return f;
}

Vector product(const Tower& tower, const Vector& f, const Vector& g) {
    Vector total = zero_vector(tower.field(), f.size() + g.size());
    Vector moved = g;
    for (std::size_t i = 0; i < f.size(); ++i) {
        for (std::size_t j = 0; j < g.size(); ++j) {
            total[i + j] += f[i] * moved[j];
            moved[j] = raise(moved[j], tower.fixed_field());
        }
    }
    return trimmed(std::move(total));
}

Vector twist(const Tower& tower, Vector g) {
    for (std::size_t r = 0; r < g.size(); ++r) {
        g[r] = raise(g[r], tower.fixed_field(), r);
    }
    return g;
}

Vector untwist(const Tower& tower, Vector f) {
    for (std::size_t r = 0; r < f.size(); ++r) {
        f[r] = raise(f[r], tower.fixed_field(), r * (tower.degree() - 1));
    }
    return f;
}

std::size_t span_dimension(const Subfield& scalars, const Vector& elements) {
    return elements.empty() ? 0 : oracle::weight(SumRankMetric(FixedField(scalars), {elements.size()}), {elements});
}

std::set<Vector> points(const Subfield& scalars, const std::vector<Vector>& generators, const Vector& offset) {
    std::set<Vector> all{offset};
    for (const Vector& generator : generators) {
        if (all.contains(offset + generator)) {
            continue;
        }
        limits::enforce("the number of points to try", all.size() * size_of(scalars), limits::witness_points);
        const std::vector<Vector> before(all.begin(), all.end());
        for (const Element& c : scalars.elements()) {
            const Vector step = c * generator;
            for (const Vector& point : before) {
                all.insert(point + step);
            }
        }
    }
    return all;
}

std::size_t logarithm(const Subfield& scalars, std::size_t size) {
    std::size_t exponent = 0;
    for (const std::size_t base = size_of(scalars); size >= base; size /= base) {
        ++exponent;
    }
    return exponent;
}

std::size_t affine_dimension(const std::vector<Vector>& points) {
    if (points.size() < 2) {
        return 0;
    }
    std::vector<Vector> differences;
    differences.reserve(points.size());
    for (const Vector& point : points) {
        differences.push_back(point - points.front());
    }
    return rank(Matrix(points.front().front().field(), points.front().size(), std::move(differences)));
}

std::set<Element> conjugacy_class(const Tower& tower, const Element& a) {
    std::set<Element> members;
    for (std::size_t number = size_of(tower.whole_field()); number-- > 1;) {
        const Element c = tower.field().element(number);
        members.insert(raise(c, tower.fixed_field()) * a / c);
    }
    return members;
}

Matrix evaluation_matrix(const Tower& tower, const EvaluationPair& pair, std::size_t coefficients) {
    std::vector<Vector> rows;
    for (std::size_t block = 0; block < pair.beta.size(); ++block) {
        for (Element value : pair.beta[block]) {
            Vector& row = rows.emplace_back();
            for (; row.size() < coefficients; value = raise(value, tower.fixed_field()) * pair.a.at(block)) {
                row.push_back(value);
            }
        }
    }
    return {tower.field(), coefficients, std::move(rows)};
}

Word encode(const EvaluationCode& code, const Vector& f) {
    return code.metric().split(evaluation_matrix(code.tower(), code.pair(), f.size()) * f);
}

std::size_t weight(const SumRankMetric& metric, const Word& word) {
    const bool small = metric.scalars().field().degree() <= largest_literal_degree &&
                       metric.length() * metric.lambda() <= longest_literal_word;
    return small ? oracle::weight(metric, word) : metric.weight(word);
}

std::size_t distance(const EvaluationCode& code, const Word& y, const Vector& f) {
    return weight(code.metric(), y - encode(code, f));
}

InterpolationProblem problem(const LrsCode& code, const Word& y, std::size_t s) {
    InterpolationProblem posed{code.tower(), code.k(), s, (code.n() - code.k() + 1) / (s + 1), {}};
    for (std::size_t i = 0; i < y.size(); ++i) {
        for (std::size_t j = 0; j < y[i].size(); ++j) {
            Vector arguments{code.pair().beta[i][j]};
            for (std::size_t power = 0; power < s; ++power) {
                arguments.push_back(raise(y[i][j], code.point_field(), power));
            }
            posed.conditions.push_back({code.pair().a[i], std::move(arguments)});
        }
    }
    return posed;
}

InterpolationProblem problem(const FlrsCode& code, const Word& y, std::size_t s) {
    const std::size_t lambda = code.lambda();
    InterpolationProblem posed{code.tower(), code.k(), s, (code.n() * (lambda - s + 1) - code.k() + 1) / (s + 1), {}};
    for (std::size_t i = 0; i < y.size(); ++i) {
        for (std::size_t j = 0; j < y[i].size(); ++j) {
            if (j % lambda + s <= lambda) {
                posed.conditions.push_back({code.pair().a[i], joined({code.gamma().pow(j)}, slice(y[i], j, s))});
            }
        }
    }
    return posed;
}

bool is_valid(const std::vector<Vector>& Q, const InterpolationProblem& problem) {
    if (Q.size() != problem.s + 1 || is_zero(flatten(Q))) {
        return false;
    }
    for (std::size_t j = 0; j < Q.size(); ++j) {
        if (trimmed(Q[j]).size() > problem.D + (j == 0 ? problem.k : 1)) {
            return false;
        }
    }
    return std::all_of(problem.conditions.begin(), problem.conditions.end(), [&](const InterpolationCondition& at) {
        Element value = at.a.field().zero();
        for (std::size_t j = 0; j < Q.size(); ++j) {
            value += oracle::evaluate(problem.tower, Q[j], at.arguments[j], at.a);
        }
        return value.is_zero();
    });
}

Vector key_term(const LrsCode& code, Vector f, std::size_t j) {
    for (Element& f_i : f) {
        f_i = raise(f_i, code.point_field(), j);
    }
    return f;
}

Vector key_term(const FlrsCode& code, const Vector& f, std::size_t j) {
    return product(code.tower(), f, {code.gamma().pow(j)});
}

} // namespace sumrank::audit::literal
