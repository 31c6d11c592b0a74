#pragma once

#include <filesystem>
#include <vector>

#include "stormcrest/records/record.hpp"

namespace stormcrest {

/// Reads NDBC standard meteorological files of any era, plain or gzipped, into one record.
/// Each path is a file, a folder or a pattern with * ? or []; their order does not matter.
/// Throws InputError for a missing or damaged file, or if there are no wave heights.
Record read_record(const std::vector<std::filesystem::path>& paths);

}  // namespace stormcrest
