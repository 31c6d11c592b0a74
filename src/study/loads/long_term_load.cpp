// The load that is exceeded once in R years by any wave of any storm. It is a response-based
// long-term analysis in the manner of Tromans and Vanderschuren (1995), OTC 7683, with the load of
// the wave group in place of their generic load model.
//
// 1. The peak load F(H, Tp) is computed on a grid of wave heights and peak periods, and inverted to
//    H(F, Tp), the height of the wave that gives the load F.
// 2. In a sea state (Hs, Tp) the load has ν(Tp) peaks a second, and each exceeds F with the chance
//    P(s H(F, Tp); Hs) that a wave exceeds that height. The group is only the mean form of the sea
//    around a high wave, so the share s ≤ 1 allows for the scatter about it. It is the factor that
//    gives the linearised load its exact Gaussian distribution; see loads/linear_response.cpp.
// 3. A storm passes F with the chance 1 - exp Σ ν Δt ln(1 - P), summed over its sea states. That is
//    added up over the storms of the design route, and averaged over their log-normal periods.
// 4. F is solved for a yearly rate of 1 / R.
//
// The same is done for the design load with its stream-function wave, with s = 1 and one peak in
// each wave. The larger of the two results is kept.
//
// With directional criteria, sector i has the share pi of the storms, and a wave from it gives ri
// times the load that it would from the mapped heading. The rate is then Σ pi λ(F / ri), where λ
// is that of step 3.

#include "study/loads/long_term_load.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "climate/storms/storm_model.hpp"
#include "core/constants.hpp"
#include "core/parallel.hpp"
#include "core/progress.hpp"
#include "core/require.hpp"
#include "loads/linear_response.hpp"
#include "study/loads/design_load.hpp"
#include "study/loads/sector_loads.hpp"

namespace stormcrest {
namespace {

/// The load is smooth in log period and nearly a power of the height, so a coarse grid is enough.
constexpr int period_count = 6;
constexpr std::array<double, 4> height_fractions{0.45, 0.62, 0.8, 1};
/// The grid's highest wave, over the design wave. Higher ones are extrapolated.
constexpr double highest_mapped_wave = 1.25;

/// The grid's periods run from a short one in a weak storm to a long one in a severe storm. Hs is
/// given over the design wave's height, where the design sea state has about 0.5.
struct PeriodLimit {
  double hs_over_height = 0;
  double deviate = 0;
};
constexpr PeriodLimit shortest_period{.hs_over_height = 0.3, .deviate = -2};
constexpr PeriodLimit longest_period{.hs_over_height = 0.7, .deviate = 3};

/// If all of a record's storms have one period, the grid still needs some width to interpolate in.
constexpr double least_period_span = 1.05;

/// Storms count from a sixth of the design wave's height, since a short period can load a wide body
/// more than a high wave does, up to an Hs that is too rare to matter.
constexpr double calmest_peak_divisor = 6;
constexpr double severest_peak_factor = 1.3;

/// The integral over the storms' periods has four steps to a standard deviation, out to three.
constexpr double steps_per_deviation = 4;
constexpr int deviate_steps = 12;

/// A load against wave height at one peak period, as logarithms.
struct LoadCurve {
  std::vector<double> log_heights{};
  std::vector<double> log_loads{};
  double group_share = 1;  ///< As in ResponseStatistics.
  double peaks_per_s = 0;

  /// The curve is kept rising, so that it can be inverted.
  void add(double height_m, double load) {
    const double log_load = std::log(std::max(load, 1e-12));
    log_heights.push_back(std::log(height_m));
    log_loads.push_back(log_loads.empty() ? log_load : std::max(log_load, log_loads.back() + 1e-6));
  }

