/* Phil Karn's Reed-Solomon codec with erasures, from Debian's libfec-dev. Link with -lfec. */
#include <fec.h>
#include <sumrank/adapter.h>

/* Corrects `word` in place if there is somewhere to count the errors, and otherwise appends the parity to it. */
static sumrank_status run(const sumrank_code* code, uint64_t* word, size_t* errors) {
    const int bits = (int)code->field.degree, full = (1 << bits) - 1, n = (int)code->n, k = (int)code->k;
    void* codec = init_rs_char(bits, 1 << bits | (int)code->field.modulus_low[0], (int)code->first_root % full,
                               (int)code->root_step % full, n - k, full - n);
    unsigned char bytes[255];
    int positions[255], erased = (int)code->erasures.count;
    for (int i = 0; i < n; ++i) {
        bytes[i] = (unsigned char)word[i];
        positions[i] = i < erased ? (int)code->erasures.positions[i] : 0;
    }
    const int changed = errors ? decode_rs_char(codec, bytes, positions, erased) : 0;
    if (!errors) {
        encode_rs_char(codec, bytes, bytes + k);
    }
    free_rs_char(codec);
    for (int i = 0; i < n; ++i) {
        word[i] = bytes[i];
    }
    for (int i = 0; i < changed; ++i) { /* `positions` now has the symbols that were changed */
        *errors += !sumrank_is_erased(code, (size_t)positions[i]);
    }
    return changed < 0 ? SUMRANK_NO_MESSAGE : SUMRANK_OK;
}

static sumrank_status encode(const sumrank_code* code, const uint64_t* message, uint64_t* word) {
    return run(code, memcpy(word, message, code->k * sizeof *word), NULL);
}

int main(void) {
    const char* hello = "{\"cyclic\": true, \"systematic\": true, \"erasures\": \"positions\", \"p\": 2,"
                        "\"degree\": {\"max\": 8}, \"primitive_modulus\": true, \"root_step\": [1, 11],"
                        "\"redundancy\": {\"min\": 1}, \"beyond_radius\": false}";
    return sumrank_serve(&(sumrank_adapter){.hello = hello, .encode = encode, .correct = run});
}
