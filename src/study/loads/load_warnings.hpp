#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// Says so if the structure has wind areas that no wind loads, or a deck in the wind but no such
/// area.
void warn_of_windless_areas(const Case& input, Warnings& warnings);

/// Names the members for which the case sets no cm or cd.
void warn_of_default_coefficients(const Case& input, Warnings& warnings);

/// Says which loads are missing and why, which exceed the usual ones, and which settings went
/// unused.
Warnings explain_loads(const Case& input, const DesignResults& design, const LoadResults& loads,
                       const std::optional<AirGap>& air_gap);

}  // namespace stormcrest
