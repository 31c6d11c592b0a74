// Calibrated ETS. The published method derives the heights of its triangles from a Weibull of all
// Hs, and on real records its rare levels are passed too often. This route keeps the triangles, the
// base law b(a) and the integral for R(H), which are in storms/triangular_storms.cpp. It fits the
// heights themselves, with the predictive tail of tails/calibrated_tail.cpp.
//
// A height is a sample that is the highest within the separation on both sides. The interval is
// the central 90% of the posterior of the true level. docs/choosing-a-route.md has the evidence.

#include "climate/routes/calibrated_route.hpp"

#include <algorithm>

#include "climate/routes/cyclones.hpp"
#include "climate/routes/intervals.hpp"
#include "climate/routes/route_table.hpp"
#include "climate/routes/tabulate.hpp"
#include "climate/storms/tail_model.hpp"
#include "climate/storms/triangular_storms.hpp"
#include "records/limits.hpp"

namespace stormcrest {
namespace {

/// Far beyond the record a few heavy tails carry the predictive rate, and its level can then lie
/// above 95% of the plausible true ones. That is no fault, so the interval just reaches up to it.
Interval interval_holding(double estimate, Sampled sampled) {
  const Interval central = central_interval(estimate, std::move(sampled));
  return {.low = std::min(central.low, estimate), .high = std::max(central.high, estimate)};
}

std::shared_ptr<const StormModel> calibrated_model(const PreparedRecord& record,
                                                   const Weighting& weighting) {
  return fit_calibrated(record, weighting, learned_hs_shapes).model;
}

RouteResults analyse_calibrated(const PreparedRecord& record, Extremes& extremes) {
  const ExtremesOptions& options = record.options();
  const CalibratedStorms fit = fit_calibrated(record, record.grid().weigh_all(), learned_hs_shapes);
  RouteResults route = tabulate(Estimate::ets_calibrated, fit.model, options, extremes.warnings);
  const ShapeSpread shape = fit.tail.shape();
  extremes.calibrated = CalibratedFit{.thresholds_m = fit.tail.thresholds(),
                                      .shape = shape.mean,
                                      .shape_deviation = shape.deviation};
  if (options.draws > 0) {
    add_posterior_intervals({.posteriors = fit.tail.posteriors(),
                             .lowest_m = fit.tail.thresholds().back(),
                             .storms = fit.triangles,
                             .counted = fit.tail.lowest_threshold()},
                            interval_holding, options, route, extremes.warnings);
  }
  warn_of_outlying_storms(record, fit.tail.shape_without_prior().mean, extremes.warnings);
  return route;
}

}  // namespace

CalibratedStorms fit_calibrated(const PreparedRecord& record, const Weighting& weighting,
                                ShapeSpread prior) {
  CalibratedStorms fit{
      .tail = CalibratedTail(record.local_peaks(), record.grid(), weighting,
                             {.highest_possible = highest_possible_hs_m, .shape = prior}),
      .triangles = std::make_shared<const TriangularStorms>(record.ets().refit(weighting),
                                                            record.record().max_hs_m)};
  fit.model = std::make_shared<const TailModel>(fit.tail.cells(), fit.tail.thresholds().front(),
                                                fit.triangles, fit.tail.lowest_threshold());
  return fit;
}

const RouteMethod calibrated_route{
    .fit = calibrated_model,
    .analyse = analyse_calibrated,
    .error = {.peaks_per_year = 3,
              .shape_deviation = learned_hs_shapes.deviation,
              .predictive = true},
    .description =
        "Calibrated ETS keeps the triangular storms and their bases, and fits their heights with "
        "generalised Pareto tails above five thresholds, which leave 1 to 8 peaks a year. The rate "
        "of exceedance is averaged over the thresholds and over the posterior, with a prior on the "
        "shape that was learned from 21 sites. A level is therefore exceeded as often as its "
        "return period says, although the tail is uncertain. Each tail is bent to keep its "
        "10,000-year Hs under the same ceiling as for storm peaks, so an interval may end there."};

}  // namespace stormcrest
