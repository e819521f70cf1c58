/* cc -O2 gabidulin_adapter.c gabidulin.c -o adapter && sumrank conform -- ./adapter */
#include <sumrank/adapter.h>

#include "gabidulin.h"

static gabidulin code_of(const sumrank_code* code) {
    const sumrank_field* field = &code->field;
    return (gabidulin){field->degree, code->n, code->k, *(const gf*)field->modulus_low, (const gf*)code->beta};
}

static sumrank_status encode(const sumrank_code* code, const uint64_t* message, uint64_t* word) {
    const gabidulin mine = code_of(code);
    gabidulin_encode(&mine, (const gf*)message, (gf*)word);
    return SUMRANK_OK;
}

static sumrank_status unique_decode(const sumrank_code* code, const uint64_t* word, uint64_t* message) {
    const gabidulin mine = code_of(code);
    return gabidulin_decode(&mine, (const gf*)word, (gf*)message) ? SUMRANK_OK : SUMRANK_NO_MESSAGE;
}

int main(void) {
    const sumrank_adapter adapter = {
        .hello = SUMRANK_JSON({"profile" : "gabidulin", "p" : 2, "base_degree" : 1, "degree" : {"max" : 128}}),
        .element_words = sizeof(gf) / sizeof(uint64_t),
        .encode = encode,
        .unique_decode = unique_decode,
    };
    return sumrank_serve(&adapter);
}
