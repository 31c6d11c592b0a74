#pragma once

#include <optional>
#include <string_view>

#include "records/file_series.hpp"

namespace stormcrest {

/// Parses an NDBC standard meteorological file. Empty if the text is something else.
std::optional<FileSeries> parse_ndbc_standard(std::string_view text);

}  // namespace stormcrest
