#include "conform/cases/classes/ladder.hpp"

#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/operand_classes.hpp>

#include <list>
#include <set>

#include "conform/cases/classes/class_draft.hpp"
#include "conform/cases/classes/wishes.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

using gen::Bounds;
using gen::Tier;

constexpr std::array<std::size_t, 4> tier_sizes{6, 16, 72, usual_size};

std::size_t size_of(Tier tier) { return tier_sizes.at(static_cast<std::size_t>(tier)); }

class LadderBuilder {
public:
    LadderBuilder(const Capabilities& capabilities, std::vector<Family> families, std::uint64_t seed,
                  std::size_t max_size)
        : capabilities_(capabilities), families_(std::move(families)), seed_(seed), max_size_(max_size) {}

    /// The rungs' settings and classes. Their costs depend on the operation.
    Ladder build() && {
        for (const Family family : families_) {
            for (const Tier tier : gen::every<Tier>()) {
                if (const Scope scope = scope_for(family, tier); is_wanted(tier) && !scope.empty()) {
                    add_largest(scope, family, tier);
                    add_classes(scope, family, tier);
                }
            }
            if (family != Family::field) {
                add_lists_at_extremes(family);
            }
        }
        add_field_thresholds();
        if (has_codes()) {
            add_code_thresholds();
        }
        blame_for(gen::every<gen::FieldClass>(), "field");
        if (has_codes()) {
            blame_for(gen::every<gen::CodeClass>(), "code");
        }
        return std::move(ladder_);
    }

private:
    [[nodiscard]] bool has_codes() const { return families_ != std::vector{Family::field}; }

    [[nodiscard]] bool is_wanted(Tier tier) const {
        return tier <= Tier::small || max_size_ > tier_sizes.at(static_cast<std::size_t>(tier) - 1);
    }

    [[nodiscard]] Scope whole(Family family, Tier tier) const {
        const Scope scope(capabilities_, family, tier);
        return max_size_ >= largest_size
                   ? scope
                   : scope.with({between(&Bounds::degree, 1, max_size_), no_longer_than(max_size_)});
    }

    /// If the tier has no field or no length that is allowed, the other of the two still keeps to it.
    [[nodiscard]] Scope scope_for(Family family, Tier tier) const {
        Scope scope = whole(family, tier);
        if (tier == Tier::large || !is_wanted(tier) || !scope.empty()) {
            return scope;
        }
        const Scope short_codes = whole(family, Tier::large).with({no_longer_than(size_of(tier))});
        return short_codes.empty() ? whole(family, Tier::large).with({between(&Bounds::degree, 1, size_of(tier))})
                                   : short_codes;
    }

    /// Draws a few times for a rung that `suits`, and keeps the last one otherwise.
    Rung* add(const Scope& scope, Family family, const std::string& purpose, std::vector<std::string> classes = {},
              const std::function<bool(const Setting&)>& suits = nullptr) {
        std::string name = concat(family == Family::lrs ? "lrs-" : family == Family::flrs ? "flrs-" : "", purpose);
        const std::size_t repeats = ++names_[name];
        name += repeats > 1 ? concat("-", repeats) : "";
        Random random(seed_from(concat(seed_, "/", name)));
        std::optional<Setting> setting = scope.draw(random);
        for (int attempt = 0; attempt < 8 && setting && suits && !suits(*setting); ++attempt) {
            setting = scope.draw(random);
        }
        if (!setting) {
            return nullptr;
        }
        setting->name = name;
        reached_.insert(classes.begin(), classes.end());
        return &ladder_.rungs.emplace_back(Rung{.setting = std::move(*setting), .classes = std::move(classes)});
    }

    /// The part with the largest value of one size, up to `most`.
    static Scope largest(const Scope& scope, gen::Range Bounds::* size, std::size_t most) {
        std::size_t least = 0;
        for (std::size_t high = most, tried = most; least < high; tried = (least + high + 1) / 2) {
            if (scope.with({between(size, tried, most)}).empty()) {
                high = tried - 1;
            } else {
                least = tried;
            }
        }
        return least == 0 ? scope : scope.with({exactly(size, least)});
    }

