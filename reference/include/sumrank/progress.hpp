#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

namespace sumrank {

/// The state of one task.
struct ProgressUpdate {
    std::string_view task; ///< Such as "interpolating".
    std::uint64_t done;    ///< Steps so far.
    std::uint64_t total;   ///< 0 when it is not known in advance.
    bool finished;         ///< True in a task's last update.
};

/// Is called at each step.
using ProgressListener = std::function<void(const ProgressUpdate&)>;

/// Receives the progress of long work on the calling thread for its lifetime. The listener must not throw.
class ScopedProgressListener {
public:
    /// An empty listener silences an outer one.
    explicit ScopedProgressListener(ProgressListener listener);
    ~ScopedProgressListener();
    ScopedProgressListener(const ScopedProgressListener&) = delete;
    ScopedProgressListener& operator=(const ScopedProgressListener&) = delete;

private:
    ProgressListener listener_;
    const ProgressListener* previous_;
};

/// One task that may take long. `task` must outlive it.
class Progress {
public:
    /// `total` is the number of steps, or 0 if that is not known.
    Progress(std::string_view task, std::uint64_t total);
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    /// Tells the thread's listener that more steps are done.
    void advance(std::uint64_t steps = 1);

private:
    ProgressUpdate state_;
};

} // namespace sumrank
