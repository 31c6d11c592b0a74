#pragma once

#include "climate/month_grid.hpp"
#include "climate/storm_model.hpp"

namespace stormcrest {

/// Fills the sectors, months and seasons of `extremes` from its design route.
///
/// Each gets a tail of its own from its highest storm peaks. These are then scaled, level by level,
/// so that their rates add up to the design route's.
void fit_subsets(const Record& record, const MonthGrid& grid, const ExtremesOptions& options,
                 Extremes& extremes);

}  // namespace stormcrest
