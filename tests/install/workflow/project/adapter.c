/* A user's implementation, as small as can be: the sum in a prime field. */
#include <sumrank/adapter.h>

static sumrank_status add(const sumrank_field* field, const uint64_t* x, const uint64_t* y, uint64_t* sum) {
    *sum = (*x + *y) % field->p;
    return SUMRANK_OK;
}

int main(void) {
    const sumrank_adapter adapter = {.hello = "{\"degree\": 1}", .field_add = add};
    return sumrank_serve(&adapter);
}