    /// A bug past a threshold often needs a class of case too, so the largest field, the longest code and the widest
    /// block of each tier get every class.
    void add_largest(const Scope& scope, Family family, Tier tier) {
        const std::size_t size = size_of(tier);
        const auto add_thorough = [&](const Scope& part, const char* purpose,
                                      const std::function<bool(const Setting&)>& suits = nullptr) {
            if (Rung* rung = add(part, family, purpose, {}, suits)) {
                rung->thorough = true;
                rung->longest = size + 1;
            }
        };
        if (family == Family::field) {
            add_thorough(
                largest(scope.preferring({in_class(gen::FieldClass::binary), in_class(gen::FieldClass::prime_base)}),
                        &Bounds::degree, size),
                "largest");
            add_thorough(scope.preferring({in_class(gen::FieldClass::small_odd),
                                           in_class(gen::FieldClass::extension_base), cheap_field(size / 3)}),
                         "odd");
            add_thorough(scope.preferring({in_class(gen::FieldClass::large_prime), between(&Bounds::degree, 2, 3)}),
                         "wide-prime");
            return;
        }
        const Wish half_rate = code_with([](const gen::CodeSizes& code) {
            return 10 * code.k >= 3 * code.n * code.lambda && 5 * code.k <= 2 * code.n * code.lambda;
        });
        const Wish small_s = between(&Bounds::s, 1, 2);
        const Scope usual = scope.preferring({no_longer_than(size), room_for_errors(), small_s});
        const Scope cheap = usual.preferring({cheap_field(16), between(&Bounds::lambda, 2, 4)});
        add_thorough(
            largest(cheap, &Bounds::n, size)
                .preferring({half_rate, between(&Bounds::degree, 1, 12), between(&Bounds::blocks, size / 4, size)}),
            "longest");
        if (tier == Tier::tiny) {
            return;
        }
        add_thorough(largest(usual.preferring({no_longer_than(std::min<std::size_t>(size, 20)), cheap_field(16)}),
                             &Bounds::degree, size)
                         .preferring({between(&Bounds::n, 9, size), half_rate}),
                     "largest-field");
        add_thorough(
            largest(cheap, &Bounds::block_length, family == Family::lrs ? std::min<std::size_t>(size, 131) : size / 4)
                .preferring({exactly(&Bounds::blocks, 1), half_rate, between(&Bounds::degree, 1, size * 3 / 5)}),
            "widest-block");
        if (family == Family::lrs) {
            add_thorough(usual.preferring({in_class(gen::FieldClass::small_odd), cheap_field(size / 3),
                                           no_longer_than(std::min<std::size_t>(size, 36)),
                                           in_class(gen::CodeClass::unequal_blocks)}),
                         "odd");
        }
        if (tier == Tier::small) {
            add_thorough(usual.preferring({in_class(gen::FieldClass::large_prime), between(&Bounds::blocks, 2, size)}),
                         "wide-prime");
        }
        add_lists(scope, family, tier);
    }

    /// Codes that have words near several codewords, over the largest fields that the tier has.
    void add_lists(const Scope& scope, Family family, Tier tier) {
        const Scope lists = scope.with({in_class(gen::CodeClass::beyond_unique)});
        const auto affordable = [](Setting setting) {
            setting.radius = default_radius(*setting.code, setting.s);
            return rung_on(setting, Operation::decode).affords_lists;
        };
        for (const std::size_t count : {2, 3, 4, 6}) {
            const std::size_t n = count == 2 && tier > Tier::small ? size_of(tier) / 3 : 3 * count + 2;
            const Scope part = lists.preferring(
                {room_for_list(count), cheap_field(40), between(&Bounds::n, 1, n), between(&Bounds::block_length, 1, 3),
                 base_field_bits(n > 24 ? 7 : 4), between(&Bounds::k, count < 6 ? 2 : 1, 4),
                 between(&Bounds::lambda, 1, 2 * count + 2), between(&Bounds::s, 1, count + 1)});
            if (Rung* rung = add(part, family, concat("lists-of-", count), {}, affordable)) {
                rung->thorough = count == 3;
                rung->lists = Lists::each_kind;
            }
        }
    }

