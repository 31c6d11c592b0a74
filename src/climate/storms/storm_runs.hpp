#pragma once

#include "stormcrest/climate/storms.hpp"

/// The two steps of find_storms, for a caller that needs only some of the triangles.
namespace stormcrest {

/// Of each triangle, only the height is set.
std::vector<Storm> storm_runs(const Record& record);

EquivalentTriangle triangle_of(const Record& record, const Storm& storm, HeightLaw law);

}  // namespace stormcrest
