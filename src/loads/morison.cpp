#include "core/numerics.hpp"
#include "loads/strip_loads.hpp"

namespace stormcrest {

LoadHistory morison_loads(const Structure& structure, const Kinematics& wave,
                          const LoadOptions& options) {
  const double density = wave.description().site.water_density_kg_m3;
  return strip_loads(structure, wave, options, [&](const Member& member, double radius_m) {
    return Strip{.inertia = member.cm * density * pi * square(radius_m),
                 .drag = member.cd * density * radius_m,
                 .section_radius_m = member.section_average ? radius_m : 0};
  });
}

}  // namespace stormcrest
