#include "climate/design_route.hpp"
#include "climate/ets/ets_model.hpp"
#include "climate/routes/route_table.hpp"
#include "climate/storms/sea_state_duration.hpp"
#include "climate/storms/triangular_storms.hpp"
#include "climate/tails/calibrated_tail.hpp"
#include "climate/tails/local_peaks.hpp"
#include "core/constants.hpp"
#include "support/checks.hpp"
#include "support/examples.hpp"
#include "synthetic/synthetic_sea.hpp"

namespace stormcrest::test {
namespace {

Extremes calibrated_extremes(std::vector<Sample> samples, int draws = 0) {
  return analyse_design_route(make_record(std::move(samples), {.keep_spikes = true}),
                              {.design = Estimate::ets_calibrated, .draws = draws});
}

/// A synthetic sea with stormy northern winters, and four great storms in one month.
std::vector<Sample> sea_with_great_storms(int month) {
  std::vector<Sample> samples = synthetic::irregular_sea(
      {.shape = 2, .scale_m = 1.2}, {.seasonal_swing = 0.25}, {.years = 20, .step_h = 3});
  for (const int year : {1993, 1998, 2005, 2007}) {
    const Time peak = start_of_month(year, month) + std::chrono::days(9);
    for (Sample& sample : samples) {
      const double part = 1 - std::abs(hours_between(peak, sample.time)) / 30;
      sample.hs_m = std::max(sample.hs_m, part * (8 + 0.3 * (year - 1993)));
    }
  }
  return samples;
}

}  // namespace

TEST_CASE("the table of routes is in the order of their enumerators") {
  for (std::size_t i = 0; i < route_table.size(); ++i) {
    CHECK(static_cast<std::size_t>(route_table[i].estimate) == i);
  }
}

TEST_CASE("triangles on the published tail give back the published waves and persistence") {
  // With a base that does not vary, the published rate of peaks is the exact integral.
  const StormClimate climate{
      .hs = {.shape = 1.46, .scale_m = 2.53}, .a10_m = 8.3, .b10_h = 57, .c1 = 1};
  const EtsModel published(climate);
  const TriangularStorms triangles(climate, 15);
  const ScalarFunction peaks = [&](double hs_m) { return published.peaks_per_year(hs_m); };
  const auto waves_per_year = [&](double height_m) {
    const PeakWeights wave = triangles.weights_for_wave(height_m);
    double rate = 0;
    for (std::size_t i = 0; i < wave.weights.size(); ++i) {
      rate += wave.weights[i] * peaks(wave.levels_m[i]);
    }
    return rate;
  };
  for (const double years : {1.0, 100.0, 10000.0}) {
    const double height_m = level_with_period(waves_per_year, {15, 60}, years);
    CHECK(height_m == within_percent(wave_return_value_m(climate, years), 0.2));
    const double hs_m = hs_return_value_m(climate, years);
    CHECK(*triangles.persistence_h(hs_m, peaks) ==
          within_percent(persistence_h(climate, hs_m), 0.2));
  }
}

TEST_CASE("a calibrated tail recovers the levels of any long series, in any unit") {
  struct Gust {
    Time time;
    double speed = 0;
    double exposure_h = 72;
  };
  // Independent exponential values three days apart, so the R-year level is 40 + 6 ln(121.75 R).
  Random random(4);
  std::vector<Gust> gusts(60000);
  for (std::size_t i = 0; i < gusts.size(); ++i) {
    gusts[i] = {.time = start_of_month(1900, 1) + std::chrono::days(3 * i),
                .speed = 40 + 6 * random.gamma(1)};
  }
  const double years = 72.0 * static_cast<double>(gusts.size()) / hours_per_year;
  const MonthGrid grid(MonthlyHours::of(gusts, years), {}, SeasonalCorrection::never);
  const CalibratedTail tail(local_peaks(gusts, &Gust::speed, std::chrono::hours(48)), grid,
                            grid.weigh_all(), {.highest_possible = 300});
  const std::vector<WeightedTail> cells = tail.cells();
  const auto per_year = [&](double speed) {
    double rate = 0;
    for (const WeightedTail& cell : cells) {
      rate += cell.weight * cell.tail.rate_above(speed);
    }
    return rate;
  };
  CHECK(level_with_period(per_year, {tail.thresholds().front(), 200}, 50) ==
        within_percent(40 + 6 * std::log(121.75 * 50), 2));
  CHECK(tail.shape().mean == within(0, 0.06));
}

TEST_CASE("calibrated values rise with the period, lie in their intervals and scale with the sea") {
  const auto seed = static_cast<std::uint64_t>(GENERATE(range(1, 7)));
  Random random(seed);
  std::vector<Sample> samples = synthetic::pareto_sea(
      {.reference = 1, .rate_per_year = 20, .scale = 0.2, .shape = random.uniform(-0.3, 0.15)},
      {.years = 2 + static_cast<int>(random.index_below(30)), .step_h = 3, .seed = seed});
  const std::vector<ReturnValue> values = calibrated_extremes(samples, 100).routes[0].return_values;
  for (Sample& sample : samples) {
    sample.hs_m *= 1.25;
  }
  const std::vector<ReturnValue> scaled = calibrated_extremes(samples).routes[0].return_values;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const ReturnValue& value = values[i];
    CHECK((i == 0 || value.hs_m > values[i - 1].hs_m));
    CHECK(value.hs_interval_m.value().low <= value.hs_m.value());
    CHECK(value.hs_interval_m.value().high >= value.hs_m.value());
    CHECK(value.hmax_interval_m.value().low <= value.hmax_m.value());
    CHECK(value.hmax_interval_m.value().high >= value.hmax_m.value());
    CHECK(value.persistence_h > 0);
    CHECK(scaled[i].hs_m.value() == within_percent(1.25 * *value.hs_m, 0.1));
  }
}

