/* A Gabidulin codec over F_{2^m}, for m up to 128. It stands in for yours, and knows nothing of sumrank.
 * It is written to be short, and is not constant-time. */
#ifndef GABIDULIN_H
#define GABIDULIN_H

#include <stddef.h>
#include <stdint.h>

enum { GABIDULIN_MAX = 128 };

/* Bit i is the coefficient of z^i. */
typedef struct {
    uint64_t low, high;
} gf;

typedef struct {
    size_t m, n, k;
    gf z_to_the_m;    /* the modulus without its leading term */
    const gf* points; /* n of them, independent over F_2 */
} gabidulin;

/* word[i] = f(points[i]), where f(x) = sum message[j] x^(2^j). */
void gabidulin_encode(const gabidulin* code, const gf* message, gf* word);

/* Finds the message within rank distance (n - k) / 2, and returns 0 if there is none. */
int gabidulin_decode(const gabidulin* code, const gf* word, gf* message);

#endif
