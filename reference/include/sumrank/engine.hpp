#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace sumrank {

/// Which code does the work. Both give the same words, spaces and lists, and a field, code or space that was made under
/// one may be used under the other.
enum class Engine {
    literal, ///< The paper's own algorithms, on plain Gaussian elimination and the fields of FLINT and NTL.
    fast     ///< Tuned twins of those, wherever they pay. The default.
};

/// The engine of the calling thread. A new thread starts with Engine::fast.
Engine engine();

/// "literal" or "fast".
std::string_view name(Engine engine);

/// Sets the engine of the calling thread for its lifetime.
class ScopedEngine {
public:
    /// Until this object is destroyed, engine() is `chosen`.
    explicit ScopedEngine(Engine chosen);
    ~ScopedEngine();
    ScopedEngine(const ScopedEngine&) = delete;
    ScopedEngine& operator=(const ScopedEngine&) = delete;

private:
    Engine previous_;
};

/// Records the algorithms that run on the calling thread during its lifetime, those that check a postcondition
/// included. Logs may be nested; read the innermost one.
class AlgorithmLog {
public:
    /// Starts an empty log.
    AlgorithmLog();
    ~AlgorithmLog();
    AlgorithmLog(const AlgorithmLog&) = delete;
    AlgorithmLog& operator=(const AlgorithmLog&) = delete;

    /// Each algorithm that has run so far, once, such as "linear-system-interpolation". The name of a tuned one starts
    /// with "fast/".
    [[nodiscard]] std::vector<std::string_view> algorithms() const;

private:
    std::uint32_t earlier_;
};

} // namespace sumrank
