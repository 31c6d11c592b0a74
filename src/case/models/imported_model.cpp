// A model from another program has its own datum, units and depth. One that does not stand on the
// case's bed is refused, where members typed into a case get only a warning, because nobody has
// looked at its coordinates.

#include "case/models/imported_model.hpp"

#include <algorithm>
#include <cmath>

#include "case/work_limits.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"
#include "loads/structure/member_geometry.hpp"
#include "loads/structure/placement_checks.hpp"

namespace stormcrest {
namespace {

/// Depths and densities that are this close are the same but for rounding.
constexpr double same_depth_m = 0.01;
constexpr double same_density_kg_m3 = 0.5;

/// Piles go down as far as this many depths, or this many metres in shallow water. A model that
/// goes lower has another unit or datum.
constexpr double deepest_pile_depths = 3;
constexpr double deepest_pile_m = 150;

void shift(ImportedModel& model, const Vector3& offset_m) {
  for (Member& member : model.members) {
    member.from_m += offset_m;
    member.to_m += offset_m;
  }
  for (Zone& zone : model.growth) {
    zone.bottom_m += offset_m.z;
    zone.top_m += offset_m.z;
  }
  if (model.depth_m) {
    *model.depth_m -= offset_m.z;
  }
}

void require_on_bed(const ImportedModel& model, Range levels, double depth_m) {
  const std::string_view remedy =
      "z must point up from still water; check the unit, any thousands separators and the vertical "
      "axis, or move it with offset in [structure]";
  if (levels.low >= 0) {
    reject("the model runs from z = {:g} to {:g} m, so none of it is under water. {}", levels.low,
           levels.high, remedy);
  }
  const double own_m = model.depth_m.value_or(depth_m);
  if (levels.low > -reaches_bed_share * own_m) {
    reject(
        "the model is floating or mislocated: it ends at z = {:g} m, above the bed at {:g} m, and "
        "only structures that stand on the bed can be loaded. If it is one, check the depth. {}",
        levels.low, -own_m, remedy);
  }
  if (std::min(own_m, depth_m) < reaches_bed_share * std::max(own_m, depth_m)) {
    reject("the model is for {:g} m of water, but the site has {:g} m; correct depth in [site]",
           own_m, depth_m);
  }
  if (levels.high <= -depth_m ||
      levels.low < -std::max(deepest_pile_depths * depth_m, deepest_pile_m)) {
    reject("the model is mislocated: it runs from z = {:g} to {:g} m, and the bed is at {:g} m. {}",
           levels.low, levels.high, -depth_m, remedy);
  }
}

/// The origin must be within the model's own size of its middle.
void require_around_origin(const Structure& structure, Range levels) {
  Range x{.low = structure.members.front().from_m.x, .high = structure.members.front().from_m.x};
  Range y{.low = structure.members.front().from_m.y, .high = structure.members.front().from_m.y};
  for (const Member& member : structure.members) {
    for (const Vector3& end : {member.from_m, member.to_m}) {
      x = {.low = std::min(x.low, end.x), .high = std::max(x.high, end.x)};
      y = {.low = std::min(y.low, end.y), .high = std::max(y.high, end.y)};
    }
  }
  const Vector3 middle{.x = (x.low + x.high) / 2, .y = (y.low + y.high) / 2};
  if (length(middle) > std::max({x.high - x.low, y.high - y.low, levels.high - levels.low})) {
    reject(
        "the model is mislocated: its middle is at x = {:.10g}, y = {:.10g} m, and moments are "
        "taken about the origin; move it there with offset in [structure]",
        middle.x, middle.y);
  }
}

void compare_water(ImportedModel& model, const Site& site) {
  if (model.depth_m && std::abs(*model.depth_m - site.depth_m) > same_depth_m) {
    model.differences.push_back(
        fmt::format("This model is for {:g} m of water, but the loads use the site's {:g} m, so "
                    "they may differ from the designer's. Check depth in [site].",
                    *model.depth_m, site.depth_m));
  }
  if (model.water_density_kg_m3 &&
      std::abs(*model.water_density_kg_m3 - site.water_density_kg_m3) > same_density_kg_m3) {
    model.differences.push_back(fmt::format(
        "This model's water has a density of {:g} kg/m3, but the loads use the site's {:g}, and "
        "are in proportion to it. To match the model, set water_density in [site].",
        *model.water_density_kg_m3, site.water_density_kg_m3));
  }
}

void choose_coefficients(ImportedModel& model, bool replace) {
  if (replace) {
    for (Member& member : model.members) {
      member.cm.reset();
      member.cd.reset();
      member.coefficients_along.clear();
    }
    model.unused.emplace_back("its cm and cd, which the rule in [structure] replaces");
  } else if (!model.in_potential_flow.empty()) {
    reject(
        "the model takes the inertia load on {} from potential-flow files (PropPot), which are not "
        "read; set coefficients = \"dnv\" in [structure] to load all members by Morison's equation",
        quoted_names(model.in_potential_flow));
  }
}

}  // namespace

std::string group_by_size(const Member& member) {
  return member.diameter_from_m == member.diameter_to_m
             ? fmt::format("tubes of {:.4g} m", member.diameter_from_m)
             : "tapers";
}

void add_model(const std::string& name, ImportedModel model, const ModelPlacement& placement,
               Structure& structure, Warnings& warnings) {
  shift(model, placement.offset_m);
  try {
    const Structure alone{.members = model.members, .zones = model.growth};
    require_valid(alone);
    require_on_bed(model, span_of(alone), placement.site.depth_m);
    require_around_origin(alone, span_of(alone));
    choose_coefficients(model, placement.replace_coefficients);
    require_member_count(structure.members.size() + model.members.size());
    structure.members.insert(structure.members.end(), model.members.begin(), model.members.end());
    structure.zones.insert(structure.zones.end(), model.growth.begin(), model.growth.end());
    require_valid(structure.zones);
  } catch (const InputError& error) {
    reject("{}: {}", name, error.what());
  }
  compare_water(model, placement.site);
  for (const std::string& difference : model.differences) {
    warn(warnings, "model_differs", "{}: {}", name, difference);
  }
  if (!model.unused.empty()) {
    warn(warnings, "model_parts_unused",
         "{} gave {}{}. These parts of it are not used, and add nothing to the loads: {}. If one "
         "matters, allow for it separately.",
         name, count_of(model.members.size(), "member"),
         model.growth.empty() ? "" : " and marine growth", join(model.unused, "; "));
  }
}

}  // namespace stormcrest
