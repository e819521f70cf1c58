#pragma once

#include "conform/protocol/request.hpp"

// What a reply to a valid request means. The verdicts carry an outcome, a finding and a detail, and a statement where
// it is not the operation's own. A reply of the wrong shape throws InputError.

namespace sumrank::conform {

struct Evidence {
    const Request& request;
    /// The reference's reply.
    io::Value expected;
    std::uint64_t enumeration_limit;
};

inline Verdict finding(std::string kind, std::string detail, std::string statement = {}) {
    return {Outcome::failed, std::move(kind), std::move(statement), std::move(detail)};
}

/// What happened in place of a reply, with what the subject last wrote on stderr.
std::string fault_text(const Exchange& exchange);

Verdict assess(const Evidence& evidence, const io::Value& reply);

/// The messages known to lie within the request's radius, sorted, and whether they are all.
struct Ball {
    std::vector<Vector> members;
    bool complete;
};

/// `claimed` are further messages to try.
Ball known_ball(const Evidence& evidence, const std::vector<Vector>& claimed = {});

Verdict assess_candidates(const Evidence& evidence, const io::Value& reply);
/// For unique_decode, when the reply is the codeword.
Verdict assess_correction(const Evidence& evidence, const io::Value& reply);
/// For unique_decode, decode and subcode_decode.
Verdict assess_list(const Evidence& evidence, const io::Value& reply);

} // namespace sumrank::conform
