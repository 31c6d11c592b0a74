#pragma once

#include <filesystem>
#include <vector>

#include "stormcrest/loads/structure.hpp"

namespace stormcrest {

/// Reads members from a delimited table with a header. Unnamed ones are numbered from
/// first_number. Throws InputError naming the file, line and column of anything wrong.
std::vector<Member> read_member_table(const std::filesystem::path& path, std::size_t first_number);

}  // namespace stormcrest
