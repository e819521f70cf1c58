#include <sumrank/generators/space.hpp>
#include <sumrank/generators/word_classes.hpp>

namespace sumrank::gen {

ClassNames class_names(Tier kind) { return named(kind, "tiny", "small", "medium", "large"); }

ClassNames class_names(ElementClass kind) {
    return named(kind, "dense", "zero", "one", "minus_one", "fixed", "top_term", "sparse", "low_half", "largest",
                 "high_half", "word_edge", "half_p", "z");
}

ClassNames class_names(MessageClass kind) {
    return named(kind, "dense", "zero", "constant", "top_term", "low_degree", "no_constant_term", "sparse", "monic",
                 "all_equal", "fixed", "special_entries");
}

ClassNames class_names(WeightClass kind) {
    return named(kind, "none", "one", "two", "inside", "unique_radius", "past_unique", "below_radius", "radius",
                 "past_radius", "far", "largest");
}

ClassNames class_names(ErrorPlace kind) {
    return named(kind, "anywhere", "first_blocks", "last_blocks", "one_block", "every_block", "first_columns",
                 "last_columns", "some_columns");
}

ClassNames class_names(ErrorSpan kind) {
    return named(kind, "generic", "shared", "subfield", "low_terms", "high_terms", "points", "repeated", "one_row");
}

ClassNames class_names(Crowd kind) { return named(kind, "unrelated", "overlapping", "closest"); }

} // namespace sumrank::gen
