#include <sumrank/contract.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/oracle.hpp>

#include <algorithm>

namespace sumrank::oracle {
namespace {

/// x^q, as a plain power.
Element raise_to_q(Element x, const Subfield& F_q) {
    for (std::size_t i = 0; i < F_q.degree(); ++i) {
        x = x.pow(x.field().characteristic());
    }
    return x;
}

/// Columns are dependent over F_q iff their stacked conjugates under σ are dependent over the whole field.
std::size_t moore_rank(const Subfield& F_q, const Vector& block, std::size_t lambda) {
    const std::size_t columns = block.size() / lambda;
    std::vector<Vector> rows(columns);
    for (std::size_t i = 0; i < block.size(); ++i) {
        Vector& row = rows[i / lambda];
        row.push_back(block[i]);
        for (std::size_t power = 1; power < columns; ++power) {
            row.push_back(raise_to_q(row.back(), F_q));
        }
    }
    return rank(Matrix(F_q.field(), lambda * columns, std::move(rows)));
}

/// Visits each message with its codeword, as the sum of f_i times the codeword of x^i.
void for_each_codeword(const EvaluationCode& code, const std::function<void(const Vector&, const Word&)>& visit) {
    std::vector<Word> monomials;
    monomials.reserve(code.k());
    for (std::size_t i = 0; i < code.k(); ++i) {
        monomials.push_back(encode(code.tower(), code.pair(), unit_vector(code.field(), code.k(), i)));
    }
    const Word zero = code.metric().zero_word();
    for_each_vector(code.field(), code.k(), [&](const Vector& f) {
        Word codeword = zero;
        for (std::size_t i = 0; i < f.size(); ++i) {
            for (std::size_t block = 0; block < codeword.size(); ++block) {
                add_multiple(codeword[block], f[i], monomials[i][block]);
            }
        }
        visit(f, codeword);
    });
}

void enforce_search_size(const Field& field, std::size_t length) {
    if (!WholeField(field).count_up_to(length, limits::brute_force)) {
        throw LimitExceeded(
            concat("a search through ", field, "^", length, " is past the limit of ", limits::brute_force, " cases"));
    }
}

} // namespace

Element evaluate(const Tower& tower, const Vector& f, const Element& b, const Element& a) {
    Element sum = tower.field().zero();
    Element sigma_b = b;
    Element sigma_a = a;
    Element N = tower.field().one();
    for (const Element& f_i : f) {
        sum += f_i * sigma_b * N;
        N *= sigma_a;
        sigma_a = raise_to_q(sigma_a, tower.fixed_field());
        sigma_b = raise_to_q(sigma_b, tower.fixed_field());
    }
    return sum;
}

Word encode(const Tower& tower, const EvaluationPair& pair, const Vector& f) {
    Word word(pair.beta.size());
    for (std::size_t i = 0; i < word.size(); ++i) {
        for (const Element& b : pair.beta[i]) {
            word[i].push_back(evaluate(tower, f, b, pair.a.at(i)));
        }
    }
    return word;
}

std::size_t weight(const SumRankMetric& metric, const Word& word) {
    metric.require_word(word);
    std::size_t sum = 0;
    for (const Vector& block : word) {
        sum += moore_rank(metric.scalars(), block, metric.lambda());
    }
    return sum;
}

void for_each_vector(const Field& field, std::size_t length, const std::function<void(const Vector&)>& visit) {
    enforce_search_size(field, length);
    const Vector elements = length == 0 ? Vector{} : WholeField(field).elements();
    Vector v = zero_vector(field, length);
    const std::function<void(std::size_t)> choose = [&](std::size_t position) {
        if (position == length) {
            visit(v);
            return;
        }
        for (const Element& x : elements) {
            v[position] = x;
            choose(position + 1);
        }
    };
    choose(0);
}

std::vector<ListEntry> codewords_in_ball(const EvaluationCode& code, const Word& y, std::size_t radius) {
    code.metric().require_word(y);
    enforce_search_size(code.field(), code.k());
    std::vector<ListEntry> list;
    for_each_codeword(code, [&](const Vector& f, const Word& codeword) {
        std::size_t distance = 0;
        for (std::size_t i = 0; i < y.size() && distance <= radius; ++i) {
            distance += moore_rank(code.metric().scalars(), y[i] - codeword[i], code.lambda());
        }
        if (distance <= radius) {
            list.push_back({f, distance});
        }
    });
    sort_list(list);
    return list;
}

std::size_t minimum_distance(const EvaluationCode& code) {
    enforce_search_size(code.field(), code.k());
    std::size_t least = code.n();
    for_each_codeword(code, [&](const Vector& f, const Word& codeword) {
        if (!is_zero(f)) {
            least = std::min(least, weight(code.metric(), codeword));
        }
    });
    return least;
}

std::size_t largest_list(const EvaluationCode& code, std::size_t radius) {
    enforce_search_size(code.field(), code.N() + code.k());
    std::size_t largest = 0;
    for_each_vector(code.field(), code.N(), [&](const Vector& y) {
        largest = std::max(largest, codewords_in_ball(code, code.metric().split(y), radius).size());
    });
    return largest;
}

} // namespace sumrank::oracle