  /// ln H of the wave that is as rare as the load. The curve is continued by at most a factor of
  /// e².
  double log_height_for(double load) const {
    return std::clamp(interpolate(log_loads, log_heights, std::log(load)), log_heights.front() - 2,
                      log_heights.back() + 2) +
           std::log(group_share);
  }
};

struct LoadCurves {
  LoadCurve in_group{};  ///< With the scatter of real waves about the group's mean form.
  LoadCurve steep{};     ///< The design load, with the stream function; empty if that adds nothing.
};

struct PeriodNode {
  double tp_s = 0;
  double breaking_height_m = 0;
  LoadCurves force{};
  LoadCurves moment{};
};

PeriodNode map_period(const Case& input, double design_m, const MethodPlan& plan,
                      LoadCase load_case) {
  const std::vector<bool>& wide = plan.by_diffraction;
  const auto wide_count = std::count(wide.begin(), wide.end(), true);
  Platform platform(input, load_case.water_level_m, load_case.tp_s);
  if (wide_count > 0) {
    platform.solve_diffraction(std::abs(load_case.focus_m));
  }
  PeriodNode node{.tp_s = load_case.tp_s, .breaking_height_m = platform.breaking_height_m()};

  load_case.height_m = std::min(design_m, platform.height_scale_m());
  const LinearResponse response =
      linear_response(platform.structure(), wide, platform.group(load_case),
                      platform.group_options(), platform.panel());
  // A linear load peaks both ways in each of its cycles.
  node.force.in_group = {.group_share = response.force.group_share,
                         .peaks_per_s = 2 / response.force.mean_period_s};
  node.moment.in_group = {.group_share = response.moment.group_share,
                          .peaks_per_s = 2 / response.moment.mean_period_s};
  node.force.steep.peaks_per_s = node.moment.steep.peaks_per_s = peak_over_mean_period / node.tp_s;
  for (const double fraction : height_fractions) {
    load_case.height_m =
        fraction * std::min(highest_mapped_wave * design_m, platform.height_scale_m());
    const WaveGroup group = platform.group(load_case);
    const std::optional<GroupPeak> peak = platform.peak_of(group);
    CaseLoads loads;
    const auto add_to = [&](LoadCurve LoadCurves::*curve, const MethodPlan& methods) {
      const DesignLoad load =
          design_loads(platform.structure(), methods, loads,
                       stream_peaks(platform.structure(), methods, loads), load_case)
              .front();
      (node.force.*curve).add(load_case.height_m, load.force_n.value);
      (node.moment.*curve).add(load_case.height_m, load.moment_nm.value);
    };
    const auto load_in = [&](MethodWave wave, const StreamWave& stream) {
      Loading loading = platform.loading(group, stream);
      loading.group_peak = peak ? &*peak : nullptr;
      for (const LoadMethodKind* kind : method_table) {
        if (kind->wave != wave || kind->role == DesignRole::none) {
          continue;
        }
        if (std::optional<MethodOutcome> found = load_by(*kind, loading)) {
          loads[kind->method] = std::move(found->history);
        }
      }
    };
    load_in(MethodWave::group, {});
    add_to(&LoadCurves::in_group,
           {.by_diffraction = wide, .slender_weights = std::vector<double>(wide.size())});
    if (std::ranges::any_of(plan.slender_weights, [](double weight) { return weight > 0; })) {
      const StreamWave stream = platform.stream_wave(load_case);
      if (!stream.wave) {
        reject("the stream function has no wave of {:.1f} m with Tp = {:.1f} s", load_case.height_m,
               node.tp_s);
      }
      load_in(MethodWave::stream_function, stream);
      add_to(&LoadCurves::steep, plan);
    }
  }
  return node;
}

std::vector<PeriodNode> map_loads(const Case& input, const DesignClimate& climate,
                                  const MethodPlan& plan, const LoadCase& governing) {
  const double height_m = climate.route.design_height_m;
  const Range periods_s = mapped_periods_s(climate);
  std::vector<PeriodNode> nodes(period_count);
  parallel_for(nodes.size(), [&](std::size_t i) {
    LoadCase load_case = governing;
    load_case.tp_s = periods_s.low * std::pow(periods_s.high / periods_s.low,
                                              static_cast<double>(i) / (period_count - 1));
    nodes[i] = map_period(input, height_m, plan, load_case);
  });
  return nodes;
}

/// The yearly rate of storms in which a load is exceeded.
class LoadRate {
 public:
  LoadRate(const DesignClimate& climate, const std::vector<PeriodNode>& nodes,
           const std::function<const LoadCurve&(const PeriodNode&)>& curve_of)
      : climate_(climate) {
    const double height_m = climate.route.design_height_m;
    storms_ = climate.route.model->storms().storms_between(
        {.low = height_m / calmest_peak_divisor, .high = severest_peak_factor * height_m});
    for (const PeriodNode& node : nodes) {
      curves_.push_back(curve_of(node));
      log_periods_.push_back(std::log(node.tp_s));
      limits_m_.push_back(node.breaking_height_m);
      peaks_per_s_.push_back(curves_.back().peaks_per_s);
    }
  }

