#include "conform/plan/table.hpp"

#include <sumrank/generators/operand_classes.hpp>

#include <bit>
#include <cmath>
#include <set>

#include "conform/cases/classes/class_draft.hpp"
#include "conform/protocol/remembered.hpp"

// The table of fields and codes, in the terms of scope.hpp. A row is large in one way and small in the others, so that
// its cases are cheap.

namespace sumrank::conform {
namespace {

using gen::Tier;

/// The tester's limits, up to which a declared size is followed. Words that long get one plain case, and only in the
/// operations whose answers are known by construction.
constexpr std::size_t largest_degree = 1024;
constexpr std::size_t longest_for_classes = 1024;
constexpr std::size_t longest_polynomial = 4096;
constexpr std::size_t largest_matrix = std::size_t{1} << 24U;

std::size_t longest_word(const Capabilities& capabilities, Operation operation) {
    using enum Operation;
    const bool is_evident = operation == weight || operation == encode || operation == unique_decode ||
                            (operation == decode && capabilities.allowed("s").contains(1));
    const auto reaches_further = [](const auto& parameter) {
        const Allowed& allowed = parameter.second;
        const std::uint64_t most = allowed.values.empty() ? allowed.max : allowed.values.back();
        return parameter.first != "p" && (most != Allowed().max ? most : allowed.min) > longest_for_classes / 4;
    };
    return is_evident && std::ranges::any_of(capabilities.parameters, reaches_further) ? limits::code_length
                                                                                       : longest_for_classes;
}

struct Row {
    std::string name;
    Tier tier;
    /// A row that the hello rules out is dropped.
    std::string needs;
    /// Each term is kept if the hello leaves room for it.
    std::string prefers;
    /// The most coefficients of a polynomial. With 0 it is drawn.
    std::size_t longest = 0;
    /// What it stands for in the hello, if anything.
    std::string bound{};
};

// A bug past a threshold often needs a class of case too, so these main rows get every class.

const std::vector<Row> main_fields{
    {"tiny", Tier::tiny, "", "p=2 field-prime-base", 7},
    {"long-polynomials", Tier::small, "", "p=2 field-prime-base degree>=8 degree<=12", 257},
    {"odd", Tier::small, "field-small-odd", "field-extension-base degree<=8", 73},
    {"odd-words", Tier::medium, "field-small-odd", "field-several-words work<=90", 17},
    {"wide-prime", Tier::small, "field-large-prime", "field-prime-base degree<=3", 73},
    {"one-word", Tier::medium, "work<=33", "degree~64 field-extension-base", 34},
    {"largest-field", Tier::large, "", "degree~256 p=2 field-prime-base", 17}};

const std::vector<Row> main_codes{
    {"tiny", Tier::tiny, "", "errors>=1 lambda>=2"},
    {"small", Tier::small, "", "n~16 errors>=2 work<=13 s=1 rate>=30 rate<=40"},
    {"odd", Tier::medium, "field-small-odd", "errors>=3 s=1 N<=24 work<=17 lambda>=2 code-unequal-blocks"},
    {"extension", Tier::medium, "field-extension-base", "errors>=3 s=1 N<=24 p=2 degree<=24 lambda>=2 blocks>=2"},
    {"wide-prime", Tier::large, "field-large-prime", "errors>=3 s=1 N<=16 degree<=9 lambda>=2 blocks>=2"},
    {"largest-field", Tier::large, "", "degree~131 p=2 errors>=3 s=1 N<=20 lambda>=2 rate>=30 rate<=40"},
    {"widest-block", Tier::medium, "", "lambda>=2 block_length~72 p=2 errors>=3 s=1 rate>=30 rate<=40"},
    {"longest", Tier::large, "degree<=16", "lambda=2 N~256 errors>=3 s=1 p=2 rate>=20 rate<=30 degree<=12"},
    {"lists", Tier::medium, "list>=3", "work<=33 n<=11 block_length<=3 q<=16 k>=2 k<=4 lambda<=8 s<=4 radius<=8"}};

/// Lists of two and of three are tried where one size is large or the field is unusual.
const std::vector<std::pair<const char*, const char*>> list_extremes{{"odd", "field-small-odd"},
                                                                     {"extension", "field-extension-base"},
                                                                     {"wide-prime", "field-large-prime"},
                                                                     {"two-words", "degree>=65 degree<=128"},
                                                                     {"three-words", "degree>=129"},
                                                                     {"long-message", "k>=17"},
                                                                     {"wide-block", "block_length>=17"},
                                                                     {"many-blocks", "blocks>=17 blocks<=24"},
                                                                     {"long", "N>=65 N<=80"}};

/// The search branches over the lines in a block, and more for each column on which two codewords agree.
Row list_row(const std::string& name, const char* extreme, std::size_t count) {
    return {concat("lists-of-", count, name), Tier::large,
            concat(extreme, " list>=", count, " N<=", count > 3 ? 160 : 80, " k<=24 s<=", 2 * count - 1),
            concat("block_length=1 shared=0 k<=4 radius<=", 3 * (count - 1),
                   " radius<=10 radius<=12 q<=2 q<=4 q<=128 N<=20 N<=36 work<=33 work<=141")};
}

/// A size that a hello can bound. It is tried at each value up to `dense`, and around each power of two up to `most`.
struct Dimension {
    std::string name;
    std::size_t dense;
    std::size_t most;
    /// The elements that a word needs for each unit of it: 0 for a size of the field.
    std::size_t stretch;
    /// A declared bound is followed no further.
    std::size_t limit = largest_degree;
};

const std::vector<Dimension> dimensions{{"degree", 16, 256, 0},
                                        {"base_degree", 6, 33, 0},
                                        {"m", 8, 65, 0},
                                        {"n", 24, 256, 2, limits::code_length},
                                        {"k", 12, 129, 2, 4095},
                                        {"blocks", 8, 129, 2, limits::code_length},
                                        {"s", 9, 9, 4, 64},
                                        {"radius", 8, 129, 3, largest_by_rule},
                                        {"lambda", 8, 33, 5},
                                        {"block_length", 8, 256, 2},
                                        {"redundancy", 0, 0, 2, largest_by_rule}};

/// The largest prime up to each power of two, and those that the hello names.
std::set<std::uint64_t> primes_below_powers_of_two(const Allowed& allowed) {
    std::set<std::uint64_t> primes;
    for (unsigned bits = 2; bits <= 63; ++bits) {
        const std::uint64_t most = std::min(allowed.max, std::uint64_t{1} << bits);
        if (const std::set<std::uint64_t> up_to = gen::notable_primes({allowed.min, most, allowed.values});
            !up_to.empty()) {
            primes.insert(*up_to.rbegin());
        }
    }
    return primes;
}

/// A degree at which a sum of products of digits overflows the machine type that holds one product, if one is near.
std::size_t degree_to_overflow(std::uint64_t p) {
    const auto type_bits = static_cast<int>(
        std::bit_ceil(std::max<std::uint64_t>(16, 2 * static_cast<std::uint64_t>(std::bit_width(p - 1)))));
    const double room = std::ldexp(1, type_bits) / std::pow(p - 1, 2);
    return room > 16 && room < 80 ? static_cast<std::size_t>(room) + 1 : 17;
}

class Table {
public:
    Table(Capabilities capabilities, Operation operation, std::uint64_t seed, std::size_t max_size)
        : capabilities_(std::move(capabilities)), operation_(operation), seed_(seed), max_size_(max_size),
          longest_(longest_word(capabilities_, operation)) {}

