// The equation of Morison, O'Brien, Johnson and Schaaf (1950), Petroleum Transactions AIME 189,
// 149-154. The load per metre on a fixed member of radius R is
//
//   f = cm rho pi R² a + cd rho R v |v|,
//
// where v and a are the parts of the undisturbed velocity and acceleration that are normal to the
// member's axis. It holds for a member that is slender beside the wavelength. Where cm or cd
// follows Re or KC, those are taken at the highest speed that the point sees.

#include "loads/strip/morison.hpp"

#include <algorithm>
#include <array>

#include "core/warnings.hpp"
#include "loads/load_history.hpp"
#include "loads/strip/end_pressure.hpp"
#include "loads/strip/wetted_areas.hpp"
#include "loads/structure/member_geometry.hpp"

namespace stormcrest {
namespace {

/// Loads that differ by less than this are the same for a design.
constexpr double shortfall_that_matters = 0.05;

/// A station that is never wet still helps to define the load between it and a wet neighbour. It
/// takes the speed of that neighbour. An index below zero wraps round and fails the test.
double peak_speed_near(const SegmentFlow& flow, std::size_t station) {
  for (const std::size_t near : {station, station - 1, station + 1, station - 2, station + 2}) {
    if (const auto speed = near < flow.stations.size() ? flow.peak_speed_m_s(near) : std::nullopt) {
      return *speed;
    }
  }
  return 0;
}

using InertiaRule = double (Coefficients::*)(const SectionFlow&) const;

StripLaw law_with(InertiaRule cm_at, const Structure& structure, const WaveDescription& wave,
                  MorisonTerms terms) {
  const auto strip = [cm_at, wave, terms](const SegmentFlow& flow, std::size_t station) {
    const Coefficients coefficients = flow.segment.coefficients_at(flow.stations[station]);
    const double radius_m = flow.stations[station].radius_m;
    const bool constant = coefficients.cm && coefficients.cd && cm_at == &Coefficients::cm_at;
    const SectionFlow section = section_flow(constant ? 0 : peak_speed_near(flow, station),
                                             2 * radius_m, wave.period_s, wave.site);
    const double cm = terms == MorisonTerms::drag ? 0 : (coefficients.*cm_at)(section);
    const double cd = terms == MorisonTerms::inertia ? 0 : coefficients.cd_at(section);
    const double density = wave.site.water_density_kg_m3;
    return Strip{.inertia = cm * density * pi * square(radius_m), .drag = cd * density * radius_m};
  };
  return {.strip = strip, .averaged = [&structure](const Segment& segment) {
            return structure.members[segment.member].section_average;
          }};
}

/// The part of the second series' peak force or moment that the first lacks.
double share_lost(const LoadSeries& lower, const LoadSeries& higher) {
  double share = 0;
  for (const auto quantity : {&Load::force_n, &Load::moment_nm}) {
    if (const double peak = largest_resultant(higher.components, quantity).value; peak > 0) {
      share = std::max(share, 1 - largest_resultant(lower.components, quantity).value / peak);
    }
  }
  return share;
}

/// Adds the rest of Morison's load to that of the strips.
LoadHistory completed(LoadHistory history, const Structure& structure, const Kinematics& wave,
                      const LoadOptions& options) {
  add_wetted_areas(structure, wave, options, MorisonTerms::both, history);
  add_end_pressure(structure, wave, options.refinement, history);
  sum_members(structure, wave.description().travel, history);
  return history;
}

}  // namespace

StripLaw morison_law(const Structure& structure, const WaveDescription& wave, MorisonTerms terms) {
  StripLaw law = law_with(&Coefficients::cm_at, structure, wave, terms);
  law.name =
      terms == MorisonTerms::both ? "morison" : (terms == MorisonTerms::drag ? "drag" : "inertia");
  return law;
}

LoadHistory morison_loads(const Structure& structure, const Kinematics& wave,
                          const LoadOptions& options) {
  return morison_loads(structure, wave, options, nullptr);
}

LoadHistory morison_loads(const Structure& structure, const Kinematics& wave,
                          const LoadOptions& options, SegmentMemory* memory) {
  const StripLaw law = morison_law(structure, wave.description());
  return completed(
      std::move(member_strip_loads(structure, wave, options, {&law, 1}, memory).front()), structure,
      wave, options);
}

MorisonAndBoccotti morison_and_boccotti_loads(const Structure& structure, const Kinematics& wave,
                                              const LoadOptions& options, SegmentMemory* memory) {
  if (options.kinematics_factor != 1) {  // Boccotti's method does not take it.
    return {.morison = morison_loads(structure, wave, options, memory),
            .boccotti = boccotti_loads(structure, wave, options, memory)};
  }
  const WaveDescription& description = wave.description();
  std::vector<LoadHistory> strips = member_strip_loads(
      structure, wave, options,
      std::array{morison_law(structure, description), boccotti_law(description)}, memory);
  sum_members(structure, description.travel, strips[1]);
  return {.morison = completed(std::move(strips[0]), structure, wave, options),
          .boccotti = std::move(strips[1])};
}

MorisonParts morison_parts(const Structure& structure, const Kinematics& wave,
                           const LoadOptions& options) {
  std::vector<LoadHistory> terms = member_strip_loads(
      structure, wave, options,
      std::array{morison_law(structure, wave.description(), MorisonTerms::drag),
                 morison_law(structure, wave.description(), MorisonTerms::inertia)});
  MorisonParts parts{.drag = std::move(terms[0]), .inertia = std::move(terms[1])};
  add_wetted_areas(structure, wave, options, MorisonTerms::drag, parts.drag);
  add_wetted_areas(structure, wave, options, MorisonTerms::inertia, parts.inertia);
  if (has_end_pressure(structure)) {
    parts.end_pressure = empty_history(structure, parts.drag.times_s);
    add_end_pressure(structure, wave, options.refinement, parts.end_pressure);
  }
  return parts;
}

std::optional<InertiaShortfall> inertia_shortfall(const Structure& structure,
                                                  const Kinematics& wave,
                                                  const LoadOptions& options) {
  const WaveDescription& description = wave.description();
  if (std::ranges::none_of(
          segments_of(structure, description.site.depth_m),
          [](const Segment& segment) { return segment.coefficients.cm_for_high_kc(); })) {
    return std::nullopt;
  }
  std::vector<LoadHistory> loads = member_strip_loads(
      structure, wave, options,
      std::array{
          morison_law(structure, description),
          law_with(&Coefficients::cm_with_low_kc, structure, description, MorisonTerms::both)});
  for (LoadHistory& history : loads) {
    sum_members(structure, description.travel, history);
  }
  InertiaShortfall shortfall{.share = share_lost(loads[0].total, loads[1].total)};
  if (shortfall.share <= shortfall_that_matters) {
    return std::nullopt;
  }
  // Where members peak at different instants, the whole can lose more than any of them does.
  std::vector<double> shares(structure.members.size());
  std::ranges::transform(loads[0].members, loads[1].members, shares.begin(), share_lost);
  const double least = std::min(shortfall_that_matters, std::ranges::max(shares));
  for (std::size_t i = 0; i < shares.size(); ++i) {
    if (shares[i] >= least) {
      shortfall.members.push_back(i);
    }
  }
  return shortfall;
}

void warn_of(const InertiaShortfall& shortfall, const Structure& structure, Warnings& warnings) {
  warn_about(warnings, "coefficients_out_of_range", names_of(structure, shortfall.members),
             "The Keulegan-Carpenter number (KC) is low on {}, where the real inertia coefficient "
             "cm rises towards 2. The rule in use gives too little inertia, so Morison's load is "
             "{:.0f}% low and out of range. Set coefficients = \"dnv\".",
             100 * shortfall.share)
      .severity = Severity::critical;
}

}  // namespace stormcrest
