#pragma once

#include <span>
#include <vector>

#include "stormcrest/climate/storm_climate.hpp"

namespace stormcrest {

/// Draws the heights of a climate's triangular storms.
///
/// Triangles of height a arrive at the rate -a p'(a) / b(a), and those above h fill the fraction
/// h p(h) + P(h) of the time. Taken from the highest down until they fill a given fraction, they
/// give the Weibull exactly above the lowest one.
class TriangleSampler {
 public:
  TriangleSampler(const StormClimate& climate, double filled_fraction);

  double per_year() const { return rates_.back(); }

  /// Replaces each yearly rate, from 0 to per_year(), by the height above which storms come at that
  /// rate. The rates must rise.
  void to_heights_m(std::span<double> rates) const;

 private:
  double highest_m_;
  std::vector<double> rates_;
};

}  // namespace stormcrest
