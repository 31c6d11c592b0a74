#pragma once

#include <string>
#include <string_view>

#include "records/file_series.hpp"
#include "stormcrest/records/read.hpp"

namespace stormcrest {

/// Recognises a file's format by its unpacked content, and parses it. The name, without its folder,
/// only tells the station and the kind of a spectral file. Errors do not name the file.
FileSeries parse_file(std::string bytes, std::string_view name, const FileOptions& options);

}  // namespace stormcrest
