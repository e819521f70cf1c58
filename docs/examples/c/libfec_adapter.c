/* Phil Karn's Reed-Solomon codec with erasures, from Debian's libfec-dev. Link with -lfec. */
#include <fec.h>
#include <sumrank/adapter.h>

/* Encodes if `errors` is NULL, and otherwise corrects. libfec counts positions as in the unshortened code. */
static sumrank_status run(const sumrank_code* code, const uint64_t* in, uint64_t* word, size_t* errors) {
    const int full = (1 << code->field.degree) - 1, pad = full - (int)code->n, erased = (int)code->erasures.count;
    void* codec =
        init_rs_char((int)code->field.degree, (full + 1) | (int)code->field.modulus_low[0],
                     (int)code->first_root % full, (int)code->root_step % full, (int)(code->n - code->k), pad);
    unsigned char bytes[255];
    int positions[255], changed = 0;
    for (size_t i = 0; i < (errors ? code->n : code->k); ++i) {
        bytes[i] = (unsigned char)in[i];
        positions[i] = (int)i < erased ? (int)code->erasures.positions[i] + pad : 0;
    }
    if (errors) {
        changed = decode_rs_char(codec, bytes, positions, erased);
        *errors = changed > erased ? (size_t)(changed - erased) : 0;
    } else {
        encode_rs_char(codec, bytes, bytes + code->k);
    }
    free_rs_char(codec);
    for (size_t i = 0; i < code->n; ++i) {
        word[i] = bytes[i];
    }
    return changed < 0 ? SUMRANK_NO_MESSAGE : SUMRANK_OK;
}

static sumrank_status encode(const sumrank_code* c, const uint64_t* in, uint64_t* out) { return run(c, in, out, NULL); }
static sumrank_status correct(const sumrank_code* c, uint64_t* word, size_t* count) {
    return run(c, word, word, count);
}

int main(void) {
    const char* hello = "{\"cyclic\": true, \"systematic\": true, \"erasures\": \"positions\", \"p\": 2,"
                        "\"degree\": {\"max\": 8}, \"primitive_modulus\": true, \"root_step\": [1, 11],"
                        "\"redundancy\": {\"min\": 1}, \"beyond_radius\": false}";
    return sumrank_serve(&(sumrank_adapter){.hello = hello, .encode = encode, .correct = correct});
}
