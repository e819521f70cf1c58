#include <sumrank/conform/run.hpp>

#include <iostream>

#include "commands/conform.hpp"

namespace sumrank::cli {
namespace {

/// Gives the answer of a failure file once more.
class SavedAnswer final : public conform::Subject {
public:
    explicit SavedAnswer(const conform::SavedFailure& saved) : saved_(saved) {}

    conform::Exchange hello() override {
        return {concat(R"({"format": 1, "name": "the recorded answer", "operations": ")",
                       conform::name_of(saved_.instance.operation), "\"}")};
    }
    conform::Exchange ask(const std::string& /*id*/, const std::string& /*request*/) override {
        return saved_.exchange;
    }
    [[nodiscard]] bool is_live() const override { return false; }

private:
    const conform::SavedFailure& saved_;
};

} // namespace

ExitStatus replay_conformance_failure(const io::Value& file, const std::vector<std::string>& command, bool json,
                                      const conform::ChildOptions& options) {
    const conform::SavedFailure saved = conform::read_failure_file(file);
    conform::RunOptions replay{.seeded_cases = 0, .vectors = std::vector{saved.instance}};
    replay.effort.shrink_attempts = 0;
    replay.on_failure = [json](const conform::Failure& failure) {
        (json ? std::cerr : std::cout) << conform::describe(failure) << '\n';
        return std::string();
    };
    const std::unique_ptr<conform::Subject> subject =
        command.empty() ? std::make_unique<SavedAnswer>(saved) : conform::child_process(command, options);
    const conform::Report report = conform::run(*subject, replay);
    std::cout << (json ? conform::json_report(report) : conform::closing_text(report));
    return report.passed() ? ExitStatus::done : ExitStatus::check_failed;
}

} // namespace sumrank::cli
