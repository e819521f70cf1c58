#include <sumrank/generators/space.hpp>
#include <sumrank/generators/word_classes.hpp>

namespace sumrank::gen {

ClassNames class_names(Tier /*kind*/) {
    static const std::vector<std::string_view> names{"tiny", "small", "medium", "large"};
    return names;
}

ClassNames class_names(FieldClass /*kind*/) {
    static const std::vector<std::string_view> names{
        "any",          "binary",         "small_odd",      "medium_prime", "large_prime",      "prime_field",
        "prime_base",   "extension_base", "identity_sigma", "whole_words",  "past_whole_words", "several_words",
        "dense_modulus"};
    return names;
}

ClassNames class_names(CodeClass /*kind*/) {
    static const std::vector<std::string_view> names{"any",
                                                     "one_block",
                                                     "unit_blocks",
                                                     "equal_blocks",
                                                     "unequal_blocks",
                                                     "many_blocks",
                                                     "full_blocks",
                                                     "standard_points",
                                                     "dimension_one",
                                                     "low_rate",
                                                     "high_rate",
                                                     "no_redundancy",
                                                     "odd_redundancy",
                                                     "even_redundancy",
                                                     "beyond_unique",
                                                     "three_variables"};
    return names;
}

ClassNames class_names(ElementClass /*kind*/) {
    static const std::vector<std::string_view> names{"dense",     "zero",   "one",      "minus_one", "fixed",
                                                     "top_term",  "sparse", "low_half", "largest",   "high_half",
                                                     "word_edge", "half_p", "z"};
    return names;
}

ClassNames class_names(MessageClass /*kind*/) {
    static const std::vector<std::string_view> names{
        "dense",  "zero",  "constant",  "top_term", "low_degree",     "no_constant_term",
        "sparse", "monic", "all_equal", "fixed",    "special_entries"};
    return names;
}

ClassNames class_names(WeightClass /*kind*/) {
    static const std::vector<std::string_view> names{"none",          "one",         "two",          "inside",
                                                     "unique_radius", "past_unique", "below_radius", "radius",
                                                     "past_radius",   "far",         "largest"};
    return names;
}

ClassNames class_names(ErrorPlace /*kind*/) {
    static const std::vector<std::string_view> names{"anywhere",    "first_blocks",  "last_blocks",  "one_block",
                                                     "every_block", "first_columns", "last_columns", "some_columns"};
    return names;
}

ClassNames class_names(ErrorSpan /*kind*/) {
    static const std::vector<std::string_view> names{"generic",    "shared", "subfield", "low_terms",
                                                     "high_terms", "points", "repeated", "one_row"};
    return names;
}

ClassNames class_names(Crowd /*kind*/) {
    static const std::vector<std::string_view> names{"unrelated", "overlapping", "closest"};
    return names;
}

} // namespace sumrank::gen
