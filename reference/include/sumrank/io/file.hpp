#pragma once

#include <string>
#include <string_view>

namespace sumrank::io {

/// How messages name a path: "-" is "<stdin>".
std::string display_name(const std::string& path);

/// The bytes of a file, or of standard input for "-", up to limits::file_bytes.
std::string read_file(const std::string& path);

/// Replaces a file in one step, so that a failure leaves what was there. A symbolic link is followed and permissions
/// are kept. "-" is standard output; it, devices and pipes are written in place. Throws InputError naming the cause.
void write_file(const std::string& path, std::string_view contents);

} // namespace sumrank::io
