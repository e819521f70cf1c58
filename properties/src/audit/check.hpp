#pragma once

#include "claims/claim.hpp"

// The engine that runs the claims.

namespace sumrank::audit {

/// run(), against other functions than the library's.
Report run_against(const Subject& subject, Settings settings, std::size_t threads = 1);
/// One check alone. Its shards make up a whole run, but are cut otherwise than among other checks.
CheckResult run_check(const Check& check, const Settings& settings);
/// Adds the counts and bounds of `part`, and keeps the earlier witness.
void accumulate(CheckResult& total, const CheckResult& part);
/// The checks that the settings ask for, in the order of the ledger.
std::vector<const Check*> selected_checks(const Settings& settings);
/// Throws InputError if they are out of range, and puts the ids in the order of the ledger.
Settings normalized(Settings settings);

/// Runs the check and explains the outcome. Whatever it throws is an error, except that with `from_file` an input that
/// is unfit or too large is the caller's. The explanation is the literal engine's, if the input is small enough.
Witness examine(Witness witness, const Subject& subject, bool from_file = false);
/// The "engine" of a witness or a report. Releases that wrote none had only the fast one.
Engine engine_named_in(const io::Value& file);
/// The stored witnesses of the report's checks, run again.
std::vector<Witness> examine_stored(const Report& report, const Subject& subject);

} // namespace sumrank::audit
