#include "study/loads/sweep.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

#include "core/parallel.hpp"
#include "core/progress.hpp"
#include "core/require.hpp"
#include "core/warnings.hpp"
#include "loads/structure/member_geometry.hpp"
#include "stormcrest/waves/dispersion.hpp"

namespace stormcrest {
namespace {

std::vector<double> levels_of(const Case& input) {
  if (!input.sweep->water_levels_m.empty()) {
    return input.sweep->water_levels_m;
  }
  std::vector<double> levels{input.loads.water_level_m};
  const double raised_m = input.air_gap.tide_m + input.air_gap.surge_m;
  if (raised_m != 0 && std::abs(raised_m - levels.front()) > rounding_m) {
    levels.push_back(raised_m);
  }
  return levels;
}

/// The origin, and even steps from the structure's upwave face to its downwave one.
std::vector<double> foci_of(const Case& input, const LoadCase& load_case) {
  const Sweep& sweep = *input.sweep;
  if (!sweep.focus_m.empty()) {
    return sweep.focus_m;
  }
  require_between("the number of focus points", sweep.focus_points, 1, 41);
  const Vector3 travel = -1 * towards(load_case.from_direction_deg);
  Range extent = extent_along(input.structure, travel);
  if (input.panel) {
    const double reach_m = reach_of(input.panel->model, load_case.tp_s, input.site->depth_m);
    extent = {.low = std::min(extent.low, -reach_m), .high = std::max(extent.high, reach_m)};
  }
  // A shift of less than this changes no load by over 0.2%.
  const double least_m = wavelength_m(load_case.tp_s, input.site->depth_m) / 200;
  std::vector<double> foci{0};
  for (int i = 0; i < sweep.focus_points && sweep.focus_points > 1; ++i) {
    const double focus_m = std::lerp(extent.low, extent.high, i / (sweep.focus_points - 1.0));
    if (std::abs(focus_m) > least_m && std::abs(focus_m - foci.back()) > least_m) {
      foci.push_back(focus_m);
    }
  }
  return foci;
}

/// Cases that differ only in their focus. Their loads are filled in as they are found.
using FocusRow = std::vector<SweepPoint>;

/// The foci of opposite headings come from different sums, and so differ by rounding.
constexpr double same_focus_m = 1e-9;

/// An envelope holds every member's peaks, so only this many are kept waiting.
constexpr std::size_t envelopes_at_once = 16;

/// Finds the parts in parallel, and includes them in their order.
void include_all(std::size_t count, const std::function<LoadEnvelope(std::size_t)>& part,
                 LoadEnvelope& all) {
  for (std::size_t first = 0; first < count; first += envelopes_at_once) {
    std::vector<LoadEnvelope> parts(std::min(envelopes_at_once, count - first));
    parallel_for(parts.size(), [&](std::size_t i) { parts[i] = part(first + i); });
    for (const LoadEnvelope& found : parts) {
      all.include(found);
    }
  }
}

/// Groups the items that are the same. The groups are in the order of their first items.
template <typename Item, typename Same>
std::vector<std::vector<Item>> sets_of(const std::vector<Item>& items, const Same& same) {
  std::vector<std::vector<Item>> sets;
  for (const Item& item : items) {
    const auto set = std::ranges::find_if(
        sets, [&](const std::vector<Item>& known) { return same(known.front(), item); });
    (set == sets.end() ? sets.emplace_back() : *set).push_back(item);
  }
  return sets;
}

/// Lowers the row's wave if it would break.
Warnings cap_height(const Platform& platform, FocusRow& row) {
  Warnings warnings;
  const LoadCase& wanted = row.front().load_case;
  if (const double height_m = platform.loadable_height_m(wanted.height_m);
      height_m < wanted.height_m) {
    warn(warnings, "load_case_capped",
         "A wave of {:.2f} m would break at some of the periods or water levels tried. The "
         "highest unbroken wave is loaded there instead, such as {:.2f} m with Tp = {:.2f} s and "
         "the water at {:g} m. Check the structure for breaking waves too.",
         wanted.height_m, height_m, wanted.tp_s, wanted.water_level_m);
    for (SweepPoint& point : row) {
      point.load_case.height_m = height_m;
    }
  }
  return warnings;
}

struct SweptCase {
  SweepPoint* point = nullptr;
  const StreamPeaks* stream = nullptr;
};

/// Loads cases that differ only in their heading. They go in turn, since a symmetric frame lets
/// each use the loads of those before.
LoadEnvelope load_headings(const Platform& platform, const MethodPlan& plan,
                           const std::vector<SweptCase>& cases, Stage& stage) {
  LoadEnvelope all;
  SegmentMemory memory;
  for (const SweptCase& swept : cases) {
    const LoadEnvelope one = group_envelope(platform, plan, swept.point->load_case, *swept.stream,
                                            cases.size() > 1 ? &memory : nullptr);
    swept.point->force_n = one.design.front().force_n.value;
    swept.point->moment_nm = one.design.front().moment_nm.value;
    all.include(one);
    stage.advance();
  }
  return all;
}

/// Loads rows that share a period and a level, and so one platform.
LoadEnvelope load_rows(const Case& input, const MethodPlan& plan,
                       const std::vector<FocusRow*>& rows, Stage& stage) {
  const LoadCase& first = rows.front()->front().load_case;
  Platform platform(input, first.water_level_m, first.tp_s);
  if (plan.diffraction) {
    double farthest_m = 0;
    for (const FocusRow* row : rows) {
      for (const SweepPoint& point : *row) {
        farthest_m = std::max(farthest_m, std::abs(point.load_case.focus_m));
      }
    }
    platform.solve_diffraction(farthest_m);
  }
  LoadEnvelope all;
  std::deque<StreamPeaks> streams;
  std::vector<SweptCase> cases;
  const auto same_height = [](const FocusRow* a, const FocusRow* b) {
    return a->front().load_case.height_m == b->front().load_case.height_m;
  };
  for (const std::vector<FocusRow*>& headings : sets_of(rows, same_height)) {
    SegmentMemory memory;
    for (FocusRow* row : headings) {
      LoadEnvelope part{.warnings = cap_height(platform, *row)};
      RegularLoads found = regular_loads(platform, plan, row->front().load_case,
                                         headings.size() > 1 ? &memory : nullptr);
      part.include(found.envelope);
      all.include(part);
      streams.push_back(std::move(found.stream));
      for (SweepPoint& point : *row) {
        cases.push_back({.point = &point, .stream = &streams.back()});
      }
    }
  }
  const auto alike = sets_of(cases, [](const SweptCase& a, const SweptCase& b) {
    const LoadCase& one = a.point->load_case;
    const LoadCase& other = b.point->load_case;
    return one.height_m == other.height_m && std::abs(one.focus_m - other.focus_m) < same_focus_m;
  });
  include_all(
      alike.size(), [&](std::size_t i) { return load_headings(platform, plan, alike[i], stage); },
      all);
  return all;
}

LoadEnvelope load_all(const Case& input, const MethodPlan& plan, std::vector<FocusRow> rows,
                      const char* name) {
  std::vector<FocusRow*> each;
  std::size_t count = 0;
  for (FocusRow& row : rows) {
    each.push_back(&row);
    count += row.size();
  }
  Stage stage(name, count > 1 ? count : 0);
  const auto batches = sets_of(each, [](const FocusRow* a, const FocusRow* b) {
    const LoadCase& one = a->front().load_case;
    const LoadCase& other = b->front().load_case;
    return one.tp_s == other.tp_s && one.water_level_m == other.water_level_m;
  });
  LoadEnvelope all;
  include_all(
      batches.size(), [&](std::size_t i) { return load_rows(input, plan, batches[i], stage); },
      all);
  for (const FocusRow& row : rows) {
    all.points.insert(all.points.end(), row.begin(), row.end());
  }
  return all;
}

}  // namespace

double highest_level_m(const Case& input) {
  return input.sweep ? std::ranges::max(levels_of(input)) : input.loads.water_level_m;
}

std::vector<SweepPoint> loaded_cases(const Results& results) {
  if (!results.loads) {
    return {};
  }
  const LoadResults& loads = *results.loads;
  if (!loads.sweep.empty()) {
    return loads.sweep;
  }
  return {{.load_case = loads.governing,
           .force_n = loads.design.force_n.value,
           .moment_nm = loads.design.moment_nm.value}};
}

LoadEnvelope case_loads(const Case& input, const MethodPlan& plan, const LoadCase& load_case) {
  return load_all(input, plan, {{{.load_case = load_case}}}, "Loading the structure");
}

LoadEnvelope sweep_loads(const Case& input, const MethodPlan& plan,
                         const std::vector<SweepWave>& waves) {
  const auto case_of = [&](const SweepWave& wave, double level_m) {
    return LoadCase{.from_direction_deg = wave.from_direction_deg,
                    .height_m = wave.height_m,
                    .tp_s = wave.tp_s,
                    .water_level_m = level_m,
                    .focus_m = input.waves.focus_m};
  };
  if (!input.sweep) {
    return case_loads(input, plan, case_of(waves.front(), input.loads.water_level_m));
  }
  std::vector<FocusRow> rows;
  for (const double level_m : levels_of(input)) {
    for (const SweepWave& wave : waves) {
      LoadCase load_case = case_of(wave, level_m);
      FocusRow& row = rows.emplace_back();
      for (const double focus_m : foci_of(input, load_case)) {
        load_case.focus_m = focus_m;
        row.push_back({.load_case = load_case, .sea_state = wave.sea_state});
      }
    }
  }
  return load_all(input, plan, std::move(rows), "Sweeping headings, periods and levels");
}

}  // namespace stormcrest