    /// Lists where one size is large or the field is unusual. The rest is kept small, so that the search is short.
    void add_lists_at_extremes(Family family) {
        const std::vector<std::pair<const char*, Wish>> extremes{
            {"odd", in_class(gen::FieldClass::small_odd)},
            {"extension", in_class(gen::FieldClass::extension_base)},
            {"wide-prime", in_class(gen::FieldClass::large_prime)},
            {"two-words", between(&Bounds::degree, 65, 128)},
            {"three-words", between(&Bounds::degree, 129, usual_size)},
            {"long-message", between(&Bounds::k, 17, 24)},
            {"wide-block", between(&Bounds::block_length, 17, 32)},
            {"many-blocks", between(&Bounds::blocks, 17, 24)},
            {"long", between(&Bounds::N, 65, 80)}};
        const auto is_searchable = [](const Setting& setting) {
            return list_branches(setting.code->base(), default_radius(*setting.code, setting.s)) <= 4096;
        };
        // Each column on which two codewords agree multiplies the branches.
        const Wish no_shared_columns = code_with([](const gen::CodeSizes& code) { return code.k <= code.lambda; });
        for (const auto& [purpose, extreme] : extremes) {
            for (const std::size_t count : {2, 3}) {
                const Scope part =
                    whole(family, Tier::large)
                        .with({extreme, room_for_list(count), no_longer_than(80), between(&Bounds::k, 1, 24),
                               between(&Bounds::s, 1, 2 * count - 1)})
                        .preferring({exactly(&Bounds::block_length, 1), no_shared_columns, between(&Bounds::k, 1, 4),
                                     radius_up_to(3 * (count - 1)), radius_up_to(10), radius_up_to(12),
                                     base_field_bits(1), base_field_bits(2), base_field_bits(7), no_longer_than(20),
                                     no_longer_than(36), cheap_field(16), cheap_field(40)});
                if (Rung* rung = add(part, family, concat("lists-of-", count, "-", purpose), {}, is_searchable)) {
                    rung->lists = Lists::only;
                    if (!is_searchable(rung->setting)) {
                        ladder_.rungs.pop_back();
                    }
                }
            }
        }
    }

    void add_classes(const Scope& scope, Family family, Tier tier) {
        const std::vector<gen::FieldClass> fields = gen::every<gen::FieldClass>();
        std::set<gen::FieldClass> fields_left(fields.begin(), fields.end());
        // A large case that is large in every way is dear, so they take turns at being long and at having a large
        // field.
        const auto usual = [&](const Scope& part) {
            const bool is_long = ++turn_ % 2 == 0 && family != Family::field;
            const Wish cheap = is_long ? cheap_field(tier == Tier::large ? 4 : 12) : cheap_field(size_of(tier) / 2 + 8);
            const Wish bounded = is_long ? between(&Bounds::degree, 1, 32) : no_longer_than(24);
            return family == Family::field ? part.preferring({cheap})
                                           : part.preferring({room_for_errors(), bounded, cheap});
        };
        const auto label = [](const char* axis, auto kind) { return class_label(axis, gen::to_string(kind)); };
        for (const gen::CodeClass kind :
             family == Family::field ? std::vector<gen::CodeClass>() : gen::every<gen::CodeClass>()) {
            Scope part = scope.with({in_class(kind)});
            std::vector classes{label("code", kind)};
            const gen::FieldClass field = fields[(turn_ + seed_) % fields.size()];
            if (Scope both = part.with({in_class(field)}); !both.empty()) {
                part = std::move(both);
                classes.push_back(label("field", field));
                fields_left.erase(field);
            }
            add(usual(part), family, classes.front(), classes);
        }
        for (const gen::FieldClass field : fields_left) {
            add(usual(scope.with({in_class(field)})), family, label("field", field), {label("field", field)});
        }
    }

    /// Every size up to `dense`, the thresholds above it, and whatever the hello names.
    [[nodiscard]] std::set<std::uint64_t> sizes_of(const char* parameter, std::size_t dense, std::size_t most) const {
        const Allowed allowed = capabilities_.allowed(parameter);
        const std::vector<std::size_t> thresholds =
            gen::threshold_sizes(allowed.max <= largest_size ? allowed.max : most);
        std::set<std::uint64_t> sizes(thresholds.begin(), thresholds.end());
        for (std::size_t size = 1; size <= dense; ++size) {
            sizes.insert(size);
        }
        sizes.insert(allowed.values.begin(), allowed.values.end());
        sizes.insert({allowed.min, allowed.max - 1, allowed.max});
        std::erase_if(sizes,
                      [&](std::uint64_t size) { return size == 0 || size > max_size_ || !allowed.contains(size); });
        return sizes;
    }

