#include "conform/cases/vectors/stable_sampling.hpp"

#include <sumrank/conjugacy.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/error.hpp>

#include <numeric>
#include <set>

namespace sumrank::conform {
namespace {

std::vector<std::uint64_t> draw_digits(std::uint64_t p, std::size_t count, Random& random) {
    std::vector<std::uint64_t> digits(count);
    for (std::uint64_t& digit : digits) {
        digit = random.below(p);
    }
    return digits;
}

/// `columns` columns that are combinations, over the fixed field, of `rank` others.
Vector draw_block(const SumRankMetric& metric, std::size_t columns, std::size_t rank, std::size_t degree,
                  Random& random) {
    const Field& field = metric.scalars().field();
    const std::size_t lambda = metric.lambda();
    while (true) {
        Vector block = zero_vector(field, lambda * columns);
        for (std::size_t r = 0; r < rank; ++r) {
            const Vector column = draw_vector(field, degree, lambda, random);
            for (std::size_t j = 0; j < columns; ++j) {
                add_multiple(std::span(block).subspan(j * lambda, lambda),
                             draw_element(field, metric.scalars().degree(), random), column);
            }
        }
        if (rank_over(metric.scalars(), block, lambda) == rank) {
            return block;
        }
    }
}

} // namespace

// FNV-1a.
std::uint64_t seed_from(std::string_view text) {
    std::uint64_t hash = 0xcbf29ce484222325U;
    for (const char c : text) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
    }
    return hash;
}

std::vector<std::size_t> draw_order(std::size_t count, Random& random) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), std::size_t{0});
    for (std::size_t i = 1; i < count; ++i) {
        std::swap(order[i], order[random.below(i + 1)]);
    }
    return order;
}

Field draw_field(std::uint64_t p, std::size_t degree, Random& random) {
    // One polynomial in about `degree` is irreducible. If this many are not, p or the degree is at fault.
    for (std::size_t attempt = 0; attempt < 100 * degree; ++attempt) {
        std::vector<std::uint64_t> modulus = draw_digits(p, degree, random);
        modulus.push_back(1);
        try {
            return {p, modulus};
        } catch (const InputError&) {
            continue;
        }
    }
    return Field::with_default_modulus(p, degree);
}

// The trace of a uniform element is uniform.
Element draw_element(const Field& field, std::size_t degree, Random& random) {
    if (degree == 1) {
        return field.element(random.below(field.characteristic()));
    }
    Element conjugate = field.from_coefficients(draw_digits(field.characteristic(), field.degree(), random));
    Element trace = conjugate;
    for (std::size_t power = degree; power < field.degree(); power += degree) {
        conjugate.apply_frobenius(static_cast<std::int64_t>(degree));
        trace += conjugate;
    }
    return trace;
}

Element draw_nonzero(const Field& field, std::size_t degree, Random& random) {
    while (true) {
        if (Element x = draw_element(field, degree, random); !x.is_zero()) {
            return x;
        }
    }
}

Vector draw_vector(const Field& field, std::size_t degree, std::size_t length, Random& random) {
    Vector v;
    while (v.size() < length) {
        v.push_back(draw_element(field, degree, random));
    }
    return v;
}

EvaluationPair draw_pair(const Tower& tower, std::size_t degree, const std::vector<std::size_t>& columns,
                         Random& random) {
    EvaluationPair pair;
    std::set<Element> norms;
    while (pair.a.size() < columns.size()) {
        const Element a = draw_nonzero(tower.field(), degree, random);
        if (norms.insert(generalized_power(tower, a, degree / tower.base_degree())).second) {
            pair.a.push_back(a);
        }
    }
    while (pair.beta.size() < columns.size()) {
        Vector points = draw_vector(tower.field(), degree, columns[pair.beta.size()], random);
        if (rank_over(tower.fixed_field(), points) == points.size()) {
            pair.beta.push_back(std::move(points));
        }
    }
    return pair;
}

std::optional<Word> draw_error(const SumRankMetric& metric, std::size_t weight, std::size_t degree, bool packed,
                               Random& random) {
    const std::vector<std::size_t>& columns = metric.columns();
    const std::size_t rows = metric.lambda() * degree / metric.scalars().degree();
    std::vector<std::size_t> slots; // a block, once for each rank that it can take
    for (std::size_t i = columns.size(); i-- > 0;) {
        slots.insert(slots.end(), std::min(columns[i], rows), i);
    }
    if (weight > slots.size()) {
        return std::nullopt;
    }
    const std::vector<std::size_t> order = draw_order(slots.size(), random);
    std::vector<std::size_t> ranks(columns.size());
    for (std::size_t j = 0; j < weight; ++j) {
        ++ranks[slots[packed ? j : order[j]]];
    }
    Word error;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        error.push_back(draw_block(metric, columns[i], ranks[i], degree, random));
    }
    return error;
}

} // namespace sumrank::conform
