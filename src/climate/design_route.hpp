#pragma once

#include "stormcrest/climate/extremes.hpp"

namespace stormcrest {

/// As analyse_extremes, with the design route alone and no sectors, seasons or scatter diagram. Of
/// the storms, only the strongest have whole triangles.
Extremes analyse_design_route(const Record& record, const ExtremesOptions& options);

}  // namespace stormcrest
