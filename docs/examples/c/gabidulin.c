#include "gabidulin.h"

#include <string.h>

static int is_zero(gf x) { return (x.low | x.high) == 0; }

static uint64_t bit_mask(gf x, size_t i) { return 0 - ((i < 64 ? x.low >> i : x.high >> (i - 64)) & 1); }

/* x + y where the mask is all ones, and x where it is zero. */
static gf add_if(gf x, gf y, uint64_t mask) { return (gf){x.low ^ (y.low & mask), x.high ^ (y.high & mask)}; }

static gf add(gf x, gf y) { return add_if(x, y, UINT64_MAX); }

static gf multiply(const gabidulin* code, gf x, gf y) {
    gf modulus = code->z_to_the_m, product = {0, 0};
    if (code->m < 128) {
        *(code->m < 64 ? &modulus.low : &modulus.high) |= (uint64_t)1 << code->m % 64;
    }
    for (size_t i = code->m; i-- > 0;) {
        const gf shifted = {product.low << 1, product.high << 1 | product.low >> 63};
        product = add_if(add_if(shifted, modulus, bit_mask(product, code->m - 1)), x, bit_mask(y, i));
    }
    return product;
}

/* x^(2^times) */
static gf frobenius(const gabidulin* code, gf x, size_t times) {
    for (; times > 0; --times) {
        x = multiply(code, x, x);
    }
    return x;
}

/* x^(2^m - 2) */
static gf invert(const gabidulin* code, gf x) {
    gf inverse = {1, 0};
    for (size_t i = 1; i < code->m; ++i) {
        x = frobenius(code, x, 1);
        inverse = multiply(code, inverse, x);
    }
    return inverse;
}

void gabidulin_encode(const gabidulin* code, const gf* message, gf* word) {
    for (size_t i = 0; i < code->n; ++i) {
        gf power = code->points[i];
        word[i] = (gf){0, 0};
        for (size_t j = 0; j < code->k; ++j, power = frobenius(code, power, 1)) {
            word[i] = add(word[i], multiply(code, message[j], power));
        }
    }
}

/* Linearized polynomials N and V, with miss[i] = N(points[i]) + V(word[i]). */
typedef struct {
    gf N[2 * GABIDULIN_MAX], V[2 * GABIDULIN_MAX], miss[GABIDULIN_MAX];
    size_t order; /* max(deg N, deg V + k - 1) */
} pair;

/* x = c x + d y */
static void combine(const gabidulin* code, gf c, gf* x, gf d, const gf* y, size_t count) {
    for (size_t j = 0; j < count; ++j) {
        x[j] = add(multiply(code, c, x[j]), multiply(code, d, y[j]));
    }
}

/* f = f^2 + d f, which vanishes wherever f was 0 or d. */
static void raise_degree(const gabidulin* code, gf* f, size_t degree, gf d) {
    for (size_t j = degree + 1; j > 0; --j) {
        f[j] = add(frobenius(code, f[j - 1], 1), multiply(code, d, f[j]));
    }
    f[0] = multiply(code, d, f[0]);
}

/* Makes both pairs vanish at position i, while the order of only one rises. */
static void interpolate(const gabidulin* code, pair pairs[2], size_t i) {
    const int second = is_zero(pairs[0].miss[i]) || (!is_zero(pairs[1].miss[i]) && pairs[1].order < pairs[0].order);
    pair *pivot = &pairs[second], *other = &pairs[!second];
    const gf d = pivot->miss[i], e = other->miss[i];
    if (!is_zero(e)) {
        combine(code, d, other->N, e, pivot->N, other->order + 1);
        combine(code, d, other->V, e, pivot->V, other->order + 1);
        combine(code, d, other->miss + i, e, pivot->miss + i, code->n - i);
    }
    raise_degree(code, pivot->N, pivot->order, d);
    raise_degree(code, pivot->V, pivot->order, d);
    for (size_t j = i; j < code->n; ++j) {
        pivot->miss[j] = multiply(code, pivot->miss[j], add(pivot->miss[j], d));
    }
    ++pivot->order;
}

/* Welch-Berlekamp: the least pair with V != 0 has N = V(f), and V vanishes on the error. */
int gabidulin_decode(const gabidulin* code, const gf* word, gf* message) {
    pair pairs[2];
    memset(pairs, 0, sizeof pairs);
    pairs[0].N[0].low = pairs[1].V[0].low = 1;
    pairs[1].order = code->k - 1;
    memcpy(pairs[0].miss, code->points, code->n * sizeof(gf));
    memcpy(pairs[1].miss, word, code->n * sizeof(gf));
    for (size_t i = 0; i < code->n; ++i) {
        interpolate(code, pairs, i);
    }

    gf *N = pairs[1].N, *V = pairs[1].V;
    const size_t errors = pairs[1].order - (code->k - 1);
    if (errors > (code->n - code->k) / 2) {
        return 0;
    }
    const gf scale = invert(code, V[errors]);
    for (size_t j = code->k; j-- > 0;) {
        gf power = message[j] = frobenius(code, multiply(code, scale, N[j + errors]), (code->m - errors) % code->m);
        for (size_t i = 0; i <= errors; ++i, power = frobenius(code, power, 1)) {
            N[i + j] = add(N[i + j], multiply(code, V[i], power));
        }
    }
    for (size_t j = 0; j < errors; ++j) {
        if (!is_zero(N[j])) {
            return 0;
        }
    }
    return 1;
}
