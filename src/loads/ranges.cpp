// The flow regime of each member, and which methods hold in it. See Sarpkaya and Isaacson (1981),
// Mechanics of Wave Forces on Offshore Structures, and the Coastal Engineering Manual (2006), VI-5.
//
//   D/L          the diameter over the wavelength, which tells whether the member scatters the wave
//   KC = U T/D   the Keulegan-Carpenter number, which tells whether the flow separates
//   Re = U D/ν   the Reynolds number
//   kR           the wavenumber at the peak period times the radius
//
// U is the largest speed of the flow normal to the member, and T the period of the highest wave.

#include <algorithm>
#include <array>
#include <cmath>

#include "core/warnings.hpp"
#include "loads/diffraction/measured_limits.hpp"
#include "loads/diffraction/scatterers.hpp"
#include "loads/methods/method_table.hpp"
#include "loads/range_checks.hpp"
#include "loads/strip/morison.hpp"
#include "loads/structure/member_geometry.hpp"
#include "loads/structure/placement_checks.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "waves/flow_checks.hpp"

namespace stormcrest {
namespace {

/// A wave is also steep if its crest passes this part of its height. A linear crest is a half, and
/// one at breaking in deep water about two thirds.
constexpr double steep_crest_over_height = 0.7;
/// A wave breaks in water shallower than 1.3 times its height, which is H/d = 0.78.
constexpr double breaking_cover = 1.3;
/// Sarpkaya's coefficients were measured above this Re/KC, and API's are for KC above the next.
constexpr double sarpkaya_least_beta = 1e4;
constexpr double api_least_kc = 12;

void widen(std::optional<CoefficientSpan>& span, double cm, double cd) {
  const CoefficientSpan known =
      span.value_or(CoefficientSpan{.cm_low = cm, .cm_high = cm, .cd_low = cd, .cd_high = cd});
  span = {.cm_low = std::min(known.cm_low, cm),
          .cm_high = std::max(known.cm_high, cm),
          .cd_low = std::min(known.cd_low, cd),
          .cd_high = std::max(known.cd_high, cd)};
}

void measure(const SegmentFlow& flow, const WaveDescription& wave, Regime& regime) {
  MemberRange& range = regime.range;
  const Coefficients& coefficients = flow.segment.coefficients;
  for (std::size_t i = 0; i < flow.stations.size(); ++i) {
    if (const std::optional<double> speed = flow.peak_speed_m_s(i)) {
      const double diameter = 2 * flow.stations[i].radius_m;
      regime.widest_m = std::max(regime.widest_m, diameter);
      regime.api_cm = regime.api_cm || coefficients.api_cm;
      regime.sarpkaya = regime.sarpkaya || (coefficients.cm == sarpkaya_coefficients.cm &&
                                            coefficients.cd == sarpkaya_coefficients.cd);
      const SectionFlow section = section_flow(*speed, diameter, wave.period_s, wave.site);
      range.keulegan_carpenter = std::max(range.keulegan_carpenter, section.keulegan_carpenter);
      range.reynolds = std::max(range.reynolds, section.reynolds);
      const Coefficients here = flow.segment.coefficients_at(flow.stations[i]);
      widen(range.coefficients, here.cm_at(section), here.cd_at(section));
    }
  }
}

void choose_methods(Regime& regime) {
  MemberRange& range = regime.range;
  if (is_dry(range)) {
    return;
  }
  range.boccotti_coefficient = boccotti_coefficient(range.kr);
  for (const LoadMethodKind* kind : method_table) {
    if (kind->holds(regime)) {
      range.in_range.push_back(kind->method);
    }
  }
  if (regime.in_panel_model) {
    range.suited = regime.potential_flow() ? std::optional(LoadMethod::panel) : std::nullopt;
  } else if (!regime.slender() && regime.suits_diffraction()) {
    range.suited = LoadMethod::diffraction;
  } else if (range.diameter_over_wavelength < morison_widest) {
    range.suited = LoadMethod::morison;
  }
}

/// A warning about the members that meet a condition; the message has one {} for their names.
struct RangeRule {
  WarningCode code;
  bool (*applies)(const Regime& regime);
  std::string_view message;
};

constexpr auto range_rules = std::to_array<RangeRule>({
    {"morison_out_of_range", [](const Regime& member) { return is_wide(member.range); },
     "The diameter of {} is 5% of the wavelength or more, so diffraction matters. The Morison, "
     "stream-function and Barbaro loads are out of range there. Use the design load, which takes "
     "each member by the method that suits it."},
    {"boccotti_kc_out_of_range", [](const Regime& member) { return member.separates(); },
     "Drag matters on {}, where the Keulegan-Carpenter number (KC) is 6 or more. Boccotti's method "
     "and diffraction theory leave drag out, so do not use their loads there."},
    {"boccotti_kr_out_of_range",
     [](const Regime& member) { return member.range.kr > boccotti_kr_limit; },
     "Boccotti's method is out of range for {}, where the wavenumber times the radius (kR) is "
     "above 1.5. Its load can be far too low or too high there, so do not use it."},
    {"between_ranges",
     [](const Regime& member) {
       return is_wide(member.range) && member.range.in_range.empty() && member.range.suited;
     },
     "No load method is strictly in range for {}. The diameter is over 5% of the wavelength, yet "
     "drag or the shape rules out diffraction theory. Morison's equation is the best choice up to "
     "15%, and is used. Confirm the load by a model test if the margin is small."},
    {"no_method_in_range",
     [](const Regime& member) {
       return !is_dry(member.range) && !member.range.suited && !member.in_panel_model;
     },
     "No load method is in range for {}, so the design load is not reliable. The diameter is too "
     "large for Morison's equation, and drag, a very steep wave or the shape rules out diffraction "
     "theory. Use a panel model or a model test."},
    {"diffraction_too_low",
     [](const Regime& member) {
       return member.crowded_caisson && is_wide(member.range) && !member.in_panel_model;
     },
     "Diffraction is out of range for {}, because the columns cover over 2% of the caisson's top "
     "and their interaction with it is left out. Against a panel code, such platforms had a force "
     "6 to 9% too low and a moment up to 15% too low. Give a panel model as transfer_functions in "
     "[diffraction]."},
    {"diffraction_too_low",
     [](const Regime& member) { return member.steep_taper && !member.in_panel_model; },
     "Diffraction is out of range for {}, whose radius changes too much to be loaded level by "
     "level. Against a panel code, such columns had a force or a moment up to 10% too low. Give a "
     "panel model as transfer_functions in [diffraction]."},
    {"uplift_omitted",
     [](const Regime& member) { return member.uplift_omitted && !member.in_panel_model; },
     "The diffraction load has no vertical force on the taper or step in {}, so its uplift is too "
     "low. A panel code gave 9 to 30% of the horizontal force on tapered columns, and 140% on a "
     "cone. If the uplift matters, give a panel model as transfer_functions in [diffraction]."},
    {"panel_out_of_range",
     [](const Regime& member) {
       return member.in_panel_model && !is_dry(member.range) && !member.range.suited;
     },
     "The panel model covers {}, where drag matters or a very steep crest passes. The model has no "
     "drag and no load from the crest, so the design load may be too low. To add a member's drag, "
     "take it out of covers and give it cm = 0."},
    {"crest_load_omitted", [](const Regime& member) { return member.wide_in_crest(); },
     "Linear diffraction loads {} only up to still water. The crest and run-up add load, which in "
     "a steep wave in shallow water can double the moment. Allow for that, or confirm the load by "
     "a model test."},
    {"disturbed_flow", [](const Regime& member) { return member.beside_wide; },
     "A wide column stands within its own radius of {}. The flow there can be up to twice as fast "
     "as in the open wave, so the load may be too low. Allow for that with the member's factor "
     "key."},
    {"top_pressure_omitted",
     [](const Regime& member) { return member.submerged_caisson() && !member.in_panel_model; },
     "Only the diffraction load includes the wave's pressure on top of {}. On a wide caisson its "
     "moment opposes that of the horizontal load, and can exceed it. Do not take the moment from "
     "another method."},
    {"caisson_near_surface",
     [](const Regime& member) {
       return member.submerged_caisson() && member.cover_over_height < breaking_cover;
     },
     "The water over {} is too shallow for the wave, which may break there. Linear diffraction "
     "leaves breaking out, so the load may be too low. Confirm it by a model test."},
    {"linear_kinematics",
     [](const Regime& member) { return member.only_linear_waves && member.separates(); },
     "The wave is linear. In steep or shallow-water waves it can give members with drag ({}) as "
     "little as half the load of a stream-function wave. Check the load in a stream-function "
     "wave."},
    {"coefficients_out_of_range",
     [](const Regime& member) {
       return member.sarpkaya &&
              member.range.reynolds < sarpkaya_least_beta * member.range.keulegan_carpenter;
     },
     "The coefficients cm = 1.85 and cd = 0.62 are used on {}. They hold where the Reynolds number "
     "over the Keulegan-Carpenter number (Re/KC) is above 10,000. It is lower here, so the drag "
     "may be too low. Give cm and cd, or set coefficients = \"dnv\"."},
    {"coefficients_out_of_range",
     [](const Regime& member) {
       return member.api_cm && member.range.keulegan_carpenter < api_least_kc &&
              member.range.suited == LoadMethod::morison && !member.range.inertia_too_low;
     },
     "The Keulegan-Carpenter number (KC) is under 12 on {}, where the real inertia coefficient cm "
     "rises towards 2. API's values of 1.6 and 1.2 give too little inertia there. Set coefficients "
     "= \"dnv\"."},
    {"member_dry", [](const Regime& member) { return is_dry(member.range); },
     "The wave does not reach {}, so there is no wave load there. If that is unexpected, check the "
     "levels: z is measured up from the datum, and is negative under water."},
});

/// A caisson drawn in several members has one top; a step in a column is no top at all.
void find_tops(const Scatterers& scatterers, double height_m, std::vector<Regime>& regimes) {
  for (const Stack& stack : scatterers.stacks) {
    for (const std::vector<Segment>* part : {&stack.base, &stack.column}) {
      if (!part->empty()) {
        regimes[part->back().member].cover_over_height = -part->back().top_m() / height_m;
      }
    }
  }
}

/// Marks the slender members that run beside a wide column.
void find_neighbours(const std::vector<Segment>& segments, std::vector<Regime>& regimes) {
  for (const Segment& wide : segments) {
    if (!wide.vertical || !is_wide(regimes[wide.member].range)) {
      continue;
    }
    for (const Segment& other : segments) {
      const Vector3 gap = other.at(0.5).position_m - wide.from.position_m;
      const double radii = std::hypot(gap.x, gap.y) / wide.at(0.5).radius_m;
      const MemberRange& range = regimes[other.member].range;
      if (!is_wide(range) && !is_dry(range) && radii > 1 && radii < 2 &&
          other.bottom_m() < wide.top_m() && other.top_m() > wide.bottom_m()) {
        regimes[other.member].beside_wide = true;
      }
    }
  }
}

/// Morison's equation is out of range on the members that it suits, if their rule for cm leaves out
/// inertia that matters.
void check_inertia(const Structure& structure, const LoadingWave& loading,
                   std::vector<Regime>& regimes, Warnings& warnings) {
  std::optional<InertiaShortfall> shortfall =
      inertia_shortfall(structure, *loading.wave, loading.options);
  if (!shortfall) {
    return;
  }
  std::erase_if(shortfall->members,
                [&](std::size_t i) { return regimes[i].range.suited != LoadMethod::morison; });
  for (const std::size_t i : shortfall->members) {
    MemberRange& range = regimes[i].range;
    range.inertia_too_low = true;
    std::erase_if(range.in_range,
                  [&](LoadMethod method) { return !kind_of(method).holds(regimes[i]); });
  }
  if (!shortfall->members.empty()) {
    warn_of(*shortfall, structure, warnings);
  }
}

}  // namespace

bool is_dry(const MemberRange& range) {
  return range.kr == 0;
}

bool is_wide(const MemberRange& range) {
  return range.diameter_over_wavelength >= slender_limit;
}

RangeCheck check_ranges_in(const Structure& structure, std::span<const LoadingWave> waves,
                           double water_level_m) {
  const WaveDescription& description = waves.front().wave->description();
  const double depth_m = description.site.depth_m;
  require_valid(structure);
  const std::vector<Segment> segments = segments_of(structure, depth_m);
  std::vector<Regime> regimes(structure.members.size());
  Water water{.depth_m = depth_m, .crest_m = description.height_m / 2, .level_m = water_level_m};
  bool linear = true;
  for (const LoadingWave& loading : waves) {
    const Kinematics& wave = *loading.wave;
    const std::vector<double> times_s = load_times_s(structure, wave, loading.options);
    SegmentFlows({.segments = segments, .times_s = times_s}, wave, loading.options)
        .visit([&](const SegmentFlow& flow) {
          measure(flow, description, regimes[flow.segment.member]);
        });
    water.crest_m = std::max(water.crest_m, wave.flow_at({}, 0).elevation_m);
    linear = linear && wave.description().linear;
  }

  RangeCheck check{.wavelength_m = wavelength_m(description.period_s, depth_m)};
  check.breaking_height_m =
      breaking_limit_m(description.period_s, depth_m, description.current_m_s);
  const Scatterers scatterers = find_scatterers(structure, depth_m);

  find_tops(scatterers, description.height_m, regimes);
  mark_measured_limits(scatterers, description, check.wavelength_m, regimes);
  for (std::size_t i = 0; i < regimes.size(); ++i) {
    const Member& member = structure.members[i];
    Regime& regime = regimes[i];
    regime.vertical = is_vertical(member);
    regime.in_panel_model = member.in_panel_model;
    regime.well_modelled = scatterers.models_well(structure, i);
    regime.only_linear_waves = linear;
    regime.steep_wave = description.height_m > steep_over_breaking * check.breaking_height_m ||
                        water.crest_m > steep_crest_over_height * description.height_m;
    regime.pierces = span_of(member).low < 0 && span_of(member).high >= 0;
    regime.range.name = member.name;
    regime.range.group = group_of(member);
    regime.range.diameter_over_wavelength = regime.widest_m / check.wavelength_m;
    regime.range.kr = wavenumber(description.peak_period_s, depth_m) * regime.widest_m / 2;
    choose_methods(regime);
  }
  check_inertia(structure, waves.back(), regimes, check.warnings);
  for (const Regime& regime : regimes) {
    check.members.push_back(regime.range);
  }
  find_neighbours(segments, regimes);
  for (const RangeRule& rule : range_rules) {
    std::vector<std::size_t> members;
    for (std::size_t i = 0; i < regimes.size(); ++i) {
      if (rule.applies(regimes[i])) {
        members.push_back(i);
      }
    }
    if (!members.empty()) {
      warn_about(check.warnings, rule.code, names_of(structure, members),
                 fmt::runtime(rule.message));
    }
  }
  check_placement(structure, water, check.warnings);
  warn_near_breaking(check.warnings, description.height_m, description.period_s,
                     check.breaking_height_m);
  return check;
}

RangeCheck check_ranges(const Structure& structure, const Kinematics& wave,
                        const LoadOptions& options) {
  return check_ranges_in(structure, std::array{LoadingWave{.wave = &wave, .options = options}}, 0);
}

}  // namespace stormcrest
