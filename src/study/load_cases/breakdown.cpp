// The wave is stepped through the structure, and the largest horizontal resultant of all parts is
// the base shear. Each part is then taken at that instant and along that direction, so the parts
// add up to the base shear. The overturning moment is treated alike, at its own instant.

#include "study/load_cases/breakdown.hpp"

#include <map>

#include "loads/load_history.hpp"
#include "loads/strip/morison.hpp"
#include "loads/structure/member_geometry.hpp"

namespace stormcrest {
namespace {

/// Measures a load's part in the governing force and moment.
class Governing {
 public:
  explicit Governing(std::span<const Load> total)
      : force_(largest_resultant(total, &Load::force_n)),
        moment_(largest_resultant(total, &Load::moment_nm)),
        along_force_(direction_of(total[force_.instant].force_n, force_.value)),
        along_moment_(direction_of(total[moment_.instant].moment_nm, moment_.value)) {}

  const Resultant& force() const { return force_; }
  const Resultant& moment() const { return moment_; }

  BaseLoad share(const Load& steady) const { return share(steady, steady); }
  BaseLoad share(const std::vector<Load>& series) const {
    return share(series[force_.instant], series[moment_.instant]);
  }

 private:
  static Vector3 direction_of(const Vector3& load, double size) {
    return size > 0 ? Vector3{.x = load.x / size, .y = load.y / size} : Vector3();
  }

  /// Adding zero turns a negative zero into a plain one.
  BaseLoad share(const Load& at_force, const Load& at_moment) const {
    return {.force_n = dot(at_force.force_n, along_force_) + 0.0,
            .moment_nm = dot(at_moment.moment_nm, along_moment_) + 0.0};
  }

  Resultant force_;
  Resultant moment_;
  Vector3 along_force_;
  Vector3 along_moment_;
};

std::vector<Load> total_of(const MorisonParts& parts, std::vector<Load> deck, const Load& wind) {
  std::vector<Load> total = std::move(deck);
  for (Load& load : total) {
    load += wind;
  }
  for (const LoadHistory* part : {&parts.drag, &parts.inertia, &parts.end_pressure}) {
    for (const LoadSeries& member : part->members) {
      for (std::size_t i = 0; i < total.size(); ++i) {
        total[i] += member.components[i];
      }
    }
  }
  return total;
}

}  // namespace

LoadCaseResult break_down(const Scenario& scenario, const RegularWave& wave) {
  const Structure& structure = scenario.structure;
  const MorisonParts parts = morison_parts(structure, wave, scenario.options);
  const std::vector<double>& times_s = parts.drag.times_s;
  const WindLoads wind = wind_loads(structure, scenario.wind, scenario.site.depth_m);
  const std::vector<Load> deck = deck_history(scenario, wave, times_s);
  const Governing governing(total_of(parts, deck, wind.total));

  const double celerity_m_s = wave.shape().celerity_m_s;
  LoadCaseResult found{
      .stated = scenario.stated,
      .load = {.force_n = governing.force().value, .moment_nm = governing.moment().value},
      .force_crest_position_m = celerity_m_s * times_s[governing.force().instant],
      .moment_crest_position_m = celerity_m_s * times_s[governing.moment().instant],
      .wave = wave.shape()};
  found.stated.acceleration = wave.options().acceleration;
  std::map<std::string, std::size_t> index_of;
  const auto add = [&](const BaseLoad& share, BaseLoad& part, const std::string& group) {
    const auto [entry, added] = index_of.try_emplace(group, found.groups.size());
    if (added) {
      found.groups.push_back({.name = group});
    }
    for (BaseLoad* sum : {&part, &found.groups[entry->second].load}) {
      sum->force_n += share.force_n;
      sum->moment_nm += share.moment_nm;
    }
  };
  for (std::size_t i = 0; i < structure.members.size(); ++i) {
    const std::string& group = group_of(structure.members[i]);
    add(governing.share(parts.drag.members[i].components), found.parts.drag, group);
    add(governing.share(parts.inertia.members[i].components), found.parts.inertia, group);
    if (!parts.end_pressure.members.empty()) {
      add(governing.share(parts.end_pressure.members[i].components), found.parts.end_pressure,
          group);
    }
    add(governing.share(wind.members[i]), found.parts.wind, group);
  }
  for (std::size_t i = 0; i < wind.areas.size(); ++i) {
    add(governing.share(wind.areas[i]), found.parts.wind, structure.wind_areas[i].name);
  }
  if (structure.deck) {
    add(governing.share(deck), found.parts.deck, "wave in deck");
    found.air_gap_m = structure.deck->underside_m - wave.shape().crest_m;
  }
  return found;
}

}  // namespace stormcrest