  double operator()(double load) const {
    std::vector<double> log_heights(curves_.size());
    for (std::size_t i = 0; i < curves_.size(); ++i) {
      log_heights[i] = curves_[i].log_height_for(load);
    }
    const Spline log_height(log_periods_, log_heights);
    const HeightModel& heights = HeightModel::of(climate_.height_law);
    // A storm keeps its place in the distribution of periods throughout.
    const int steps = climate_.periods.law ? deviate_steps : 0;
    double rate = 0;
    double weights = 0;
    for (int step = -steps; step <= steps; ++step) {
      const double deviate = step / steps_per_deviation;
      const double weight = std::exp(-square(deviate) / 2);
      weights += weight;
      rate += weight * storm_rate(storms_, [&](double hs_m) {
                const double at = std::clamp(std::log(climate_.periods.at_deviate_s(hs_m, deviate)),
                                             log_periods_.front(), log_periods_.back());
                const double height_m = std::exp(log_height(at));
                if (height_m > interpolate(log_periods_, limits_m_, at)) {
                  return 0.0;  // Such a wave breaks, so it never comes.
                }
                return mean_wave_period_h(hs_m) * seconds_per_hour *
                       interpolate(log_periods_, peaks_per_s_, at) *
                       heights.log_below(height_m / hs_m);
              });
    }
    return rate / weights;
  }

 private:
  const DesignClimate& climate_;
  std::vector<StormClass> storms_;
  std::vector<LoadCurve> curves_;
  std::vector<double> log_periods_;
  std::vector<double> limits_m_;
  std::vector<double> peaks_per_s_;
};

double load_with_period(const DesignClimate& climate, const std::vector<PeriodNode>& nodes,
                        LoadCurves PeriodNode::*quantity, const std::vector<SectorLoad>& sectors,
                        double years) {
  double highest = 0;
  for (const auto kind : {&LoadCurves::in_group, &LoadCurves::steep}) {
    const auto curve_of = [&](const PeriodNode& node) -> const LoadCurve& {
      return node.*quantity.*kind;
    };
    const std::vector<double>& typical = curve_of(nodes[period_count / 2]).log_loads;
    if (typical.empty()) {
      continue;
    }
    const LoadRate as_mapped(climate, nodes, curve_of);
    const auto rate = [&](double load) {
      double sum = 0;
      for (const SectorLoad& sector : sectors) {
        sum += sector.storm_share * as_mapped(load / sector.load_ratio);
      }
      return sum;
    };
    // The search starts far under the mapped loads and may end far above them.
    const std::optional<double> load = find_first_crossing(
        [&](double value) { return -std::log(std::max(rate(value) * years, 1e-9)); },
        {.low = std::exp(typical.front()) / 20, .high = 100 * std::exp(typical.back())}, 1.5);
    if (!load) {
      reject("no load has a return period of {:.3g} years in this climate's storms", years);
    }
    highest = std::max(highest, *load);
  }
  return highest;
}

}  // namespace

Range mapped_periods_s(const DesignClimate& climate) {
  const auto period_at = [&](PeriodLimit limit) {
    return climate.periods.at_deviate_s(limit.hs_over_height * climate.route.design_height_m,
                                        limit.deviate);
  };
  const double shortest_s = period_at(shortest_period);
  return {.low = shortest_s,
          .high = std::max(period_at(longest_period), least_period_span * shortest_s)};
}

LongTermLoad long_term_load(const Case& input, const DesignClimate& climate, const MethodPlan& plan,
                            const LoadResults& loads) {
  const DesignLoad& design = loads.design;
  const SectorLoads forces = sector_loads(input, climate.sectors, plan, loads.sweep,
                                          &SweepPoint::force_n, design.force_n.load_case);
  const SectorLoads moments = sector_loads(input, climate.sectors, plan, loads.sweep,
                                           &SweepPoint::moment_nm, design.moment_nm.load_case);
  const Stage stage("Finding the long-term load");
  const double years = input.extremes.criterion.return_period_years();
  const LoadCase& force_case = forces.reference;
  const LoadCase& moment_case = moments.reference;
  const std::vector<PeriodNode> force_nodes = map_loads(input, climate, plan, force_case);
  const bool alike = moment_case.from_direction_deg == force_case.from_direction_deg &&
                     moment_case.water_level_m == force_case.water_level_m &&
                     moment_case.focus_m == force_case.focus_m;
  const std::vector<PeriodNode> moment_nodes =
      alike ? force_nodes : map_loads(input, climate, plan, moment_case);
  LongTermLoad found{.return_period_years = years};
  parallel_invoke({[&] {
                     found.force_n = load_with_period(climate, force_nodes, &PeriodNode::force,
                                                      forces.sectors, years);
                   },
                   [&] {
                     found.moment_nm = load_with_period(climate, moment_nodes, &PeriodNode::moment,
                                                        moments.sectors, years);
                   }});
  return found;
}

}  // namespace stormcrest
