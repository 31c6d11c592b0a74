#include "study/loads/load_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "core/warnings.hpp"
#include "loads/methods/method_table.hpp"
#include "loads/range_checks.hpp"
#include "loads/structure/member_geometry.hpp"
#include "loads/structure/segments.hpp"
#include "loads/structure/stated_areas.hpp"

namespace stormcrest {
namespace {

/// Loads that differ by less than this are the same for a design.
constexpr double load_tolerance = 0.05;

void explain_formula(const MethodLoads& loads, Warnings& warnings) {
  warn(warnings, "barbaro_maximum_only",
       "Barbaro's formula gives only the largest load along the wave's travel, so it has no "
       "minimum. It is only for comparison.");
  std::vector<std::string> names;
  double lowest = 1;
  for (const PeakLoads& group : loads.groups) {
    if (group.peaks.force_max_n < (1 - load_tolerance) * *group.force_curve_max_n) {
      names.push_back(group.name);
      lowest = std::min(lowest, group.peaks.force_max_n / *group.force_curve_max_n);
    }
  }
  if (!names.empty()) {
    warn_about(warnings, "barbaro_rule_low", names,
               "For {}, Barbaro's published rule gives a force up to {:.0f}% below the maximum of "
               "the formula's own curve. Both are shown for comparison, and the curve's is the "
               "safe one. Neither enters the design load.",
               100 * (1 - lowest));
  }
}

/// The later methods of the table are the more complete, so what is said of them comes first.
void explain_methods(const LoadResults& loads, Warnings& warnings) {
  for (auto row = method_table.rbegin(); row != method_table.rend(); ++row) {
    const LoadMethodKind& kind = **row;
    const MethodLoads* found = loads.method(kind.method);
    if (found == nullptr && kind.absence) {
      warn(warnings, kind.absence->code, "{}", kind.absence->message);
    } else if (found != nullptr && kind.maxima_only) {
      explain_formula(*found, warnings);
    }
  }
}

void compare_stream_function(const LoadResults& loads, Warnings& warnings) {
  const MethodLoads* stream = loads.method(LoadMethod::stream_function);
  if (stream == nullptr) {
    return;
  }
  const MethodLoads& group = *loads.method(LoadMethod::morison);
  const auto exceeds = [](const PeakLoads& steep, const PeakLoads& linear) {
    return steep.in_range && (steep.peaks.force_n() > linear.peaks.force_n() ||
                              steep.peaks.moment_nm() > linear.peaks.moment_nm());
  };
  if (const LoadPeaks& linear = group.total.peaks; exceeds(stream->total, group.total)) {
    warn(warnings, "stream_function_governs",
         "The steep stream-function wave loads the whole structure more than the linear wave group "
         "does ({}). The design load already takes the higher one. Do not design to the linear "
         "wave's loads, which the tables by method call Morison.",
         linear.force_n() > 0 && linear.moment_nm() > 0
             ? fmt::format("force × {:.2f}, moment × {:.2f}",
                           stream->total.peaks.force_n() / linear.force_n(),
                           stream->total.peaks.moment_nm() / linear.moment_nm())
             : "which only its crest reaches");
    return;
  }
  std::vector<std::string> names;
  for (std::size_t i = 0; i < group.groups.size(); ++i) {
    if (exceeds(stream->groups[i], group.groups[i])) {
      names.push_back(group.groups[i].name);
    }
  }
  if (!names.empty()) {
    warn_about(warnings, "stream_function_governs", names,
               "The steep stream-function wave loads {} more than the linear wave group does. The "
               "design load already takes the higher one. Do not design to the linear wave's "
               "loads, which the tables by method call Morison.");
  }
}

void compare_long_term(const Case& input, const DesignResults& design, const LoadResults& loads,
                       Warnings& warnings) {
  if (input.records.empty() && !input.climate && input.loads.long_term) {
    warn(warnings, "no_long_term_load",
         "There is no long-term load without a record or climate. The loads are those of the given "
         "wave, and have no return period.");
  }
  if (!loads.long_term) {
    return;
  }
  const double force = loads.long_term->force_n / loads.design.force_n.value;
  const double moment = loads.long_term->moment_nm / loads.design.moment_nm.value;
  if (std::max(force, moment) <= 1 + load_tolerance) {
    return;
  }
  std::string_view advice =
      "Waves of other periods and shapes load this structure more. Design to the long-term load.";
  if (design.height_source == HeightSource::given) {
    advice =
        "It comes from the climate, not from the height that the case gives. Design to the "
        "long-term load.";
  } else if (input.design.shallow_heights != ShallowHeights::none) {
    advice =
        "It takes the wave heights of deep water, and so errs high here. Design to it, unless a "
        "shallow-water study confirms the lower heights.";
  }
  warn(warnings, "long_term_load_higher",
       "The long-term load, which counts every wave of every storm, is {:.2f} times the design "
       "load in base shear and {:.2f} times in moment. {}",
       force, moment, advice);
}

void check_settings(const Case& input, Warnings& warnings) {
  warn_of_default_coefficients(input, warnings);
  if (!input.loads.current.profile.empty()) {
    warn(warnings, "current_in_drag_only",
         "The current adds to the drag in Morison's equation, and changes the length of the "
         "stream-function wave. It does not alter the linear wave group. Boccotti's, Barbaro's and "
         "the diffraction loads leave it out, so check its drag on a wide member separately.");
  }
  const double raised_m = input.air_gap.tide_m + input.air_gap.surge_m;
  if (!input.sweep && raised_m > input.loads.water_level_m + rounding_m) {
    warn(warnings, "tide_not_in_loads",
         "The tide and surge of {:g} m raise only the crest levels. The loads have the water at "
         "{:g} m, and may be higher at high water. Set water_level in [site], or add a [sweep].",
         raised_m, input.loads.water_level_m);
  }
}

/// The air gap's crest has the tide and surge, and need not be the design wave's.
void check_deck(const Structure& structure, const RangeCheck& ranges, std::optional<double> crest_m,
                Warnings& warnings) {
  std::vector<std::size_t> reached;
  for (std::size_t i = 0; crest_m && i < structure.members.size(); ++i) {
    const Range levels = span_of(structure.members[i]);
    if (is_dry(ranges.members[i]) && levels.low > 0 && levels.low < *crest_m) {
      reached.push_back(i);
    }
  }
  if (!reached.empty()) {
    warn_about(warnings, "member_in_crest", names_of(structure, reached),
               "The loads leave {} dry, but the crest for air gap reaches up to z = {:.1f} m. The "
               "design load leaves out the wave's force on those members, and may be too low. "
               "Describe them in a [deck] table to get that force.",
               *crest_m);
  }
}

/// Only Morison's equation loads a wetted area, as part of the member that carries it.
void check_areas(const Structure& structure, const RangeCheck& ranges, Warnings& warnings) {
  std::vector<std::string> names;
  for (const StatedArea& area : structure.wetted_areas) {
    if (is_wide(ranges.members[carrier_of(area, structure)])) {
      names.push_back(area.name);
    }
  }
  if (!names.empty()) {
    warn_about(
        warnings, "areas_left_out", names,
        "A wide member carries {}. Wherever diffraction gives that member's design load, the load "
        "on the area is left out, so the total is too low. Add a [[load_case]] to get it.");
  }
}

void check_centre(const Structure& structure, double wavelength_m, Warnings& warnings) {
  Vector3 centre;
  double area = 0;
  for (const Member& member : structure.members) {
    const double part = length(member.to_m - member.from_m) * member.diameter_from_m;
    centre += part / 2 * (member.from_m + member.to_m);
    area += part;
  }
  if (std::hypot(centre.x, centre.y) > area * wavelength_m / 10) {
    warn(warnings, "structure_off_centre",
         "The structure's centre is at x = {:.0f}, y = {:.0f} m, but the wave is highest at the "
         "origin, and moments are about that point. The loads may be too low. Measure the "
         "coordinates from the structure's centre.",
         centre.x / area, centre.y / area);
  }
}

}  // namespace

void warn_of_windless_areas(const Case& input, Warnings& warnings) {
  const auto windy = [](const StatedLoadCase& stated) { return stated.wind_speed_m_s.has_value(); };
  const bool has_wind = input.loads.wind.speed_m_s || std::ranges::any_of(input.load_cases, windy);
  if (has_wind && input.structure.deck && input.structure.wind_areas.empty()) {
    warn(warnings, "areas_left_out",
         "The wind loads only the members, and not the deck or what stands on it, so the wind load "
         "is too low. Describe the topsides in a [[wind_area]].");
  }
  if (has_wind || input.structure.wind_areas.empty()) {
    return;
  }
  std::vector<std::string> names;
  names.reserve(input.structure.wind_areas.size());
  for (const StatedArea& area : input.structure.wind_areas) {
    names.push_back(area.name);
  }
  warn_about(warnings, "areas_left_out", names,
             "The case has no wind, so nothing loads {}. Set speed in [wind], or wind_speed in a "
             "load case.");
}

void warn_of_default_coefficients(const Case& input, Warnings& warnings) {
  std::vector<std::size_t> by_default;
  for (const Segment& segment : segments_of(input.structure, input.site->depth_m)) {
    if (segment.coefficients.by_default &&
        !input.structure.members[segment.member].in_panel_model &&
        (by_default.empty() || by_default.back() != segment.member)) {
      by_default.push_back(segment.member);
    }
  }
  if (!by_default.empty()) {
    warn_about(warnings, "default_coefficients", names_of(input.structure, by_default),
               "The case does not give both cm and cd for {}, so the smooth-cylinder values cm = "
               "{} and cd = {} are used. With marine growth the drag is then too low. Give them, "
               "or set coefficients = \"dnv\" in [structure].",
               *sarpkaya_coefficients.cm, *sarpkaya_coefficients.cd);
  }
}

Warnings explain_loads(const Case& input, const DesignResults& design, const LoadResults& loads,
                       const std::optional<AirGap>& air_gap) {
  Warnings warnings;
  compare_stream_function(loads, warnings);
  compare_long_term(input, design, loads, warnings);
  append(warnings, loads.approximations);
  if (!input.structure.members.empty()) {
    explain_methods(loads, warnings);
  }
  check_settings(input, warnings);
  check_deck(input.structure, loads.ranges, air_gap ? air_gap->design.level_m : std::nullopt,
             warnings);
  check_areas(input.structure, loads.ranges, warnings);
  if (!input.panel) {
    check_centre(input.structure, loads.ranges.wavelength_m, warnings);
  }
  return warnings;
}

}  // namespace stormcrest
