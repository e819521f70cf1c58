#include "io/elements/generators.hpp"

#include <sumrank/io/script.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/modulus.hpp>

#include "io/characters.hpp"
#include "io/elements/tokens.hpp"

namespace sumrank::io::detail {
namespace {

/// In a larger field GAP shows Z(p,D)^8 as z8.
constexpr std::uint64_t largest_field_gap_names = 1U << 16U;

} // namespace

std::string conway_advice(const Field& field) {
    return concat(
        "the modulus of this code's ", field, " is ", polynomial_text(field.modulus()),
        conway_polynomial(field.characteristic(), field.degree())
            ? ", which is not Conway's: make the code with --modulus conway"
            : ", and FLINT knows no Conway polynomial for it: make the code with the other system's --modulus");
}

Generators::Generators(Field field, Value scope, const Conventions* pasted, Definitions definitions)
    : field_(std::move(field)), scope_(std::move(scope)), pasted_(pasted), definitions_(std::move(definitions)) {}

void Generators::declare(std::string_view name) {
    if (!variable_.empty() && name != variable_) {
        throw InputError(concat("the variable ", io::quoted(name), " is not the ", io::quoted(variable_),
                                " of earlier elements: use one name, for the root of the modulus"));
    }
    variable_ = name;
}

void Generators::warn(const std::string& remark) {
    if (pasted_ != nullptr && !std::exchange(warned_, true)) {
        pasted_->warn(concat(scope_.place(), ": ", remark));
    }
}

bool Generators::is_mere_letter(const Value& value) {
    const std::string name(value.is_array() ? "" : trimmed(value.text()));
    return is_one_letter(name) && !is_one_of(name, {"z", "α"}) && !number_after_z(name) &&
           !definitions_.contains(name) && !survey().in_arithmetic.contains(name) && kind_of(scope_) != "code";
}

Element Generators::named(std::string_view name, bool alone) {
    if (field_.degree() == 1) {
        throw InputError(
            concat(io::quoted(name), " is not an element: those of ", field_, " are integers", erasure_advice));
    }
    if (const auto defined = definitions_.find(name); defined != definitions_.end() && !defined->second) {
        throw InputError(concat("the text defines ", io::quoted(name),
                                " as the generator of a smaller field than this code's ", field_));
    }
    const std::optional<std::size_t> number = number_after_z(name);
    if (number && number != field_.degree()) {
        return numbered(name, *number);
    }
    if (alone && name.size() > 1 && std::all_of(name.begin(), name.end(), [](char c) { return digit_value(c) < 16; })) {
        throw InputError(concat(io::quoted(name), " is ambiguous: write 0x before it for a hexadecimal number, ",
                                "or ^1 after it for the field's generator"));
    }
    if (alone && !is_generator_name(name) && !definitions_.contains(name) && !survey().in_arithmetic.contains(name)) {
        throw InputError(concat(io::quoted(name), " is a word, not an element: if it is the name of the field's ",
                                "generator, write ^1 after it", erasure_advice));
    }
    if (pasted_ != nullptr && name != variable_) {
        const std::string_view suffix = name.substr(name.find_last_not_of("0123456789") + 1);
        if ((number || name.ends_with(".1")) && !has_conway_modulus(field_)) {
            warn(concat(io::quoted(name), " is how ", number ? "SageMath" : "Magma", " prints a root of the Conway ",
                        "polynomial, but is read as z, and ", conway_advice(field_)));
        }
        for (std::size_t d = 2; d < field_.degree(); ++d) {
            if (field_.degree() % d == 0 && suffix == std::to_string(d)) {
                warn(concat(io::quoted(name), " is read as the generator of ", field_,
                            ", although SageMath names that of a subfield so"));
            }
        }
    }
    declare(name);
    return field_.z();
}

Element Generators::numbered(std::string_view name, std::size_t number) {
    const std::size_t D = field_.degree();
    const bool divides = number > 1 && D % number == 0;
    const std::string shown = io::quoted(name);
    if (pasted_ != nullptr && number < D && !WholeField(field_).count_up_to(1, largest_field_gap_names)) {
        if (survey().gap_powers && !survey().sage_fields) {
            declare("z");
            return conway_root(D, shown).pow(number);
        }
        if (!survey().sage_fields) {
            throw InputError(concat(shown, " is ambiguous: GAP shows z^", number, " so, and SageMath the generator of ",
                                    divides ? "a subfield" : "another field", ". Write z^", number,
                                    ", or paste what GAP's Print gives", divides ? "; or write ^1 after it" : ""));
        }
    }
    if (!divides || pasted_ == nullptr) {
        throw InputError(concat(shown, " is SageMath's generator of F_{", field_.characteristic(), '^', number, "}, ",
                                divides ? "a subfield: write it as a polynomial in the generator of "
                                        : "and no generator of a field within ",
                                field_));
    }
    declare("z" + std::to_string(D));
    return conway_root(number, shown);
}

Element Generators::of_gap(std::uint64_t p, std::uint64_t degree) {
    const std::string shown = "Z(" + std::to_string(p) + (degree == 1 ? "" : "^" + std::to_string(degree)) + ")";
    if (p != field_.characteristic() || degree == 0 || field_.degree() % degree != 0) {
        throw InputError(concat(shown, " belongs to another field: it is not in this code's ", field_));
    }
    if (degree > 1) {
        declare("Z(…)");
    }
    return conway_root(degree, shown);
}

Element Generators::conway_root(std::size_t degree, const std::string& shown) {
    if (!conway_roots_.contains(degree)) {
        const std::optional<Element> root = conway_generator(field_, degree);
        if (!root) {
            throw InputError(concat(shown, " is defined by a Conway polynomial, but ", conway_advice(field_)));
        }
        conway_roots_.emplace(degree, *root);
    }
    return conway_roots_.at(degree);
}

const Generators::Survey& Generators::survey() {
    if (!survey_) {
        survey_ = Survey{{}, false, false};
        add_to_survey(scope_);
    }
    return *survey_;
}

void Generators::add_to_survey(const Value& value) {
    if (value.is_object()) {
        std::ranges::for_each(value.members(), [&](const auto& member) { add_to_survey(member.second); });
    } else if (value.is_array()) {
        std::ranges::for_each(value.items(), [&](const Value& item) { add_to_survey(item); });
    } else if (value.type() == Value::Type::bare || value.type() == Value::Type::string) {
        const std::string text = value.text();
        std::set<std::string_view> powers;
        for (const NameUse& use : names_in(text)) {
            if (use.in_arithmetic() || use.after.starts_with(" -") || use.before.ends_with('-')) {
                survey_->in_arithmetic.emplace(use.name);
            }
            const std::optional<std::size_t> number = number_after_z(use.name);
            if (number || use.name == "z") {
                powers.insert(use.name);
            }
            survey_->sage_fields |= number && (number == field_.degree() || use.before.ends_with('*') ||
                                               use.after.starts_with('^') || use.after.starts_with(" + "));
        }
        const auto juxtaposed = [](char left, char right) { return is_digit(left) && right == 'z'; };
        survey_->gap_powers |= powers.size() > 1 || powers.contains("z0") ||
                               std::adjacent_find(text.begin(), text.end(), juxtaposed) != text.end();
    }
}

} // namespace sumrank::io::detail
