#include "conform/plan/scope.hpp"

#include <sumrank/generators/algebra.hpp>
#include <sumrank/primitive.hpp>

#include <cmath>

#include "conform/cases/classes/class_draft.hpp"

namespace sumrank::conform {
namespace {

using gen::Bounds;

void narrow_size(Bounds& bounds, const std::string& size, const gen::Range& range) {
    static const std::map<std::string, gen::Range Bounds::*> ranges{{"p", &Bounds::p},
                                                                    {"degree", &Bounds::degree},
                                                                    {"base_degree", &Bounds::base_degree},
                                                                    {"n", &Bounds::n},
                                                                    {"N", &Bounds::N},
                                                                    {"k", &Bounds::k},
                                                                    {"blocks", &Bounds::blocks},
                                                                    {"block_length", &Bounds::block_length},
                                                                    {"s", &Bounds::s},
                                                                    {"lambda", &Bounds::lambda}};
    static const std::map<std::string, double (*)(const gen::FieldSizes&)> of_field{
        {"m", [](const auto& F) { return static_cast<double>(F.order()); }},
        {"q", [](const auto& F) { return std::pow(F.p, F.base_degree); }},
        {"work", [](const auto& F) { return element_work(F.p, F.degree); }}};
    static const std::map<std::string, std::size_t (*)(const gen::CodeSizes&)> of_code{
        {"radius", [](const auto& C) { return C.default_radius(); }},
        {"errors", [](const auto& C) { return C.k > 1 ? C.unique_radius() : 0; }},
        {"rate", [](const auto& C) { return 100 * C.k / (C.n * C.lambda); }},
        {"redundancy", [](const auto& C) { return C.n - (C.k + C.lambda - 1) / C.lambda; }},
        {"matrix", [](const auto& C) { return C.n * C.lambda * C.k; }},
        {"shared", [](const auto& C) { return (C.k - 1) / C.lambda; }},
        {"list", [](const auto& C) {
             const std::size_t apart = C.n - (C.k - 1) / C.lambda;
             return C.default_radius() > C.unique_radius() ? apart / (apart - C.default_radius()) : 1;
         }}};
    if (size == "k" || size == "radius" || size == "redundancy") {
        const std::size_t least =
            std::min<std::uint64_t>(range.first(), size == "k" ? limits::code_length : largest_by_rule);
        bounds.room = std::max(bounds.room, (size == "radius" ? 2 : 1) * least + 64);
    }
    if (ranges.contains(size)) {
        gen::Range& kept = bounds.*ranges.at(size);
        kept.narrow(range.least, range.most);
        kept.only = range.only.empty() ? kept.only : range.only;
    } else if (of_field.contains(size)) {
        bounds.degree.narrow(size == "m" ? range.first() : 1);
        bounds.field_rules.emplace_back([range, measure = of_field.at(size)](const gen::FieldSizes& field) {
            return range.contains(static_cast<std::uint64_t>(std::min(measure(field), 1e18)));
        });
    } else {
        bounds.code_rules.emplace_back(
            [range, measure = of_code.at(size)](const gen::CodeSizes& code) { return range.contains(measure(code)); });
    }
}

using ClassMap = std::map<std::string, std::function<Bounds(Bounds)>>;

template <class Class> ClassMap with_classes(ClassMap classes, const char* axis) {
    for (const Class kind : gen::every<Class>()) {
        classes[class_label(axis, gen::to_string(kind))] = [kind](const Bounds& bounds) {
            return narrowed(bounds, kind);
        };
    }
    return classes;
}

const ClassMap classes_by_label = with_classes<gen::CodeClass>(with_classes<gen::FieldClass>({}, "field"), "code");

void narrow_by(Bounds& bounds, const std::string& term) {
    const std::size_t sign = term.find_first_of("<>=");
    if (sign == std::string::npos) {
        bounds = classes_by_label.at(term)(std::move(bounds));
        return;
    }
    const std::uint64_t value = std::stoull(term.substr(term.find('=') + 1));
    narrow_size(bounds, term.substr(0, sign),
                {term[sign] == '<' ? 0 : value, term[sign] == '>' ? gen::Range().most : value});
}

Bounds bounds_of(const Capabilities& capabilities, Family family, gen::Tier tier) {
    Bounds bounds{.tier = tier, .equal_blocks = capabilities.equal_blocks, .full_blocks = capabilities.full_length};
    for (const auto& [size, allowed] : capabilities.parameters) {
        if (size != "radius" && size != "polynomial_length" && size != "first_root" && size != "root_step") {
            narrow_size(bounds, size, {allowed.min, allowed.max, allowed.values});
        }
    }
    for (const std::string& field : capabilities.fields) {
        bounds.towers.push_back(cached_tower(io::parse(field, "field")));
    }
    if (const Allowed radius = capabilities.allowed("radius"); capabilities.parameters.contains("radius")) {
        bounds.code_rules.emplace_back(
            [least = radius.values.empty() ? radius.min : radius.values.front()](const gen::CodeSizes& code) {
                return least <= (code.folded ? code.default_radius() : lrs::guaranteed_radius(code.n, code.k, code.s));
            });
    }
    if (capabilities.even_redundancy) {
        bounds.code_rules.emplace_back(
            [](const gen::CodeSizes& code) { return (code.n + (code.k + code.lambda - 1) / code.lambda) % 2 == 0; });
    }
    if (capabilities.primitive_modulus) {
        bounds.modulus = gen::Modulus::primitive;
    }
    if (capabilities.cyclic) { // the roots fix the points
        return bounds;
    }
    if (capabilities.a == Points::one) {
        bounds.blocks.narrow(1, 1);
    }
    if (capabilities.beta == Points::one) {
        bounds.block_length.narrow(1, family == Family::flrs ? 0 : 1);
    }
    if (family == Family::lrs && (capabilities.a == Points::powers_of_z || capabilities.beta == Points::powers_of_z)) {
        bounds.s.narrow(1, 1); // z lies in no proper subfield
    }
    return bounds;
}

/// `drawn` are any points, and `g` is the ratio to use if it is free.
Vector points_as_assumed(Points assumed, const Vector& drawn, const Element& g) {
    return assumed == Points::any ? drawn : powers(assumed == Points::powers_of_z ? g.field().z() : g, drawn.size());
}

Code with_assumed_points(const LrsCode& code, std::size_t s, Points a, Points beta, gen::Choices& choices) {
    const Element g = gen::draw_nonzero(choices, code.point_field());
    EvaluationPair pair{points_as_assumed(a, code.pair().a, g), {}};
    for (const Vector& block : code.pair().beta) {
        pair.beta.push_back(points_as_assumed(beta, block, g));
    }
    // A code file's default is u = n, which seldom names a subfield that holds the points.
    const std::size_t u =
        a == Points::powers_of_z || beta == Points::powers_of_z ? code.tower().degree() : code.subfield_degree();
    return {LrsCode(code.tower(), std::move(pair), code.k(), s == 1 && choices.flip() ? code.n() : u)};
}

Code with_assumed_points(const FlrsCode& code, std::size_t /*s*/, Points a, Points beta, gen::Choices& choices) {
    const Element gamma = a == Points::powers_of_z || beta == Points::powers_of_z ? code.field().z()
                          : a == Points::any                                      ? code.gamma()
                                             : gen::draw_full_degree(choices, code.tower());
    return {
        FlrsCode(code.tower(), points_as_assumed(a, code.pair().a, gamma), gamma, code.lambda(), code.eta(), code.k())};
}

/// Of those that are allowed: mostly the usual value, an end of the range, or any below 256.
std::uint64_t draw_exponent_of_root(const Allowed& allowed, std::uint64_t usual, Random& random) {
    return allowed.values.empty()
               ? std::clamp(random.below(3) == 0 ? random.below(256) : usual, allowed.min, allowed.max)
               : draw_from(allowed.values, random);
}

/// Unless the field is given, one whose z has too small an order makes way for another of its size.
Code cyclic_like(const LrsCode& code, const Capabilities& capabilities, bool is_retry, Random& random) {
    const std::uint64_t first = draw_exponent_of_root(capabilities.allowed("first_root"), random.below(2), random);
    const std::uint64_t step = draw_exponent_of_root(capabilities.allowed("root_step"), 1, random);
    const Field field = is_retry && capabilities.fields.empty()
                            ? random_primitive_field(code.field().characteristic(), code.field().degree(), random)
                            : code.field();
    const EncodedCode made = cyclic_reed_solomon_code(field, code.n(), code.k(), {first, step});
    return {made.code, nullptr, made.encoding};
}

/// Powers of a drawn element may be conjugate or dependent, which the code's constructor finds out.
template <class Drawn>
std::optional<Setting> setting_as_assumed(const gen::Decodable<Drawn>& drawn, const Capabilities& capabilities,
                                          Random& random) {
    for (int attempt = 0; attempt < 12; ++attempt) {
        try {
            gen::Choices choices(random.next());
            Code code = capabilities.cyclic
                            ? cyclic_like(std::get<LrsCode>(Code{drawn.code}.code), capabilities, attempt > 0, random)
                            : with_assumed_points(drawn.code, drawn.s, capabilities.a, capabilities.beta, choices);
            code.encoding.systematic = capabilities.systematic;
            return Setting{"", code.base().tower(), std::make_shared<const Code>(code), drawn.s};
        } catch (const InputError&) {
            continue;
        }
    }
    return std::nullopt;
}

} // namespace

Scope::Scope(const Capabilities& capabilities, Family family, gen::Tier tier, const std::string& needs)
    : family_(family), capabilities_(std::make_shared<const Capabilities>(capabilities)),
      bounds_(bounds_of(capabilities, family, tier)) {
    *this = with(needs);
    while (bounds_.tier != gen::Tier::large && empty()) {
        bounds_.tier = static_cast<gen::Tier>(static_cast<int>(bounds_.tier) + 1);
        space_ = nullptr;
    }
}

const Scope::Space& Scope::space() const {
    if (!space_) {
        space_ = std::make_shared<const Space>(family_ == Family::field ? Space(gen::FieldSpace(bounds_))
                                               : family_ == Family::lrs ? Space(gen::CodeSpace<LrsCode>(bounds_))
                                                                        : Space(gen::CodeSpace<FlrsCode>(bounds_)));
    }
    return *space_;
}

bool Scope::empty() const {
    return std::visit([](const auto& either) { return either.empty(); }, space());
}

Scope Scope::with(const std::string& terms) const {
    Scope part = *this;
    part.space_ = nullptr;
    std::istringstream words(terms);
    for (std::string term; words >> term;) {
        narrow_by(part.bounds_, term);
    }
    return part;
}

Scope Scope::preferring(const std::string& terms) const {
    if (terms.find('~') == std::string::npos) {
        if (Scope all = with(terms); !all.empty()) {
            return all;
        }
    }
    Scope best = *this;
    std::istringstream words(terms);
    for (std::string term; words >> term && !best.empty();) {
        const std::size_t tilde = term.find('~');
        const std::string size = term.substr(0, tilde);
        Scope part = best.with(tilde == std::string::npos
                                   ? term
                                   : concat(size, "=", best.largest(size, std::stoull(term.substr(tilde + 1)))));
        if (!part.empty()) {
            best = std::move(part);
        }
    }
    return best;
}

std::size_t Scope::largest(const std::string& size, std::size_t most) const {
    std::size_t least = 0;
    for (std::size_t high = most, tried = most; least < high; tried = (least + high + 1) / 2) {
        if (with(concat(size, ">=", tried, " ", size, "<=", most)).empty()) {
            high = tried - 1;
        } else {
            least = tried;
        }
    }
    return least;
}

std::optional<Setting> Scope::draw(Random& random) const {
    constexpr int attempts = 8;
    std::optional<Setting> setting;
    for (int attempt = 0; attempt < attempts && !setting && !empty(); ++attempt) {
        gen::Choices choices(random.next());
        setting = family_ == Family::field ? Setting{"", std::get<0>(space()).draw(choices)}
                  : family_ == Family::lrs
                      ? setting_as_assumed(std::get<1>(space()).draw(choices), *capabilities_, random)
                      : setting_as_assumed(std::get<2>(space()).draw(choices), *capabilities_, random);
    }
    return setting;
}

std::vector<std::string> setting_classes(Operation operation) {
    std::vector<std::string> labels;
    for (const auto& [label, narrow] : classes_by_label) {
        if (label.starts_with("field") || operation >= Operation::lagrange) {
            labels.push_back(label);
        }
    }
    return labels;
}

double element_work(std::uint64_t p, std::size_t degree) {
    const auto D = static_cast<double>(degree);
    return p == 2 ? 1 + D / 16 : (1 + D + D * D / 16) * (p >> 16U == 0 ? 1 : 2);
}

std::vector<Family> families_for(const Capabilities& capabilities, Operation operation) {
    if (operation < Operation::lagrange) {
        return {Family::field};
    }
    std::vector families{Family::lrs, Family::flrs};
    std::erase_if(families, [&](Family family) {
        return family == Family::lrs
                   ? !capabilities.takes_family("lrs")
                   : !capabilities.takes_family("flrs") || capabilities.systematic || capabilities.cyclic;
    });
    return families;
}

Capabilities binding(Capabilities capabilities, Operation operation) {
    capabilities.name.clear();
    capabilities.operations.clear();
    if (operation != Operation::skew_multiply && operation != Operation::skew_divide &&
        operation != Operation::evaluate) {
        capabilities.parameters.erase("polynomial_length");
    }
    if (!takes_s(operation)) {
        capabilities.parameters.erase("s");
    }
    if (!takes_radius(operation)) {
        capabilities.parameters.erase("radius");
    }
    return capabilities;
}

} // namespace sumrank::conform
