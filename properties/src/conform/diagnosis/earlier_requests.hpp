#pragma once

#include <sumrank/conform/failure.hpp>

// Bugs of state: an answer that is wrong only after certain other requests.

namespace sumrank::conform {

/// The first `count` of `lines` are what the subject had been sent since it last started.
struct History {
    std::shared_ptr<const std::vector<std::string>> lines = std::make_shared<std::vector<std::string>>();
    std::size_t count = 0;
};

/// Passes everything on to a subject, and keeps what it has been sent.
class Recorder final : public Subject {
public:
    explicit Recorder(Subject& subject) : subject_(subject) {}

    Exchange hello() override;
    Exchange ask(const std::string& id, const std::string& request) override;
    [[nodiscard]] bool is_live() const override { return subject_.is_live(); }
    Exchange finish() override { return subject_.finish(); }

    [[nodiscard]] History history() const { return {lines_, lines_->size()}; }

private:
    void forget();

    Subject& subject_;
    std::shared_ptr<std::vector<std::string>> lines_ = std::make_shared<std::vector<std::string>>();
    std::size_t bytes_ = 0;
};

/// Whether a newly started subject passes the case.
bool passes_when_fresh(Subject& subject, const Case& instance, const Effort& effort);

/// The failure with as few of the earlier requests as it needs, or with a hint that they do not bring it back.
Failure with_earlier_requests(Subject& subject, Failure failure, const History& history, const Effort& effort);

} // namespace sumrank::conform
