#include "conform/adapter/process.hpp"

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#if __has_include(<sys/prctl.h>)
#include <sys/prctl.h>
#endif

extern char** environ; // NOLINT(readability-redundant-declaration): POSIX has it in no header

namespace sumrank::conform {
namespace {

/// None where there is no /proc.
std::vector<pid_t> all_processes() {
    std::vector<pid_t> numbers;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
        pid_t number = 0;
        if (std::istringstream(entry.path().filename().string()) >> number) {
            numbers.push_back(number);
        }
    }
    return numbers;
}

pid_t parent_of(pid_t process) {
    std::string line;
    std::getline(std::ifstream("/proc/" + std::to_string(process) + "/stat"), line);
    char state = 0;
    pid_t parent = 0;
    std::istringstream(line.substr(line.rfind(')') + 1)) >> state >> parent;
    return parent;
}

/// Killing a process hands its children to us, so this repeats until there is nobody to wait for.
void kill_adopted() {
    constexpr int rounds = 2000;
    for (int round = 0; round < rounds; ++round) {
        pid_t reaped = 0;
        while ((reaped = waitpid(-1, nullptr, WNOHANG)) > 0) {
        }
        const std::vector<pid_t> processes = reaped < 0 ? std::vector<pid_t>() : all_processes();
        if (processes.empty()) {
            return;
        }
        for (const pid_t process : processes) {
            if (parent_of(process) == getpid()) {
                kill(process, SIGKILL);
            }
        }
        poll(nullptr, 0, 1);
    }
}

int spawn_in_own_group(pid_t& command, const std::vector<char*>& argv, const std::array<int, 3>& streams) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int target = 0; target < 3; ++target) {
        posix_spawn_file_actions_adddup2(&actions, streams[target], target);
    }
    sigset_t all;
    sigfillset(&all);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
    return posix_spawnp(&command, argv.front(), &actions, &attributes, argv.data(), environ);
}

/// Returns when the command has ended or the lifeline is cut. The command is not reaped, so its id stays ours.
void watch(pid_t command, int lifeline) {
    constexpr int pause_ms = 5;
    pollfd watched{lifeline, POLLIN, 0};
    siginfo_t ended{};
    while (poll(&watched, 1, pause_ms) <= 0 &&
           waitid(P_PID, static_cast<id_t>(command), &ended, WEXITED | WNOHANG | WNOWAIT) == 0 && ended.si_pid == 0) {
    }
}

} // namespace

void watch_command(const std::vector<char*>& argv, const std::array<int, 3>& streams, int lifeline, int news) {
    // With no terminal, opening /dev/tty fails at once. A background job that used the terminal would be stopped.
    setsid();
#ifdef PR_SET_CHILD_SUBREAPER
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    for (const int fatal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
        std::signal(fatal, SIG_IGN);
    }
    std::signal(SIGCHLD, SIG_DFL);

    pid_t command = 0;
    const int error = spawn_in_own_group(command, argv, streams);
    // While we hold the runner's end of a pipe, its closing goes unseen. Descriptors are handed out lowest first, so
    // the runner's lie below the newest, or not far above it.
    for (int descriptor = 0; descriptor < news + 1024; ++descriptor) {
        if (descriptor != lifeline && descriptor != news) {
            close(descriptor);
        }
    }

    WatcherNews outcome{error == 0, error};
    if (outcome.started) {
        watch(command, lifeline);
        kill(-command, SIGKILL);
        kill(command, SIGKILL);
        waitpid(command, &outcome.value, 0);
        kill_adopted();
    }
    _exit(write(news, &outcome, sizeof outcome) < 0 ? 1 : 0);
}

} // namespace sumrank::conform
