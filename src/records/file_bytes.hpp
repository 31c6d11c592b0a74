#pragma once

#include <filesystem>
#include <string>

namespace stormcrest {

/// A file's whole content, unpacked if it is gzipped. Throws InputError naming the file.
std::string read_file_bytes(const std::filesystem::path& path);

/// The bytes, unpacked if they are gzipped. The name is for errors.
std::string unpack(std::string bytes, const std::string& name);

}  // namespace stormcrest
