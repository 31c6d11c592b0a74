#pragma once

#include <span>
#include <vector>

#include "core/numerics.hpp"
#include "stormcrest/climate/storm_climate.hpp"

namespace stormcrest {

/// The rarest fraction of the time that a record resolves: one and a half samples, or 1e-5.
double rarest_exceedance(const Record& record);

/// The record's Hs at `count` exceedances evenly spaced in log, from range.high down to range.low.
/// Each is the first sample, from the highest down, whose cumulative exposure reaches the level.
std::vector<ExceedancePoint> exceedance_points(const Record& record, Range range, int count);

/// Least squares of ln h on ln(-ln P).
Weibull fit_weibull(std::span<const ExceedancePoint> points);

double weibull_density(const Weibull& weibull, double hs_m);
double weibull_density_slope(const Weibull& weibull, double hs_m);

}  // namespace stormcrest
