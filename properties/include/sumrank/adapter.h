/* The conformance protocol for C99 and C++, in one header that needs only the standard library. Copy it if you like
 * (MIT licence). Fill in a sumrank_adapter with the functions that you have, and call sumrank_serve() from main().
 * docs/quickstart-c.md shows how, and docs/protocol.md defines each operation.
 *
 * An element of F_p[z]/(modulus) is `field->words` consecutive 64-bit words:
 *   p = 2   bit i % 64 of word i / 64 is the coefficient of z^i;
 *   odd p   word i is the coefficient of z^i, a residue below p.
 * Messages, words and polynomials (lowest coefficient first) are elements one after another. A word runs through its
 * blocks in order. Results go into room that is filled with zeros. No pointer outlives its request.
 */
#ifndef SUMRANK_ADAPTER_H
#define SUMRANK_ADAPTER_H

#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* NOLINTBEGIN(modernize-*): this is C */

/* What each of your functions returns. */
typedef enum {
    SUMRANK_OK,         /* the result is written */
    SUMRANK_NO_MESSAGE, /* unique_decode or correct found no codeword within the radius */
    SUMRANK_INVALID,    /* you refuse the request; expected only if the hello has "validates": true */
    SUMRANK_UNSUPPORTED /* you decline the request, which counts as a skip */
} sumrank_status;

/* F_p[z]/(modulus), with its automorphism sigma. */
typedef struct {
    uint64_t p;                  /* the characteristic */
    size_t degree;               /* over F_p */
    size_t base_degree;          /* sigma(x) = x^(p^base_degree) */
    size_t words;                /* in one element */
    const uint64_t* modulus;     /* degree + 1 residues, lowest first */
    const uint64_t* modulus_low; /* the modulus without its leading term, laid out as an element */
} sumrank_field;

/* What is known of the error in a word. All counts are 0 unless your hello has "erasures". */
typedef struct {
    size_t count;               /* of lost symbols */
    const size_t* positions;    /* of those symbols, counted from 0; the word may hold anything there */
    const size_t* column_count; /* the column erasures of each block */
    const uint64_t* columns;    /* all of them in order, each as many elements as its block */
    const size_t* row_count;    /* the row erasures of each block */
    const uint64_t* rows;       /* all of them in order, each one element */
} sumrank_erasures;

/* A Gabidulin code is one block with a = 1, and its points are `beta`. A Reed-Solomon code is n blocks of one element:
 * its points are `a`, and its multipliers `beta`. */
typedef struct {
    sumrank_field field;        /* of the symbols */
    size_t n;                   /* elements in a word; a folded code has n / lambda columns */
    size_t k;                   /* elements in a message */
    size_t blocks;              /* in a word */
    const size_t* block_length; /* the elements in each block */
    const uint64_t* a;          /* one element for each block */
    const uint64_t* beta;       /* n elements; NULL for a folded code */
    size_t subfield_degree;     /* 0 for a folded code */
    const uint64_t* gamma;      /* NULL unless the code is folded */
    size_t lambda;              /* 1 unless the code is folded */
    int systematic;             /* whether a message is the first k symbols of its codeword */
    uint64_t first_root;        /* of a cyclic code, whose first root is z^(root_step * first_root) */
    uint64_t root_step;         /* 0 unless the code is cyclic */
    sumrank_erasures erasures;  /* of the word that is to be decoded */
} sumrank_code;

/* A skew polynomial. */
typedef struct {
    const uint64_t* coefficients; /* lowest first */
    size_t length;                /* may be 0, and the last coefficients may be zero */
} sumrank_polynomial;

/* The messages that a list decoder finds; see sumrank_list_add(). */
typedef struct sumrank_list sumrank_list;

