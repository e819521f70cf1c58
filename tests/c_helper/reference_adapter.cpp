// The reference behind every function of sumrank/adapter.h, so that a failed case is the header's fault.
// Usage: c_reference_adapter [ELEMENT_WORDS]

#include <sumrank/adapter.h>
#include <sumrank/conform/implementation.hpp>

#include <optional>
#include <string>
#include <vector>

namespace {

using namespace sumrank;
using In = const std::uint64_t*;
using Out = std::uint64_t*;

const conform::Implementation& reference() {
    static const conform::Implementation it = conform::reference_implementation();
    return it;
}

/// Converts between the header's layout, as its first comment defines it, and the library's types.
class Layout {
public:
    explicit Layout(const sumrank_field* field) : field_(*field), tower_(tower_of(*field)) {}

    [[nodiscard]] const Tower& tower() const { return tower_; }

    [[nodiscard]] Element element(In words) const {
        std::vector<std::uint64_t> coefficients(field_.degree);
        for (std::size_t i = 0; i < field_.degree; ++i) {
            coefficients[i] = field_.p == 2 ? words[i / 64] >> (i % 64) & 1U : words[i];
        }
        return tower_.field().from_coefficients(coefficients);
    }

    [[nodiscard]] Vector vector(sumrank_polynomial f) const {
        Vector elements;
        for (std::size_t i = 0; i < f.length; ++i) {
            elements.push_back(element(f.coefficients + i * field_.words));
        }
        return elements;
    }

    [[nodiscard]] Word word(const sumrank_code* code, In words) const {
        Word blocks;
        for (std::size_t i = 0; i < code->blocks; words += code->block_length[i++] * field_.words) {
            blocks.push_back(vector({words, code->block_length[i]}));
        }
        return blocks;
    }

    [[nodiscard]] EvaluationPair pair(const sumrank_code* code) const {
        return {vector({code->a, code->blocks}), word(code, code->beta)};
    }

    [[nodiscard]] conform::Code code(const sumrank_code* given) const {
        if (given->gamma == nullptr) {
            return {LrsCode(tower_, pair(given), given->k, given->subfield_degree)};
        }
        return {FlrsCode(tower_, vector({given->a, given->blocks}), element(given->gamma), given->lambda,
                         given->block_length[0] / given->lambda, given->k)};
    }

    void store(const Vector& elements, Out words) const {
        for (const Element& x : elements) {
            const std::vector<std::uint64_t> coefficients = x.coefficients();
            for (std::size_t i = 0; i < field_.degree; ++i) {
                words[field_.p == 2 ? i / 64 : i] |= coefficients[i] << (field_.p == 2 ? i % 64 : 0);
            }
            words += field_.words;
        }
    }

private:
    static Tower tower_of(const sumrank_field& given) {
        static std::optional<Field> last;
        const std::vector<std::uint64_t> modulus(given.modulus, given.modulus + given.degree + 1);
        if (!last || last->characteristic() != given.p || last->modulus() != modulus) {
            last = Field(given.p, modulus);
        }
        return {*last, given.base_degree};
    }

    sumrank_field field_;
    Tower tower_;
};

template <class Work> sumrank_status with_layout(const sumrank_field* field, const Work& work) try {
    const Layout layout(field);
    if (layout.element(field->modulus_low) != -layout.tower().field().z().pow(field->degree)) {
        throw Error("modulus_low is wrong");
    }
    work(layout);
    return SUMRANK_OK;
} catch (const LimitExceeded&) {
    return SUMRANK_UNSUPPORTED;
} catch (const InputError&) {
    return SUMRANK_INVALID;
}

void add_field_functions(sumrank_adapter& it) {
    it.field_add = [](const sumrank_field* field, In x, In y, Out value) {
        return with_layout(field, [&](const Layout& c) { c.store({c.element(x) + c.element(y)}, value); });
    };
    it.field_multiply = [](const sumrank_field* field, In x, In y, Out value) {
        return with_layout(field, [&](const Layout& c) { c.store({c.element(x) * c.element(y)}, value); });
    };
    it.field_invert = [](const sumrank_field* field, In x, Out value) {
        return with_layout(field, [&](const Layout& c) { c.store({c.element(x).inverse()}, value); });
    };
    it.sigma = [](const sumrank_field* field, In x, std::int64_t i, Out value) {
        return with_layout(field, [&](const Layout& c) { c.store({c.tower().sigma(c.element(x), i)}, value); });
    };
    it.skew_multiply = [](const sumrank_field* field, sumrank_polynomial f, sumrank_polynomial g, Out product) {
        return with_layout(field, [&](const Layout& c) {
            c.store(reference().skew_multiply(c.tower(), c.vector(f), c.vector(g)), product);
        });
    };
    it.skew_divide = [](const sumrank_field* field, sumrank_polynomial f, sumrank_polynomial g, int left, Out quotient,
                        Out remainder) {
        return with_layout(field, [&](const Layout& c) {
            const conform::Division division = reference().skew_divide(c.tower(), c.vector(f), c.vector(g), left != 0);
            c.store(division.quotient, quotient);
            c.store(division.remainder, remainder);
        });
    };
    it.operator_power = [](const sumrank_field* field, In a, std::int64_t i, In b, Out value) {
        return with_layout(field, [&](const Layout& c) {
            c.store({reference().operator_power(c.tower(), c.element(a), i, c.element(b))}, value);
        });
    };
    it.evaluate = [](const sumrank_field* field, sumrank_polynomial f, In b, In a, Out value) {
        return with_layout(field, [&](const Layout& c) {
            c.store({reference().evaluate(c.tower(), c.vector(f), c.element(b), c.element(a))}, value);
        });
    };
}

void add_code_functions(sumrank_adapter& it) {
    it.lagrange = [](const sumrank_code* code, In values, Out f) {
        return with_layout(&code->field, [&](const Layout& c) {
            c.store(reference().lagrange(c.tower(), c.pair(code), c.word(code, values)), f);
        });
    };
    it.weight = [](const sumrank_code* code, In word, std::size_t* weight) {
        return with_layout(&code->field,
                           [&](const Layout& c) { *weight = reference().weight(c.code(code), c.word(code, word)); });
    };
    it.encode = [](const sumrank_code* code, In message, Out word) {
        return with_layout(&code->field, [&](const Layout& c) {
            c.store(flatten(reference().encode(c.code(code), c.vector({message, code->k}))), word);
        });
    };
    it.unique_decode = [](const sumrank_code* code, In word, Out message) {
        std::optional<Vector> found = Vector();
        const sumrank_status status = with_layout(&code->field, [&](const Layout& c) {
            found = reference().unique_decode(c.code(code), c.word(code, word));
            c.store(found.value_or(Vector()), message);
        });
        return found ? status : SUMRANK_NO_MESSAGE;
    };
    it.decode = [](const sumrank_code* code, In word, std::size_t s, std::size_t radius, sumrank_list* list) {
        return with_layout(&code->field, [&](const Layout& c) {
            const conform::List found = reference().decode(c.code(code), c.word(code, word), s, radius);
            if (!found.complete) {
                throw LimitExceeded("too many candidates");
            }
            for (const Vector& message : found.messages) {
                c.store(message, sumrank_list_add(list));
            }
        });
    };
}

} // namespace

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): the runner reports the crash
    sumrank_adapter adapter{};
    adapter.hello = "{\"name\": \"a \\\"}\\\" in a name\",\n \"validates\": true}";
    adapter.element_words = argc > 1 ? std::stoul(argv[1]) : 0;
    add_field_functions(adapter);
    add_code_functions(adapter);
    return sumrank_serve(&adapter);
}