    Settings settings() && {
        for (const Family family : families_for(capabilities_, operation_)) {
            family_ = family;
            for (const Row& row : family == Family::field ? main_fields : main_codes) {
                add(row, Depth::all);
            }
            add_declared_fields();
            add_lists();
            for (const std::string& label : setting_classes(operation_)) {
                for (const Tier tier : {Tier::small, Tier::medium}) {
                    if (add({label, tier, label, "errors>=1 rate<=67 work<=22 s<=3"})) {
                        settings_.all.back().classes = {label};
                    }
                }
            }
            add_sizes();
            add_primes();
            add_declared_roots();
            add_declared_polynomials();
        }
        return std::move(settings_);
    }

private:
    void add_declared_fields() {
        const std::vector<std::string> fields = capabilities_.fields;
        for (std::size_t i = 0; i < fields.size(); ++i) {
            capabilities_.fields = {fields[i]};
            if (add({concat("field-", i + 1), Tier::small, "", "errors>=2", 17, concat("field ", i + 1)}, Depth::all)) {
                settings_.all.back().is_declared = true;
            }
        }
        capabilities_.fields = fields;
    }

    void add_declared_roots() {
        for (const std::string name : {"first_root", "root_step"}) {
            const std::map parameters = capabilities_.parameters;
            for (const std::uint64_t value :
                 family_ == Family::lrs ? declared_values(name) : std::set<std::uint64_t>()) {
                capabilities_.parameters[name].values = {value};
                add({class_label(name, concat(value)), Tier::small, "", "errors>=2", 0, concat(name, " = ", value)});
            }
            capabilities_.parameters = parameters;
        }
    }

