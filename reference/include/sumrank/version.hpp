#pragma once

namespace sumrank {

/// The release, such as "0.1.0".
const char* version();

} // namespace sumrank
