// What the fit of extremes says about a record. Every record here is synthetic.

#include <cmath>

#include "stormcrest/climate/extremes.hpp"
#include "stormcrest/records/read.hpp"
#include "support/checks.hpp"
#include "support/examples.hpp"
#include "synthetic/synthetic_sea.hpp"

namespace stormcrest::test::with_warnings {
namespace {

/// Ortona's climate from the start of 1990, every three hours.
std::vector<Sample> ortona_sea(int years) {
  return synthetic::triangular_sea(ortona(), {.years = years, .step_h = 3});
}

/// A sea of 1 m from the start of 2001, with a storm of each height at even intervals.
std::vector<Sample> calm_with_storms(const std::vector<double>& peaks_m, int days_apart) {
  std::vector<double> heights_m;
  for (const double peak_m : peaks_m) {
    for (int step = -4 * days_apart; step < 4 * days_apart; ++step) {
      heights_m.push_back(std::max(1.0, peak_m * (1 - std::abs(step) / 10.0)));
    }
  }
  return series(heights_m, 3);
}

/// Raises the sea to a storm of that height, on the 15th of a month.
void add_storm(std::vector<Sample>& samples, int year, int month, double peak_m) {
  const Time peak = start_of_month(year, month) + std::chrono::days(14);
  for (Sample& sample : samples) {
    sample.hs_m =
        std::max(sample.hs_m, peak_m * (1 - std::abs(hours_between(peak, sample.time)) / 30));
  }
}

Warnings warnings_from(const std::vector<Sample>& samples, ExtremesOptions options = {}) {
  options.draws = 0;
  return analyse_extremes(make_record(samples), options).warnings;
}

}  // namespace

TEST_CASE("a record of few storms, all in one year from July, has no backtest") {
  std::vector<Sample> samples = calm_with_storms({3, 5, 4, 3.5, 6, 4.5, 2.5}, 50);
  for (Sample& sample : samples) {
    sample.time += std::chrono::days(185);
  }
  const Warnings warnings = warnings_from(samples);
  CHECK_THAT(warning(warnings, "few_storms"), Contains("has 7 storms"));
  CHECK_THAT(warning(warnings, "no_backtest"), Contains("odd and the even years"));
}

TEST_CASE("reweighting for lost winters raises the rate of storms, and says so") {
  std::vector<Sample> samples =
      synthetic::irregular_sea(alaska().hs, {.seasonal_swing = 0.4}, {.years = 10, .step_h = 3});
  std::erase_if(samples, [](const Sample& sample) {
    const CivilTime date = to_civil(sample.time);
    return date.year % 2 == 0 && (date.month <= 2 || date.month >= 11);
  });
  CHECK_THAT(warning(warnings_from(samples), "seasons_reweighted"), Contains("severe storms by +"));
}

TEST_CASE("periods that are only means, or that fall in two families, are pointed out") {
  std::vector<Sample> samples = ortona_sea(6);
  for (Sample& sample : samples) {
    sample.peak_period_s.reset();
    sample.mean_period_s = to_civil(sample.time).day % 2 == 0 ? 6.0F : 12.0F;
  }
  const Warnings warnings = warnings_from(samples);
  CHECK_THAT(warning(warnings, "tp_from_mean_period"), Contains("1.29 times"));
  CHECK_THAT(warning(warnings, "mixed_periods"), Contains("both swell and wind sea"));
}

TEST_CASE("directions in a small part of a record are said to stand for all of it") {
  std::vector<Sample> samples = ortona_sea(10);
  for (Sample& sample : samples) {
    sample.from_direction_deg =
        to_civil(sample.time).year < 1993 ? std::optional(270.0F) : std::nullopt;
  }
  CHECK_THAT(warning(warnings_from(samples), "few_directions"),
             Contains("of the 10.0 observed years"));
}

TEST_CASE("a severe storm in a year that annual maxima drop is named") {
  std::vector<Sample> samples = ortona_sea(20);
  add_storm(samples, 2000, 1, 9);
  std::erase_if(samples, [](const Sample& sample) {
    return sample.time > start_of_month(1999, 7) && sample.time < start_of_month(2000, 7) &&
           to_civil(sample.time).month != 1;
  });
  CHECK_THAT(warning(warnings_from(samples), "severe_year_unused"), Contains("9.00 m in 1999"));
}

TEST_CASE("a calm month that holds one winter's storm is named as too low") {
  std::vector<Sample> samples =
      synthetic::irregular_sea(alaska().hs, {.seasonal_swing = 0.6}, {.years = 20, .step_h = 3});
  add_storm(samples, 2000, 7, 12);
  CHECK_THAT(warning(warnings_from(samples), "subset_exceeded"),
             Contains("too low") && Contains("Jul"));
}

TEST_CASE("peaks with a very heavy tail put the fit's shape at its limit") {
  // The quantiles of a Pareto tail of shape 1, in a shuffled order.
  std::vector<double> peaks_m(37);
  for (std::size_t i = 0; i < peaks_m.size(); ++i) {
    peaks_m[i] = 3 + 0.2 * 37 / (static_cast<double>(i * 10 % 37) + 0.5);
  }
  const Warnings warnings =
      warnings_from(calm_with_storms(peaks_m, 100), {.design = Estimate::storm_peaks});
  CHECK_THAT(warning(warnings, "shape_at_limit"), Contains("the data do not settle it"));
}

TEST_CASE("a heavy tail in a short record is said to be beyond the data and beyond any sea") {
  const ParetoTail heavy{.reference = 2, .rate_per_year = 12, .scale = 0.3, .shape = 0.4};
  const Record record = make_record(
      synthetic::pareto_sea(heavy, {.years = 15, .step_h = 3, .seed = 2}), {.keep_spikes = true});
  const Warnings warnings = analyse_extremes(record, {.draws = 200}).warnings;
  CHECK_THAT(warning(warnings, "unphysical_value"), Contains("beyond any known sea"));
  CHECK_THAT(warning(warnings, "best_fit_implausible"),
             Contains("above 95% of the plausible tails"));
  const Warnings by_gumbel =
      analyse_extremes(record, {.design = Estimate::gumbel, .draws = 0}).warnings;
  CHECK_THAT(warning(by_gumbel, "other_route_higher"),
             Contains("over 5% more") && Contains("calibrated ETS"));
  // A probability of 0.1 in 100 years is a return period of 949 years.
  CHECK_THAT(warning(warnings, "long_extrapolation"), Contains("949 years is 63 times"));
}

}  // namespace stormcrest::test::with_warnings
