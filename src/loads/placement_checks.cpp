#include "loads/placement_checks.hpp"

#include <algorithm>
#include <cmath>

#include "core/require.hpp"
#include "loads/member_geometry.hpp"

namespace stormcrest {
namespace {

/// Whether a length of one member's axis lies inside another that is parallel to it.
bool runs_inside(const Member& inner, const Member& outer) {
  const double outer_m = length(outer.to_m - outer.from_m);
  const Vector3 axis = 1 / outer_m * (outer.to_m - outer.from_m);
  const Vector3 start = inner.from_m - outer.from_m;
  const Vector3 end = inner.to_m - outer.from_m;
  const double shared_m = std::min(std::max(dot(start, axis), dot(end, axis)), outer_m) -
                          std::max(std::min(dot(start, axis), dot(end, axis)), 0.0);
  const double radius_m = std::min(outer.diameter_from_m, outer.diameter_to_m) / 2;
  return shared_m > 0.05 && length(normal_to(axis, end - start)) < 0.01 * length(end - start) &&
         length(normal_to(axis, start)) < radius_m;
}

void check_overlaps(const Structure& structure, Warnings& warnings) {
  const std::vector<Member>& members = structure.members;
  std::vector<std::size_t> inside;
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Range span = span_of(members[i]);
    for (std::size_t j = 0; j < members.size(); ++j) {
      const Range other = span_of(members[j]);
      if (i != j && other.low <= span.high + 1 && other.high >= span.low - 1 &&
          runs_inside(members[i], members[j])) {
        inside.push_back(i);
        break;
      }
    }
  }
  if (!inside.empty()) {
    warn(warnings, "members_overlap",
         "Part of {} lies inside another member, and is loaded as if it were in open water. Remove "
         "what is given twice.",
         names_of(structure, inside));
  }
}

}  // namespace

void check_placement(const Structure& structure, const Water& water, Warnings& warnings) {
  const Range span = span_of(structure);
  const double bed_m = water.level_m - water.depth_m;
  if (span.low >= 0) {
    warn(warnings, "structure_above_water",
         "No member reaches below still water. z is measured up from there, so the bed is at z = "
         "{:g} m.",
         bed_m);
  } else if (span.high + water.level_m >= 0 && span.high < water.crest_m) {
    warn(warnings, "crest_above_structure",
         "The structure ends at z = {:g} m, under the crest at {:.1f} m. If it goes higher, extend "
         "its members, or the load is too low.",
         span.high + water.level_m, water.crest_m + water.level_m);
  }
  if (span.low < -water.depth_m - 0.01) {
    warn(
        warnings, "cut_at_bed",
        "The structure goes down to z = {:g} m. What is below the bed at {:g} m takes no load, and "
        "moments are about the bed.",
        span.low + water.level_m, bed_m);
  } else if (span.low < 0 && span.low > -0.98 * water.depth_m) {
    warn(warnings, "structure_off_bed",
         "The structure ends at z = {:g} m, above the bed at {:g} m. Check the depth.",
         span.low + water.level_m, bed_m);
  }
  check_overlaps(structure, warnings);
}

}  // namespace stormcrest
