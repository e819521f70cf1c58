#include <sumrank/contract.hpp>
#include <sumrank/encoding.hpp>

extern "C" {
#include <fec.h>
}

#include <algorithm>
#include <memory>

#include "benchmarks.hpp"

// Both decoders get the same word, with (n − k)/2 errors, and must return the sent message.

namespace sumrank::bench {
namespace {

using Bytes = std::vector<unsigned char>;

/// A cyclic or shortened code over F_256, with systematic messages.
struct DeployedCode {
    std::size_t n;
    std::size_t k;
    unsigned modulus;
    Roots roots;
};

struct Transmission {
    EncodedCode encoded;
    Vector message;
    Word received;
};

Transmission transmit(const DeployedCode& deployed) {
    std::vector<std::uint64_t> modulus;
    for (unsigned bits = deployed.modulus; bits != 0; bits >>= 1U) {
        modulus.push_back(bits & 1U);
    }
    const EncodedCode encoded = cyclic_reed_solomon_code(Field(2, modulus), deployed.n, deployed.k, deployed.roots);
    const LrsCode& code = encoded.code;
    Random random(1);
    const Vector message = code.random_message(random);
    const Word sent = code.encode(polynomial_of(code, {.systematic = true}, message));
    return {encoded, message, sent + random_error(code.metric(), code.unique_radius(), random)};
}

Bytes bytes_of(const Vector& symbols) {
    Bytes bytes;
    for (const Element& x : symbols) {
        bytes.push_back(static_cast<unsigned char>(std::stoul(to_string(x))));
    }
    return bytes;
}

void time_sumrank(benchmark::State& state, const DeployedCode& deployed, ContractLevel level) {
    const ScopedContractLevel contracts(level);
    const Transmission sent = transmit(deployed);
    const LrsCode& code = sent.encoded.code;
    for ([[maybe_unused]] auto iteration : state) {
        const auto list = in_messages(code, {.systematic = true}, decode(code, sent.received, {.s = 1})).list;
        if (list.size() != 1 || list.front().message != sent.message) {
            state.SkipWithError("the sent message is not the list");
        }
    }
    state.SetLabel("seed 1");
}

void time_libfec(benchmark::State& state, const DeployedCode& deployed) {
    const Transmission sent = transmit(deployed);
    const Bytes message = bytes_of(sent.message);
    const Bytes received = bytes_of(flatten(sent.received));
    const std::unique_ptr<void, void (*)(void*)> codec(
        init_rs_char(8, static_cast<int>(deployed.modulus), static_cast<int>(deployed.roots.first),
                     static_cast<int>(deployed.roots.step), static_cast<int>(deployed.n - deployed.k),
                     static_cast<int>(255 - deployed.n)),
        free_rs_char);
    Bytes word;
    for ([[maybe_unused]] auto iteration : state) {
        word = received;
        decode_rs_char(codec.get(), word.data(), nullptr, 0);
        if (!std::equal(message.begin(), message.end(), word.begin())) {
            state.SkipWithError("libfec does not return the sent message");
        }
    }
    state.SetLabel("seed 1");
}

} // namespace

void register_reed_solomon() {
    const DeployedCode ccsds{255, 223, 0x187, {112, 11}};
    const DeployedCode dvb{204, 188, 0x11d, {0, 1}};
    for (const DeployedCode& code : {ccsds, dvb}) {
        const std::string name = concat("reed-solomon/RS(", code.n, ", ", code.k, ")/");
        benchmark::RegisterBenchmark((name + "cheap").c_str(), time_sumrank, code, ContractLevel::cheap);
        benchmark::RegisterBenchmark((name + "full").c_str(), time_sumrank, code, ContractLevel::full);
        benchmark::RegisterBenchmark((name + "libfec").c_str(), time_libfec, code);
    }
}

} // namespace sumrank::bench
