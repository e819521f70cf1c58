// Corrects more errors than unique decoding allows, and looks at each stage of the decoder.

#include <sumrank/construction.hpp>

#include <iostream>

int main() try {
    using namespace sumrank;

    const FlrsCode code = make_code(FlrsParameters{.q = {5, 1}, .blocks = 4, .lambda = 8, .eta = 4, .k = 32});
    Random random(1);
    const Vector sent = code.random_message(random);
    const Word received = code.encode(sent) + random_error(code.metric(), 8, random);

    const Decoding<WholeField> decoding = decode(code, received, {.s = 3});

    std::cout << "unique radius " << code.unique_radius() << ", list radius " << decoding.radius << '\n'
              << decoding.polynomials.size() << " key equations leave a space of dimension "
              << decoding.space.value().dimension() << '\n';
    const bool recovered = decoding.list == std::vector<ListEntry>{{sent, 8}};
    std::cout << (recovered ? "recovered the message\n" : "lost the message\n");
    return recovered ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
