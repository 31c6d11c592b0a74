// Boccotti's (2000) load on a wide cylinder, as given by Barbaro, Foti and Sicilia (2014), Air,
// Soil and Water Research 7, 103-110, whose equation 6 is the coefficient:
//
//   f = Cdo rho pi R² a,   Cdo = |sin(F_R pi kR / 4) / sin(pi kR / 4)|
//
// f is the load per metre on a member of radius R, and k is the wavenumber at the peak period. a is
// the undisturbed acceleration, averaged over the section of a vertical member, so rho pi R² a is
// the Froude-Krylov force. F_R is the factor by which the pressure wave slows as it passes the
// cylinder. Cdo has a zero at kR = 2.29 and a pole at 4, so the method is used only up to 1.5.

#include <cmath>

#include "core/math/numerics.hpp"
#include "core/require.hpp"
#include "loads/load_history.hpp"
#include "loads/strip/morison.hpp"
#include "loads/strip/strip_loads.hpp"
#include "stormcrest/waves/dispersion.hpp"

namespace stormcrest {

double boccotti_coefficient(double kr) {
  require_positive("kR", kr);
  // The paper does not give F_R. This value reproduces its four coefficients.
  constexpr double speed_reduction = 1.75;
  return std::abs(std::sin(speed_reduction * pi * kr / 4) / std::sin(pi * kr / 4));
}

StripLaw boccotti_law(const WaveDescription& wave) {
  const double k = wavenumber(wave.peak_period_s, wave.site.depth_m);
  const double density = wave.site.water_density_kg_m3;
  const auto strip = [k, density](const SegmentFlow& flow, std::size_t station) {
    const double radius_m = flow.stations[station].radius_m;
    return Strip{.inertia = boccotti_coefficient(k * radius_m) * density * pi * square(radius_m)};
  };
  return {.name = "boccotti",
          .strip = strip,
          .averaged = [](const Segment& segment) { return segment.vertical; },
          .uses_velocity = false};
}

LoadHistory boccotti_loads(const Structure& structure, const Kinematics& wave,
                           const LoadOptions& options) {
  return boccotti_loads(structure, wave, options, nullptr);
}

LoadHistory boccotti_loads(const Structure& structure, const Kinematics& wave,
                           const LoadOptions& options, SegmentMemory* memory) {
  const StripLaw law = boccotti_law(wave.description());
  std::vector<LoadHistory> histories = member_strip_loads(
      structure, wave,
      {.refinement = options.refinement, .line_loads_at_s = options.line_loads_at_s}, {&law, 1},
      memory);
  sum_members(structure, wave.description().travel, histories.front());
  return std::move(histories.front());
}

}  // namespace stormcrest
