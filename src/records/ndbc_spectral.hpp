#pragma once

#include <optional>
#include <string_view>

#include "records/file_series.hpp"

namespace stormcrest {

/// Parses one of NDBC's five spectral files, historical or realtime. Density gives samples and the
/// mean direction gives `directions`; the other three hold nothing that a record needs. Empty if
/// the text is something else.
///
/// A historical file does not say which of the five it is. Its name does; failing that, only
/// density has decimals.
std::optional<FileSeries> parse_ndbc_spectral(std::string_view text, std::string_view file_name);

}  // namespace stormcrest
