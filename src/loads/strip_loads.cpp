#include "loads/strip_loads.hpp"

#include <cmath>

#include "core/parallel.hpp"
#include "core/require.hpp"
#include "loads/load_history.hpp"
#include "loads/member_geometry.hpp"

namespace stormcrest {
namespace {

std::vector<double> subdivide(const std::vector<double>& times_s, int parts) {
  std::vector<double> finer{times_s.front()};
  for (std::size_t i = 1; i < times_s.size(); ++i) {
    for (int part = 1; part <= parts; ++part) {
      finer.push_back(std::lerp(times_s[i - 1], times_s[i], static_cast<double>(part) / parts));
    }
  }
  return finer;
}

double load_along_travel(const Strip& strip, const Flow& flow, const Vector3& travel) {
  const Vector3& v = flow.velocity_m_s;
  const Vector3& a = flow.acceleration_m_s2;
  return strip.inertia * (a.x * travel.x + a.y * travel.y) +
         strip.drag * std::sqrt(v.x * v.x + v.y * v.y) * (v.x * travel.x + v.y * travel.y);
}

LoadSeries member_loads(const Member& member, const Kinematics& wave,
                        std::span<const double> times_s, int refinement, const StripLaw& law) {
  const WaveDescription& description = wave.description();
  const std::vector<double> levels = load_levels(member, description, refinement);
  std::vector<Strip> strips;
  std::vector<Probe> probes;
  for (const double z : levels) {
    strips.push_back(law(member, radius_at(member, z)));
    probes.push_back({.position_m = {.x = member.from_m.x, .y = member.from_m.y, .z = z},
                      .section_radius_m = strips.back().section_radius_m});
  }
  const FlowTable flows = wave.flow(probes, times_s);

  LoadSeries series{.force_n = std::vector<double>(times_s.size()),
                    .moment_nm = std::vector<double>(times_s.size())};
  for (std::size_t i = 1; i < levels.size(); ++i) {
    for (std::size_t instant = 0; instant < times_s.size(); ++instant) {
      // The load is linear along a step, which is cut exactly where it leaves the water.
      const Flow& lower_flow = flows.at(i - 1, instant);
      const double length = std::min(levels[i], lower_flow.wetted_top_m) - levels[i - 1];
      if (length <= 0) {
        continue;
      }
      const double lower = load_along_travel(strips[i - 1], lower_flow, description.travel);
      const double next = load_along_travel(strips[i], flows.at(i, instant), description.travel);
      const double upper = lower + (next - lower) * length / (levels[i] - levels[i - 1]);
      const double force = (lower + upper) / 2 * length;
      series.force_n[instant] += force;
      series.moment_nm[instant] += force * (levels[i - 1] + description.site.depth_m) +
                                   (lower + 2 * upper) / 6 * square(length);
    }
  }
  return series;
}

}  // namespace

LoadHistory strip_loads(const Structure& structure, const Kinematics& wave,
                        const LoadOptions& options, const StripLaw& law) {
  require_valid(structure, wave.description().site);
  require_between("the refinement", options.refinement, 1, 8);
  std::vector<double> times_s = subdivide(wave.times_s(reach_of(structure)), options.refinement);
  std::vector<LoadSeries> members(structure.members.size());
  parallel_for(members.size(), [&](std::size_t i) {
    members[i] = member_loads(structure.members[i], wave, times_s, options.refinement, law);
  });
  return sum_members(structure, members, std::move(times_s));
}

}  // namespace stormcrest
