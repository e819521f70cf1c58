// The conformance checks on your own C++ types. Link with sumrank::properties and GTest::gtest_main.

#include <sumrank/conform/gtest.hpp>

// Your code: here, Gabidulin encoding over F_256 = F_2[z]/(z^8 + z^4 + z^3 + z^2 + 1).
namespace mine {

using Bytes = std::vector<std::uint8_t>;

std::uint8_t multiply(unsigned x, unsigned y) {
    unsigned product = 0;
    for (; y != 0; y >>= 1U, x = (x << 1U) ^ ((x >> 7U) * 0x11dU)) {
        product ^= (y & 1U) * x;
    }
    return static_cast<std::uint8_t>(product);
}

Bytes encode(const Bytes& message, Bytes points, std::uint8_t a) {
    Bytes word(points.size());
    for (const std::uint8_t f_i : message) {
        for (std::size_t j = 0; j < points.size(); ++j) {
            word[j] ^= multiply(f_i, points[j]);
            points[j] = multiply(multiply(points[j], points[j]), a);
        }
    }
    return word;
}

} // namespace mine

// The adapter. Set as many of Implementation's functions as you have.
sumrank::conform::Implementation my_codec() {
    using namespace sumrank;
    using namespace sumrank::conform;
    Implementation it;
    it.capabilities = R"({"families": "lrs", "fields": {"p": 2, "modulus": [1, 0, 1, 1, 1, 0, 0, 0, 1]}})";
    it.encode = [](const Code& code, const Vector& message) {
        const auto bytes = to_numbers<std::uint8_t>;
        const auto& [a, beta] = code.base().pair();
        return Word{from_numbers(code.base().field(), mine::encode(bytes(message), bytes(beta[0]), bytes(a)[0]))};
    };
    return it;
}

SUMRANK_CONFORMANCE_TESTS(MyCodec, my_codec())
