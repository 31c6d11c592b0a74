#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// Crest return values from the extremes in `results`, in deep water if the case has no site.
AirGap crest_levels(const Results& results, Warnings& warnings);

}  // namespace stormcrest