/* Functions left NULL are not tested. */
typedef struct {
    /* A JSON object with what you support; see SUMRANK_JSON. Unless it says otherwise, "validates" is false. */
    const char* hello;
    /* Pads every element to this many words, to match your own type. With 0, an element has as many as it needs. */
    size_t element_words;

    /* value = x + y */
    sumrank_status (*field_add)(const sumrank_field*, const uint64_t* x, const uint64_t* y, uint64_t* value);
    /* value = x * y */
    sumrank_status (*field_multiply)(const sumrank_field*, const uint64_t* x, const uint64_t* y, uint64_t* value);
    /* value = 1 / x */
    sumrank_status (*field_invert)(const sumrank_field*, const uint64_t* x, uint64_t* value);
    /* value = sigma^i(x), where i may be negative */
    sumrank_status (*sigma)(const sumrank_field*, const uint64_t* x, int64_t i, uint64_t* value);
    /* product = f * g, with room for f.length + g.length coefficients. */
    sumrank_status (*skew_multiply)(const sumrank_field*, sumrank_polynomial f, sumrank_polynomial g,
                                    uint64_t* product);
    /* f = g * quotient + remainder if `left`, and otherwise f = quotient * g + remainder. Room is as for a product. */
    sumrank_status (*skew_divide)(const sumrank_field*, sumrank_polynomial f, sumrank_polynomial g, int left,
                                  uint64_t* quotient, uint64_t* remainder);
    /* value = D_a^i(b), for D_a(b) = sigma(b) * a */
    sumrank_status (*operator_power)(const sumrank_field*, const uint64_t* a, int64_t i, const uint64_t* b,
                                     uint64_t* value);
    /* value = the sum of f_i * D_a^i(b) */
    sumrank_status (*evaluate)(const sumrank_field*, sumrank_polynomial f, const uint64_t* b, const uint64_t* a,
                               uint64_t* value);
    /* The points come as a code with k = n. */
    sumrank_status (*lagrange)(const sumrank_code*, const uint64_t* values, uint64_t* f);
    /* The sum of the ranks of the blocks. */
    sumrank_status (*weight)(const sumrank_code*, const uint64_t* word, size_t* weight);
    /* The n elements of the codeword. */
    sumrank_status (*encode)(const sumrank_code*, const uint64_t* message, uint64_t* word);
    /* The message within half the distance, or SUMRANK_NO_MESSAGE. */
    sumrank_status (*unique_decode)(const sumrank_code*, const uint64_t* word, uint64_t* message);
    /* Every message within the radius. */
    sumrank_status (*decode)(const sumrank_code*, const uint64_t* word, size_t s, size_t radius, sumrank_list* list);
    /* In place of unique_decode: turns the word into its codeword, and counts the errors that were not erased. */
    sumrank_status (*correct)(const sumrank_code*, uint64_t* word, size_t* errors);
} sumrank_adapter;

/* Turns JSON into a C string, with no need to escape its quotes. */
#define SUMRANK_JSON(...) #__VA_ARGS__

/* Whether the symbol at this position, counted from 0, is lost. */
static inline int sumrank_is_erased(const sumrank_code* code, size_t position) {
    size_t i = 0;
    while (i < code->erasures.count && code->erasures.positions[i] != position) {
        ++i;
    }
    return i < code->erasures.count;
}

/* Adds a message to the list, and returns the room for its k elements. */
static inline uint64_t* sumrank_list_add(sumrank_list* list);

/* Answers the requests on stdin until it ends, and returns an exit status. Print your own output on stderr. */
static inline int sumrank_serve(const sumrank_adapter* adapter);

/* ---- The rest is private. ---- */

/* Memory that is freed together. Each piece is allocated alone, so that a sanitizer sees an overrun. */
typedef struct {
    void** pieces;
    size_t count;
} srk_pool;

struct sumrank_list {
    srk_pool messages;
    size_t k, words;
};

typedef struct {
    const sumrank_adapter* adapter;
    const char* request;
    sumrank_code code; /* of an operation on a field, only the field */
    srk_pool memory;
    sumrank_list list;
    clock_t started;
    jmp_buf answered; /* never jumps over a function of the user's */
} srk_session;