TEST_CASE("repeating each sample hourly in half of a record leaves the calibrated values alone") {
  const std::vector<Sample> coarse =
      synthetic::irregular_sea({.shape = 1.3, .scale_m = 1.5}, {}, {.years = 20, .step_h = 3});
  std::vector<Sample> mixed = coarse;
  for (std::size_t i = coarse.size() / 2; i < coarse.size(); ++i) {
    for (const int hours : {-1, 1}) {
      mixed.push_back({.time = coarse[i].time + std::chrono::hours(hours), .hs_m = coarse[i].hs_m});
    }
  }
  const RouteResults before = calibrated_extremes(coarse).routes[0];
  const RouteResults after = calibrated_extremes(mixed).routes[0];
  CHECK(after.model->hs_return_value_m(100) ==
        within_percent(before.model->hs_return_value_m(100), 0.1));
  CHECK(after.design_height_m == within_percent(before.design_height_m, 0.5));
}

TEST_CASE("a longer sea state has the root mean square of its parts, and never spans a gap") {
  std::vector<Sample> samples = series({2, 2, 3, 5, 4, 2, 2, 2, 2, 2});
  samples.back().time += std::chrono::hours(30);
  samples.back().hs_m = 1;
  const Record hourly = make_record(samples, {.keep_spikes = true});
  CHECK(averaged_over(hourly, 3).samples[3].hs_m == Approx(std::sqrt((9 + 25 + 16) / 3.0)));
  CHECK(averaged_over(hourly, 2).max_hs_m == Approx(std::sqrt((4.5 + 25 + 8) / 2)));
  CHECK(averaged_over(hourly, 1).max_hs_m == 5);
  CHECK(averaged_over(hourly, 3).samples[8].hs_m == 2);
  CHECK(averaged_over(hourly, 3).samples[9].hs_m == 1);
  CHECK_THAT(input_error_of([&] { averaged_over(hourly, 0.5); }),
             Contains("set sea_state_hours to 1 or more"));
}

TEST_CASE("great storms are called cyclones only in the warm season") {
  const Warnings september = calibrated_extremes(sea_with_great_storms(9)).warnings;
  CHECK_THAT(warning(september, "tropical_cyclones"),
             Contains("12.2 m in Sep 2007") && Contains("hindcast"));
  const Warnings january = calibrated_extremes(sea_with_great_storms(1)).warnings;
  CHECK(warning(january, "tropical_cyclones").empty());
  CHECK_THAT(warning(january, "storms_stand_apart"), Contains("12.2 m in Jan 2007"));

  std::vector<Sample> southern = sea_with_great_storms(8);
  for (Sample& sample : southern) {
    sample.time += std::chrono::days(182);
  }
  CHECK_THAT(warning(calibrated_extremes(southern).warnings, "tropical_cyclones"),
             Contains("Feb 2008"));
}

}  // namespace stormcrest::test
