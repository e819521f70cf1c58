#pragma once

#include <sumrank/random.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

/// A generator is a function that builds a valid object from whatever choices it is given. Sampling makes the choices
/// at random, shrinking lowers them, and exhaustion tries them all, so none of the three can produce an invalid object.
namespace sumrank::gen {

/// The choices that built one object. Zero is always the simplest.
struct Tape {
    std::vector<std::uint64_t> shape;  ///< Sizes and kinds. They shrink first.
    std::vector<std::uint64_t> values; ///< Field elements.

    friend auto operator<=>(const Tape& left, const Tape& right) = default;
};

/// What a generator draws from. It records each choice on a tape.
class Choices {
public:
    /// RapidCheck's nominal size.
    static constexpr std::size_t full_size = 100;

    /// Random choices. Below the full size, shapes stay near their simplest.
    explicit Choices(std::uint64_t seed, std::size_t size = full_size);
    /// The tape's choices, lowered where they are out of range. Past its end shapes are zero, and so are values unless
    /// there is a seed for them.
    explicit Choices(Tape tape, std::optional<std::uint64_t> value_seed = std::nullopt);
    /// Random choices whose values are uniform. With the constructor, some seeds draw many values of 0, 1 and 2.
    static Choices uniform(std::uint64_t seed);

    /// A size in [least, most]. At random it favours both ends.
    std::size_t between(std::size_t least, std::size_t most);
    /// The same among some sizes, given in increasing order; returns the position. The tape holds the size itself, so
    /// it keeps its meaning when an earlier choice shrinks and changes the options.
    std::size_t among(const std::vector<std::size_t>& sizes);
    /// The same at any scale, whatever the size. At random it favours the sizes above `floor`, and among those both
    /// ends and the neighbours of the powers of two.
    std::size_t among(const std::vector<std::size_t>& sizes, std::size_t floor);
    /// A level from 0 to the number of thresholds. At random it is the number of them that the size has reached.
    std::size_t level(const std::vector<std::size_t>& thresholds);
    /// One of `count` kinds. At random they are equally likely, whatever the size.
    std::size_t pick(std::size_t count);
    /// One of two kinds.
    bool flip() { return pick(2) == 1; }
    /// A number in [0, bound).
    std::uint64_t value(std::uint64_t bound);

    /// The choices made so far.
    [[nodiscard]] const Tape& tape() const { return made_; }

private:
    friend class Enumeration;
    friend class Shrinks;

    struct Step {
        std::uint64_t choice;
        std::uint64_t bound;
    };

    std::uint64_t take_shape(std::uint64_t bound, std::uint64_t sampled);
    std::size_t take_size(const std::vector<std::size_t>& sizes, const std::function<std::size_t()>& take_position);
    std::uint64_t take_step(std::uint64_t bound);

    Random random_;
    std::size_t size_ = full_size;
    bool random_shapes_ = false;
    bool random_values_ = false;
    bool sparse_ = false; ///< Whether values are often 0, 1 or 2, which uniform ones in a large field never are.
    Tape given_;
    Tape made_;
    std::vector<Step>* trail_ = nullptr;
};

/// A generator of T.
template <class T> using Draw = std::function<T(Choices&)>;

/// Every sequence of choices that a generator can make, each once, simplest first.
class Enumeration {
public:
    /// With `first`, only the sequences that begin with that choice. This splits the work.
    static void for_each(const Draw<void>& draw, std::optional<std::uint64_t> first = std::nullopt);
    /// How many ways there are to make the first choice.
    static std::uint64_t first_choices(const Draw<void>& draw);
};

/// Simpler tapes than a given one, boldest first. A smaller shape is tried with the old later choices and with fresh
/// ones.
class Shrinks {
public:
    /// Begins at position `start`, counting shapes and then values, and goes round once.
    explicit Shrinks(Tape tape, std::size_t start = 0);

    /// The next to try, or none once the round is over.
    std::optional<Choices> next();
    /// Whether what a generator made of those choices is simpler. It is not if the size was already the least.
    [[nodiscard]] bool improves(const Choices& made) const { return made.tape() < tape_; }
    /// The position that the last next() lowered.
    [[nodiscard]] std::size_t position() const;

private:
    Tape tape_;
    std::size_t start_;
    std::size_t visited_ = 0;
    std::size_t attempt_ = 0;
};

/// Where shrinking ended.
struct Minimum {
    Tape tape;             ///< The simplest that still fails.
    std::size_t steps = 0; ///< Accepted shrinks.
};

/// Shrinks a tape on which `fails` is true until no shrink fails, or `attempts` calls have been made.
Minimum minimize(Tape tape, const Draw<bool>& fails, std::size_t attempts = 10000);

} // namespace sumrank::gen
