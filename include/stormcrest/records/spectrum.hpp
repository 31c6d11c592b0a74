#pragma once

#include <filesystem>
#include <vector>

#include "stormcrest/core/spectrum.hpp"
#include "stormcrest/records/record.hpp"

namespace stormcrest {

/// The spectrum with the highest Hs in a period, from NDBC's five spectral files (density, both
/// directions, r1 and r2; historical or realtime) or from its NetCDF form. The paths are files,
/// folders or patterns. Throws InputError, naming what is missing, if there is no whole one.
DirectionalSpectrum read_spectrum(const std::vector<std::filesystem::path>& paths,
                                  const Period& within = {});

}  // namespace stormcrest
