// A program that has contracts of its own, from Boost.Contract. sumrank's checks must fire wherever it calls them, and
// its own must work as if sumrank were not there. It is built with Boost.Contract linked, and header-only.

#include <sumrank/contract.hpp>
#include <sumrank/field.hpp>

#include <boost/contract.hpp>

#include <atomic>
#include <exception>
#include <future>
#include <iostream>
#include <thread>

namespace {

namespace contract = boost::contract;

struct HostViolation {};

int failures = 0;
std::atomic<int> handler_calls = 0;

void expect(bool holds, const char* what) {
    if (!holds) {
        std::cerr << "failed: " << what << '\n';
        ++failures;
    }
}

template <class Violation, class Work> bool throws(const Work& work) {
    try {
        work();
    } catch (const Violation&) {
        return true;
    }
    return false;
}

/// A check inside the library, and each kind that its header offers.
bool every_check_fires() {
    using sumrank::PostconditionViolation;
    using sumrank::PreconditionViolation;
    return throws<PreconditionViolation>([] { return sumrank::Field(2, {1, 0, 1}); }) &&
           throws<PreconditionViolation>([] { SUMRANK_REQUIRE("Host", false, "on purpose"); }) &&
           throws<PostconditionViolation>([] { SUMRANK_ENSURE("Host", false, "on purpose"); }) &&
           throws<PostconditionViolation>([] { SUMRANK_ENSURE_COSTLY("Host", false, "on purpose"); });
}

template <class Condition> void host_requires(const Condition& condition) {
    const contract::check checked = contract::function().precondition([&] { BOOST_CONTRACT_ASSERT(condition()); });
}

template <class Condition> void host_ensures(const Condition& condition) {
    const contract::check checked = contract::function().postcondition([&] { BOOST_CONTRACT_ASSERT(condition()); });
}

bool host_check_fires() {
    return throws<HostViolation>([] { host_requires([] { return false; }); });
}

void host_handler(contract::from /*where*/) {
    ++handler_calls;
    throw HostViolation();
}

void host_terminate() { std::abort(); }

bool is_host_handler(const contract::from_failure_handler& handler) {
    const auto* const function = handler.target<void (*)(contract::from)>();
    return function != nullptr && *function == host_handler;
}

void check_inside_the_hosts_contracts() {
    expect(!throws<HostViolation>([] { host_requires(every_check_fires); }), "inside the host's precondition");
    expect(!throws<HostViolation>([] { host_ensures(every_check_fires); }), "inside the host's postcondition");
    expect(!throws<sumrank::Error>([] {
        SUMRANK_REQUIRE("Host", every_check_fires() && host_check_fires(), "");
        SUMRANK_ENSURE("Host", host_check_fires(), "");
    }),
           "inside our own contracts");
}

void check_while_another_thread_is_inside_contracts() {
    std::promise<void> inside;
    std::promise<void> checked;
    const auto wait = [&] {
        inside.set_value();
        checked.get_future().wait();
        return true;
    };
    std::thread other([&] {
        const sumrank::ScopedContractLevel level(sumrank::ContractLevel::cheap);
        host_requires([&] {
            SUMRANK_ENSURE("Host", wait(), "");
            return true;
        });
    });
    inside.get_future().wait();
    expect(every_check_fires(), "while another thread is inside a contract");
    checked.set_value();
    other.join();
}

void check_in_two_threads_at_once() {
    constexpr int rounds = 2000;
    const auto count = [] {
        int fired = 0;
        for (int i = 0; i < rounds; ++i) {
            fired += every_check_fires() ? 1 : 0;
        }
        return fired;
    };
    std::future<int> other = std::async(std::launch::async, count);
    expect(count() == rounds && other.get() == rounds, "in two threads at once");
}

void check_during_unwinding() {
    struct Local {
        bool& fired;
        ~Local() { fired = std::uncaught_exceptions() == 1 && every_check_fires(); } // NOLINT(*-exception-escape)
    };
    bool fired = false;
    throws<HostViolation>([&] {
        const Local local{fired};
        throw HostViolation();
    });
    expect(fired, "during unwinding");
}

const bool fired_before_main = every_check_fires();

} // namespace

int main() { // NOLINT(bugprone-exception-escape): that fails the test too
    contract::set_precondition_failure(host_handler);
    contract::set_postcondition_failure(host_handler);
    std::set_terminate(host_terminate);

    expect(fired_before_main, "before main");
    expect(every_check_fires(), "in main");
    check_while_another_thread_is_inside_contracts();
    check_in_two_threads_at_once();
    check_during_unwinding();
    expect(handler_calls == 0, "our violations stay away from the host's handlers");
    check_inside_the_hosts_contracts();

    expect(is_host_handler(contract::get_precondition_failure()) &&
               is_host_handler(contract::get_postcondition_failure()) && std::get_terminate() == host_terminate,
           "the host's handlers are left in place");
    expect(host_check_fires(), "the host's own check fires afterwards");
    return failures == 0 ? 0 : 1;
}
