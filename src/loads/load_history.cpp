#include "loads/load_history.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <map>

#include "core/math/batch.hpp"
#include "core/math/pack.hpp"
#include "core/math/vectorised.hpp"
#include "loads/structure/member_geometry.hpp"

namespace stormcrest {
namespace {

STORMCREST_VECTORISED void project(const Vector3& travel, LoadSeries& series) {
  series.force_n.resize(series.components.size());
  series.moment_nm.resize(series.components.size());
  const std::span<const Load> loads = series.components;
  double* force_n = series.force_n.data();
  double* moment_nm = series.moment_nm.data();
  const double x = travel.x;
  const double y = travel.y;
  STORMCREST_INDEPENDENT
  for (std::size_t i = 0; i < loads.size(); ++i) {
    force_n[i] = loads[i].force_n.x * x + loads[i].force_n.y * y + 0.0;  // Never a negative zero.
    moment_nm[i] = loads[i].moment_nm.y * x - loads[i].moment_nm.x * y + 0.0;
  }
}

template <typename Choose>
inline Load each_of(const Load& a, const Load& b, const Choose& choose) {
  const auto both = [&](const Vector3& u, const Vector3& v) {
    return Vector3{.x = choose(u.x, v.x), .y = choose(u.y, v.y), .z = choose(u.z, v.z)};
  };
  return {.force_n = both(a.force_n, b.force_n), .moment_nm = both(a.moment_nm, b.moment_nm)};
}

/// Sets the highest and the lowest of each component, from at least one load. Two loads fill three
/// registers.
STORMCREST_VECTORISED void bound_components(std::span<const Load> loads, LoadPeaks& peaks) {
  static_assert(2 * sizeof(Load) == 3 * sizeof(Pack));
  std::array<Load, 2> pair{loads.back(), loads.back()};
  std::array<Pack, 3> highest{};
  std::memcpy(highest.data(), pair.data(), sizeof(pair));
  std::array<Pack, 3> lowest = highest;
  const auto* bytes = reinterpret_cast<const std::byte*>(loads.data());
  for (std::size_t i = 0; i < loads.size() / 2; ++i) {
#pragma GCC unroll 3
    for (std::size_t k = 0; k < 3; ++k) {
      Pack values;
      std::memcpy(&values, bytes + (3 * i + k) * sizeof(Pack), sizeof(Pack));
      highest[k] = highest[k] > values ? highest[k] : values;
      lowest[k] = lowest[k] < values ? lowest[k] : values;
    }
  }
  pair = std::bit_cast<std::array<Load, 2>>(highest);
  peaks.components_max = each_of(pair[0], pair[1], std::ranges::max);
  pair = std::bit_cast<std::array<Load, 2>>(lowest);
  peaks.components_min = each_of(pair[0], pair[1], std::ranges::min);
}

}  // namespace

double LoadPeaks::force_n() const {
  return std::max(std::abs(force_max_n), std::abs(force_min_n));
}

double LoadPeaks::moment_nm() const {
  return std::max(std::abs(moment_max_nm), std::abs(moment_min_nm));
}

LoadPeaks envelope(const LoadPeaks& a, const LoadPeaks& b) {
  return {.force_max_n = std::max(a.force_max_n, b.force_max_n),
          .force_min_n = std::min(a.force_min_n, b.force_min_n),
          .moment_max_nm = std::max(a.moment_max_nm, b.moment_max_nm),
          .moment_min_nm = std::min(a.moment_min_nm, b.moment_min_nm),
          .components_max = each_of(a.components_max, b.components_max, std::ranges::max),
          .components_min = each_of(a.components_min, b.components_min, std::ranges::min)};
}

Resultant largest_resultant(std::span<const Load> loads, Vector3 Load::*quantity) {
  Resultant largest;
  for (std::size_t i = 0; i < loads.size(); ++i) {
    const Vector3& load = loads[i].*quantity;
    if (const double value = std::sqrt(square(load.x) + square(load.y));
        value > largest.value * (1 + 1e-9)) {
      largest = {.value = value, .instant = i};
    }
  }
  return largest;
}

LoadPeaks LoadSeries::peaks() const {
  const std::size_t count = std::min(force_n.size(), moment_nm.size());
  if (count == 0) {
    return {};
  }
  const Range force = range_of(std::span(force_n).first(count));
  const Range moment = range_of(std::span(moment_nm).first(count));
  LoadPeaks found{.force_max_n = force.high,
                  .force_min_n = force.low,
                  .moment_max_nm = moment.high,
                  .moment_min_nm = moment.low};
  if (!components.empty()) {
    bound_components(std::span(components).first(std::min(count, components.size())), found);
  }
  return found;
}

LoadHistory empty_history(const Structure& structure, std::vector<double> times_s) {
  LoadHistory history{.times_s = std::move(times_s)};
  history.members.resize(structure.members.size());
  for (LoadSeries& member : history.members) {
    member.components.resize(history.times_s.size());
  }
  return history;
}

std::optional<std::size_t> line_load_instant(const LoadOptions& options,
                                             std::span<const double> times_s) {
  if (!options.line_loads_at_s) {
    return std::nullopt;
  }
  const auto nearer = [wanted = *options.line_loads_at_s](double a, double b) {
    return std::abs(a - wanted) < std::abs(b - wanted);
  };
  return std::min_element(times_s.begin(), times_s.end(), nearer) - times_s.begin();
}

STORMCREST_VECTORISED void add_components(const LoadSeries& part, LoadSeries& sum) {
  sum.components.resize(part.components.size());
  const std::span from = part.components;
  Load* to = sum.components.data();
  STORMCREST_INDEPENDENT
  for (std::size_t i = 0; i < from.size(); ++i) {
    to[i] += from[i];
  }
}

void sum_members(const Structure& structure, const Vector3& travel, LoadHistory& history) {
  std::map<std::string_view, std::size_t> index_of;
  for (std::size_t i = 0; i < history.members.size(); ++i) {
    const std::string& name = group_of(structure.members[i]);
    if (index_of.try_emplace(name, history.groups.size()).second) {
      history.groups.push_back({.name = name});
    }
    add_components(history.members[i], history.groups[index_of[name]].loads);
    project(travel, history.members[i]);
  }
  for (GroupLoads& group : history.groups) {
    add_components(group.loads, history.total);
    project(travel, group.loads);
  }
  project(travel, history.total);
}

}  // namespace stormcrest
