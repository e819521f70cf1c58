#include <sumrank/conjugacy.hpp>
#include <sumrank/encoding.hpp>

#include <algorithm>

namespace sumrank {
namespace {

/// The first k points of the code, in their blocks.
EvaluationPair information_points(const LrsCode& code) {
    EvaluationPair first;
    for (std::size_t i = 0, left = code.k(); left > 0; left -= first.beta.back().size(), ++i) {
        first.a.push_back(code.pair().a[i]);
        first.beta.push_back(slice(code.pair().beta[i], 0, std::min(left, code.pair().beta[i].size())));
    }
    return first;
}

/// The f of degree below k with these k values.
Vector interpolant(const Tower& tower, const EvaluationPair& points, const Vector& values) {
    const std::size_t k = values.size();
    Word blocks;
    for (std::size_t first = 0; const Vector& beta_i : points.beta) {
        blocks.push_back(slice(values, first, beta_i.size()));
        first += beta_i.size();
    }
    if (!find_conjugates(tower, points.a, tower.whole_field())) {
        return lagrange_interpolation(tower, points, blocks).padded(k);
    }
    // The a_i are distinct only within the field of the points. That is too little for Lemma 2.3 as it is stated, but
    // the code is still MSRD, so these equations have one solution.
    std::vector<Vector> equations;
    for (std::size_t i = 0; i < points.a.size(); ++i) {
        for (const Element& b : points.beta[i]) {
            equations.push_back(operator_orbit(tower, points.a[i], k, b));
        }
    }
    return solve(Matrix(tower.field(), k, std::move(equations)), values).value();
}

/// The coefficients of f(x + c), by Horner's rule.
Vector translated(Vector f, const Element& c) {
    for (std::size_t done = 0; done < f.size(); ++done) {
        for (std::size_t i = f.size() - 1; i > done; --i) {
            f[i - 1].add_product(c, f[i]);
        }
    }
    return f;
}

} // namespace

Vector polynomial_of(const LrsCode& code, const Encoding& encoding, const Vector& message) {
    code.require_message(message);
    if (!encoding.systematic) {
        return encoding.shift ? translated(message, -*encoding.shift) : message;
    }
    return interpolant(code.tower(), information_points(code), message);
}

Vector message_of(const LrsCode& code, const Encoding& encoding, const Vector& f) {
    code.require_message(f);
    if (!encoding.systematic) {
        return encoding.shift ? translated(f, *encoding.shift) : f;
    }
    return flatten(evaluate(SkewPolynomial(code.tower(), f), information_points(code)));
}

Decoding<FixedField> in_messages(const LrsCode& code, const Encoding& encoding, Decoding<FixedField> decoding) {
    if (!encoding.systematic && !encoding.shift) {
        return decoding;
    }
    const auto message = [&](const Vector& f) { return message_of(code, encoding, f); };
    for (std::vector<ListEntry>* const entries : {&decoding.list, &decoding.found}) {
        for (ListEntry& entry : *entries) {
            entry.message = message(entry.message);
        }
        sort_list(*entries);
    }
    if (decoding.space) {
        decoding.space = decoding.space->image(message);
    }
    return decoding;
}

Matrix generator_matrix(const EvaluationCode& code, const Encoding& encoding) {
    limits::enforce("the length of a code whose matrix is asked for", code.N(), limits::matrix_length);
    std::vector<Vector> rows(code.k());
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        const Element a_i = encoding.shift ? code.pair().a[i] - *encoding.shift : code.pair().a[i];
        for (const Element& b : code.pair().beta[i]) {
            const Vector column = operator_orbit(code.tower(), a_i, code.k(), b);
            for (std::size_t r = 0; r < code.k(); ++r) {
                rows[r].push_back(column[r]);
            }
        }
    }
    const Matrix values(code.field(), code.N(), std::move(rows));
    return encoding.systematic ? Matrix(code.field(), code.N(), row_reduce(values).rows) : values;
}

Matrix parity_check_matrix(const EvaluationCode& code) {
    return {code.field(), code.N(), kernel(generator_matrix(code))};
}

} // namespace sumrank
