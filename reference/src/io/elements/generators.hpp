#pragma once

#include <sumrank/io/pasted.hpp>

#include <map>
#include <set>

namespace sumrank::io::detail {

/// The generators that a text defines, and whether each is z or that of a smaller field.
using Definitions = std::map<std::string, bool, std::less<>>;

/// Says which element each name of one message, word or list stands for, or why it stands for none.
class Generators {
public:
    /// How a name is used anywhere in `scope` may tell what it means. `pasted` is null for strict input.
    Generators(Field field, Value scope, const Conventions* pasted, Definitions definitions);

    Element named(std::string_view name, bool alone);
    /// Whether only its being a letter speaks for this name. It may as well be a digit, a header or a mark.
    bool is_mere_letter(const Value& value);
    /// GAP's Z(p^degree).
    Element of_gap(std::uint64_t p, std::uint64_t degree);
    /// A name that the text itself declares to be z. All names for z must agree.
    void declare(std::string_view name);
    void warn(const std::string& remark);

private:
    struct Survey {
        std::set<std::string, std::less<>> in_arithmetic;
        bool gap_powers = false;  ///< As 1+2z8+z10.
        bool sage_fields = false; ///< As z2^2 + 1.
    };

    const Survey& survey();
    void add_to_survey(const Value& value);
    Element numbered(std::string_view name, std::size_t number);
    Element conway_root(std::size_t degree, const std::string& shown);

    Field field_;
    Value scope_;
    const Conventions* pasted_;
    Definitions definitions_;
    std::string variable_;
    bool warned_ = false;
    std::optional<Survey> survey_;
    std::map<std::size_t, Element> conway_roots_;
};

inline constexpr std::string_view erasure_advice = ". In a word to decode, write ? for a lost symbol";

/// Why a text from a system that takes Conway's modulus may be misread in this field, and what to do.
std::string conway_advice(const Field& field);

} // namespace sumrank::io::detail
