#include <sumrank/error.hpp>
#include <sumrank/generators/choices.hpp>

#include <algorithm>
#include <bit>

namespace sumrank::gen {
namespace {

/// A smaller shape is tried with the old values, then with fresh values, and then with fresh later shapes too.
constexpr std::size_t tries_with_old_shapes = 4;
constexpr std::size_t tries_per_shape = 10;
/// A failure that needs a large code has tens of thousands of values, and each try costs a whole case.
constexpr std::size_t values_to_shrink = 512;

std::size_t shrinkable_positions(const Tape& tape) {
    return tape.shape.size() + std::min(tape.values.size(), values_to_shrink);
}

void require_options(std::uint64_t bound) {
    if (bound == 0) {
        throw InputError("a generator was asked to choose from an empty range");
    }
}

/// What to try in place of a choice: small numbers, and then ever closer ones.
std::vector<std::uint64_t> lower_choices(std::uint64_t choice) {
    std::vector<std::uint64_t> lower;
    for (std::uint64_t small = 0; small < std::min<std::uint64_t>(choice, 4); ++small) {
        lower.push_back(small);
    }
    for (std::uint64_t gap = choice / 2; gap > 0; gap /= 2) {
        if (choice - gap >= 4) {
            lower.push_back(choice - gap);
        }
    }
    return lower;
}

std::size_t favoured_position(const std::vector<std::size_t>& sizes, std::size_t floor, Random& random) {
    std::size_t first = std::upper_bound(sizes.begin(), sizes.end(), floor) - sizes.begin();
    if (first == sizes.size()) {
        first = sizes.size() / 2;
    } else if (random.below(8) == 0) {
        first = 0;
    }
    const std::size_t count = sizes.size() - first;
    std::vector<std::size_t> thresholds;
    for (std::size_t i = first; i < sizes.size(); ++i) {
        if (std::has_single_bit(sizes[i] - 1) || std::has_single_bit(sizes[i]) || std::has_single_bit(sizes[i] + 1)) {
            thresholds.push_back(i);
        }
    }
    const std::uint64_t way = random.below(8);
    if (way < 2) {
        return way == 0 ? first : sizes.size() - 1;
    }
    if (way < 4 && !thresholds.empty()) {
        return thresholds[random.below(thresholds.size())];
    }
    // In two of the eight ways every order of magnitude is as likely as the next.
    return first + random.below(way < 6 ? count >> random.below(std::bit_width(count)) : count);
}

} // namespace

Choices::Choices(std::uint64_t seed, std::size_t size)
    : random_(seed), size_(std::min(size, full_size)), random_shapes_(true), random_values_(true),
      sparse_(random_.below(5) == 0) {}

Choices::Choices(Tape tape, std::optional<std::uint64_t> value_seed)
    : random_(value_seed.value_or(0)), random_values_(value_seed.has_value()), given_(std::move(tape)) {}

Choices Choices::uniform(std::uint64_t seed) {
    Choices choices(seed);
    choices.sparse_ = false;
    return choices;
}

std::uint64_t Choices::take_step(std::uint64_t bound) {
    const std::size_t position = made_.shape.size() + made_.values.size();
    if (position == trail_->size()) {
        trail_->push_back({0, bound});
    }
    Step& step = (*trail_)[position];
    step.bound = bound;
    return std::min(step.choice, bound - 1);
}

std::uint64_t Choices::take_shape(std::uint64_t bound, std::uint64_t sampled) {
    const std::size_t position = made_.shape.size();
    const std::uint64_t choice = trail_ != nullptr                ? take_step(bound)
                                 : position < given_.shape.size() ? std::min(given_.shape[position], bound - 1)
                                                                  : sampled;
    made_.shape.push_back(choice);
    return choice;
}

std::size_t Choices::between(std::size_t least, std::size_t most) {
    require_options(least <= most ? most - least + 1 : 0);
    const std::size_t span = most - least;
    std::uint64_t sampled = 0;
    if (random_shapes_) {
        const std::size_t reach = span / full_size * size_ + (span % full_size * size_ + full_size - 1) / full_size;
        const std::uint64_t way = random_.below(8);
        sampled = way == 0 ? 0 : way == 1 ? reach : random_.below(reach + 1);
    }
    return least + take_shape(span + 1, sampled);
}

std::size_t Choices::take_size(const std::vector<std::size_t>& sizes,
                               const std::function<std::size_t()>& take_position) {
    require_options(sizes.size());
    if (const std::size_t position = made_.shape.size(); position < given_.shape.size()) {
        std::uint64_t& given = given_.shape[position];
        given = std::max<std::ptrdiff_t>(std::upper_bound(sizes.begin(), sizes.end(), given) - sizes.begin(), 1) - 1;
    }
    const std::size_t chosen = take_position();
    made_.shape.back() = sizes[chosen];
    return chosen;
}

std::size_t Choices::among(const std::vector<std::size_t>& sizes) {
    return take_size(sizes, [&] { return between(0, sizes.size() - 1); });
}

std::size_t Choices::among(const std::vector<std::size_t>& sizes, std::size_t floor) {
    return take_size(
        sizes, [&] { return take_shape(sizes.size(), random_shapes_ ? favoured_position(sizes, floor, random_) : 0); });
}

std::size_t Choices::level(const std::vector<std::size_t>& thresholds) {
    const auto reached = std::upper_bound(thresholds.begin(), thresholds.end(), size_) - thresholds.begin();
    return take_shape(thresholds.size() + 1, random_shapes_ ? reached : 0);
}

std::size_t Choices::pick(std::size_t count) {
    require_options(count);
    return take_shape(count, random_shapes_ ? random_.below(count) : 0);
}

std::uint64_t Choices::value(std::uint64_t bound) {
    require_options(bound);
    const std::size_t position = made_.values.size();
    std::uint64_t choice = 0;
    if (trail_ != nullptr) {
        choice = take_step(bound);
    } else if (position < given_.values.size()) {
        choice = given_.values[position] % bound;
    } else if (random_values_) {
        choice = random_.below(sparse_ && random_.below(2) == 0 ? std::min<std::uint64_t>(bound, 3) : bound);
    }
    made_.values.push_back(choice);
    return choice;
}

void Enumeration::for_each(const Draw<void>& draw, std::optional<std::uint64_t> first) {
    std::vector<Choices::Step> trail;
    if (first) {
        trail.push_back({*first, 0});
    }
    const std::size_t fixed = trail.size();
    while (true) {
        Choices choices{Tape{}};
        choices.trail_ = &trail;
        draw(choices);
        while (trail.size() > fixed && trail.back().choice + 1 == trail.back().bound) {
            trail.pop_back();
        }
        if (trail.size() == fixed) {
            return;
        }
        ++trail.back().choice;
    }
}

std::uint64_t Enumeration::first_choices(const Draw<void>& draw) {
    std::vector<Choices::Step> trail;
    Choices choices{Tape{}};
    choices.trail_ = &trail;
    draw(choices);
    return trail.empty() ? 1 : trail.front().bound;
}

Shrinks::Shrinks(Tape tape, std::size_t start) : tape_(std::move(tape)), start_(start) {}

std::size_t Shrinks::position() const {
    return (start_ + visited_) % std::max<std::size_t>(shrinkable_positions(tape_), 1);
}

std::optional<Choices> Shrinks::next() {
    const std::size_t shapes = tape_.shape.size();
    for (; visited_ < shrinkable_positions(tape_); ++visited_, attempt_ = 0) {
        const std::size_t at = position();
        const std::vector<std::uint64_t> lower =
            lower_choices(at < shapes ? tape_.shape[at] : tape_.values[at - shapes]);
        const std::size_t tries = at < shapes ? tries_per_shape : 1;
        if (attempt_ == lower.size() * tries) {
            continue;
        }
        const std::size_t attempt = attempt_++;
        Tape simpler = tape_;
        (at < shapes ? simpler.shape[at] : simpler.values[at - shapes]) = lower[attempt / tries];
        if (attempt % tries == 0) {
            return Choices(std::move(simpler));
        }
        simpler.values.clear();
        const bool fresh_shapes = attempt % tries >= tries_with_old_shapes;
        simpler.shape.resize(fresh_shapes ? at + 1 : shapes);
        Choices choices(std::move(simpler), at * 1024 + attempt);
        choices.random_shapes_ = fresh_shapes;
        return choices;
    }
    return std::nullopt;
}

Minimum minimize(Tape tape, const Draw<bool>& fails, std::size_t attempts) {
    Minimum minimum{std::move(tape)};
    Shrinks shrinks(minimum.tape);
    for (; attempts > 0; --attempts) {
        std::optional<Choices> simpler = shrinks.next();
        if (!simpler) {
            break;
        }
        if (fails(*simpler) && shrinks.improves(*simpler)) {
            minimum = {simpler->tape(), minimum.steps + 1};
            shrinks = Shrinks(minimum.tape, shrinks.position());
        }
    }
    return minimum;
}

} // namespace sumrank::gen
