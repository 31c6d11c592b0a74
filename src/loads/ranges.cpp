#include "stormcrest/loads/ranges.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "loads/member_geometry.hpp"
#include "stormcrest/loads/loads.hpp"
#include "stormcrest/waves/dispersion.hpp"

namespace stormcrest {
namespace {

constexpr double slender_limit = 0.05;
constexpr double separation_kc = 6;
constexpr double boccotti_kr_limit = 1.5;

bool is_dry(const MemberRange& range) {
  return range.kr == 0;
}

bool is_wide(const MemberRange& range) {
  return range.diameter_over_wavelength >= slender_limit;
}

bool separates(const MemberRange& range) {
  return range.keulegan_carpenter >= separation_kc;
}

bool scatters(const MemberRange& range) {
  return range.kr > boccotti_kr_limit;
}

MemberRange measure(const Member& member, const Kinematics& wave, std::span<const double> times_s) {
  const WaveDescription& description = wave.description();
  std::vector<Probe> probes;
  for (const double z : load_levels(member, description, 1)) {
    probes.push_back({.position_m = {.x = member.from_m.x, .y = member.from_m.y, .z = z}});
  }
  const FlowTable flows = wave.flow(probes, times_s);
  MemberRange range{.name = member.name, .group = group_of(member)};
  double widest_m = 0;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const double z = probes[i].position_m.z;
    double speed_squared = -1;
    for (std::size_t instant = 0; instant < times_s.size(); ++instant) {
      if (const Flow& flow = flows.at(i, instant); z <= flow.wetted_top_m) {
        speed_squared =
            std::max(speed_squared, square(flow.velocity_m_s.x) + square(flow.velocity_m_s.y));
      }
    }
    if (speed_squared >= 0) {
      const double speed = std::sqrt(speed_squared);
      const double diameter = 2 * radius_at(member, z);
      widest_m = std::max(widest_m, diameter);
      range.keulegan_carpenter =
          std::max(range.keulegan_carpenter, speed * description.period_s / diameter);
      range.reynolds =
          std::max(range.reynolds, speed * diameter / description.site.kinematic_viscosity_m2_s);
    }
  }
  const double depth_m = description.site.depth_m;
  range.diameter_over_wavelength = widest_m / wavelength_m(description.period_s, depth_m);
  range.kr = wavenumber(description.peak_period_s, depth_m) * widest_m / 2;
  return range;
}

void choose_methods(MemberRange& range) {
  if (is_dry(range)) {
    return;
  }
  range.boccotti_coefficient = boccotti_coefficient(range.kr);
  if (!is_wide(range)) {
    range.in_range.push_back(LoadMethod::morison);
  }
  if (!separates(range) && !scatters(range)) {
    range.in_range.push_back(LoadMethod::boccotti);
  }
  if (!is_wide(range)) {
    range.in_range.push_back(LoadMethod::barbaro);
  }
  if (!range.in_range.empty()) {
    range.suited = range.in_range.front();
  }
}

/// Catches z measured from the bed, and a structure drawn only up to still water.
void check_placement(const Structure& structure, const WaveDescription& wave, Warnings& warnings) {
  Range span = span_of(structure.members.front());
  for (const Member& member : structure.members) {
    span = {.low = std::min(span.low, span_of(member).low),
            .high = std::max(span.high, span_of(member).high)};
  }
  if (span.low >= 0) {
    warn(warnings, "structure_above_water",
         "No member reaches below still water. z is measured up from there, so the bed is at z = "
         "{:g} m.",
         -wave.site.depth_m);
  } else if (span.high >= 0 && span.high < wave.height_m / 2) {
    warn(warnings, "crest_above_structure",
         "The structure ends at z = {:g} m, under the crest at {:.1f} m. If it goes higher, extend "
         "its members, or the load is too low.",
         span.high, wave.height_m / 2);
  }
}

/// A warning about the members that meet a condition; the message has one {} for their names.
struct RangeRule {
  std::string_view code;
  bool (*applies)(const Member& member, const MemberRange& range);
  std::string_view message;
};

constexpr std::array<RangeRule, 8> range_rules{{
    {"morison_out_of_range", [](const Member&, const MemberRange& range) { return is_wide(range); },
     "D/L is 0.05 or more for {}, so diffraction matters and the Morison and Barbaro loads are out "
     "of range there."},
    {"boccotti_kc_out_of_range",
     [](const Member&, const MemberRange& range) { return separates(range); },
     "KC is 6 or more for {}, so drag matters and Boccotti's method, which has none, is out of "
     "range there."},
    {"boccotti_kr_out_of_range",
     [](const Member&, const MemberRange& range) { return scatters(range); },
     "kR is above 1.5 for {}. Boccotti's coefficient falls to zero at 2.29 and has a pole at 4, so "
     "do not use its load there."},
    {"no_method_in_range",
     [](const Member&, const MemberRange& range) { return !is_dry(range) && !range.suited; },
     "No method here is within its range for {}; a full diffraction analysis is needed."},
    {"top_pressure_omitted",
     [](const Member& member, const MemberRange& range) {
       return is_wide(range) && span_of(member).high < 0;
     },
     "The moments leave out the pressure on top of {}. On a wide caisson it opposes the moment of "
     "the horizontal load and can exceed it."},
    {"linear_kinematics", [](const Member&, const MemberRange& range) { return separates(range); },
     "The wave group is linear. In steep or shallow-water waves it can give members with drag ({}) "
     "as little as half the load of a stream-function wave."},
    {"coefficients_out_of_range",
     [](const Member& member, const MemberRange& range) {
       return member.cm == Member{}.cm && member.cd == Member{}.cd &&
              range.reynolds < 1e4 * range.keulegan_carpenter;
     },
     "cm = 1.85 and cd = 0.62 hold for Re/KC above 10,000, which is not reached on {}."},
    {"member_dry", [](const Member&, const MemberRange& range) { return is_dry(range); },
     "The wave does not reach {}. z is measured up from still water, so the bed is at minus the "
     "depth; note too that a real crest is higher than this linear one."},
}};

}  // namespace

RangeCheck check_ranges(const Structure& structure, const Kinematics& wave) {
  const WaveDescription& description = wave.description();
  require_valid(structure, description.site);
  RangeCheck check{.wavelength_m = wavelength_m(description.period_s, description.site.depth_m)};
  check.breaking_height_m = breaking_height_m(check.wavelength_m, description.site.depth_m);
  check.members.resize(structure.members.size());
  const std::vector<double> times_s = wave.times_s(reach_of(structure));
  parallel_for(check.members.size(), [&](std::size_t i) {
    check.members[i] = measure(structure.members[i], wave, times_s);
    choose_methods(check.members[i]);
  });
  for (const RangeRule& rule : range_rules) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < check.members.size(); ++i) {
      if (rule.applies(structure.members[i], check.members[i])) {
        names.push_back(fmt::format("\"{}\"", check.members[i].name));
      }
    }
    if (!names.empty()) {
      warn(check.warnings, rule.code, fmt::runtime(rule.message), list_in_words(names));
    }
  }
  check_placement(structure, description, check.warnings);
  if (description.height_m > 0.8 * check.breaking_height_m) {
    warn(check.warnings, "near_breaking",
         "The wave is {:.0f}% of the breaking height of {:.2f} m. Linear kinematics are poor this "
         "steep, and the impact of a breaking wave is not included.",
         100 * description.height_m / check.breaking_height_m, check.breaking_height_m);
  }
  return check;
}

}  // namespace stormcrest
