#pragma once

#include <string>

#include "records/file_series.hpp"
#include "stormcrest/records/read.hpp"

namespace stormcrest {

/// Parses a CF point series of Hs, or failing that of spectral density.
FileSeries parse_netcdf(std::string bytes, const FileOptions& options);

}  // namespace stormcrest
