#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// Tabulates the return values and the encounter probability of a climate.
Extremes tabulate_extremes(const Case& input, const StormClimate& climate, Warnings& warnings);

}  // namespace stormcrest
