#include <sumrank/blend.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/matrix.hpp>

#include <algorithm>
#include <numeric>
#include <set>

namespace sumrank {
namespace {

template <class Item> std::vector<Item> in_random_order(std::vector<Item> items, Random& random) {
    for (std::size_t i = items.size(); i > 1; --i) {
        std::swap(items[i - 1], items[random.below(i)]);
    }
    return items;
}

/// X·u, for a block X with columns of λ entries.
Vector column_combination(const Vector& X, const Vector& u) {
    const std::size_t lambda = X.size() / u.size();
    Vector sum = zero_vector(X.front().field(), lambda);
    for (std::size_t j = 0; j < u.size(); ++j) {
        add_multiple(sum, u[j], std::span(X).subspan(j * lambda, lambda));
    }
    return sum;
}

/// Extends independent vectors to a random basis of F_q^n. They are independent over the whole field too.
std::vector<Vector> random_column_basis(const FixedField& F_q, std::size_t n, std::vector<Vector> basis,
                                        Random& random) {
    Echelon echelon(WholeField(F_q.field()), n, n);
    for (const Vector& u : basis) {
        echelon.insert(u);
    }
    while (basis.size() < n) {
        Vector u;
        std::generate_n(std::back_inserter(u), n, [&] { return F_q.random(random); });
        if (!echelon.insert(u)) {
            basis.push_back(std::move(u));
        }
    }
    return basis;
}

/// A basis of the u for which X_i·u is the same for every word X.
std::vector<Vector> agreeing_columns(const SumRankMetric& metric, const std::vector<Word>& words, std::size_t i) {
    const std::size_t lambda = metric.lambda();
    std::vector<Vector> differences(metric.columns()[i]);
    for (const Word& word : words) {
        const Vector difference = word[i] - words.front()[i];
        for (std::size_t j = 0; j < differences.size(); ++j) {
            differences[j] = joined(std::move(differences[j]), std::span(difference).subspan(j * lambda, lambda));
        }
    }
    return Combinations(metric.scalars(), lambda * words.size(), differences).relations();
}

/// The least radius at which `count` words that share some columns leave room for each other.
std::size_t blend_radius(std::size_t n, std::size_t shared, std::size_t count) {
    return n - shared - (n - shared) / count;
}

} // namespace

Word splice(const SumRankMetric& metric, const std::vector<Word>& words, const std::vector<std::size_t>& source) {
    SUMRANK_REQUIRE("Splice",
                    source.size() == metric.length() && *std::max_element(source.begin(), source.end()) < words.size(),
                    "each of the ", metric.length(), " columns must name one of the ", words.size(), " words");
    std::vector<Vector> flat_words;
    for (const Word& word : words) {
        metric.require_word(word);
        flat_words.push_back(flatten(word));
    }
    Vector flat;
    for (std::size_t j = 0; j < source.size(); ++j) {
        flat = joined(std::move(flat), slice(flat_words[source[j]], j * metric.lambda(), metric.lambda()));
    }
    return metric.split(flat);
}

Word blend(const SumRankMetric& metric, const std::vector<Word>& words, std::size_t radius, Random& random) {
    SUMRANK_REQUIRE("Blend", !words.empty(), "it takes at least one word");
    limits::enforce("the number of words in a blend", words.size(), limits::blended_words);
    for (const Word& word : words) {
        metric.require_word(word);
    }
    const FixedField& F_q = metric.scalars();
    const std::size_t n = metric.length();
    std::vector<std::vector<Vector>> agreeing;
    std::size_t shared = 0;
    for (std::size_t i = 0; i < metric.columns().size(); ++i) {
        shared += agreeing.emplace_back(agreeing_columns(metric, words, i)).size();
    }
    SUMRANK_REQUIRE("Blend", radius >= blend_radius(n, shared, words.size()), "these ", words.size(),
                    " words agree on ", shared, " of ", n, " columns, so a blend of them needs radius ",
                    blend_radius(n, shared, words.size()), ", not ", radius);

    // The word that each column of the new bases copies. Null stands for noise.
    const std::size_t copied = n - std::min(n, radius);
    std::vector<const Word*> for_all(std::min(shared, copied), &words.front());
    std::vector<const Word*> for_one;
    for (const Word& word : words) {
        for_one.insert(for_one.end(), copied - for_all.size(), &word);
    }
    for_all.resize(shared);
    for_one.resize(n - shared);
    for_all = in_random_order(std::move(for_all), random);
    for_one = in_random_order(std::move(for_one), random);

    Word y;
    for (std::size_t i = 0; i < agreeing.size(); ++i) {
        const std::size_t n_i = metric.columns()[i];
        const std::vector<Vector> basis = random_column_basis(F_q, n_i, agreeing[i], random);
        Vector values;
        for (std::size_t j = 0; j < n_i; ++j) {
            std::vector<const Word*>& sources = j < agreeing[i].size() ? for_all : for_one;
            values = joined(std::move(values), sources.back() != nullptr
                                                   ? column_combination((*sources.back())[i], basis[j])
                                                   : random_vector(F_q.field(), metric.lambda(), random));
            sources.pop_back();
        }
        const Combinations in_basis(WholeField(F_q.field()), n_i, basis);
        Vector& block = y.emplace_back();
        for (std::size_t j = 0; j < n_i; ++j) {
            const Vector coordinates = in_basis.express(unit_vector(F_q.field(), n_i, j)).value();
            block = joined(std::move(block), column_combination(values, coordinates));
        }
    }

    for (const Word& word : words) {
        SUMRANK_ENSURE_COSTLY("Blend", metric.in_ball(word, radius, y), y, " is not within ", radius, " of ", word);
    }
    return y;
}

std::size_t least_blend_radius(const EvaluationCode& code, std::size_t count) {
    const WholeField F = code.tower().whole_field();
    SUMRANK_REQUIRE("Blend", count >= 1 && !F.count_up_to(code.k(), count - 1),
                    "a blend takes from 1 to as many words "
                    "as the code has, not ",
                    count);
    limits::enforce("the number of words in a blend", count, limits::blended_words);
    // Each shared column costs λ coefficients, and enough messages must remain.
    std::size_t shared = (code.k() - 1) / code.lambda();
    while (F.count_up_to(code.k() - shared * code.lambda(), count - 1)) {
        --shared;
    }
    return blend_radius(code.n(), shared, count);
}

std::vector<Vector> blendable_messages(const EvaluationCode& code, std::size_t count, std::size_t radius,
                                       Random& random) {
    const std::size_t least = least_blend_radius(code, count);
    SUMRANK_REQUIRE("Blend", radius >= least, "a blend of ", count, " codewords of this code needs radius ", least,
                    ", not ", radius);
    std::size_t shared = 0;
    while (blend_radius(code.n(), shared, count) > radius) {
        ++shared;
    }

    std::vector<std::size_t> columns(code.n());
    std::iota(columns.begin(), columns.end(), 0);
    columns = in_random_order(std::move(columns), random);
    auto rank = columns.begin();
    // C_i(f)·u is f at the points β_i·u, so sharing that column is λ linear equations on the differences.
    std::vector<Vector> equations;
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        for (const Vector& u :
             random_column_basis(code.tower().fixed_field(), code.metric().columns()[i], {}, random)) {
            for (const Element& b : *rank++ < shared ? column_combination(code.pair().beta[i], u) : Vector{}) {
                equations.push_back(operator_orbit(code.tower(), code.pair().a[i], code.k(), b));
            }
        }
    }
    const std::vector<Vector> differences = kernel(Matrix(code.field(), code.k(), equations));

    const Vector first = code.random_message(random);
    std::vector<Vector> messages{first};
    for (std::set<Vector> seen{first}; messages.size() < count;) {
        Vector f = first;
        for (const Vector& difference : differences) {
            add_multiple(f, code.field().random(random), difference);
        }
        if (seen.insert(f).second) {
            messages.push_back(std::move(f));
        }
    }
    return messages;
}

} // namespace sumrank