    void add_declared_polynomials() {
        for (const std::uint64_t most :
             family_ == Family::field ? declared_values("polynomial_length") : std::set<std::uint64_t>()) {
            const std::string bound = concat("polynomial_length = ", most);
            if (most > std::min(max_size_, longest_polynomial)) {
                settings_.declared[bound] = most > max_size_ ? "above --max-size" : "past the tester's limits";
            }
            add({"polynomial-length", Tier::small, "", "degree>=2 work<=2", std::min(most, longest_polynomial),
                 settings_.declared.contains(bound) ? "" : bound});
        }
    }

    void add_lists() {
        if (operation_ != Operation::decode) {
            return;
        }
        for (const std::size_t count : {2, 4, 5, 6, 9}) {
            add(list_row("", "work<=141", count), Depth::lists);
        }
        for (const auto& [name, extreme] : list_extremes) {
            add(list_row(concat("-", name), extreme, 2), Depth::lists);
            add(list_row(concat("-", name), extreme, 3), Depth::lists);
        }
    }

    /// The values that the hello lists, or the ends of its range.
    [[nodiscard]] std::set<std::uint64_t> declared_values(const std::string& name) const {
        const Allowed allowed = capabilities_.allowed(name);
        std::set<std::uint64_t> values(allowed.values.begin(), allowed.values.end());
        for (const auto end : {&Allowed::min, &Allowed::max}) {
            if (allowed.*end != Allowed().*end) {
                values.insert(allowed.*end);
            }
        }
        return values;
    }

    [[nodiscard]] std::string tester_limits() const {
        return concat("degree<=", largest_degree, " N<=", longest_, " matrix<=", largest_matrix);
    }

    /// All that the hello allows, whichever moduli we can draw.
    [[nodiscard]] Scope whole_scope(const std::string& needs) const {
        Capabilities any_modulus = capabilities_;
        any_modulus.primitive_modulus = false;
        return {any_modulus, family_, Tier::large, needs};
    }

    /// The declared values, where a maximum that no field or code has gives way to the largest that one has.
    [[nodiscard]] std::set<std::uint64_t> declared_sizes(const Dimension& dimension) {
        std::set<std::uint64_t> sizes;
        for (const std::uint64_t declared : declared_values(dimension.name)) {
            const bool is_most = declared == capabilities_.allowed(dimension.name).max;
            const std::size_t searched = std::min<std::uint64_t>(declared, dimension.limit);
            const std::size_t size = is_most ? whole_scope("").largest(dimension.name, searched) : searched;
            if (size == dimension.limit && declared > size) {
                settings_.declared[concat(dimension.name, " = ", declared)] = "past the tester's limits";
            } else {
                sizes.insert(size);
            }
        }
        return sizes;
    }

    [[nodiscard]] std::set<std::uint64_t> sizes_to_try(const Dimension& dimension,
                                                       std::set<std::uint64_t> sizes) const {
        const Allowed allowed = capabilities_.allowed(dimension.name);
        std::size_t most = dimension.most;
        if (allowed.max != Allowed().max) {
            most = Scope(capabilities_, family_, Tier::large, tester_limits())
                       .largest(dimension.name,
                                std::min<std::uint64_t>({allowed.max, max_size_, longest_, dimension.limit}));
            sizes.insert({most - 1, most});
        }
        std::ranges::copy(gen::threshold_sizes(most), std::inserter(sizes, sizes.end()));
        for (std::size_t size = family_ == Family::field && dimension.name == "degree" ? 72 : dimension.dense; size > 0;
             --size) {
            sizes.insert(size);
        }
        std::erase_if(sizes, [&](std::uint64_t size) { return size == 0 || !allowed.contains(size); });
        return sizes;
    }

    /// A second family repeats only the small sizes, and those that the first has not got.
    void add_sizes() {
        for (const Dimension& dimension : dimensions) {
            if ((dimension.stretch > 0 && family_ == Family::field) ||
                (dimension.name == "lambda" && family_ != Family::flrs)) {
                continue;
            }
            const std::set<std::uint64_t> declared = declared_sizes(dimension);
            for (const std::uint64_t size : sizes_to_try(dimension, declared)) {
                const std::uint64_t N = std::min(std::max<std::uint64_t>(256, size), dimension.stretch * size + 12);
                Row row{class_label(dimension.name, concat(size)),
                        Tier::small,
                        concat(dimension.name, "=", size),
                        concat("N<=", N, " errors>=1 ", N > longest_for_classes ? "k<=16" : "rate<=67",
                               " work<=6 s<=", N > 72 ? 1 : 3, " degree<=16"),
                        0,
                        declared.contains(size) ? concat(dimension.name, " = ", size) : ""};
                if ((size <= 9 || !row.bound.empty() || !sized_.contains(row.name)) && add(row)) {
                    sized_.insert(row.name);
                    settings_.all.back().radius = dimension.name == "radius" ? size : 0;
                }
                if (family_ == Family::field && dimension.name == "degree" && (size <= 42 || size % 64 == 1)) {
                    row.needs += size <= 16 ? " p>=3 p<=13" : " p=3";
                    add(row);
                }
            }
        }
    }

