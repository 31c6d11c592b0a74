#pragma once

#include <span>
#include <vector>

#include "core/math/vector.hpp"
#include "stormcrest/loads/loads.hpp"

namespace stormcrest {

constexpr Load& operator+=(Load& sum, const Load& part) {
  sum.force_n += part.force_n;
  sum.moment_nm += part.moment_nm;
  return sum;
}

/// A force with its moment about the bed under the origin.
constexpr Load load_at(const Vector3& position_m, double depth_m, const Vector3& force_n) {
  return {.force_n = force_n, .moment_nm = cross(position_m + Vector3{.z = depth_m}, force_n)};
}

/// A history in which every member has zero components, for a method to add to.
LoadHistory empty_history(const Structure& structure, std::vector<double> times_s);

/// The instant for which the options want line loads, if they do.
std::optional<std::size_t> line_load_instant(const LoadOptions& options,
                                             std::span<const double> times_s);

/// The sum takes the part's length if it has none.
void add_components(const LoadSeries& part, LoadSeries& sum);

/// Fills in the rest of a history from its members' components.
void sum_members(const Structure& structure, const Vector3& travel, LoadHistory& history);

struct Resultant {
  double value = 0;
  std::size_t instant = 0;
};

/// The largest horizontal resultant of the force or of the moment. Of two that tie but for
/// rounding, as the two peaks of a linear wave do, it is the first.
Resultant largest_resultant(std::span<const Load> loads, Vector3 Load::*quantity);

/// Peaks that are as far out as those of both.
LoadPeaks envelope(const LoadPeaks& a, const LoadPeaks& b);

}  // namespace stormcrest