    /// One rung with `need`, in the lowest tier that has one. The families take turns.
    void add_with(const std::string& purpose, std::size_t size, const Wish& need, const std::vector<Wish>& wishes) {
        ++turn_;
        const auto least = static_cast<Tier>(std::lower_bound(tier_sizes.begin() + 1, tier_sizes.end() - 1, size) -
                                             tier_sizes.begin());
        for (const Tier tier : gen::every<Tier>()) {
            for (std::size_t i = 0; i < families_.size() && tier >= least && is_wanted(tier); ++i) {
                // Two turns in three are the first family's, of which most implementations are.
                const Family family = families_[(i + (turn_ % 3 == 0 ? 1 : 0)) % families_.size()];
                if (add(whole(family, tier).with({need}).preferring(wishes), family, purpose) != nullptr) {
                    return;
                }
            }
        }
    }

    void add_field_thresholds() {
        const std::vector<Wish> usual{room_for_errors(), no_longer_than(12), cheap_field(16)};
        const auto usual_and = [&](const Wish& wish) { return std::vector{usual[0], usual[1], wish, usual[2]}; };
        for (const std::uint64_t degree : sizes_of("degree", has_codes() ? 16 : 72, usual_size)) {
            const Wish need = exactly(&Bounds::degree, degree);
            add_with(concat("degree-", degree), degree, need, usual_and(in_class(gen::FieldClass::binary)));
            if (!has_codes() && (degree <= 42 || degree % 64 <= 1) && degree < usual_size) {
                const Wish odd = [&](Bounds& bounds) {
                    need(bounds);
                    bounds.p.narrow(3);
                };
                add_with(concat("degree-", degree), degree, odd, {between(&Bounds::p, 3, degree <= 16 ? 13 : 3)});
            }
        }
        for (const std::uint64_t degree : sizes_of("base_degree", 6, has_codes() ? 33 : 65)) {
            add_with(concat("base-degree-", degree), degree, exactly(&Bounds::base_degree, degree),
                     usual_and(in_class(gen::FieldClass::extension_base)));
        }
        for (const std::uint64_t m : sizes_of("m", 8, 65)) {
            add_with(concat("m-", m), m, field_with([m](const gen::FieldSizes& field) { return field.order() == m; }),
                     usual_and(in_class(gen::FieldClass::extension_base)));
        }
        // On both sides of the sizes at which a sum or a product of two residues outgrows a machine type.
        std::set<std::uint64_t> primes{2,
                                       3,
                                       5,
                                       7,
                                       11,
                                       13,
                                       17,
                                       127,
                                       131,
                                       251,
                                       257,
                                       32749,
                                       32771,
                                       46349,
                                       65521,
                                       65537,
                                       94906297,
                                       2147483647,
                                       2147483659,
                                       3037000507,
                                       4294967291,
                                       4294967311,
                                       9007199254740997,
                                       2305843009213693951,
                                       4611686018427388039,
                                       9223372036854775783U};
        const Allowed p = capabilities_.allowed("p");
        primes.insert(p.values.begin(), p.values.end());
        std::uint64_t last = std::min(p.max, *primes.rbegin());
        for (; last > 2 && !is_prime(last); --last) {
        }
        primes.insert(last);
        for (const std::uint64_t prime : primes) {
            if (p.contains(prime)) {
                add_with(concat("p-", prime), 1, exactly(&Bounds::p, prime), usual_and(between(&Bounds::degree, 2, 8)));
            }
        }
        for (std::size_t i = 0; i < capabilities_.fields.size(); ++i) {
            const Tower tower = cached_tower(io::parse(capabilities_.fields[i], "field"));
            const std::size_t before = ladder_.rungs.size();
            add_with(concat("field-", i + 1), 1, [tower](Bounds& bounds) { bounds.towers = {tower}; }, {usual[0]});
            if (ladder_.rungs.size() > before) {
                ladder_.rungs.back().thorough = true;
            }
        }
    }

