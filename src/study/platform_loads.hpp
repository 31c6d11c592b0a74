#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// Loads the case's structure with the design wave by every method.
LoadResults load_platform(const Case& input, const DesignWave& wave, Warnings& warnings);

}  // namespace stormcrest
