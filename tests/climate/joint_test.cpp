// The truth here is a pair of independent Gaussian processes z1 and z2, of which Hs and the second
// quantity are linear functions. Every projection of them is the same process, so the true contour
// is the circle z1² + z2² = β², where Rice's formula gives β for a return period.

#include "climate/joint/contours.hpp"
#include "climate/joint/joint_tables.hpp"
#include "climate/joint/wind_fit.hpp"
#include "climate/tails/local_peaks.hpp"
#include "climate/tails/tail_mixture.hpp"
#include "core/constants.hpp"
#include "core/math/batch.hpp"
#include "core/wind_profile.hpp"
#include "support/checks.hpp"
#include "support/examples.hpp"

namespace stormcrest::test::in_gaussian_sea {
namespace {

constexpr int step_h = 3;
constexpr double memory = 0.88;
constexpr double no_depth_limit_m = 1e9;

double beta(double years) {
  const double next_correlation = 2 * memory / (1 + square(memory));
  const double crossings = std::acos(next_correlation) / (2 * pi) * hours_per_year / step_h;
  return std::sqrt(2 * std::log(crossings * years));
}

double true_hs_m(double z1) {
  return 6 + z1;
}

double true_wind_ms(double z1, double z2) {
  return 16 + 2 * z1 + 1.5 * z2;
}

constexpr double wind_deviation_ms = 2.5;

double true_hs_times_tp(double z1, double z2) {
  return 78 + 11 * z1 + 2 * z2;
}

Record gaussian_sea(int years, std::uint64_t seed) {
  Random random(seed);
  const double gain = std::sqrt(std::pow(1 - square(memory), 3) / (1 + square(memory)));
  Point2 once{};
  Point2 twice{};
  std::vector<Sample> samples = series(std::vector<double>(years * 2922UL), step_h);
  WindRecord wind;
  for (Sample& sample : samples) {
    for (std::size_t i = 0; i < 2; ++i) {
      once[i] = memory * once[i] + random.normal();
      twice[i] = memory * twice[i] + once[i];
    }
    const double z1 = gain * twice[0];
    const double z2 = gain * twice[1];
    sample.hs_m = true_hs_m(z1);
    sample.peak_period_s = static_cast<float>(true_hs_times_tp(z1, z2) / sample.hs_m);
    wind.samples.push_back({.time = sample.time,
                            .speed_ms = static_cast<float>(true_wind_ms(z1, z2)),
                            .height_m = 10});
  }
  Record record = make_record(samples, {.keep_spikes = true});
  record.storm_threshold_m = true_hs_m(1);
  record.wind = wind;
  return record;
}

/// Over the directions that face higher Hs, how far the line reaches in the plane of z1 and z2.
std::vector<double> reaches(const ContourLine& line,
                            const std::function<double(ContourPoint)>& z2) {
  std::vector<double> found;
  for (int degrees = -90; degrees <= 90; degrees += 15) {
    double reach = 0;
    for (const ContourPoint& point : line.points) {
      reach = std::max(reach, (point.hs_m - true_hs_m(0)) * std::cos(radians(degrees)) +
                                  z2(point) * std::sin(radians(degrees)));
    }
    found.push_back(reach);
  }
  return found;
}

/// One side of a 30-year record has a standard error near 0.1 at 10 years, and the scaling to the
/// table's values adds that of another.
void check_circle(const std::vector<double>& found, double radius) {
  double mean = 0;
  for (const double reach : found) {
    CHECK(reach == within(radius, 0.4));
    mean += reach / static_cast<double>(found.size());
  }
  CHECK(mean == within(radius, 0.2));
}

WindSeries wind_of(const Record& record) {
  Warnings none;
  return hourly_wind(record, none);
}

}  // namespace

TEST_CASE("the contours of a Gaussian sea are its circle of equal rarity") {
  const Record record = gaussian_sea(30, GENERATE(1, 2));
  const double radius = beta(10);
  ContourRequest request{.targets = {{.years = 10, .hs_m = true_hs_m(radius)}},
                         .highest_hs_m = no_depth_limit_m};
  const Contour periods = fit_period_contour(record, ContourPeriod::peak, request, {}).contour;
  check_circle(reaches(periods.lines.at(0),
                       [](ContourPoint at) {
                         return (at.hs_m * at.paired - true_hs_times_tp(at.hs_m - 6, 0)) / 2;
                       }),
               radius);
  CHECK(periods.lines[0].points.front().hs_m == Approx(true_hs_m(radius)));

  request.targets[0].second = true_wind_ms(0, 0) + wind_deviation_ms * radius;
  const Contour winds = fit_wind_contour(record, wind_of(record), request, {}).contour;
  const ContourLine& line = winds.lines.at(0);
  check_circle(
      reaches(line,
              [](ContourPoint at) { return (at.paired - true_wind_ms(at.hs_m - 6, 0)) / 1.5; }),
      radius);
  CHECK(line.points.front().hs_m == Approx(true_hs_m(radius)));
  CHECK(std::ranges::max(line.points, {}, &ContourPoint::paired).paired ==
        Approx(*request.targets[0].second));

  // Each side is passed once a year, and the whole contour several times as often.
  const HeldOutCount& yearly = winds.backtest.at(0);
  CHECK(yearly.counted == within_percent(30, 25));
  CHECK(yearly.storms_outside > 3 * yearly.counted);
}

TEST_CASE("the wind's intervals hold the true return values, and its associated wind is true") {
  constexpr int records = 20;
  int held = 0;
  double mean_ms = 0;
  double associated_ms = 0;
  const double true_ms = true_wind_ms(0, 0) + wind_deviation_ms * beta(20);
  for (int seed = 1; seed <= records; ++seed) {
    const Record record = gaussian_sea(20, seed);
    Warnings warnings;
    const WindValue value = fit_wind(record, wind_of(record),
                                     {{.years = 20, .hs_m = true_hs_m(beta(20))}}, {}, warnings)
                                .return_values.at(0);
    held +=
        value.speed_interval_ms->low < true_ms && true_ms < value.speed_interval_ms->high ? 1 : 0;
    mean_ms += *value.speed_ms / records;
    associated_ms += *value.associated_ms / records;
  }
  CHECK(held >= 15);  // Fewer of 20 has a chance of 1% at a coverage of 90%.
  CHECK(mean_ms == within_percent(true_ms, 2));
  CHECK(associated_ms == within_percent(true_wind_ms(beta(20), 0), 2));
}

TEST_CASE("wind that is stronger in the even years fails its backtest") {
  Record record = gaussian_sea(20, 3);
  Warnings warnings;
  fit_wind(record, wind_of(record), {}, {}, warnings);
  CHECK(warnings.empty());
  for (WindSample& sample : record.wind.samples) {
    sample.speed_ms *= to_civil(sample.time - std::chrono::days(181)).year % 2 == 0 ? 1.2F : 1;
  }
  fit_wind(record, wind_of(record), {}, {}, warnings);
  CHECK_THAT(warning(warnings, "joint_backtest_failed"), Contains("wind speed"));
}

TEST_CASE("wind is brought to 10 m and to the mean of an hour") {
  Record record = make_record(series({1, 1, 1, 1}));
  for (int i = 0; i < 13; ++i) {
    // By hand, 20 m/s at 10 m is 20 [1 + 0.0573 √4 ln 0.4] = 17.900 m/s at 4 m.
    record.wind.samples.push_back({.time = record.samples[0].time + std::chrono::minutes(10 * i),
                                   .speed_ms = i % 2 == 0 ? 16.9F : 18.9F});
  }
  record.sources = {{.format = "NDBC standard"}};
  Warnings warnings;
  const WindSeries wind = hourly_wind(record, warnings);
  CHECK(wind.beside(1)->speed_ms == within(20, 0.01));
  CHECK(wind.beside(3) == nullptr);
  CHECK_THAT(warning(warnings, "assumed_wind_height"), Contains("taken as 4 m"));
  record.sources = {{.format = "table"}};
  CHECK(wind_of(record).beside(1)->speed_ms == within(17.9, 0.01));
}

TEST_CASE("the tables by wind speed have the conditional means and the misalignment") {
  Record record = gaussian_sea(10, 4);
  for (std::size_t i = 0; i < record.samples.size(); ++i) {
    record.samples[i].from_direction_deg = 350;
    record.wind.samples[i].from_direction_deg = i % 4 == 0 ? 290 : 20;
  }
  const WindSeries wind = wind_of(record);
  const ContourLine diamond{.points = {{9, 15}, {5, 35}, {1, 15}, {5, 5}, {9, 15}}};
  const std::vector<WindBin> bins = wind_bins(record, wind, 10, diamond);
  // The regression of z1 on the wind has the slope 2 / 2.5², and the bin's mean wind is 18.85 m/s.
  CHECK(bins.at(9).speeds_ms.low == 18);
  CHECK(*bins[9].mean_hs_m == within(true_hs_m(0.32 * 2.85), 0.05));
  const auto in_bin = std::ranges::count_if(record.wind.samples, [](const WindSample& sample) {
    return sample.speed_ms >= 18 && sample.speed_ms < 20;
  });
  CHECK(bins[9].fraction == within(static_cast<double>(in_bin) / 29220, 1e-4));
  CHECK(*bins[9].severe_hs_m == Approx(9 - 4 * 3.0 / 20));
  CHECK(*bins[7].severe_hs_m == 9);
  CHECK_FALSE(bins[0].severe_hs_m);
  CHECK(bins.back().speeds_ms.high == 36);
  CHECK(misalignment_deg(10) == -60);
  CHECK(bins[9].misalignment[10] == within_percent(bins[9].fraction / 4, 10));
  CHECK(bins[9].misalignment[1] == within_percent(bins[9].fraction * 3 / 4, 5));

  double mean_at_hub_ms = 0;
  for (const WindBin& bin : wind_bins(record, wind, 100, std::nullopt)) {
    mean_at_hub_ms += bin.fraction * (bin.speeds_ms.low + 1);
  }
  CHECK(mean_at_hub_ms == within_percent(wind_speed_at(16, 100, 3600), 1.5));

  const std::vector<Scatter> sectors = scatter_by_sector(record, 8);
  CHECK(sectors.at(0).fractions == scatter_of(record)->fractions);
  CHECK(sectors.at(7).fractions.empty());
}

TEST_CASE("the peaks of a projection are the local peaks of its series, with gaps and ties") {
  Random random(GENERATE(1, 2, 3));
  std::vector<JointSample> samples;
  Time time = start_of_month(2001, 1);
  for (int i = 0; i < 5000; ++i) {
    time += std::chrono::hours(random.uniform() < 0.01 ? 70 : 1 + random.index_below(3));
    samples.push_back(
        {.time = time, .at = {std::round(9 * random.normal()), std::round(9 * random.normal())}});
  }
  const std::chrono::hours reach(48);
  const std::vector<Point2> directions{{1, 0}, {-2, 1}};
  const ProjectedPeaks projected(samples, directions, reach);
  for (std::size_t d = 0; d < directions.size(); ++d) {
    std::vector<Observation> values;
    values.reserve(samples.size());
    for (const JointSample& sample : samples) {
      values.push_back({.time = sample.time, .value = HalfPlane{directions[d]}.excess(sample.at)});
    }
    std::vector<Observation> expected = local_peaks(values, &Observation::value, reach);
    std::ranges::stable_sort(expected, std::greater<>(), &Observation::value);
    CHECK(times_of(projected.highest(d, 10'000)) == times_of(expected));
    const std::vector<Observation> top = projected.highest(d, 30);
    REQUIRE(top.size() >= 30);
    CHECK(times_of(top) == times_of(std::span(expected).first(top.size())));
  }
}

TEST_CASE("a mixture's rates and levels are those of its tails, one by one") {
  Random random(GENERATE(1, 2, 3, 4));
  const double heaviest = GENERATE(-0.3, 0.5);
  std::vector<WeightedTail> tails;
  tails.reserve(37);
  for (int i = 0; i < 37; ++i) {
    tails.push_back({.tail = {.reference = random.uniform(3, 5),
                              .rate_per_year = random.uniform(1, 8),
                              .scale = random.uniform(0.5, 2),
                              .shape = i == 0 && heaviest > 0 ? 0 : random.uniform(-0.5, heaviest),
                              .knee = 9,
                              .bend = i % 2 * random.uniform(0, 0.1)},
                     .weight = 1.0 / 37});
  }
  const std::vector<double> years{0.01, 1, 10'000, 2, 100};
  const std::vector<std::optional<double>> levels = TailMixture(tails).levels(5, years);
  CHECK_FALSE(levels[0]);
  for (std::size_t i = 1; i < years.size(); ++i) {
    double rate = 0;
    for (const WeightedTail& part : tails) {
      rate += part.weight * part.tail.rate_above(levels[i].value());
    }
    CHECK(rate * years[i] == within(1, 1e-4));
  }
}

TEST_CASE("the likelihood on a grid is that of each of its cells") {
  Random random(5);
  TailSample sample{.reference = 4, .years = 20};
  for (int i = 0; i < 150; ++i) {
    sample.peaks.push_back({.value = 4 + random.gamma(1), .weight = i % 2 == 0 ? 0.5 : 1.5});
  }
  const std::vector<double> shapes{-0.5, -0.1, 0, 1e-7, 0.3};
  const std::vector<double> log_scales{-2, 0, 0.3, 2};
  const std::vector<double> grid = likelihoods(sample, shapes, log_scales).log_values;
  REQUIRE(grid.size() == 20);
  for (std::size_t i = 0; i < grid.size(); ++i) {
    const double alone = likelihood(sample, log_scales[i % 4], shapes[i / 4]).log_value;
    CHECK(std::max(grid[i], -1e9) == within(std::max(alone, -1e9), 1e-9));
  }
  std::vector<double> values{1e-300, 0.5, 1, 2, 3, 1e10, 1e300};
  const std::vector<double> original = values;
  log_of_each(values);
  exp_of_each(values);
  CHECK_THAT(values, Catch::Approx(original).epsilon(1e-12));
}

}  // namespace stormcrest::test::in_gaussian_sea
