#include <sumrank/audit/case.hpp>

#include <algorithm>
#include <map>

namespace sumrank::audit {
namespace {

using Rows = std::vector<std::pair<std::string, std::string>>;

template <class T> const T& as_type(const Case::Value& value, std::string_view name, const char* type) {
    const T* typed = std::get_if<T>(&value);
    if (typed == nullptr) {
        throw UnfitCase(concat("the input's \"", name, "\" must be ", type));
    }
    return *typed;
}

void require_length(const Vector& v, std::optional<std::size_t> length, std::string_view name) {
    if (length && v.size() != *length) {
        throw UnfitCase(
            concat("the input's \"", name, "\" has ", v.size(), " elements where ", *length, " are needed"));
    }
}

std::string modulus_text(const Field& field) {
    std::string text;
    for (std::size_t i = field.degree() + 1; i-- > 0;) {
        if (const std::uint64_t c = field.modulus()[i]; c != 0) {
            text += concat(text.empty() ? "" : " + ", c != 1 || i == 0 ? std::to_string(c) : "", i > 0 ? "z" : "",
                           i > 1 ? concat('^', i) : "");
        }
    }
    return text;
}

std::string field_text(const Tower& tower) {
    const Field& field = tower.field();
    if (field.degree() == 1) {
        return concat('$', field, '$');
    }
    return concat('$', field, " = F_", field.characteristic(), "[z]/(", modulus_text(field), ")$ over $",
                  tower.fixed_field(), '$');
}

struct RowWriter {
    Rows& rows;
    std::string name;

    void operator()(const Case::Sizes& sizes) const {
        std::string text;
        for (const std::size_t size : sizes) {
            text += concat(text.empty() ? "" : ", ", size);
        }
        rows.emplace_back(name, concat('(', text, ')'));
    }
    void operator()(const LrsCode& code) const {
        rows.emplace_back("code", concat("LRS with $n = ", code.n(), "$, $ℓ = ", code.blocks(), "$, $k = ", code.k(),
                                         "$, $u = ", code.subfield_degree(), '$'));
        rows.emplace_back("$a$", concat(code.pair().a));
        rows.emplace_back("$β$", concat(code.pair().beta));
    }
    void operator()(const FlrsCode& code) const {
        rows.emplace_back("code", concat("FLRS with $ℓ = ", code.blocks(), "$, $η = ", code.eta(), "$, $λ = ",
                                         code.lambda(), "$, $k = ", code.k(), "$, $γ = ", code.gamma(), '$'));
        rows.emplace_back("$a$", concat(code.pair().a));
    }
    template <class T> void operator()(const T& value) const { rows.emplace_back(name, concat(value)); }
};

std::string symbol_for(const std::string& name) {
    static const std::map<std::string, std::string> greek{{"beta", "$β$"}, {"gamma", "$γ$"},  {"epsilon", "$ε$"},
                                                          {"eta", "$η$"},  {"lambda", "$λ$"}, {"rho", "$ρ$"}};
    if (const auto found = greek.find(name); found != greek.end()) {
        return found->second;
    }
    return name.size() == 1 || (name.size() > 1 && name[1] == '_') ? concat('$', name, '$') : name;
}

} // namespace

Case& Case::set(std::string name, Value value) {
    entries_.emplace_back(std::move(name), std::move(value));
    return *this;
}

bool Case::has(std::string_view name) const {
    return std::any_of(entries_.begin(), entries_.end(), [&](const auto& entry) { return entry.first == name; });
}

const Case::Value& Case::at(std::string_view name) const {
    for (const auto& [key, value] : entries_) {
        if (key == name) {
            return value;
        }
    }
    throw UnfitCase(concat("the input has no \"", name, '"'));
}

const Tower& Case::tower() const {
    if (!tower_) {
        throw UnfitCase("the input has no \"field\"");
    }
    return *tower_;
}

std::int64_t Case::integer(std::string_view name, std::int64_t least, std::int64_t most) const {
    const std::int64_t value = as_type<std::int64_t>(at(name), name, "an integer");
    if (value < least || value > most) {
        throw UnfitCase(concat("the input's \"", name, "\" is ", value, ", and must be from ", least, " to ", most));
    }
    return value;
}

std::size_t Case::count(std::string_view name, std::size_t least, std::size_t most) const {
    return integer(name, static_cast<std::int64_t>(least), static_cast<std::int64_t>(most));
}

const Case::Sizes& Case::sizes(std::string_view name) const {
    return as_type<Sizes>(at(name), name, "a list of integers");
}

const Fraction& Case::fraction(std::string_view name) const {
    return as_type<Fraction>(at(name), name, "a fraction, such as \"1/4\"");
}

const Element& Case::element(std::string_view name) const { return as_type<Element>(at(name), name, "an element"); }

const Vector& Case::vector(std::string_view name, std::optional<std::size_t> length) const {
    const auto& v = as_type<Vector>(at(name), name, "a list of elements");
    require_length(v, length, name);
    return v;
}

std::vector<Vector> Case::vectors(std::string_view name, std::optional<std::size_t> length) const {
    const auto& all = as_type<std::vector<Vector>>(at(name), name, "a list of lists of elements");
    for (const Vector& v : all) {
        require_length(v, length, name);
    }
    return all;
}

Word Case::word(std::string_view name, const SumRankMetric& metric) const {
    Word blocks = vectors(name);
    if (blocks.size() != metric.columns().size()) {
        throw UnfitCase(concat("the input's \"", name, "\" must have ", metric.columns().size(), " blocks"));
    }
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        require_length(blocks[i], metric.lambda() * metric.columns()[i], name);
    }
    return blocks;
}

template <class Code> const Code& Case::code() const {
    return as_type<Code>(at("code"), "code", std::is_same_v<Code, LrsCode> ? "an LRS code" : "an FLRS code");
}

template const LrsCode& Case::code<LrsCode>() const;
template const FlrsCode& Case::code<FlrsCode>() const;

std::vector<std::pair<std::string, std::string>> describe(const Case& input) {
    Rows rows;
    if (input.has_tower()) {
        rows.emplace_back("field", field_text(input.tower()));
    }
    for (const auto& [name, value] : input.entries()) {
        std::visit(RowWriter{rows, symbol_for(name)}, value);
    }
    return rows;
}

} // namespace sumrank::audit