    void add_code_thresholds() {
        const auto add_each = [&](const char* parameter, std::size_t dense, std::size_t most, const auto& need_of,
                                  std::size_t stretch) {
            for (const std::uint64_t size : sizes_of(parameter, dense, most)) {
                const std::size_t N = std::min(std::max(usual_size, size), stretch * size + 8);
                add_with(class_label(parameter, concat(size)), std::max(size, N / 2), need_of(size),
                         {no_longer_than(N), room_for_errors(), cheap_field(4),
                          between(&Bounds::s, 1, *parameter == 's' ? size : 3), between(&Bounds::degree, 1, 16)});
            }
        };
        const auto of = [](gen::Range Bounds::* size) {
            return [size](std::uint64_t value) { return exactly(size, value); };
        };
        add_each("n", 24, usual_size, of(&Bounds::n), 2);
        add_each("k", 12, 129, of(&Bounds::k), 2);
        add_each("blocks", 8, 129, of(&Bounds::blocks), 2);
        add_each("block_length", 8, usual_size, of(&Bounds::block_length), 2);
        add_each("s", 9, 9, of(&Bounds::s), 4);
        add_each(
            "radius", 8, 129,
            [](std::uint64_t radius) {
                return code_with([radius](const gen::CodeSizes& code) { return code.default_radius() == radius; });
            },
            3);
        if (capabilities_.takes_family("flrs")) {
            add_each(
                "lambda", 8, 33,
                [](std::uint64_t lambda) -> Wish {
                    return [lambda](Bounds& bounds) {
                        bounds.lambda.narrow(lambda, lambda);
                        code_with([](const gen::CodeSizes& code) { return code.folded; })(bounds);
                    };
                },
                5);
        }
        // A cache that is keyed by the sizes alone shows on a second code of the same sizes.
        const std::vector<Rung> drawn = ladder_.rungs;
        for (const Rung& rung : drawn) {
            if (const EvaluationCode& code = rung.setting.code->base();
                rung.thorough && code.N() <= size_of(Tier::medium)) {
                const Family family = is_folded(*rung.setting.code) ? Family::flrs : Family::lrs;
                add(whole(family, std::max(gen::tier_of(code), Tier::small))
                        .with({[&](Bounds& bounds) { bounds.towers = {code.tower()}; }, exactly(&Bounds::n, code.n()),
                               exactly(&Bounds::k, code.k()), exactly(&Bounds::blocks, code.blocks()),
                               exactly(&Bounds::lambda, code.lambda()), exactly(&Bounds::s, rung.setting.s)}),
                    family, "same-sizes");
            }
        }
    }

    template <class Class> void blame_for(const std::vector<Class>& kinds, const char* axis) {
        // Each class has members of medium size, and those are far quicker to look for.
        const Tier tier = families_.empty() || Scope(capabilities_, families_.front(), Tier::medium).empty()
                              ? Tier::large
                              : Tier::medium;
        const Wish few_sizes = [this](Bounds& bounds) {
            if (bounds.n.only.empty() && !ladder_.rungs.empty() && ladder_.rungs.front().setting.code) {
                bounds.n.only = {1, 2, 3, 4, 6, 8, 9, 12, 24, 25, 48, ladder_.rungs.front().setting.code->base().n()};
            }
            bounds.s.narrow(1, std::max<std::uint64_t>(bounds.s.first(), 3));
        };
        for (const Class kind : kinds) {
            const auto possible = [&](const Capabilities& capabilities) {
                const std::vector<Family> families =
                    has_codes() ? families_for(capabilities, Operation::encode) : families_;
                return std::any_of(families.begin(), families.end(), [&](Family family) {
                    return !Scope(capabilities, family, tier).with({few_sizes, in_class(kind)}).empty();
                });
            };
            if (const std::string label = class_label(axis, gen::to_string(kind)); !reached_.contains(label)) {
                ladder_.excluded[label] = !possible(capabilities_) ? members_to_blame_together(capabilities_, possible)
                                          : max_size_ < usual_size ? "--max-size"
                                                                   : "";
            }
        }
    }

    const Capabilities& capabilities_;
    std::vector<Family> families_;
    std::uint64_t seed_;
    std::size_t max_size_;
    Ladder ladder_;
    std::map<std::string, std::size_t> names_;
    std::set<std::string> reached_;
    std::size_t turn_ = 0;
};

} // namespace

const Ladder& drawn_ladder(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                           std::size_t max_size) {
    using Key = std::tuple<Capabilities, std::vector<Family>, std::uint64_t, std::size_t>;
    constexpr std::size_t kept = 4;
    thread_local std::list<std::pair<Key, Ladder>> ladders;
    const Key key{binding(capabilities, operation), families_for(capabilities, operation), seed, max_size};
    for (const auto& [other, ladder] : ladders) {
        if (other == key) {
            return ladder;
        }
    }
    if (ladders.size() == kept) {
        ladders.pop_back();
    }
    return ladders.emplace_front(key, LadderBuilder(std::get<0>(key), std::get<1>(key), seed, max_size).build()).second;
}

} // namespace sumrank::conform
