#pragma once

#include <exception>

namespace sumrank {

/// In this program fast/ is not linked, and every way into it throws this.
class EnteredFastCode : public std::exception {};

} // namespace sumrank
