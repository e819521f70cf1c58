#include "views/explain_beyond.hpp"

#include <sumrank/error.hpp>

namespace sumrank::cli {

ExplanationStep erasure_step(const LrsCode& code, const Erasures& erasures, const ErasureReduction& reduced) {
    const ErasureRanks ranks = erasure_ranks(code.metric(), erasures);
    return {"Lemma 3.3",
            "the erasures, beyond the paper",
            {concat("γ = ", ranks.columns,
                    " erased columns are cut from the word and the points, which leaves n − γ = ", reduced.code.n()),
             concat("Λ = ", reduced.Lambda, " vanishes on the ρ = ", ranks.rows, " erased rows"),
             concat("Λ sends the word near the codeword of Λ·f, in the code below, of dimension k + deg Λ = ",
                    reduced.code.k()),
             "there f stands for Λ·f; the list keeps the exact quotients by Λ within the radius"}};
}

ExplanationStep encoding_step(const Encoding& encoding) {
    return {"Definition 3.1",
            "the messages, beyond the paper",
            {encoding.systematic ? "the code is systematic, so the message of f is its values at the first k points"
                                 : concat("as 0 is a point, c = ", *encoding.shift,
                                          " was added to each, and the message is f(x + c)")}};
}

} // namespace sumrank::cli
