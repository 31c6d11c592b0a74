// Integrates a load per metre along each member, up to the moving surface.
//
// A segment is divided into panels of three stations, which panel_sums.cpp integrates. The load has
// two components f, along the unit normals n to the segment. With s the distance from its first
// station p along its axis e, and p measured from the bed under the origin,
//
//   force = Σ n ∫ f ds,   moment = Σ [p × n ∫ f ds + e × n ∫ s f ds].

#include "loads/strip/strip_loads.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "core/math/pack.hpp"
#include "core/math/vectorised.hpp"
#include "core/parallel.hpp"
#include "loads/load_history.hpp"
#include "loads/strip/panel_sums.hpp"

namespace stormcrest {
namespace {

STORMCREST_VECTORISED void find_station_loads(const SegmentFlow& flow, std::size_t station,
                                              Strip strip, double* first, double* second) {
  const double* u = flow.velocity_m_s(station, 0);
  const double* v = flow.velocity_m_s(station, 1);
  const double* a = flow.acceleration_m_s2(station, 0);
  const double* b = flow.acceleration_m_s2(station, 1);
  const std::size_t count = flow.rows.stride();
  if (strip.drag == 0) {
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) {
      first[i] = strip.inertia * a[i];
      second[i] = strip.inertia * b[i];
    }
    return;
  }
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const double drag = strip.drag * std::sqrt(u[i] * u[i] + v[i] * v[i]);
    first[i] = strip.inertia * a[i] + drag * u[i];
    second[i] = strip.inertia * b[i] + drag * v[i];
  }
}

/// A law's sums over a segment are the two forces, and then their two moments.
constexpr std::size_t sum_rows_per_law = 4;

/// One law's loads on one segment, panel by panel.
class SegmentSums {
 public:
  void start(const SegmentFlow& flow) {
    rows_.reshape(10, flow.rows.length());
    std::fill_n(rows_[0], sum_rows_per_law * rows_.stride(), 0.0);
  }

  void set_station(const SegmentFlow& flow, std::size_t station, Strip strip) {
    find_station_loads(flow, station, strip, rows_[row_of(station, 0)], rows_[row_of(station, 1)]);
  }

  /// Of one of the last three stations that were set.
  const double* load(std::size_t station, std::size_t normal) const {
    return rows_[row_of(station, normal)];
  }

  void add_panel(const SegmentFlow& flow, std::size_t first, const PanelWeights& weights) {
    const Vector3& start_m = flow.stations[first].position_m;
    for (std::size_t normal = 0; normal < 2; ++normal) {
      weights.add({load(first, normal), load(first + 1, normal), load(first + 2, normal)},
                  length(start_m - flow.stations.front().position_m),
                  length(flow.stations[first + 2].position_m - start_m), rows_[normal],
                  rows_[2 + normal]);
    }
  }

  const Signals& rows() const { return rows_; }

 private:
  static std::size_t row_of(std::size_t station, std::size_t normal) {
    return sum_rows_per_law + 2 * (station % 3) + normal;
  }

  Signals rows_;  ///< The sums, and then the loads at three stations.
};

STORMCREST_VECTORISED void add_sums(const SegmentFrame& frame, const Signals& rows,
                                    std::size_t first, double depth_m, std::vector<Load>& loads) {
  const Vector3 arm_m = frame.start_m + Vector3{.z = depth_m};
  // A load's six numbers are taken as two packs, which overlap in the middle two.
  constexpr std::size_t second_pack = sizeof(Load) - sizeof(Pack);
  std::array<std::array<Pack, 2>, sum_rows_per_law> units{};
  for (std::size_t i = 0; i < 2; ++i) {
    const Vector3& n = frame.normals[i];
    const Vector3 of_force = cross(arm_m, n);
    const Vector3 of_moment = cross(frame.axis, n);
    units[i] = {Pack{n.x, n.y, n.z, of_force.x}, Pack{n.z, of_force.x, of_force.y, of_force.z}};
    units[2 + i] = {Pack{0, 0, 0, of_moment.x}, Pack{0, of_moment.x, of_moment.y, of_moment.z}};
  }
  const std::array sums{rows[first], rows[first + 1], rows[first + 2], rows[first + 3]};
  auto* to = reinterpret_cast<std::byte*>(loads.data());
  const std::size_t count = loads.size();
  for (std::size_t i = 0; i < count; ++i, to += sizeof(Load)) {
    Pack low;
    Pack high;
    std::memcpy(&low, to, sizeof(Pack));
    std::memcpy(&high, to + second_pack, sizeof(Pack));
#pragma GCC unroll 4
    for (std::size_t row = 0; row < sum_rows_per_law; ++row) {
      low += sums[row][i] * units[row][0];
      high += sums[row][i] * units[row][1];
    }
    std::memcpy(to, &low, sizeof(Pack));
    std::memcpy(to + second_pack, &high, sizeof(Pack));
  }
}

