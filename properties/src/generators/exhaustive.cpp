#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/exhaustive.hpp>

#include <algorithm>
#include <cmath>

namespace sumrank::gen {
namespace {

constexpr std::size_t largest_space_bits = 24;

/// Visits the partitions of n into at most `blocks` more parts, none above `widest`.
void for_each_partition(std::size_t n, std::size_t blocks, std::size_t widest, std::vector<std::size_t>& parts,
                        const std::function<void()>& visit) {
    if (n == 0) {
        visit();
        return;
    }
    for (std::size_t part = std::min(n, widest); part > 0 && blocks > 0; --part) {
        parts.push_back(part);
        for_each_partition(n - part, blocks - 1, part, parts, visit);
        parts.pop_back();
    }
}

/// Visits each (base field, its nonzero classes, degree over it, elements in a word) with a small enough space.
void for_each_small_space(std::size_t bits,
                          const std::function<void(PrimePower, std::size_t, std::size_t, std::size_t)>& visit) {
    limits::enforce("the bits of an exhausted space", bits, largest_space_bits);
    for (std::size_t length = 1; length <= bits; ++length) {
        for (const PrimePower q : base_fields()) {
            for (std::size_t degree = 1; fits(q, degree * length, bits); ++degree) {
                visit(q, static_cast<std::size_t>(std::llround(std::pow(q.p, q.degree))) - 1, degree, length);
            }
        }
    }
}

} // namespace

std::vector<std::pair<PrimePower, std::size_t>> small_towers(std::size_t bits) {
    std::vector<std::pair<PrimePower, std::size_t>> towers;
    for (std::size_t size = 1; size <= bits; ++size) {
        for (const PrimePower q : base_fields()) {
            for (std::size_t m = 1; fits(q, m, size); ++m) {
                if (!fits(q, m, size - 1)) {
                    towers.emplace_back(q, m);
                }
            }
        }
    }
    return towers;
}

std::vector<LrsParameters> lrs_shapes(std::size_t space_bits) {
    std::vector<LrsParameters> shapes;
    for_each_small_space(space_bits, [&](PrimePower h, std::size_t classes, std::size_t t, std::size_t n) {
        for (std::size_t u = 1; u <= t; ++u) {
            std::vector<std::size_t> columns;
            for_each_partition(n, classes, u, columns, [&] {
                for (std::size_t k = 1; k <= n && t % u == 0; ++k) {
                    shapes.push_back({h, columns, k, t / u, u});
                }
            });
        }
    });
    return shapes;
}

std::vector<FlrsParameters> flrs_shapes(std::size_t space_bits) {
    std::vector<FlrsParameters> shapes;
    for_each_small_space(space_bits, [&](PrimePower q, std::size_t classes, std::size_t m, std::size_t N) {
        for (std::size_t blocks = 1; blocks <= std::min(N, classes); ++blocks) {
            for (std::size_t lambda = 1; lambda <= N / blocks && N / blocks <= m; ++lambda) {
                for (std::size_t k = 1; k <= N && N % (blocks * lambda) == 0; ++k) {
                    shapes.push_back({q, blocks, lambda, N / (blocks * lambda), k, m});
                }
            }
        }
    });
    return shapes;
}

// Both families are MDS once unfolded, so any k positions carry the message.
Word draw_coset_word(Choices& choices, const EvaluationCode& code) {
    return code.metric().split(joined(zero_vector(code.field(), code.k()),
                                      draw_vector(choices, code.tower().whole_field(), code.N() - code.k())));
}

void for_each_word_up_to_translation(const EvaluationCode& code, const std::function<void(const Word&)>& visit) {
    if (!code.tower().whole_field().count_up_to(code.N() - code.k(), limits::brute_force)) {
        throw LimitExceeded(concat("the code has more than the limit of ", limits::brute_force, " cosets"));
    }
    Enumeration::for_each([&](Choices& choices) { visit(draw_coset_word(choices, code)); });
}

} // namespace sumrank::gen