static inline void* srk_allocated(void* memory) {
    if (memory == NULL) {
        fputs("sumrank/adapter.h: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

static inline void* srk_take(srk_pool* pool, size_t count, size_t size) {
    if ((pool->count & (pool->count + 1)) == 0) {
        pool->pieces = (void**)srk_allocated(realloc((void*)pool->pieces, (2 * pool->count + 1) * sizeof(void*)));
    }
    return pool->pieces[pool->count++] = srk_allocated(calloc(count > 0 ? count : 1, size));
}

static inline void srk_release(srk_pool* pool) {
    while (pool->count > 0) {
        free(pool->pieces[--pool->count]);
    }
    free((void*)pool->pieces);
    pool->pieces = NULL;
}

static inline uint64_t* srk_room(srk_session* session, size_t elements) {
    return (uint64_t*)srk_take(&session->memory, elements, session->code.field.words * sizeof(uint64_t));
}

/* ---- JSON is read where it lies. A value is a pointer to its first character, or NULL if it is absent. ---- */

static inline const char* srk_skip_space(const char* text) { return text + strspn(text, " \t\r\n"); }

static inline const char* srk_end(const char* value) {
    size_t depth = 0;
    if (strchr("\"[{", *value) == NULL) {
        return value + strcspn(value, " \t\r\n,:]}");
    }
    while (*value != '\0') {
        if (*value == '"') {
            for (++value; *value != '"'; value += *value == '\\' && value[1] != '\0' ? 2 : 1) {
                if (*value == '\0') {
                    return value;
                }
            }
        }
        depth += *value == '[' || *value == '{';
        depth -= *value == ']' || *value == '}';
        ++value;
        if (depth == 0) {
            break;
        }
    }
    return value;
}

static inline const char* srk_first(const char* value, char bracket) {
    const char* item = value != NULL && *value == bracket ? srk_skip_space(value + 1) : "";
    return strchr("]}", *item) == NULL ? item : NULL;
}

static inline const char* srk_after(const char* value, char separator) {
    const char* end = value != NULL ? srk_skip_space(srk_end(value)) : "";
    return *end == separator ? srk_skip_space(end + 1) : NULL;
}

static inline int srk_is(const char* value, const char* text) {
    const size_t length = strlen(text);
    return value != NULL && *value == '"' && strncmp(value + 1, text, length) == 0 && value[length + 1] == '"';
}

static inline const char* srk_member(const char* object, const char* name) {
    const char* key = srk_first(object, '{');
    while (key != NULL && !srk_is(key, name)) {
        key = srk_after(srk_after(key, ':'), ',');
    }
    return srk_after(key, ':');
}

/* Called only once the user's function has returned, so that what that prints cannot split the reply. */
static inline void srk_open_reply(const srk_session* session) {
    const char* id = srk_member(session->request, "id");
    id = id != NULL && *id == '"' && srk_end(id) > id + 1 && srk_end(id)[-1] == '"' ? id : "null";
    printf("{\"id\":%.*s", (int)(srk_end(id) - id), id);
}

/* Ends the request with "error" or "unsupported", unless the condition holds. */
static inline void srk_require(srk_session* session, int condition, const char* kind, const char* why) {
    if (!condition) {
        srk_open_reply(session);
        printf(",\"%s\":\"%s\"", kind, why);
        longjmp(session->answered, 1);
    }
}

static inline size_t srk_length(srk_session* session, const char* list) {
    size_t length = 0;
    srk_require(session, list != NULL && *list == '[', "error", "a list is missing");
    for (const char* item = srk_first(list, '['); item != NULL; item = srk_after(item, ',')) {
        ++length;
    }
    return length;
}

/* The digits of a number, which may be in quotes. */
static inline const char* srk_digits(srk_session* session, const char* value, size_t* count) {
    const char* digits = value == NULL ? "" : value + (*value == '"');
    *count = strspn(digits, "0123456789");
    srk_require(session,
                *count > 0 && srk_end(value) == digits + *count + (digits != value) &&
                    (digits == value || digits[*count] == '"'),
                "error", "a whole number is missing");
    return digits;
}

static inline uint64_t srk_number(srk_session* session, const char* value, uint64_t most) {
    size_t count = 0;
    uint64_t number = 0;
    for (const char* digit = srk_digits(session, value, &count); count > 0; --count, ++digit) {
        const uint64_t last = (uint64_t)(*digit - '0');
        srk_require(session, last <= most && number <= (most - last) / 10, "error", "a number is too large");
        number = 10 * number + last;
    }
    return number;
}

/* Small enough that a product of two fits 64 bits, and that no slip asks for all of the memory. */
static inline size_t srk_size(srk_session* session, const char* object, const char* name) {
    return (size_t)srk_number(session, srk_member(object, name), (uint64_t)1 << 20);
}

static inline int64_t srk_exponent(srk_session* session) {
    const char* value = srk_member(session->request, "i");
    if (value != NULL && *value == '-') {
        const uint64_t size = srk_number(session, value + 1, (uint64_t)INT64_MAX + 1);
        return size == 0 ? 0 : -(int64_t)(size - 1) - 1;
    }
    return (int64_t)srk_number(session, value, INT64_MAX);
}

/* ---- Elements travel as the decimal number sum c_i p^i. ---- */

/* digit * factor + *carry = (new *carry) * radix + result, for digit < radix <= 2^63. C99 has no 128-bit type. */
static inline uint64_t srk_scale_digit(uint64_t digit, uint64_t factor, uint64_t radix, uint64_t* carry) {
    uint64_t high = 0, low = digit * factor;
    if ((digit | factor) >> 31 != 0) {
        low = 0;
        for (int bit = 63; bit >= 0; --bit) {
            high = 2 * high + (2 * low >= radix);
            low = 2 * low >= radix ? 2 * low - radix : 2 * low;
            low += (factor >> bit & 1) * digit;
            high += low >= radix;
            low -= low >= radix ? radix : 0;
        }
    }
    low += *carry;
    *carry = high + low / radix;
    return low % radix;
}

/* number = number * factor + carry, on `*used` digits that may grow to `room`. Returns whether it fits. */
static inline int srk_scale(uint64_t* number, size_t* used, size_t room, uint64_t radix, uint64_t factor,
                            uint64_t carry) {
    for (size_t i = 0; i < *used || (carry != 0 && i < room); ++i) {
        number[i] = srk_scale_digit(i < *used ? number[i] : 0, factor, radix, &carry);
        *used += i == *used;
    }
    return carry == 0;
}

/* Reads into room that holds zeros. */
static inline void srk_read_element(srk_session* session, const char* value, uint64_t* element) {
    const sumrank_field* field = &session->code.field;
    const int binary = field->p == 2;
    const size_t room = binary ? field->degree / 16 + 1 : field->degree;
    uint64_t* number = binary ? (uint64_t*)srk_take(&session->memory, room, sizeof(uint64_t)) : element;
    size_t count = 0, used = 0;
    int fits = 1;
    const char* digit = srk_digits(session, value, &count);
    while (count > 0 && fits) {
        uint64_t chunk = 0, factor = 1;
        for (; count > 0 && factor < 1000000000; --count, factor *= 10) {
            chunk = 10 * chunk + (uint64_t)(*digit++ - '0');
        }
        fits = srk_scale(number, &used, room, binary ? 65536 : field->p, factor, chunk);
    }
    srk_require(session, fits && (!binary || number[room - 1] >> field->degree % 16 == 0), "error",
                "an element is too large for its field");
    for (size_t i = 0; binary && i < used; ++i) {
        element[i / 4] |= number[i] << 16 * (i % 4);
    }
}

/* All words are printed, padding too, so that a result that is not reduced is seen to be wrong. */
static inline void srk_print_element(srk_session* session, const uint64_t* element) {
    const sumrank_field* field = &session->code.field;
    const size_t room = 3 * field->words;
    uint64_t* number = (uint64_t*)srk_take(&session->memory, room, sizeof(uint64_t));
    size_t used = 1;
    for (size_t i = field->words; i-- > 0;) {
        if (field->p == 2) {
            for (int shift = 48; shift >= 0; shift -= 16) {
                srk_scale(number, &used, room, 1000000000, 65536, element[i] >> shift & 65535);
            }
        } else if (element[i] < field->p) {
            srk_scale(number, &used, room, 1000000000, field->p, element[i]);
        } else {
            printf("\"the residue %llu is not below p\"", (unsigned long long)element[i]);
            return;
        }
    }
    printf("\"%lu", (unsigned long)number[--used]);
    while (used > 0) {
        printf("%09lu", (unsigned long)number[--used]);
    }
    putchar('"');
}

static inline void srk_print_vector(srk_session* session, const uint64_t* elements, size_t count) {
    putchar('[');
    for (size_t i = 0; i < count; ++i) {
        fputs(i > 0 ? "," : "", stdout);
        srk_print_element(session, elements + i * session->code.field.words);
    }
    putchar(']');
}

/* ---- The parts of a request. ---- */

static inline const uint64_t* srk_element(srk_session* session, const char* object, const char* name) {
    uint64_t* element = srk_room(session, 1);
    srk_read_element(session, srk_member(object, name), element);
    return element;
}

/* Returns the end of what it filled. */
static inline uint64_t* srk_read_vector(srk_session* session, const char* list, size_t length, uint64_t* room) {
    srk_require(session, srk_length(session, list) == length, "error", "a list has the wrong length");
    for (const char* item = srk_first(list, '['); item != NULL; item = srk_after(item, ',')) {
        srk_read_element(session, item, room);
        room += session->code.field.words;
    }
    return room;
}

static inline const uint64_t* srk_vector(srk_session* session, const char* list, size_t length) {
    uint64_t* vector = srk_room(session, length);
    srk_read_vector(session, list, length, vector);
    return vector;
}

static inline sumrank_polynomial srk_polynomial(srk_session* session, const char* name) {
    const char* list = srk_member(session->request, name);
    sumrank_polynomial f;
    f.length = srk_length(session, list);
    f.coefficients = srk_vector(session, list, f.length);
    return f;
}

static inline uint64_t* srk_word(srk_session* session, const char* blocks) {
    const sumrank_code* code = &session->code;
    const char* block = srk_first(blocks, '[');
    size_t n = 0;
    srk_require(session, srk_length(session, blocks) == code->blocks, "error", "the number of blocks is wrong");
    for (const char* counted = block; counted != NULL; counted = srk_after(counted, ',')) {
        n += srk_length(session, counted);
    }
    srk_require(session, n == code->n, "error", "a word has the wrong length");
    uint64_t *word = srk_room(session, n), *next = word;
    for (size_t i = 0; i < code->blocks; ++i, block = srk_after(block, ',')) {
        next = srk_read_vector(session, block, code->block_length[i], next);
    }
    return word;
}

static inline void srk_read_field(srk_session* session, const char* object) {
    sumrank_field* field = &session->code.field;
    const char* list = srk_member(object, "modulus");
    const size_t length = srk_length(session, list), padded = session->adapter->element_words;
    field->p = srk_number(session, srk_member(object, "p"), INT64_MAX);
    srk_require(session, field->p >= 2 && length >= 2, "error", "this is no field");
    field->degree = length - 1;
    field->base_degree = srk_member(object, "base_degree") != NULL ? srk_size(session, object, "base_degree") : 1;
    field->words = field->p == 2 ? (field->degree + 63) / 64 : field->degree;
    srk_require(session, padded == 0 || field->words <= padded, "unsupported", "an element needs more words");
    field->words = padded > 0 ? padded : field->words;

    uint64_t *modulus = (uint64_t*)srk_take(&session->memory, length, sizeof(uint64_t)), *low = srk_room(session, 1);
    const char* item = srk_first(list, '[');
    for (size_t i = 0; i < length; ++i, item = srk_after(item, ',')) {
        modulus[i] = srk_number(session, item, field->p - 1);
        if (i < field->degree) {
            low[field->p == 2 ? i / 64 : i] |= modulus[i] << (field->p == 2 ? i % 64 : 0);
        }
    }
    field->modulus = modulus;
    field->modulus_low = low;
}

/* Reads a code, or the points of a `lagrange` request. */
static inline void srk_read_code(srk_session* session, const char* object) {
    sumrank_code* code = &session->code;
    const int folded = srk_is(srk_member(object, "family"), "flrs");
    const char* block = srk_first(srk_member(object, "beta"), '[');
    srk_read_field(session, srk_member(object, "field"));
    code->blocks = srk_length(session, srk_member(object, "a"));
    code->a = srk_vector(session, srk_member(object, "a"), code->blocks);
    code->lambda = folded ? srk_size(session, object, "lambda") : 1;

    size_t* lengths = (size_t*)srk_take(&session->memory, code->blocks, sizeof(size_t));
    for (size_t i = 0; i < code->blocks; ++i, block = srk_after(block, ',')) {
        lengths[i] = folded ? code->lambda * srk_size(session, object, "eta") : srk_length(session, block);
        code->n += lengths[i];
        srk_require(session, code->n <= (size_t)1 << 20, "unsupported", "the code is too long");
    }
    code->block_length = lengths;
    code->k = object == session->request ? code->n : srk_size(session, object, "k");
    if (folded) {
        code->gamma = srk_element(session, object, "gamma");
    } else {
        const int given = srk_member(object, "subfield_degree") != NULL;
        code->beta = srk_word(session, srk_member(object, "beta"));
        code->subfield_degree = given ? srk_size(session, object, "subfield_degree") : code->n;
    }
    const char *systematic = srk_member(object, "systematic"), *roots = srk_member(object, "roots");
    code->systematic = systematic != NULL && *systematic == 't';
    code->first_root = roots != NULL ? srk_number(session, srk_member(roots, "first"), UINT64_MAX) : 0;
    code->root_step = roots != NULL ? srk_number(session, srk_member(roots, "step"), UINT64_MAX) : 0;
}

/* Reads "rows", or with `columns` set, "columns". Returns the elements, and writes the count for each block. */
static inline const uint64_t* srk_erased(srk_session* session, const char* blocks, int columns, const size_t** counts) {
    const sumrank_code* code = &session->code;
    size_t *count = (size_t*)srk_take(&session->memory, code->blocks, sizeof(size_t)), elements = 0, i = 0;
    const size_t given = blocks != NULL ? srk_length(session, blocks) : 0;
    srk_require(session, given == 0 || given == code->blocks, "error", "the erasures have the wrong number of blocks");
    for (const char* block = srk_first(blocks, '['); block != NULL; block = srk_after(block, ','), ++i) {
        count[i] = srk_length(session, block);
        elements += count[i] * (columns ? code->block_length[i] : 1);
        srk_require(session, elements <= (size_t)1 << 24, "unsupported", "there are too many erasures");
    }
    uint64_t *all = srk_room(session, elements), *next = all;
    i = 0;
    for (const char* block = srk_first(blocks, '['); block != NULL; block = srk_after(block, ','), ++i) {
        next = columns ? next : srk_read_vector(session, block, count[i], next);
        for (const char* row = srk_first(block, '['); columns && row != NULL; row = srk_after(row, ',')) {
            next = srk_read_vector(session, row, code->block_length[i], next);
        }
    }
    *counts = count;
    return all;
}

static inline void srk_read_erasures(srk_session* session) {
    sumrank_erasures* erasures = &session->code.erasures;
    const char *object = srk_member(session->request, "erasures"), *list = srk_member(object, "positions");
    const size_t count = list != NULL ? srk_length(session, list) : 0;
    size_t* positions = (size_t*)srk_take(&session->memory, count, sizeof(size_t));
    for (const char* item = srk_first(list, '['); item != NULL; item = srk_after(item, ',')) {
        positions[erasures->count++] = (size_t)srk_number(session, item, session->code.n - 1);
    }
    erasures->positions = positions;
    erasures->columns = srk_erased(session, srk_member(object, "columns"), 1, &erasures->column_count);
    erasures->rows = srk_erased(session, srk_member(object, "rows"), 0, &erasures->row_count);
}

/* ---- The operations. ---- */

/* Calls the user's function, whose arguments are all read by now, and goes on only if there is a result to print. */
#define SRK_CALL(session, call) ((session)->started = clock(), srk_finish(session, call))

static inline void srk_finish(srk_session* session, sumrank_status status) {
    const double seconds = (double)(clock() - session->started) / CLOCKS_PER_SEC;
    srk_require(session, status != SUMRANK_INVALID, "error", "the function returned SUMRANK_INVALID");
    srk_require(session, status != SUMRANK_UNSUPPORTED, "unsupported", "the function returned SUMRANK_UNSUPPORTED");
    srk_open_reply(session);
    printf(",\"seconds\":%.0fe-6", seconds > 0 ? seconds * 1e6 : 0); /* no decimal point, which a locale may change */
    if (status != SUMRANK_OK) {
        /* For any other status the reply has no result, and so cannot pass, not even as a refusal. */
        const char* nothing = session->adapter->correct != NULL ? ",\"word\":null" : ",\"message\":null";
        printf(",\"status\":%d%s", (int)status, status == SUMRANK_NO_MESSAGE ? nothing : "");
        longjmp(session->answered, 1);
    }
}

static inline void srk_print_member(srk_session* session, const char* name, const uint64_t* elements, size_t count) {
    printf(",\"%s\":", name);
    srk_print_vector(session, elements, count);
}

static inline void srk_answer_with_polynomials(srk_session* session, const char* op) {
    const sumrank_field* field = &session->code.field;
    const sumrank_polynomial f = srk_polynomial(session, "f"), g = srk_polynomial(session, "g");
    const size_t length = f.length + g.length;
    uint64_t *result = srk_room(session, length), *remainder = srk_room(session, length);
    if (srk_is(op, "skew_multiply")) {
        SRK_CALL(session, session->adapter->skew_multiply(field, f, g, result));
        srk_print_member(session, "product", result, length);
    } else {
        const char* side = srk_member(session->request, "side");
        srk_require(session, srk_is(side, "left") || srk_is(side, "right"), "error", "the side is missing");
        SRK_CALL(session, session->adapter->skew_divide(field, f, g, srk_is(side, "left"), result, remainder));
        srk_print_member(session, "quotient", result, length);
        srk_print_member(session, "remainder", remainder, length);
    }
}

static inline void srk_answer_with_element(srk_session* session, const char* op) {
    const sumrank_adapter* adapter = session->adapter;
    const sumrank_field* field = &session->code.field;
    const int at_point = srk_is(op, "operator_power") || srk_is(op, "evaluate");
    const uint64_t* x = srk_element(session, session->request, at_point ? "b" : "x");
    const uint64_t* a = at_point ? srk_element(session, session->request, "a") : NULL;
    uint64_t* value = srk_room(session, 1);
    if (srk_is(op, "field_invert")) {
        SRK_CALL(session, adapter->field_invert(field, x, value));
    } else if (srk_is(op, "evaluate")) {
        const sumrank_polynomial f = srk_polynomial(session, "f");
        SRK_CALL(session, adapter->evaluate(field, f, x, a, value));
    } else if (at_point || srk_is(op, "sigma")) {
        const int64_t i = srk_exponent(session);
        SRK_CALL(session,
                 at_point ? adapter->operator_power(field, a, i, x, value) : adapter->sigma(field, x, i, value));
    } else {
        const uint64_t* y = srk_element(session, session->request, "y");
        SRK_CALL(session, (srk_is(op, "field_add") ? adapter->field_add : adapter->field_multiply)(field, x, y, value));
    }
    fputs(",\"value\":", stdout);
    srk_print_element(session, value);
}

static inline void srk_print_word(srk_session* session, const uint64_t* word) {
    const sumrank_code* code = &session->code;
    fputs(",\"word\":[", stdout);
    for (size_t i = 0; i < code->blocks; word += code->block_length[i++] * code->field.words) {
        fputs(i > 0 ? "," : "", stdout);
        srk_print_vector(session, word, code->block_length[i]);
    }
    putchar(']');
}

static inline void srk_answer_encode(srk_session* session) {
    const sumrank_code* code = &session->code;
    const uint64_t* message = srk_vector(session, srk_member(session->request, "message"), code->k);
    uint64_t* word = srk_room(session, code->n);
    SRK_CALL(session, session->adapter->encode(code, message, word));
    srk_print_word(session, word);
}

static inline void srk_answer_decode(srk_session* session, const uint64_t* word) {
    sumrank_list* list = &session->list;
    const size_t s = srk_size(session, session->request, "s"), radius = srk_size(session, session->request, "radius");
    list->k = session->code.k;
    list->words = session->code.field.words;
    SRK_CALL(session, session->adapter->decode(&session->code, word, s, radius, list));
    fputs(",\"list\":[", stdout);
    for (size_t i = 0; i < list->messages.count; ++i) {
        fputs(i > 0 ? "," : "", stdout);
        srk_print_vector(session, (const uint64_t*)list->messages.pieces[i], list->k);
    }
    putchar(']');
}

static inline void srk_answer_about_word(srk_session* session, const char* op) {
    const sumrank_adapter* adapter = session->adapter;
    const sumrank_code* code = &session->code;
    const int lagrange = srk_is(op, "lagrange");
    uint64_t* word = srk_word(session, srk_member(session->request, lagrange ? "values" : "word"));
    srk_read_erasures(session);
    if (srk_is(op, "decode")) {
        srk_answer_decode(session, word);
    } else if (srk_is(op, "weight")) {
        size_t weight = 0;
        SRK_CALL(session, adapter->weight(code, word, &weight));
        printf(",\"weight\":%llu", (unsigned long long)weight);
    } else if (!lagrange && adapter->correct != NULL) {
        size_t errors = 0;
        SRK_CALL(session, adapter->correct(code, word, &errors));
        srk_print_word(session, word);
        printf(",\"errors\":%llu", (unsigned long long)errors);
    } else {
        uint64_t* message = srk_room(session, code->k);
        SRK_CALL(session, (lagrange ? adapter->lagrange : adapter->unique_decode)(code, word, message));
        srk_print_member(session, lagrange ? "f" : "message", message, code->k);
    }
}

/* The name of the operation with this index, among those that the adapter has. NULL past the last. */
static inline const char* srk_operation(const sumrank_adapter* adapter, size_t index) {
#define SRK_OFFER(name)                                                                                                \
    if (adapter->name != NULL && index-- == 0) {                                                                       \
        return #name;                                                                                                  \
    }
    SRK_OFFER(field_add)
    SRK_OFFER(field_multiply)
    SRK_OFFER(field_invert)
    SRK_OFFER(sigma)
    SRK_OFFER(skew_multiply)
    SRK_OFFER(skew_divide)
    SRK_OFFER(operator_power)
    SRK_OFFER(evaluate)
    SRK_OFFER(lagrange)
    SRK_OFFER(weight)
    SRK_OFFER(encode)
    SRK_OFFER(unique_decode)
    SRK_OFFER(decode)
#undef SRK_OFFER
    return adapter->correct != NULL && adapter->unique_decode == NULL && index == 0 ? "unique_decode" : NULL;
}

static inline void srk_answer_hello(srk_session* session) {
    const char* hello = srk_skip_space(session->adapter->hello != NULL ? session->adapter->hello : "{}");
    const char *end = srk_end(hello), *members = srk_first(hello, '{');
    srk_require(session, *hello == '{' && end[-1] == '}' && *srk_skip_space(end) == '\0', "error",
                "the hello of the sumrank_adapter must be one JSON object");
    srk_open_reply(session);
    fputs(srk_member(hello, "format") == NULL ? ",\"format\":1" : "", stdout);
    fputs(srk_member(hello, "validates") == NULL ? ",\"validates\":false" : "", stdout);
    if (session->adapter->correct != NULL && srk_member(hello, "corrected_word") == NULL) {
        fputs(",\"corrected_word\":true", stdout);
    }
    if (srk_member(hello, "operations") == NULL) {
        fputs(",\"operations\":[", stdout);
        for (size_t i = 0; srk_operation(session->adapter, i) != NULL; ++i) {
            printf("%s\"%s\"", i > 0 ? "," : "", srk_operation(session->adapter, i));
        }
        putchar(']');
    }
    for (const char* c = members; c != NULL && c + 1 < end; ++c) {
        printf("%s%c", c == members ? "," : "", *c == '\n' ? ' ' : *c);
    }
}

static inline void srk_dispatch(srk_session* session) {
    const char *request = session->request, *op = srk_member(request, "op"), *name = "";
    if (srk_is(op, "hello")) {
        srk_answer_hello(session);
        return;
    }
    for (size_t i = 0; name != NULL && (i == 0 || !srk_is(op, name)); ++i) {
        name = srk_operation(session->adapter, i);
    }
    srk_require(session, name != NULL, "unsupported", "there is no function for this operation");
    if (srk_is(op, "encode")) {
        srk_read_code(session, srk_member(request, "code"));
        srk_answer_encode(session);
    } else if (srk_is(op, "lagrange") || srk_is(op, "weight") || srk_is(op, "unique_decode") || srk_is(op, "decode")) {
        srk_read_code(session, srk_is(op, "lagrange") ? request : srk_member(request, "code"));
        srk_answer_about_word(session, op);
    } else {
        srk_read_field(session, srk_member(request, "field"));
        (srk_is(op, "skew_multiply") || srk_is(op, "skew_divide") ? srk_answer_with_polynomials
                                                                  : srk_answer_with_element)(session, op);
    }
}

#undef SRK_CALL

static inline void srk_answer(srk_session* session) {
    if (setjmp(session->answered) == 0) {
        srk_dispatch(session);
    }
    puts("}");
}

/* NULL at the end of the input. */
static inline char* srk_read_line(void) {
    size_t length = 0, room = 256;
    char* line = (char*)srk_allocated(malloc(room));
    int c = 0;
    while ((c = getchar()) != EOF && c != '\n') {
        line[length++] = (char)c;
        if (length == room) {
            room *= 2;
            line = (char*)srk_allocated(realloc(line, room));
        }
    }
    if (c == EOF && length == 0) {
        free(line);
        return NULL;
    }
    line[length] = '\0';
    return line;
}

static inline uint64_t* sumrank_list_add(sumrank_list* list) {
    return (uint64_t*)srk_take(&list->messages, list->k, list->words * sizeof(uint64_t));
}

static inline int sumrank_serve(const sumrank_adapter* adapter) {
    for (char* line = srk_read_line(); line != NULL; line = srk_read_line()) {
        srk_session session;
        memset(&session, 0, sizeof session);
        session.adapter = adapter;
        session.request = srk_skip_space(line);
        if (*session.request != '\0') {
            srk_answer(&session);
        }
        srk_release(&session.memory);
        srk_release(&session.list.messages);
        free(line);
        if (fflush(stdout) != 0) {
            return EXIT_FAILURE;
        }
    }
    return ferror(stdin) ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* NOLINTEND(modernize-*) */

#endif
