#pragma once

namespace stormcrest {

struct CrestSea {
  double hs_m = 0;
  double t01_s = 0;  ///< The mean period m0 / m1.
  double depth_m = 0;
  bool long_crested = false;
};

/// P(crest > c) = exp[-(c / scale)^power].
struct CrestDistribution {
  double scale_m = 0;
  double power = 0;
  bool in_range = true;  ///< If not, the Ursell number was above 1 and is held there.

  double exceedance(double crest_m) const;
};

/// Forristall's (2000) fit to second-order simulations.
CrestDistribution forristall_crests(const CrestSea& sea);

}  // namespace stormcrest
