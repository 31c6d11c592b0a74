#include "study/loads/load_study.hpp"

#include <algorithm>
#include <cmath>

#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/warnings.hpp"
#include "loads/current.hpp"
#include "loads/range_checks.hpp"
#include "loads/structure/member_geometry.hpp"
#include "study/loads/long_term_load.hpp"
#include "study/loads/method_plan.hpp"
#include "study/loads/panel_study.hpp"
#include "study/loads/sweep.hpp"

namespace stormcrest {
namespace {

RangeCheck ranges_in(const Platform& platform, LoadCase described, double water_level_m) {
  described.height_m = platform.loadable_height_m(described.height_m);
  const WaveGroup group = platform.group(described);
  if (platform.structure().members.empty()) {
    return ranges_without_members(platform, group);
  }
  const StreamWave stream = platform.stream_wave(described);
  std::vector<LoadingWave> waves{{.wave = &group, .options = platform.group_options()}};
  if (stream.wave) {
    waves.push_back({.wave = &*stream.wave, .options = platform.stream_options()});
  }
  return check_ranges_in(platform.structure(), waves, water_level_m);
}

/// The design wave at another height, with the period of the sea state that goes with it.
LoadCase at_height(const DesignSettings& given, const DesignWave& wave, const StormPeriods& periods,
                   LoadCase load_case, double height_m) {
  if (wave.hs_m && !given.tp_s && !given.hs_m) {
    load_case.tp_s *= periods.median_s(*wave.hs_m * height_m / wave.height_m) / wave.tp_s;
  }
  load_case.height_m = height_m;
  return load_case;
}

/// Carries the interval of the design height over to the loads. The governing case is loaded again
/// at both of its ends, and each load of the envelope is scaled as it changes in that case.
void carry_interval(const Case& input, const DesignResults& design, const StormPeriods& periods,
                    const MethodPlan& plan, const std::vector<SweepWave>& waves,
                    LoadEnvelope& all) {
  const LoadCase governing = all.design.front().force_n.load_case;
  const SweepWave& wave = *std::ranges::find_if(waves, [&](const SweepWave& swept) {
    return swept.from_direction_deg == governing.from_direction_deg && swept.tp_s == governing.tp_s;
  });
  const auto loads_at = [&](double height_m) {
    LoadCase load_case = at_height(input.design, design.wave, periods, governing, height_m);
    load_case.height_m *= wave.share;
    return case_loads(input, plan, load_case);
  };
  LoadEnvelope middle;
  LoadEnvelope low;
  LoadEnvelope high;
  parallel_invoke({[&] { middle = input.sweep ? case_loads(input, plan, governing) : all; },
                   [&] { low = loads_at(design.height_interval_m->low); },
                   [&] { high = loads_at(design.height_interval_m->high); }});
  Warnings at_top;
  append_about("With the design wave at the top of its 90% interval", at_top, high.warnings);
  all.note(at_top);
  const auto interval = [&](const auto& value_in) -> std::optional<Interval> {
    if (!(value_in(middle) > 0)) {
      return std::nullopt;
    }
    const double scale = value_in(all) / value_in(middle);
    return Interval{.low = scale * std::min({value_in(low), value_in(middle), value_in(high)}),
                    .high = scale * std::max({value_in(low), value_in(middle), value_in(high)})};
  };
  for (std::size_t i = 0; i < all.design.size(); ++i) {
    for (const auto quantity : {&DesignLoad::force_n, &DesignLoad::moment_nm}) {
      (all.design[i].*quantity).interval =
          interval([&](const LoadEnvelope& in) { return (in.design[i].*quantity).value; });
    }
  }
  for (auto& entry : all.methods) {
    const LoadMethod method = entry.first;
    const bool in_all = middle.methods.contains(method) && low.methods.contains(method) &&
                        high.methods.contains(method);
    for (std::size_t i = 0; in_all && i <= entry.second.groups.size(); ++i) {
      const auto scope = [&](auto& in) -> auto& {
        auto& loads = in.methods.at(method);
        return i == 0 ? loads.total : loads.groups[i - 1];
      };
      scope(all).force_interval_n =
          interval([&](const LoadEnvelope& in) { return scope(in).peaks.force_n(); });
      scope(all).moment_interval_nm =
          interval([&](const LoadEnvelope& in) { return scope(in).peaks.moment_nm(); });
    }
  }
}

template <typename Group>
std::map<std::string_view, Group*> by_name(std::vector<Group>& groups) {
  std::map<std::string_view, Group*> found;
  for (Group& group : groups) {
    found[group.name] = &group;
  }
  return found;
}

void mark_method_range(const RangeCheck& ranges, MethodLoads& method) {
  const std::map<std::string_view, PeakLoads*> groups = by_name(method.groups);
  for (std::size_t i = 0; i < method.members.size(); ++i) {
    const MemberRange& range = ranges.members[i];
    if (!is_dry(range) && std::ranges::count(range.in_range, method.method) == 0) {
      method.total.in_range = groups.at(range.group)->in_range = method.members[i].in_range = false;
    }
  }
}

void mark_ranges(const Structure& structure, LoadResults& loads) {
  const std::map<std::string_view, DesignLoad*> groups = by_name(loads.design_by_group);
  const bool steep = loads.method(LoadMethod::stream_function) != nullptr;
  for (std::size_t i = 0; i < loads.ranges.members.size(); ++i) {
    const MemberRange& range = loads.ranges.members[i];
    if (is_dry(range) || structure.members[i].in_panel_model) {
      continue;
    }
    if (!range.suited || range.inertia_too_low ||
        (!steep && range.diameter_over_wavelength < morison_widest)) {
      loads.design.in_range = groups.at(range.group)->in_range = false;
    }
  }
  for (MethodLoads& method : loads.methods) {
    mark_method_range(loads.ranges, method);
  }
}

/// Gives a method its history in one case. A second pass adds the loads along the members, once the
/// worst instant is known.
void trace(Loading loading, double water_level_m, MethodLoads& loads) {
  const LoadMethodKind& kind = kind_of(loads.method);
  const std::optional<MethodOutcome> first = kind.load(loading);
  if (!first) {
    return;
  }
  const LoadHistory& history = first->history;
  const std::vector<Load>& totals = history.total.components;
  const auto smaller = [](const Load& a, const Load& b) {
    return std::hypot(a.force_n.x, a.force_n.y) < std::hypot(b.force_n.x, b.force_n.y);
  };
  loads.worst_instant_s =
      history.times_s[std::max_element(totals.begin(), totals.end(), smaller) - totals.begin()];
  loading.group_options.line_loads_at_s = loading.stream_options.line_loads_at_s =
      loads.worst_instant_s;
  loads.history = kind.load(loading)->history;
  for (std::vector<LinePoint>& line : loads.history.line_loads) {
    for (LinePoint& point : line) {
      point.position_m.z += water_level_m;
    }
  }
}

void show_governing_case(const Case& input, const MethodPlan& plan, LoadResults& loads) {
  const LoadCase& governing = loads.governing;
  Platform platform(input, governing.water_level_m, governing.tp_s);
  if (plan.diffraction) {
    platform.solve_diffraction(std::abs(governing.focus_m));
    loads.approximations =
        find_scatterers(platform.structure(), input.site->depth_m + governing.water_level_m)
            .approximations;
  }
  const WaveGroup group = platform.group(governing);
  const StreamWave stream = platform.stream_wave(governing);
  for (MethodLoads& method : loads.methods) {
    trace(platform.loading(group, stream), governing.water_level_m, method);
  }
  loads.elevation_m = group.elevation_m(0, 0, loads.methods.front().history.times_s);
  if (stream.wave) {
    loads.stream_wave = stream.wave->shape();
  }
}

void add_long_term(const Case& input, const DesignClimate& climate, const MethodPlan& plan,
                   LoadResults& loads, Warnings& warnings) {
  try {
    review_long_term_panel(input, loads.governing, mapped_periods_s(climate), warnings);
    loads.long_term = long_term_load(input, climate, plan, loads);
  } catch (const InputError& error) {
    warn(warnings, "no_long_term_load",
         "There is no long-term load: {}. Nothing then checks that the design wave gives the load "
         "with the design probability, so allow a margin.",
         error.what());
  }
}

}  // namespace

const MethodLoads* LoadResults::method(LoadMethod wanted) const {
  const auto found = std::find_if(methods.begin(), methods.end(),
                                  [&](const MethodLoads& loads) { return loads.method == wanted; });
  return found == methods.end() ? nullptr : &*found;
}

LoadResults load_platform(const Case& input, const DesignResults& design,
                          const std::optional<DesignClimate>& climate, Warnings& warnings) {
  if (!input.site) {
    reject("loads need the water depth; add a [site] table with depth");
  }
  require_positive("the load factor", input.loads.load_factor);
  require_valid_panel(input);
  const LoadCase described{.from_direction_deg = input.waves.from_direction_deg,
                           .height_m = design.wave.height_m,
                           .tp_s = design.wave.tp_s,
                           .water_level_m = input.loads.water_level_m,
                           .focus_m = input.waves.focus_m};
  const double level_m = highest_level_m(input);
  const Platform platform(input, level_m, described.tp_s);
  require_valid(platform.stream_options());
  LoadResults loads;
  LoadCase highest = described;
  highest.height_m = design.uncapped_height_m.value_or(described.height_m);
  loads.ranges = ranges_in(platform, highest, level_m);
  MethodPlan plan = plan_for(platform.structure(), loads.ranges);
  fit_members_to_panel(input, plan, loads.ranges);

  LoadEnvelope all{.warnings = loads.ranges.warnings};
  const std::vector<SweepWave> waves = sweep_waves(input, design, climate, all.warnings);
  all.include(sweep_loads(input, plan, waves));
  loads.governing = all.design.front().force_n.load_case;
  if (design.height_interval_m) {
    carry_interval(input, design, periods_in(climate), plan, waves, all);
  }
  append(warnings, all.warnings);
  loads.design = all.design.front();
  loads.design_by_group.assign(all.design.begin() + 1, all.design.end());
  for (auto& entry : all.methods) {
    loads.methods.push_back(std::move(entry.second));
  }
  mark_ranges(input.structure, loads);
  review_panel(input, all.points, loads, warnings);
  if (input.sweep) {
    loads.sweep = std::move(all.points);
  }
  show_governing_case(input, plan, loads);
  if (climate && input.loads.long_term && loads.design.force_n.value > 0) {
    add_long_term(input, *climate, plan, loads, warnings);
  }
  return loads;
}

}  // namespace stormcrest