    void add_primes() {
        const Allowed allowed = capabilities_.allowed("p");
        const std::set<std::uint64_t> primes = gen::notable_primes({allowed.min, allowed.max, allowed.values});
        for (const std::uint64_t p : primes) {
            const bool is_declared = !allowed.values.empty() || (allowed.min > 0 && p == *primes.begin()) ||
                                     (allowed.max != Allowed().max && p == *primes.rbegin());
            add({concat("p-", p), Tier::small, concat("p=", p), "errors>=1 N<=12 degree>=2 degree<=8", 0,
                 is_declared ? concat("p = ", p) : ""});
        }
        if (family_ != Family::field || max_size_ <= 16) {
            return;
        }
        for (const std::uint64_t p : primes_below_powers_of_two(allowed)) {
            const std::string needs = concat("p=", p);
            add({concat("wide-sums-", p), Tier::large, needs, concat("degree~", degree_to_overflow(p), " m>=17"), 3},
                Depth::sums);
            add({concat("long-sums-", p), Tier::small, needs, "degree=1 degree<=2 degree<=4", 300}, Depth::sums);
        }
    }

    /// Why a row whose bound some field or code has got no setting. Nothing if none has it.
    [[nodiscard]] std::string obstacle_to(const Row& row) const {
        const Scope all = whole_scope(row.needs);
        const bool has_cut_it = !all.empty() && all.with(concat("degree<=", max_size_, " N<=", max_size_)).empty();
        return all.empty() ? "" : has_cut_it ? "above --max-size" : "past the tester's limits";
    }

    bool add(const Row& row, Depth depth = Depth::few) {
        const bool added = draw(row, depth);
        if (const std::string why = row.bound.empty() ? ""
                                    : added           ? "no case of it fits the hello"
                                                      : obstacle_to(row);
            !why.empty()) {
            settings_.declared.emplace(row.bound, why);
        }
        return added;
    }

    bool draw(const Row& row, Depth depth) {
        const Tier tier = max_size_ <= 16 ? std::min(row.tier, Tier::small) : row.tier;
        const Scope scope = Scope(capabilities_, family_, tier,
                                  concat(row.needs, " degree<=", max_size_, " N<=", max_size_, " ", tester_limits()))
                                .preferring(row.prefers);
        std::string name = concat(family_ == Family::lrs ? "lrs-" : family_ == Family::flrs ? "flrs-" : "", row.name);
        name += ++repeats_[name] > 1 ? concat("-", repeats_[name]) : "";
        Random random(seed_from(concat(seed_, "/", name)));
        std::optional<Setting> setting = scope.draw(random);
        const auto is_searchable = [&] { return !row.name.starts_with("lists") || list_branches(*setting) <= 4096; };
        for (int attempt = 0; attempt < 8 && setting && !is_searchable(); ++attempt) {
            setting = scope.draw(random);
        }
        if (!setting || !is_searchable()) {
            return false;
        }
        setting->name =
            concat(gen::to_string(setting->code ? gen::tier_of(setting->code->base()) : gen::tier_of(setting->tower)),
                   "/", name);
        setting->depth = setting->code && setting->code->base().N() > longest_for_classes ? Depth::plain : depth;
        setting->bounds.assign(row.bound.empty() ? 0 : 1, row.bound);
        // Some of the cheap fields get long polynomials.
        const bool is_cheap =
            element_work(setting->tower.field().characteristic(), setting->tower.field().degree()) < 8;
        setting->longest =
            std::min(max_size_, row.longest > 0 ? row.longest : 2 + (std::size_t{4} << random.below(is_cheap ? 6 : 3)));
        settings_.all.push_back(std::move(*setting));
        return true;
    }

    Capabilities capabilities_;
    Operation operation_;
    std::uint64_t seed_;
    std::size_t max_size_;
    std::size_t longest_;
    Family family_ = Family::field;
    Settings settings_;
    std::map<std::string, std::size_t> repeats_;
    std::set<std::string> sized_;
};

} // namespace

Settings drawn_settings(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                        std::size_t max_size) {
    const Capabilities bound = binding(capabilities, operation);
    return remembered(std::tuple(bound, families_for(bound, operation), operation == Operation::decode,
                                 longest_word(bound, operation), seed, max_size),
                      [&] { return Table(bound, operation, seed, max_size).settings(); });
}

} // namespace sumrank::conform
