// The peak period that goes with a storm's Hs. It is log-normal, as in the conditional model of
// DNV-RP-C205, but is fitted to the peaks of the strongest storms alone:
//
//   ln Tp = ln c + e ln Hs + s Z,
//
// where Z is a standard normal deviate. c, e and s come from least squares. The steepness of a sea
// state is Hs over the deep-water wavelength at Tp, g Tp² / 2π.

#include "climate/joint/period_fit.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include <fmt/core.h>

#include "climate/storms/short_term.hpp"
#include "core/constants.hpp"
#include "core/math/curves.hpp"
#include "core/math/numerics.hpp"
#include "core/math/statistics.hpp"
#include "core/text.hpp"

namespace stormcrest {
namespace {

/// Two years' worth of the strongest storms.
constexpr std::size_t fewest_storms = 20;
/// DNV-RP-C205 limits the steepness of sea states to 1/15, falling to 1/25 for long periods. No
/// period may pass the first, and the median stays within the middle of that range.
constexpr double steepest_sea = 1.0 / 15;
constexpr double steepest_median = 1.0 / 20;

/// The Tp at which Hs is the given fraction of the deep-water wavelength.
double period_at_steepness(double hs_m, double steepness) {
  return std::sqrt(2 * pi * hs_m / (gravity * steepness));
}

/// For the mean JONSWAP spectrum, whose peak enhancement is 3.3: Tm01 = 0.834 Tp and Te = 0.903 Tp.
double peak_over(MeanPeriodKind kind) {
  switch (kind) {
    case MeanPeriodKind::first_moment:
      return 1 / 0.834;
    case MeanPeriodKind::energy:
      return 1 / 0.903;
    case MeanPeriodKind::zero_crossing:
      break;
  }
  return peak_over_mean_period;
}

std::optional<PeriodLaw> fit_law(const Record& record, const ClimateFit& fit,
                                 bool from_mean_period) {
  PeriodLaw law{.from_mean_period = from_mean_period};
  std::vector<double> log_heights;
  std::vector<double> log_periods;
  for (const std::size_t index : fit.strongest) {
    const Storm& storm = fit.storms[index];
    const Sample* peak = &record.samples[storm.first_sample];
    while (peak->time != storm.peak) {
      ++peak;
    }
    if (const std::optional<double> period_s = peak_period_of(*peak, from_mean_period)) {
      law.storm_hs_m.push_back(peak->hs_m);
      law.storm_tp_s.push_back(*period_s);
      log_heights.push_back(std::log(peak->hs_m));
      log_periods.push_back(std::log(*period_s));
    }
  }
  if (log_heights.size() < fewest_storms || log_heights.front() == log_heights.back()) {
    return std::nullopt;
  }
  // Extrapolated, a period must neither fall with Hs nor rise faster than at constant steepness.
  const double exponent = std::clamp(fit_line(log_heights, log_periods).slope, 0.0, 0.5);
  const auto count = static_cast<double>(log_heights.size());
  const auto mean = [&](const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / count;
  };
  const double intercept = mean(log_periods) - exponent * mean(log_heights);
  double squares = 0;
  for (std::size_t i = 0; i < log_heights.size(); ++i) {
    squares += square(log_periods[i] - intercept - exponent * log_heights[i]);
  }
  law.coefficient = std::exp(intercept);
  law.exponent = exponent;
  law.log_deviation = std::sqrt(squares / (count - 2));
  return law;
}

}  // namespace

std::optional<double> peak_period_of(const Sample& sample, bool from_mean_period) {
  if (!from_mean_period) {
    return sample.peak_period_s;
  }
  return sample.mean_period_s
             ? std::optional(peak_over(sample.mean_period_kind) * *sample.mean_period_s)
             : std::nullopt;
}

std::string tp_from_mean_text(const Record& record) {
  std::set<MeanPeriodKind> kinds;
  for (const Sample& sample : record.samples) {
    if (sample.mean_period_s) {
      kinds.insert(sample.mean_period_kind);
    }
  }
  std::vector<std::string> ratios;
  ratios.reserve(kinds.size());
  for (const MeanPeriodKind kind : kinds) {
    ratios.push_back(
        fmt::format("{:.2f} times the {}", peak_over(kind),
                    kind == MeanPeriodKind::zero_crossing
                        ? "zero-crossing period Tz"
                        : (kind == MeanPeriodKind::energy ? "energy period" : "mean period Tm01")));
  }
  return join(ratios, " or ");
}

double PeriodLaw::median_s(double hs_m) const {
  return std::max(coefficient * std::pow(hs_m, exponent),
                  period_at_steepness(hs_m, steepest_median));
}

Interval PeriodLaw::range_s(double hs_m) const {
  return {.low = period_at_deviate(*this, hs_m, -deviate_90),
          .high = period_at_deviate(*this, hs_m, deviate_90)};
}

double period_at_deviate(const PeriodLaw& law, double hs_m, double deviate) {
  return std::max(law.median_s(hs_m) * std::exp(deviate * law.log_deviation),
                  period_at_steepness(hs_m, steepest_sea));
}

std::optional<PeriodLaw> fit_period_law(const Record& record, const ClimateFit& fit) {
  const std::optional<PeriodLaw> measured = fit_law(record, fit, false);
  return measured ? measured : fit_law(record, fit, true);
}

}  // namespace stormcrest
