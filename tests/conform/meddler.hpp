#pragma once

#include <sumrank/conform/gtest.hpp>
#include <sumrank/contract.hpp>

#include <nlohmann/json.hpp>

#include <cstdlib>

namespace sumrank::conform {

using io::Json;

/// Under sanitizers the runner is ten times slower.
inline bool is_sanitized() { return std::getenv("SUMRANK_TRIPPED") != nullptr; }

/// The reference within a hello. `meddle` may change each exchange, so slowness takes no real time.
class Meddler final : public Subject {
public:
    using Meddle = std::function<void(const Json& request, Exchange& exchange)>;

    Meddler(const std::string& members, Meddle meddle) : meddle_(std::move(meddle)) {
        reference_.capabilities = "{" + members + "}";
    }

    Exchange hello() override { return {respond(reference_, hello_request())}; }

    Exchange ask(const std::string& /*id*/, const std::string& request) override {
        Exchange exchange{respond(reference_, request)};
        exchange.seconds = 1e-4;
        meddle_(Json::parse(request), exchange);
        return exchange;
    }

private:
    Implementation reference_ = reference_implementation();
    Meddle meddle_;
};

inline Report run_within(
    const std::string& members, const RunOptions& options,
    const Meddler::Meddle& meddle = [](const Json&, Exchange&) {}) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Meddler subject(members, meddle);
    return run(subject, options);
}

inline void time_out(Exchange& exchange) { exchange = {.fault = Fault::timeout, .detail = "no reply", .seconds = 10}; }

inline std::size_t degree_in(const Json& request) { return request["field"]["modulus"].size() - 1; }

inline std::string last_line(const Report& report) {
    const std::string text = summary(report);
    return text.substr(text.rfind('\n', text.size() - 2) + 1);
}

} // namespace sumrank::conform
