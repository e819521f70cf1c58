#include <sumrank/conform/implementation.hpp>

#include <gtest/gtest.h>

namespace sumrank::conform {
namespace {

TEST(Reference, SystematicCodesThatDifferOnlyInTheirBlocksAreToldApart) {
    std::vector<Vector> codewords;
    for (const char* beta : {"[[1, 3], [9]]", "[[1], [3, 9]]"}) {
        const std::string file = concat(R"({"family": "lrs", "field": {"p": 3, "modulus": [1, 2, 0, 1]}, "k": 2,)",
                                        R"("systematic": true, "a": [1, 2], "beta": )", beta, "}");
        const Code code = io::read_code(io::parse(file, "code"));
        const Vector message = from_numbers(code.base().field(), std::vector<std::uint64_t>{5, 7});
        EXPECT_EQ(reference_implementation().encode(code, message), code.encode(message)) << beta;
        codewords.insert(codewords.end(), flatten(code.encode(message)));
    }
    EXPECT_NE(codewords.front(), codewords.back());
}

} // namespace
} // namespace sumrank::conform