/// Adds the ends of a panel's wet parts at one instant to a member's line.
void trace_panel(const SegmentFlow& flow, std::size_t first, const SegmentSums& sums,
                 std::size_t instant, std::vector<LinePoint>& line) {
  Triple<Vector3> loads;
  Triple<double> immersion_m{};
  for (std::size_t i = 0; i < 3; ++i) {
    loads[i] = sums.load(first + i, 0)[instant] * flow.normals[0] +
               sums.load(first + i, 1)[instant] * flow.normals[1];
    immersion_m[i] = flow.wetted_top_m(first + i)[instant] - flow.stations[first + i].position_m.z;
  }
  const Vector3& start_m = flow.stations[first].position_m;
  const auto add = [&](double s) {
    const LinePoint point{
        .position_m = start_m + s * (flow.stations[first + 2].position_m - start_m),
        .load_n_m = (2 * s - 1) * (s - 1) * loads[0] + 4 * s * (1 - s) * loads[1] +
                    s * (2 * s - 1) * loads[2]};
    // Where the coefficients or the growth change, one point has two loads.
    if (line.empty() || length(line.back().position_m - point.position_m) > 1e-9 ||
        length(line.back().load_n_m - point.load_n_m) > 1e-6 * length(point.load_n_m)) {
      line.push_back(point);
    }
  };
  for (const std::size_t half : {0, 1}) {
    if (immersion_m[half] >= 0 || immersion_m[half + 1] >= 0) {
      const Range wet =
          wet_part(immersion_m[half], immersion_m[half + 1], 0.5 * static_cast<double>(half));
      add(wet.low);
      add(wet.high);
    }
  }
}

/// Some laws, with the histories that they add to.
struct StripPass {
  const Structure& structure;
  double depth_m = 0;
  std::optional<std::size_t> traced{};
  std::span<const StripLaw> laws{};
  std::span<LoadHistory> histories{};
};

void add_segment(const SegmentFlow& flow, const StripPass& pass, const SegmentTwins::Entry& twin) {
  thread_local PanelWeights weights;
  thread_local std::vector<SegmentSums> sums;
  sums.resize(std::max(sums.size(), pass.laws.size()));
  const std::size_t member = flow.segment.member;
  const double factor = pass.structure.members[member].factor;
  const auto set_station = [&](std::size_t law, std::size_t station) {
    const Strip strip = pass.laws[law].strip(flow, station);
    sums[law].set_station(flow, station,
                          {.inertia = factor * strip.inertia, .drag = factor * strip.drag});
  };
  for (std::size_t law = 0; law < pass.laws.size(); ++law) {
    sums[law].start(flow);
    set_station(law, 0);
  }
  for (std::size_t first = 0; first + 2 < flow.stations.size(); first += 2) {
    const auto level_m = [&](std::size_t i) { return flow.stations[first + i].position_m.z; };
    weights.set(
        {flow.wetted_top_m(first), flow.wetted_top_m(first + 1), flow.wetted_top_m(first + 2)},
        {level_m(0), level_m(1), level_m(2)}, flow.rows.length());
    for (std::size_t law = 0; law < pass.laws.size(); ++law) {
      set_station(law, first + 1);
      set_station(law, first + 2);
      sums[law].add_panel(flow, first, weights);
      if (pass.traced) {
        trace_panel(flow, first, sums[law], *pass.traced, pass.histories[law].line_loads[member]);
      }
    }
  }
  const SegmentFrame frame{.start_m = flow.stations.front().position_m,
                           .axis = flow.segment.axis,
                           .normals = flow.normals};
  if (twin.kept != nullptr) {
    twin.kept->frame = twin.axes.from_site(frame);
    twin.kept->sums.reshape(sum_rows_per_law * pass.laws.size(), flow.rows.length());
  }
  for (std::size_t law = 0; law < pass.laws.size(); ++law) {
    const Signals& rows = sums[law].rows();
    add_sums(frame, rows, 0, pass.depth_m, pass.histories[law].members[member].components);
    if (twin.kept != nullptr) {
      std::copy_n(rows[0], sum_rows_per_law * rows.stride(),
                  twin.kept->sums[sum_rows_per_law * law]);
    }
  }
}

