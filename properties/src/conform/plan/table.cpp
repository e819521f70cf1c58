#include "conform/plan/table.hpp"

#include <sumrank/generators/operand_classes.hpp>

#include <set>

#include "conform/cases/classes/class_draft.hpp"
#include "conform/protocol/remembered.hpp"

// The table of fields and codes, in the terms of scope.hpp. A row is large in one way and small in the others, so that
// its cases are cheap.

namespace sumrank::conform {
namespace {

using gen::Tier;

/// The most that a declared size is followed to.
constexpr std::size_t largest_size = 1024;

struct Row {
    std::string name;
    Tier tier;
    /// A row that the hello rules out is dropped.
    std::string needs;
    /// Each term is kept if the hello leaves room for it.
    std::string prefers;
    /// The most coefficients of a polynomial. With 0 it is drawn.
    std::size_t longest = 0;
};

// A bug past a threshold often needs a class of case too, so these main rows get every class.

const std::vector<Row> main_fields{
    {"tiny", Tier::tiny, "", "p=2 field-prime-base", 7},
    {"long-polynomials", Tier::small, "", "p=2 field-prime-base degree>=8 degree<=12", 257},
    {"odd", Tier::small, "field-small-odd", "field-extension-base degree<=8", 73},
    {"odd-words", Tier::medium, "field-small-odd", "field-several-words work<=90", 17},
    {"wide-prime", Tier::small, "field-large-prime", "field-prime-base degree<=3", 34},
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
};

const std::vector<Dimension> dimensions{
    {"degree", 16, 256, 0}, {"base_degree", 6, 33, 0},  {"m", 8, 65, 0}, {"n", 24, 256, 2},
    {"k", 12, 129, 2},      {"blocks", 8, 129, 2},      {"s", 9, 9, 4},  {"radius", 8, 129, 3},
    {"lambda", 8, 33, 5},   {"block_length", 8, 256, 2}};

class Table {
public:
    Table(Capabilities capabilities, Operation operation, std::uint64_t seed, std::size_t max_size)
        : capabilities_(std::move(capabilities)), operation_(operation), seed_(seed),
          max_size_(std::min(max_size, largest_size)) {}

    std::vector<Setting> settings() && {
        for (const Family family : families_for(capabilities_, operation_)) {
            family_ = family;
            for (const Row& row : family == Family::field ? main_fields : main_codes) {
                add(row, Depth::all);
            }
            for (const std::vector<std::string> fields = capabilities_.fields; const std::string& field : fields) {
                capabilities_.fields = {field};
                add({concat("field-", &field - fields.data() + 1), Tier::small, "", "errors>=2", 17}, Depth::all);
                capabilities_.fields = fields;
            }
            add_lists();
            for (const std::string& label : setting_classes(operation_)) {
                for (const Tier tier : {Tier::small, Tier::medium}) {
                    if (add({label, tier, label, "errors>=1 rate<=67 work<=22 s<=3"})) {
                        settings_.back().classes = {label};
                    }
                }
            }
            add_sizes();
        }
        return std::move(settings_);
    }

private:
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

    [[nodiscard]] std::set<std::uint64_t> sizes_to_try(const Dimension& dimension) const {
        const Allowed allowed = capabilities_.allowed(dimension.name);
        const std::vector<std::size_t> thresholds =
            gen::threshold_sizes(allowed.max <= largest_size ? allowed.max : dimension.most);
        std::set<std::uint64_t> sizes(thresholds.begin(), thresholds.end());
        for (std::size_t size = family_ == Family::field && dimension.name == "degree" ? 72 : dimension.dense; size > 0;
             --size) {
            sizes.insert(size);
        }
        sizes.insert(allowed.values.begin(), allowed.values.end());
        sizes.insert({allowed.min, allowed.max - 1, allowed.max});
        std::erase_if(sizes,
                      [&](std::uint64_t size) { return size == 0 || size > max_size_ || !allowed.contains(size); });
        return sizes;
    }

    /// A second family repeats only the small sizes, and those that the first has not got.
    void add_sizes() {
        for (const Dimension& dimension : dimensions) {
            if ((dimension.stretch > 0 && family_ == Family::field) ||
                (dimension.name == "lambda" && family_ != Family::flrs)) {
                continue;
            }
            for (const std::uint64_t size : sizes_to_try(dimension)) {
                const std::uint64_t N = std::min(std::max<std::uint64_t>(256, size), dimension.stretch * size + 12);
                Row row{class_label(dimension.name, concat(size)), Tier::small, concat(dimension.name, "=", size),
                        concat("N<=", N, " errors>=1 rate<=67 work<=6 s<=", N > 72 ? 1 : 3, " degree<=16")};
                if ((size <= 9 || !sized_.contains(row.name)) && add(row)) {
                    sized_.insert(row.name);
                }
                if (family_ == Family::field && dimension.name == "degree" && (size <= 42 || size % 64 == 1)) {
                    row.needs += size <= 16 ? " p>=3 p<=13" : " p=3";
                    add(row);
                }
            }
        }
        const Allowed allowed = capabilities_.allowed("p");
        for (const std::uint64_t p : gen::notable_primes({allowed.min, allowed.max, allowed.values})) {
            add({concat("p-", p), Tier::small, concat("p=", p), "errors>=1 N<=12 degree>=2 degree<=8"});
        }
    }

    bool add(const Row& row, Depth depth = Depth::few) {
        const Tier tier = max_size_ <= 16 ? std::min(row.tier, Tier::small) : row.tier;
        const Scope scope =
            Scope(capabilities_, family_, tier, concat(row.needs, " degree<=", max_size_, " N<=", max_size_))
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
        setting->depth = depth;
        // Some of the cheap fields get long polynomials.
        const bool is_cheap =
            element_work(setting->tower.field().characteristic(), setting->tower.field().degree()) < 8;
        setting->longest =
            std::min(max_size_, row.longest > 0 ? row.longest : 2 + (std::size_t{4} << random.below(is_cheap ? 6 : 3)));
        settings_.push_back(std::move(*setting));
        return true;
    }

    Capabilities capabilities_;
    Operation operation_;
    std::uint64_t seed_;
    std::size_t max_size_;
    Family family_ = Family::field;
    std::vector<Setting> settings_;
    std::map<std::string, std::size_t> repeats_;
    std::set<std::string> sized_;
};

} // namespace

std::vector<Setting> drawn_settings(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                    std::size_t max_size) {
    const Capabilities bound = binding(capabilities, operation);
    return remembered(std::tuple(bound, families_for(bound, operation), operation == Operation::decode, seed, max_size),
                      [&] { return Table(bound, operation, seed, max_size).settings(); });
}

} // namespace sumrank::conform
