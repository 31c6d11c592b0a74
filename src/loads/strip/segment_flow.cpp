#include "loads/strip/segment_flow.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/vectorised.hpp"
#include "core/parallel.hpp"
#include "loads/structure/member_geometry.hpp"

namespace stormcrest {

namespace {

/// Work is shared out in batches of about this many probes. A batch holds whole members, so that no
/// two threads add to the same member's load.
constexpr std::size_t batch_probes = 48;

/// Negative if the level is never wet.
STORMCREST_VECTORISED double highest_wet_square(const double* first, const double* second,
                                                const double* top_m, double z_m,
                                                std::size_t count) {
  double highest = -1;
#pragma omp simd reduction(max : highest)
  for (std::size_t i = 0; i < count; ++i) {
    const double squared = first[i] * first[i] + second[i] * second[i];
    const double wet = z_m <= top_m[i] ? squared : -1;
    highest = wet > highest ? wet : highest;
  }
  return highest;
}

FlowAxes normals_of(const Vector3& axis) {
  const Vector3 any = normal_to(axis, std::abs(axis.z) > 0.7 ? Vector3{.x = 1} : Vector3{.z = 1});
  const Vector3 first = 1 / length(any) * any;
  return {first, cross(axis, first)};
}

/// Drops the panels that lie wholly above a level, which are at one end.
void drop_dry_panels(double highest_m, std::vector<Station>& stations) {
  const auto is_dry = [&](std::size_t first) {
    return std::min(stations[first].position_m.z, stations[first + 2].position_m.z) > highest_m;
  };
  while (stations.size() > 2 && is_dry(stations.size() - 3)) {
    stations.resize(stations.size() - 2);
  }
  std::size_t first = 0;
  while (first + 2 < stations.size() && is_dry(first)) {
    first += 2;
  }
  stations.erase(stations.begin(), stations.begin() + static_cast<std::ptrdiff_t>(first));
  if (stations.size() == 1) {
    stations.clear();
  }
}

}  // namespace

std::optional<double> SegmentFlow::peak_speed_m_s(std::size_t station) const {
  const double squared =
      highest_wet_square(velocity_m_s(station, 0), velocity_m_s(station, 1), wetted_top_m(station),
                         stations[station].position_m.z, rows.length());
  return squared < 0 ? std::nullopt : std::optional(std::sqrt(squared));
}

SegmentFlows::SegmentFlows(const FlowRequest& request, const Kinematics& wave,
                           const LoadOptions& options)
    : request_(request), current_(options, wave.description()) {
  std::vector<Probe> probes;
  for (std::size_t i = 0; i < request.segments.size(); ++i) {
    stations_.push_back(stations_of(request.segments[i], wave.description(), options.refinement));
    add_probes(i, probes);
  }
  if (probes.empty()) {
    return;
  }
  source_ = FlowSource::of(wave, probes, request.times_s);
  for (std::vector<Station>& stations : stations_) {
    drop_dry_panels(source_->traits().highest_top_m, stations);
  }
}

void SegmentFlows::add_probes(std::size_t segment, std::vector<Probe>& probes) const {
  const bool averaged = request_.averaged && request_.averaged(request_.segments[segment]);
  for (const Station& station : stations_[segment]) {
    probes.push_back(
        {.position_m = station.position_m, .section_radius_m = averaged ? station.radius_m : 0});
  }
}

void SegmentFlows::visit(const std::function<void(const SegmentFlow&)>& visitor,
                         const std::function<bool(std::size_t)>& chosen) const {
  std::vector<std::vector<std::size_t>> batches;
  std::size_t probes = 0;
  for (std::size_t i = 0; i < stations_.size(); ++i) {
    if (stations_[i].empty() || (chosen && !chosen(i))) {
      continue;
    }
    if (batches.empty() ||
        (probes >= batch_probes &&
         request_.segments[i].member != request_.segments[batches.back().back()].member)) {
      batches.emplace_back();
      probes = 0;
    }
    batches.back().push_back(i);
    probes += stations_[i].size();
  }
  parallel_for(batches.size(), [&](std::size_t i) { visit_batch(batches[i], visitor); });
}

void SegmentFlows::visit_batch(std::span<const std::size_t> segments,
                               const std::function<void(const SegmentFlow&)>& visitor) const {
  std::vector<Probe> probes;
  for (const std::size_t i : segments) {
    add_probes(i, probes);
  }
  const std::unique_ptr<FlowReader> reader = source_->reader(probes);
  // Fresh memory costs as much as the flow that goes in it, so each thread keeps its own.
  thread_local Signals rows;
  std::size_t probe = 0;
  for (const std::size_t i : segments) {
    const std::vector<Station>& stations = stations_[i];
    const FlowAxes normals = normals_of(request_.segments[i].axis);
    rows.reshape(SegmentFlow::rows_per_station * stations.size(), request_.times_s.size());
    for (std::size_t k = 0; k < stations.size(); ++k) {
      const std::size_t row = SegmentFlow::rows_per_station * k;
      const FlowRows to{.wetted_top_m = rows[row],
                        .velocity_m_s = {rows[row + 1], rows[row + 2]},
                        .acceleration_m_s2 = {rows[row + 3], rows[row + 4]}};
      reader->read(probe++, current_.scaled(normals), to);
      current_.add(stations[k].position_m.z, normals, to, rows.stride());
    }
    visitor(
        {.segment = request_.segments[i], .stations = stations, .normals = normals, .rows = rows});
  }
}

std::vector<double> load_times_s(const Structure& structure, const Kinematics& wave,
                                 const LoadOptions& options) {
  require_valid(structure);
  require_valid(options);
  return subdivided(wave.times_s(reach_of(structure)), options.refinement);
}

}  // namespace stormcrest
