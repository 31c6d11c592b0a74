#include "stormcrest/study/study.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "support/checks.hpp"
#include "support/examples.hpp"
#include "support/files.hpp"
#include "synthetic/synthetic_sea.hpp"
#include "waves/crest_distribution.hpp"

namespace stormcrest::test {

TEST_CASE("Forristall's crests tend to Rayleigh's in a gentle sea and rise with steepness") {
  const CrestDistribution gentle = forristall_crests({.hs_m = 0.01, .t01_s = 10, .depth_m = 1000});
  CHECK(gentle.exceedance(0.01) == within_percent(std::exp(-8), 1));
  // S1 = 0.0512 and Ur = 0.0049, worked by hand.
  const CrestDistribution steep = forristall_crests({.hs_m = 8, .t01_s = 10, .depth_m = 100});
  CHECK(steep.scale_m == within(8 * 0.3672, 2e-3));
  CHECK(steep.power == within(1.9056, 2e-4));
  CHECK(forristall_crests({.hs_m = 8, .t01_s = 10, .depth_m = 100, .long_crested = true}).power ==
        within(1.8893, 2e-4));
  CHECK_FALSE(forristall_crests({.hs_m = 5, .t01_s = 14, .depth_m = 8}).in_range);
}

TEST_CASE("crest return values match crests drawn in simulated storms") {
  constexpr int years = 400;
  Random random(5);
  std::vector<double> crests_m{0};
  for (const Sample& sample : synthetic::triangular_sea(ortona(), {.years = years})) {
    if (sample.hs_m > 3) {
      const double tp_s = wind_sea_peak_period_s(sample.hs_m);
      const CrestDistribution crests =
          forristall_crests({.hs_m = sample.hs_m, .t01_s = 0.834 * tp_s, .depth_m = 31.5});
      const double rarest = -std::expm1(std::log(random.uniform()) * 0.777 * tp_s / 3600);
      crests_m.back() =
          std::max(crests_m.back(), crests.scale_m * std::pow(-std::log(rarest), 1 / crests.power));
    } else if (crests_m.back() > 0) {
      crests_m.push_back(0);
    }
  }
  std::sort(crests_m.rbegin(), crests_m.rend());
  Case input;
  input.climate = ortona();
  input.site = Site{.depth_m = 30};
  input.air_gap = {.tide_m = 0.5, .surge_m = 1};
  const AirGap air_gap = *run_study(input).air_gap;
  CHECK(*air_gap.return_values[0].crest_m == within_percent(crests_m[years], 3));
  CHECK(*air_gap.return_values[1].crest_m == within_percent(crests_m[years / 5], 4));
  CHECK(*air_gap.design.level_m == Approx(*air_gap.design.crest_m + 1.5));
}

TEST_CASE("largest waves are held at the breaking height, with a warning") {
  Case input;
  input.climate = ortona();
  input.site = Site{.depth_m = 30};
  const Results limited = run_study(input);
  const double deep_m = wave_return_value_m(ortona(), 10000);
  CHECK_THAT(warning(limited.warnings, "depth_limited"),
             Contains("10,000-year") && Contains("shoaled"));
  const std::vector<ReturnValue>& capped = limited.extremes->routes[0].return_values;
  CHECK(*capped.back().hmax_m ==
        within_percent(breaking_limit_m(0.92 * wind_sea_peak_period_s(deep_m / 2), 30), 0.1));
  CHECK(capped.front().hmax_m == wave_return_value_m(ortona(), 1));
}

TEST_CASE("crests in breaking seas are disowned and an impossible design wave is refused") {
  Case input;
  input.climate = alaska();
  input.site = Site{.depth_m = 38};
  input.design.breaking = BreakingRule::cap;
  CHECK_FALSE(warning(run_study(input).warnings, "crests_out_of_range").empty());
  input.climate->hs.shape = 0.9;
  CHECK_THAT(input_error_of([&] { run_study(input); }), Contains("which no sea has"));
}

TEST_CASE("a capped crest does not depend on which return period the design has") {
  Case input{.site = Site{.depth_m = 30}, .climate = alaska()};
  input.design.breaking = BreakingRule::cap;
  const auto crests_for = [&](double design_years) {
    input.extremes.criterion.given_period_years = design_years;
    return run_study(input).air_gap.value().return_values;
  };
  const std::vector<Crest> low = crests_for(5);
  const std::vector<Crest> high = crests_for(10000);
  CHECK(low.back().crest_m < 0.7 * 30);  // Without the cap it would be over 22 m.
  for (std::size_t i = 0; i < low.size(); ++i) {
    CHECK(low[i].crest_m.value() == within_percent(high[i].crest_m.value(), 0.05));
  }
}

TEST_CASE("the case chooses the route and the periods of the design wave") {
  const Scratch folder;
  std::vector<Sample> swell = synthetic::triangular_sea(ortona(), {.years = 15, .step_h = 3});
  for (Sample& sample : swell) {
    sample.peak_period_s = 1.3F * sample.peak_period_s.value_or(1);
  }
  folder.write("record.txt", synthetic::to_ndbc_text(swell));
  const auto study = [&](const std::string& design) {
    return run_study(read_case(folder.write(
        "case.toml",
        "[records]\nfiles = 'record.txt'\n[extremes]\ndraws = 50\n[design]\n" + design)));
  };
  const Results gumbel = study("method = 'annual_maxima_gumbel'");
  const DesignResults& design = *gumbel.design;
  CHECK(design.wave.height_m == gumbel.extremes->route(Estimate::gumbel)->design_height_m);
  CHECK(design.height_interval_m->high > design.wave.height_m);
  CHECK(design.wave.tp_s == gumbel.extremes->periods->median_s(*design.wave.hs_m));
  CHECK(gumbel.extremes->periods->median_s(3.3) ==
        within_percent(1.3 * wind_sea_peak_period_s(3.3), 2));
  CHECK(design.tp_range_s->low < design.wave.tp_s);
  const DesignResults wind_sea = *study("periods = 'wind_sea'").design;
  CHECK(wind_sea.wave.tp_s == wind_sea_peak_period_s(*wind_sea.wave.hs_m));
  CHECK_FALSE(wind_sea.tp_range_s);
}

}  // namespace stormcrest::test
