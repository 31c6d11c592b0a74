#include "synthetic/synthetic_sea.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "climate/ets/triangle_sampler.hpp"
#include "core/calendar.hpp"
#include "core/constants.hpp"
#include "stormcrest/climate/return_values.hpp"

namespace stormcrest::synthetic {
namespace {

constexpr double calmest_m = 0.1;

std::vector<Sample> calm_sea(const SeaOptions& options) {
  const Time end = start_of_month(options.first_year + options.years, 1);
  std::vector<Sample> samples;
  for (Time time = start_of_month(options.first_year, 1); time < end;
       time += std::chrono::hours(options.step_h)) {
    samples.push_back({.time = time, .hs_m = calmest_m});
  }
  return samples;
}

/// Times are in steps of the record.
struct Triangle {
  double peak_m = 0;
  double middle = 0;
  double half_base = 0;
};

/// Storms come from around the west, with periods scattered about a wind sea's.
void add_triangle(const Triangle& storm, Random& random, std::vector<Sample>& samples) {
  const double from_deg = std::fmod(620 + 35 * random.normal(), 360);
  const double period_factor = std::exp(0.08 * random.normal());
  // The peak falls on a sample, so that the record holds the storm's true height.
  const long peak = std::lround(storm.middle);
  const long reach = std::lround(std::floor(storm.half_base));
  for (long i = std::max(0L, peak - reach); i <= peak + reach && i < std::ssize(samples); ++i) {
    const double hs_m =
        storm.peak_m * (1 - static_cast<double>(std::abs(i - peak)) / storm.half_base);
    if (Sample& sample = samples[i]; hs_m > sample.hs_m) {
      const double tp_s = period_factor * wind_sea_peak_period_s(hs_m);
      sample.hs_m = hs_m;
      sample.peak_period_s = static_cast<float>(tp_s);
      sample.mean_period_s = static_cast<float>(tp_s * 6.6 / 8.5);
      sample.from_direction_deg = static_cast<float>(from_deg);
    }
  }
}

}  // namespace

std::vector<Sample> triangular_sea(const StormClimate& climate, const SeaOptions& options) {
  constexpr double base_scatter = 0.3;  // Standard deviation of ln b about the law.
  std::vector<Sample> samples = calm_sea(options);
  const TriangleSampler peaks(climate, 1);
  Random random(options.seed);
  for (double start = 0; start < static_cast<double>(samples.size());) {
    double peak_m = random.uniform() * peaks.per_year();
    peaks.to_heights_m({&peak_m, 1});
    const double half_base = climate.mean_base_h(peak_m) / options.step_h / 2 *
                             std::exp(base_scatter * (random.normal() - base_scatter / 2));
    add_triangle({.peak_m = peak_m, .middle = start + half_base, .half_base = half_base}, random,
                 samples);
    start += 2 * half_base;
  }
  return samples;
}

std::vector<Sample> pareto_sea(const ParetoTail& tail, const SeaOptions& options) {
  constexpr double base_h = 48;
  std::vector<Sample> samples = calm_sea(options);
  for (Sample& sample : samples) {
    sample.hs_m = tail.reference / 3;
  }
  Random random(options.seed);
  const double mean_steps = hours_per_year / options.step_h / tail.rate_per_year;
  for (double middle = mean_steps * random.gamma(1);
       middle < static_cast<double>(samples.size());) {
    const double peak_m = tail.level(1 / (tail.rate_per_year * random.uniform()));
    add_triangle({.peak_m = peak_m, .middle = middle, .half_base = base_h / options.step_h / 2},
                 random, samples);
    middle += mean_steps * random.gamma(1);
  }
  return samples;
}

std::vector<Sample> irregular_sea(const Weibull& hs, const Weather& weather,
                                  const SeaOptions& options) {
  std::vector<Sample> samples = calm_sea(options);
  Random random(options.seed);
  // White noise through the same first-order filter twice, scaled to unit variance.
  const double memory = std::exp(-options.step_h / weather.correlation_time_h);
  const double gain = std::sqrt(std::pow(1 - square(memory), 3) / (1 + square(memory)));
  double once = 0;
  double twice = 0;
  const auto next_gaussian = [&] {
    once = memory * once + random.normal();
    twice = memory * twice + once;
    return gain * twice;
  };
  for (int hour = 0; hour < 20 * weather.correlation_time_h; hour += options.step_h) {
    next_gaussian();
  }
  const Time midwinter = samples.front().time + std::chrono::days(14);
  for (Sample& sample : samples) {
    const double season = std::cos(2 * pi * hours_between(midwinter, sample.time) / hours_per_year);
    const double exceedance = std::erfc(next_gaussian() / std::numbers::sqrt2) / 2;
    sample.hs_m = std::max(0.01, hs.level_m(exceedance) * (1 + weather.seasonal_swing * season));
  }
  return samples;
}

std::vector<WindSample> wind_over(std::span<const Sample> sea, std::uint64_t seed) {
  // A fully developed sea has Hs = 0.0246 U², and a storm's is a little short of that.
  constexpr double speed_over_root_hs = 7;
  constexpr double speed_scatter = 0.1;  // Standard deviation of ln U.
  constexpr double direction_scatter_deg = 25;
  constexpr double memory = 0.95;  // From one sample to the next.
  Random random(seed);
  double gustiness = 0;
  double veer = 0;
  double from_deg = 260;
  std::vector<WindSample> wind;
  for (const Sample& sample : sea) {
    gustiness = memory * gustiness + std::sqrt(1 - square(memory)) * random.normal();
    veer = memory * veer + std::sqrt(1 - square(memory)) * random.normal();
    from_deg = sample.from_direction_deg.value_or(from_deg);
    wind.push_back({.time = sample.time,
                    .speed_ms = static_cast<float>(speed_over_root_hs * std::sqrt(sample.hs_m) *
                                                   std::exp(speed_scatter * gustiness)),
                    .from_direction_deg = static_cast<float>(
                        std::fmod(360 + from_deg + direction_scatter_deg * veer, 360)),
                    .height_m = 10});
  }
  return wind;
}

// The period and the distribution are written out again, to stay independent of the code they test.
double draw_highest_wave_m(double hs_m, double duration_h, Random& random) {
  const double period_s = 6.6 * pi * std::sqrt(hs_m / (4 * gravity));
  double rarest = 1;
  for (long waves = std::lround(duration_h * seconds_per_hour / period_s); waves > 0; --waves) {
    rarest = std::min(rarest, random.uniform());
  }
  return hs_m * std::sqrt(-1.73 / 4 * std::log(rarest));
}

std::string to_ndbc_text(std::span<const Sample> samples, std::span<const WindSample> wind) {
  std::string text =
      "#YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD   APD MWD   PRES  ATMP  WTMP  DEWP  VIS  TIDE\n"
      "#yr  mo dy hr mn degT m/s  m/s     m   sec   sec degT   hPa  degC  degC  degC  nmi    ft\n"
      "# SYNTHETIC record, simulated by stormcrest. It was not measured.\n";
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Sample& sample = samples[i];
    const std::string wind_text =
        wind.empty() ? "999 99.0"
                     : fmt::format("{:3.0f} {:4.1f}", wind[i].from_direction_deg.value_or(999),
                                   wind[i].speed_ms);
    const CivilTime time = to_civil(sample.time);
    text += fmt::format(
        "{} {:02} {:02} {:02} {:02} {} 99.0 {:5.2f} {:5.2f} {:5.2f} {:3.0f} 9999.0 "
        "999.0 "
        "999.0 999.0 99.0 99.00\n",
        time.year, time.month, time.day, time.hour, time.minute, wind_text, sample.hs_m,
        sample.peak_period_s.value_or(99), sample.mean_period_s.value_or(99),
        sample.from_direction_deg.value_or(999));
  }
  return text;
}

}  // namespace stormcrest::synthetic
