#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/sections.hpp"

namespace stormcrest {
namespace {

Chart threshold_chart(const PeaksFit& fit, std::string label, double ThresholdTrial::*value,
                      Interval ThresholdTrial::*interval) {
  Series line;
  Series band{.label = "90% interval", .mark = Mark::band};
  for (const ThresholdTrial& trial : fit.trials) {
    line.add(trial.threshold_m, trial.*value);
    band.add(trial.threshold_m, interval != nullptr ? (trial.*interval).low : trial.*value);
    band.y_high.push_back(interval != nullptr ? (trial.*interval).high : trial.*value);
  }
  const Series chosen{.label = "Threshold used",
                      .mark = Mark::dashed,
                      .ink = Ink::orange,
                      .x = {fit.threshold_m, fit.threshold_m},
                      .y = {*std::min_element(band.y.begin(), band.y.end()),
                            *std::max_element(band.y_high.begin(), band.y_high.end())}};
  Chart chart{.x = {.label = "Threshold (m)"},
              .y = {.label = std::move(label)},
              .series = {line, chosen},
              .height_px = 200};
  if (interval != nullptr) {
    chart.series.push_back(band);
  }
  return chart;
}

Figure annual_figure(const AnnualFit& fit) {
  Series used{.label = "Used", .mark = Mark::dots};
  Series unused{.label = "Too little of the storm season", .mark = Mark::rings, .ink = Ink::orange};
  for (const AnnualMaximum& year : fit.years) {
    (year.used ? used : unused).add(year.year, year.hs_m);
  }
  return {.caption = "The highest Hs of each year.",
          .chart = {.x = {.label = "Year in which it starts", .scale = Scale::years},
                    .y = {.label = "Hs (m)", .low = 0},
                    .series = {used, unused},
                    .height_px = 230}};
}

}  // namespace

Paragraph peaks_sentence(const Results& results) {
  const PeaksFit& fit = *results.extremes->peaks;
  const ExtremesOptions& options = results.input.extremes;
  return {
      fmt::format("Storm peaks: {} over the {} threshold of {:.2f} m, {:g} h apart, {:.2f} a year; "
                  "generalised Pareto shape {:.3f}, scale {:.3f} m.",
                  fit.peaks.size(), options.threshold_m ? "given" : "automatic", fit.threshold_m,
                  options.separation_h, fit.rate_per_year, fit.shape, fit.scale_m)};
}

Section tails_section(const Results& results) {
  const Extremes& extremes = *results.extremes;
  Section section{.heading = "Storm peaks and annual maxima"};
  std::vector<Block>& blocks = section.blocks;
  if (extremes.peaks) {
    blocks.emplace_back(peaks_sentence(results));
  }
  if (extremes.peaks && extremes.peaks->trials.size() > 1) {
    const PeaksFit& fit = *extremes.peaks;
    blocks.emplace_back(Figure{
        .caption =
            "Mean excess over the threshold. It follows a straight line where the model holds.",
        .chart = threshold_chart(fit, "Mean excess (m)", &ThresholdTrial::mean_excess_m,
                                 &ThresholdTrial::mean_excess_interval_m)});
    blocks.emplace_back(Figure{
        .caption =
            "Stability of the shape. It stays level, within its interval, where the model holds.",
        .chart = threshold_chart(fit, "Shape", &ThresholdTrial::shape,
                                 &ThresholdTrial::shape_interval)});
    blocks.emplace_back(Figure{.caption = "Stability of the best-fit 100-year Hs.",
                               .chart = threshold_chart(fit, "100-year Hs (m)",
                                                        &ThresholdTrial::hs_100_years_m, nullptr)});
  }
  if (extremes.route(Estimate::gev) != nullptr && extremes.route(Estimate::gumbel) != nullptr) {
    const AnnualFit& fit = *extremes.annual;
    const auto used = std::count_if(fit.years.begin(), fit.years.end(),
                                    [](const AnnualMaximum& year) { return year.used; });
    blocks.emplace_back(Paragraph{
        fmt::format("Annual maxima: {} of {}, starting in month {}. GEV location {:.2f} m, scale "
                    "{:.3f} m, shape {:.3f}; Gumbel location {:.2f} m, scale {:.3f} m.",
                    used, count_of(fit.years.size(), "year"),
                    results.input.extremes.year_start_month, fit.gev.location_m, fit.gev.scale_m,
                    fit.gev.shape, fit.gumbel.location_m, fit.gumbel.scale_m)});
    blocks.emplace_back(annual_figure(fit));
  }
  return section;
}

}  // namespace stormcrest
