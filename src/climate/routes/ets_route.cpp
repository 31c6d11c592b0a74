// The route of equivalent triangular storms (ETS), as published. The model is in ets/ets_model.cpp
// and its fit in ets/ets_fitter.cpp. This file adds the intervals, which the publications lack.
//
// Whole July-June years are drawn with replacement and refitted: a block bootstrap. A resample
// never holds a storm above the record's highest, so alone it covers the truth only three times in
// four. Records are therefore also simulated from the fit, half as many. The interval is
//
//   estimate × exp(-bias ± t s),
//
// where the bias is the simulations' mean error in log, s is the larger of the two standard
// deviations in log, and t is Student's 95% point for the number of years.

#include <algorithm>
#include <cmath>

#include "climate/ets/ets_model.hpp"
#include "climate/routes/intervals.hpp"
#include "climate/routes/prepared_record.hpp"
#include "climate/routes/route_table.hpp"
#include "climate/routes/tabulate.hpp"
#include "core/math/statistics.hpp"
#include "core/warnings.hpp"

namespace stormcrest {
namespace {

/// Four years have only 35 different resamples.
constexpr std::size_t fewest_years_to_resample = 5;

struct LogSpread {
  double bias = 0;
  double deviation = 0;
};

LogSpread log_spread(const std::vector<double>& values, double estimate) {
  const auto count = static_cast<double>(values.size());
  double sum = 0;
  double squares = 0;
  for (const double value : values) {
    sum += std::log(value / estimate);
    squares += square(std::log(value / estimate));
  }
  return {.bias = sum / count,
          .deviation = std::sqrt(std::max(0.0, squares - square(sum) / count) / (count - 1))};
}

void add_resampled_intervals(const EtsFitter& fitter, const StormClimate& fitted,
                             const ExtremesOptions& options, RouteResults& route,
                             Warnings& warnings) {
  const MonthGrid& grid = fitter.grid();
  const std::vector<std::size_t> years = grid.observed_years();
  if (years.size() < fewest_years_to_resample) {
    warn(warnings, "no_intervals",
         "ETS has no intervals, because resampling needs data in {} July-June years. The error of "
         "its values is unknown, so use a longer record.",
         fewest_years_to_resample);
    return;
  }
  Random random(options.seed);
  std::vector<std::vector<int>> repeats(options.draws, std::vector<int>(grid.years()));
  for (std::vector<int>& resample : repeats) {
    for (std::size_t i = 0; i < years.size(); ++i) {
      ++resample[years[random.index_below(years.size())]];
    }
  }
  const std::vector<double> periods = periods_of(options);
  const TriangleSampler sampler = fitter.sampler_for(fitted);
  const auto make_draw = [&](std::size_t i) {
    const bool simulated = i >= repeats.size();
    Random own(options.seed * 0x9E3779B97F4A7C15 + i);
    const EtsModel model(simulated ? fitter.refit_simulated(fitted, sampler, own)
                                   : fitter.refit(grid.weigh(repeats[i])));
    return Draw{.hs_m = levels_with_periods([&](double hs_m) { return model.peaks_per_year(hs_m); },
                                            model.hs_range_m(), periods),
                .hmax_m = levels_with_periods(
                    [&](double height_m) { return model.waves_per_year(height_m); },
                    model.wave_range_m(), periods),
                .simulated = simulated};
  };
  // Resampling n years understates a variance by (n - 1) / n.
  const auto count = static_cast<double>(years.size());
  const double deviate = student_deviate_90(count - 1) * std::sqrt(count / (count - 1));
  const auto rule = [&](double estimate, const Sampled& sampled) {
    const LogSpread simulated = log_spread(sampled.simulated, estimate);
    const double margin =
        deviate * std::max(log_spread(sampled.drawn, estimate).deviation, simulated.deviation);
    return Interval{.low = estimate * std::exp(-simulated.bias - margin),
                    .high = estimate * std::exp(margin - simulated.bias)};
  };
  add_intervals(make_draw, rule,
                {.method = IntervalMethod::resampled_years,
                 .seed = options.seed,
                 .draws = options.draws,
                 .simulations = options.draws / 2},
                options.design, route, warnings);
}

std::shared_ptr<const StormModel> fit_ets(const PreparedRecord& record,
                                          const Weighting& weighting) {
  return std::make_shared<const EtsModel>(record.ets().refit(weighting));
}

RouteResults analyse_ets(const PreparedRecord& record, Extremes& extremes) {
  const ExtremesOptions& options = record.options();
  RouteResults route = tabulate(Estimate::ets, std::make_shared<const EtsModel>(extremes.climate),
                                options, extremes.warnings);
  if (options.draws > 0) {
    add_resampled_intervals(record.ets(), extremes.climate, options, route, extremes.warnings);
  } else {
    warn(extremes.warnings, "no_intervals",
         "There are no intervals, because the number of draws is 0. To get them, leave draws at "
         "its default.");
  }
  return route;
}

}  // namespace

// The top 1% of the time holds several storms a year, and the Weibull bends little. The rate comes
// from the storms' durations. These figures give false alarms at about the right rate in
// simulation.
const RouteMethod ets_route{
    .fit = fit_ets,
    .analyse = analyse_ets,
    .error = {.peaks_per_year = 3, .shape_deviation = 0.15, .rate_variance = 1}};

}  // namespace stormcrest
