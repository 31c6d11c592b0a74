#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/calendar.hpp"
#include "core/math/statistics.hpp"
#include "core/text.hpp"
#include "report/sections/sections.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

Chart threshold_chart(const PeaksFit& fit, std::string label, double ThresholdTrial::*value,
                      Interval ThresholdTrial::*interval) {
  Series line{.label = "Estimate"};
  Series band{.label = "90% interval", .mark = Mark::band};
  for (const ThresholdTrial& trial : fit.trials) {
    line.add(trial.threshold_m, trial.*value);
    band.add(trial.threshold_m, interval != nullptr ? (trial.*interval).low : trial.*value,
             interval != nullptr ? (trial.*interval).high : trial.*value);
  }
  const Series chosen{.label = "Threshold used",
                      .mark = Mark::dashed,
                      .ink = Ink::orange,
                      .x = {fit.threshold_m, fit.threshold_m},
                      .y = {*std::min_element(band.y.begin(), band.y.end()),
                            *std::max_element(band.y_high.begin(), band.y_high.end())}};
  Chart chart{
      .x = {.label = "Threshold (m)"}, .y = {.label = std::move(label)}, .series = {line, chosen}};
  if (interval != nullptr) {
    chart.series.push_back(band);
  }
  return chart;
}

Figure thresholds_figure(const PeaksFit& fit) {
  return {
      .name = "thresholds",
      .caption =
          "The fit of storm peaks over other thresholds. Where the model holds, the mean excess "
          "follows a straight line, and the shape and the 100-year Hs stay level.",
      .picture = plot(
          {threshold_chart(fit, "Mean excess (m)", &ThresholdTrial::mean_excess_m,
                           &ThresholdTrial::mean_excess_interval_m),
           threshold_chart(fit, "Shape", &ThresholdTrial::shape, &ThresholdTrial::shape_interval),
           threshold_chart(fit, "100-year Hs (m)", &ThresholdTrial::hs_100_years_m, nullptr)},
          {.columns = 3, .row_px = 190})};
}

Chart peaks_chart(const PeaksFit& fit) {
  Series observed{.label = "Observed", .mark = Mark::rings, .ink = Ink::black};
  Series fitted = series_for(Estimate::storm_peaks);
  for (std::size_t rank = 0; rank < fit.peaks.size(); ++rank) {
    const double variate = -std::log(chance_above(rank, fit.peaks.size()));
    observed.add(variate, fit.peaks[rank].hs_m);
    fitted.add(variate, fit.threshold_m + fit.scale_m * bent_variate(variate, fit.shape));
  }
  return {.title = "Storm peaks",
          .x = {.label = "Exponential variate, −ln(1 − F)"},
          .y = {.label = "Hs (m)"},
          .series = {observed, fitted}};
}

std::vector<double> used_maxima_m(const AnnualFit& fit) {
  std::vector<double> maxima_m;
  for (const AnnualMaximum& year : fit.years) {
    if (year.used) {
      maxima_m.push_back(year.hs_m);
    }
  }
  std::sort(maxima_m.rbegin(), maxima_m.rend());
  return maxima_m;
}

Chart annual_chart(const AnnualFit& fit) {
  const std::vector<double> maxima_m = used_maxima_m(fit);
  Series observed{.label = "Observed", .mark = Mark::rings, .ink = Ink::black};
  Series gev = series_for(Estimate::gev);
  Series gumbel = series_for(Estimate::gumbel);
  for (std::size_t rank = 0; rank < maxima_m.size(); ++rank) {
    const double variate = -std::log(-std::log1p(-chance_above(rank, maxima_m.size())));
    observed.add(variate, maxima_m[rank]);
    gev.add(variate, fit.gev.location_m + fit.gev.scale_m * bent_variate(variate, fit.gev.shape));
    gumbel.add(variate, fit.gumbel.location_m + fit.gumbel.scale_m * variate);
  }
  return {.title = "Annual maxima",
          .x = {.label = "Gumbel variate, −ln(−ln F)"},
          .y = {.label = "Hs (m)"},
          .series = {observed, gev, gumbel}};
}

Paragraph annual_sentence(const Results& results) {
  const AnnualFit& fit = *results.extremes->annual;
  return {fmt::format(
      "Annual maxima are taken from {} of {}, which start on 1 {}. Any others miss too much of "
      "their storm season. The GEV distribution has a location of {:.2f} m, a scale of {:.3f} m "
      "and a shape of {:.3f}. The Gumbel distribution has a location of {:.2f} m and a scale of "
      "{:.3f} m. The fits allow for gaps, so they may lie a little above the points.",
      used_maxima_m(fit).size(), count_of(fit.years.size(), "year"),
      month_names.at(results.input.extremes.year_start_month - 1), fit.gev.location_m,
      fit.gev.scale_m, fit.gev.shape, fit.gumbel.location_m, fit.gumbel.scale_m)};
}

}  // namespace

Paragraph peaks_sentence(const Results& results) {
  const PeaksFit& fit = *results.extremes->peaks;
  const ExtremesOptions& options = results.input.extremes;
  return {fmt::format(
      "Storm peaks are the {} above the {} threshold of {:.2f} m that are at least {:g} h apart. "
      "There are {:.2f} a year. Their generalised Pareto tail has a shape of {:.3f} and a scale of "
      "{:.3f} "
      "m.",
      count_of(fit.peaks.size(), "peak"), options.threshold_m ? "given" : "automatic",
      fit.threshold_m, options.separation_h, fit.rate_per_year, fit.shape, fit.scale_m)};
}

std::vector<Block> tail_blocks(const Results& results) {
  const Extremes& extremes = *results.extremes;
  std::vector<Block> blocks{Subheading{"Storm peaks and annual maxima"}};
  std::vector<Chart> charts;
  if (extremes.peaks) {
    blocks.emplace_back(peaks_sentence(results));
    charts.push_back(peaks_chart(*extremes.peaks));
  }
  if (extremes.route(Estimate::gev) != nullptr && extremes.route(Estimate::gumbel) != nullptr) {
    blocks.emplace_back(annual_sentence(results));
    charts.push_back(annual_chart(*extremes.annual));
  }
  if (charts.empty()) {
    return {};
  }
  blocks.emplace_back(
      Figure{.name = "tail-fits",
             .caption = "The fits of storm peaks and annual maxima against the data, where F is "
                        "the chance of a lower value. The section \"Return values\" sets the "
                        "chosen route against the observed storms.",
             .picture = plot(charts, {.columns = charts.size(), .row_px = 230})});
  if (extremes.peaks && extremes.peaks->trials.size() > 1) {
    blocks.emplace_back(thresholds_figure(*extremes.peaks));
  }
  return blocks;
}

}  // namespace stormcrest
