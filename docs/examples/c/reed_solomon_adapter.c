/* A Reed-Solomon codec over prime fields, where an element is one residue, together with its glue.
 * cc -O2 reed_solomon_adapter.c -o adapter && sumrank conform -- ./adapter */
#include <sumrank/adapter.h>

enum { LONGEST = 256 };

static uint64_t invert(uint64_t x, uint64_t p) {
    uint64_t inverse = 1;
    for (uint64_t exponent = p - 2; exponent > 0; exponent /= 2, x = x * x % p) {
        inverse = exponent % 2 == 1 ? inverse * x % p : inverse;
    }
    return inverse;
}

static uint64_t value_at(const uint64_t* f, size_t length, uint64_t x, uint64_t p) {
    uint64_t value = 0;
    while (length > 0) {
        value = (value * x + f[--length]) % p;
    }
    return value;
}

static sumrank_status encode(const sumrank_code* code, const uint64_t* message, uint64_t* word) {
    for (size_t i = 0; i < code->n; ++i) {
        word[i] = value_at(message, code->k, code->a[i], code->field.p);
    }
    return SUMRANK_OK;
}

/* Polynomials with N(a_i) = V(a_i) y_i at the positions seen so far. */
typedef struct {
    uint64_t N[2 * LONGEST], V[2 * LONGEST];
    size_t order; /* max(deg N, deg V + k - 1) */
} pair;

/* Makes both pairs fit the value y at the point a, while the order of only one rises. */
static void interpolate(pair pairs[2], uint64_t a, uint64_t y, uint64_t p) {
    uint64_t miss[2];
    for (size_t b = 0; b < 2; ++b) {
        const size_t length = pairs[b].order + 1;
        miss[b] = (value_at(pairs[b].N, length, a, p) + (p - y) * value_at(pairs[b].V, length, a, p)) % p;
    }
    const int second = miss[0] == 0 || (miss[1] != 0 && pairs[1].order < pairs[0].order);
    pair *pivot = &pairs[second], *other = &pairs[!second];
    const uint64_t c = (p - miss[!second]) * invert(miss[second], p) % p;
    for (size_t j = ++pivot->order + 1; j-- > 0;) {
        other->N[j] = (other->N[j] + c * pivot->N[j]) % p;
        other->V[j] = (other->V[j] + c * pivot->V[j]) % p;
        pivot->N[j] = ((j > 0 ? pivot->N[j - 1] : 0) + (p - a) * pivot->N[j]) % p;
        pivot->V[j] = ((j > 0 ? pivot->V[j - 1] : 0) + (p - a) * pivot->V[j]) % p;
    }
}

/* Welch-Berlekamp: the least pair with V != 0 has N = V f, and V vanishes where the errors are. */
static sumrank_status unique_decode(const sumrank_code* code, const uint64_t* word, uint64_t* message) {
    const uint64_t p = code->field.p;
    pair pairs[2] = {{.N = {1}}, {.V = {1}, .order = code->k - 1}};
    for (size_t i = 0; i < code->n; ++i) {
        interpolate(pairs, code->a[i], word[i], p);
    }

    uint64_t *N = pairs[1].N, *V = pairs[1].V;
    const size_t errors = pairs[1].order - (code->k - 1);
    if (errors > (code->n - code->k) / 2) {
        return SUMRANK_NO_MESSAGE;
    }
    const uint64_t scale = invert(V[errors], p);
    for (size_t j = code->k; j-- > 0;) {
        message[j] = N[j + errors] * scale % p;
        for (size_t i = 0; i <= errors; ++i) {
            N[i + j] = (N[i + j] + (p - V[i]) * message[j]) % p;
        }
    }
    for (size_t j = 0; j < errors; ++j) {
        if (N[j] != 0) {
            return SUMRANK_NO_MESSAGE;
        }
    }
    return SUMRANK_OK;
}

int main(void) {
    const sumrank_adapter adapter = {
        .hello =
            SUMRANK_JSON({"profile" : "reed-solomon", "degree" : 1, "p" : {"max" : 4294967295}, "n" : {"max" : 256}}),
        .encode = encode,
        .unique_decode = unique_decode,
    };
    return sumrank_serve(&adapter);
}