/// Gives the later twins the loads of the first.
void add_twins(std::span<const Segment> segments, const SegmentTwins& twins,
               const StripPass& pass) {
  std::vector<std::vector<std::size_t>> by_member;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    if (!twins[i].first && twins[i].kept->sums.length() > 0) {
      if (by_member.empty() || segments[by_member.back().back()].member != segments[i].member) {
        by_member.emplace_back();
      }
      by_member.back().push_back(i);
    }
  }
  parallel_for(by_member.size(), [&](std::size_t k) {
    for (const std::size_t i : by_member[k]) {
      const KeptLoads& kept = *twins[i].kept;
      const SegmentFrame frame = twins[i].axes.to_site(kept.frame);
      for (std::size_t law = 0; law < pass.laws.size(); ++law) {
        add_sums(frame, kept.sums, sum_rows_per_law * law, pass.depth_m,
                 pass.histories[law].members[segments[i].member].components);
      }
    }
  });
}

void add_segments(const FlowRequest& request, const Kinematics& wave, const LoadOptions& options,
                  const StripPass& pass, SegmentMemory* memory) {
  const SegmentFlows flows(request, wave, options);
  std::string names;
  for (const StripLaw& law : pass.laws) {
    names += law.name;
  }
  // The loads along a member are not kept, so they need every segment.
  const SegmentTwins twins({.structure = pass.structure,
                            .request = request,
                            .wave = wave.description(),
                            .symmetry = pass.traced ? FlowSymmetry::none : flows.symmetry(),
                            .current = flows.current().direction()},
                           memory != nullptr ? &memory->by_laws[names] : nullptr);
  flows.visit(
      [&](const SegmentFlow& flow) {
        add_segment(flow, pass, twins[&flow.segment - request.segments.data()]);
      },
      [&](std::size_t segment) { return twins[segment].first; });
  add_twins(request.segments, twins, pass);
}

}  // namespace

std::vector<LoadHistory> member_strip_loads(const Structure& structure, const Kinematics& wave,
                                            const LoadOptions& options,
                                            std::span<const StripLaw> laws, SegmentMemory* memory) {
  const double depth_m = wave.description().site.depth_m;
  const std::vector<double> times_s = load_times_s(structure, wave, options);
  const std::optional<std::size_t> traced = line_load_instant(options, times_s);
  std::vector<LoadHistory> histories(laws.size());
  for (LoadHistory& history : histories) {
    history = empty_history(structure, times_s);
    history.line_loads.resize(traced ? structure.members.size() : 0);
  }
  const auto load = [&](std::span<const Segment> segments, std::size_t first, std::size_t count) {
    const StripPass pass{.structure = structure,
                         .depth_m = depth_m,
                         .traced = traced,
                         .laws = laws.subspan(first, count),
                         .histories = std::span(histories).subspan(first, count)};
    LoadOptions used = options;
    if (std::ranges::none_of(pass.laws, &StripLaw::uses_velocity)) {
      used.current = {};
    }
    add_segments({.segments = segments, .times_s = times_s, .averaged = laws[first].averaged}, wave,
                 used, pass, memory);
  };
  std::vector<Segment> segments = segments_of(structure, depth_m);
  const auto disputed =
      std::stable_partition(segments.begin(), segments.end(), [&](const Segment& segment) {
        return std::ranges::all_of(laws, [&](const StripLaw& law) {
          return law.averaged(segment) == laws.front().averaged(segment);
        });
      });
  load({segments.begin(), disputed}, 0, laws.size());
  for (std::size_t law = 0; law < laws.size(); ++law) {
    load({disputed, segments.end()}, law, 1);
  }
  return histories;
}

}  // namespace stormcrest
