#include <sumrank/progress.hpp>

#include <utility>

namespace sumrank {
namespace {

thread_local const ProgressListener* current_listener = nullptr;

void notify(const ProgressUpdate& update) {
    if (current_listener != nullptr && *current_listener) {
        (*current_listener)(update);
    }
}

} // namespace

ScopedProgressListener::ScopedProgressListener(ProgressListener listener)
    : listener_(std::move(listener)), previous_(std::exchange(current_listener, &listener_)) {}

ScopedProgressListener::~ScopedProgressListener() { current_listener = previous_; }

Progress::Progress(std::string_view task, std::uint64_t total) : state_{task, 0, total, false} {}

Progress::~Progress() {
    state_.finished = true;
    notify(state_);
}

void Progress::advance(std::uint64_t steps) {
    state_.done += steps;
    notify(state_);
}

} // namespace sumrank
