#pragma once

#include <sstream>
#include <stdexcept>
#include <string>

namespace sumrank {

/// The base of everything this library throws on purpose.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The caller's input is wrong. The command exits with status 2.
class InputError : public Error {
public:
    using Error::Error;
};

/// The input is past one of the bounds in limits.hpp, so nothing was computed.
class LimitExceeded : public InputError {
public:
    using InputError::InputError;
};

/// The pieces printed one after another.
template <class... Pieces> std::string concat(const Pieces&... pieces) {
    std::ostringstream text;
    (text << ... << pieces);
    return text.str();
}

} // namespace sumrank
