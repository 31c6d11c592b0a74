#include "loads/member_geometry.hpp"

#include <algorithm>
#include <cmath>

#include "core/require.hpp"
#include "stormcrest/waves/dispersion.hpp"

namespace stormcrest {

void require_valid(const Member& member, const Site& site) {
  const auto named = [&](std::string_view what) {
    return fmt::format("member \"{}\": {}", member.name, what);
  };
  for (const Vector3& end : {member.from_m, member.to_m}) {
    require_finite(named("a coordinate (m)"), end.x + end.y + end.z);
  }
  require_positive(named("the diameter (m)"), member.diameter_from_m);
  require_positive(named("the diameter (m)"), member.diameter_to_m);
  require_between(named("cm"), member.cm, 0, 10);
  require_between(named("cd"), member.cd, 0, 10);
  constexpr double rounding_m = 1e-6;
  if (std::hypot(member.to_m.x - member.from_m.x, member.to_m.y - member.from_m.y) > rounding_m) {
    reject("{}; give both ends the same x and y", named("only vertical members are supported"));
  }
  const Range span = span_of(member);
  if (span.high - span.low <= rounding_m) {
    reject("{}; give its ends different z", named("it has no length"));
  }
  if (span.low < -site.depth_m - rounding_m) {
    reject("{} at z = {:g} m, below the bed at z = {:g} m; end it at the bed or correct the depth",
           named("it ends"), span.low, -site.depth_m);
  }
}

void require_valid(const Structure& structure, const Site& site) {
  if (structure.members.empty()) {
    reject("the structure has no members; add at least one");
  }
  for (const Member& member : structure.members) {
    require_valid(member, site);
  }
}

const std::string& group_of(const Member& member) {
  return member.group.empty() ? member.name : member.group;
}

Range span_of(const Member& member) {
  return {.low = std::min(member.from_m.z, member.to_m.z),
          .high = std::max(member.from_m.z, member.to_m.z)};
}

double radius_at(const Member& member, double z_m) {
  const double fraction = (z_m - member.from_m.z) / (member.to_m.z - member.from_m.z);
  return (member.diameter_from_m + fraction * (member.diameter_to_m - member.diameter_from_m)) / 2;
}

double reach_of(const Structure& structure) {
  double reach_m = 0;
  for (const Member& member : structure.members) {
    reach_m = std::max(reach_m, std::hypot(member.from_m.x, member.from_m.y) +
                                    std::max(member.diameter_from_m, member.diameter_to_m) / 2);
  }
  return reach_m;
}

std::vector<double> load_levels(const Member& member, const WaveDescription& wave, int refinement) {
  const double depth_m = wave.site.depth_m;
  const Range span = span_of(member);
  const Range wet{.low = std::max(span.low, -depth_m), .high = std::min(span.high, wave.height_m)};
  if (wet.low >= wet.high) {
    return {};
  }
  const double finest_m = std::min(wavelength_m(wave.period_s, depth_m) / 400, depth_m / 40);
  const bool tapered = member.diameter_from_m != member.diameter_to_m;
  const double widest_m = (wet.high - wet.low) / (tapered ? 32 : 4);
  std::vector<double> levels{wet.high};
  while (levels.back() > wet.low) {
    const double z = levels.back();
    const double below_troughs_m = std::max(0.0, -z - wave.height_m / 2);
    const double step = std::min(finest_m + 0.03 * below_troughs_m, widest_m) / refinement;
    // The flow has a kink at still water, so a level goes there.
    levels.push_back(std::max({z - step, wet.low, z > 0 ? 0 : wet.low}));
  }
  std::reverse(levels.begin(), levels.end());
  return levels;
}

}  // namespace stormcrest
