/* ISA-L's erasure code with its Cauchy matrix, from Debian's libisal-dev. Link with -lisal, and give it --code. */
#include <isa-l/erasure_code.h>
#include <sumrank/adapter.h>

static unsigned char matrix[255 * 255], inverse[255 * 255], tables[32 * 255], in[255], *sources[255];

/* Multiplies `in` by some rows, with each symbol as a buffer of one byte. */
static sumrank_status multiply(unsigned char* rows, size_t count, size_t k, uint64_t* out) {
    for (size_t i = 0; i < count; ++i) {
        unsigned char byte, *target = &byte;
        ec_init_tables((int)k, 1, rows + i * k, tables);
        ec_encode_data(1, (int)k, 1, tables, sources, &target);
        out[i] = byte;
    }
    return SUMRANK_OK;
}

static sumrank_status encode(const sumrank_code* code, const uint64_t* message, uint64_t* word) {
    gf_gen_cauchy1_matrix(matrix, (int)code->n, (int)code->k);
    for (size_t i = 0; i < code->k; ++i) {
        *(sources[i] = &in[i]) = (unsigned char)message[i];
    }
    return multiply(matrix, code->n, code->k, word);
}

static sumrank_status recover(const sumrank_code* code, const uint64_t* word, uint64_t* message) {
    const size_t k = code->k;
    gf_gen_cauchy1_matrix(matrix, (int)code->n, (int)k);
    for (size_t i = 0, kept = 0; kept < k; kept += !sumrank_is_erased(code, i++)) {
        memmove(matrix + kept * k, matrix + i * k, k);
        *(sources[kept] = &in[kept]) = (unsigned char)word[i];
    }
    return gf_invert_matrix(matrix, inverse, (int)k) < 0 ? SUMRANK_NO_MESSAGE : multiply(inverse, k, k, message);
}

int main(void) {
    const char* hello = SUMRANK_JSON({"systematic" : true, "erasures" : "positions", "errors" : false});
    return sumrank_serve(&(sumrank_adapter){.hello = hello, .encode = encode, .unique_decode = recover});
}
