#include "support/load_cases.hpp"

#include <nlohmann/json.hpp>

#include "core/math/random.hpp"
#include "stormcrest/core/threads.hpp"
#include "stormcrest/report/report.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "support/examples.hpp"
#include "support/load_checks.hpp"

namespace stormcrest::test {
namespace {

/// The pile for which docs/validation.md has 911.3 kN and 32.65 MN m in a wave of 18 m and 12 s.
const std::string rough_pile =
    "site.depth = 40\n[[member]]\nfrom = [0, 0, -40]\nto = [0, 0, 30]\ndiameter = 1.5\ncm = "
    "1.2\ncd = 1.05\n";
const std::string steep_load_case = "[[load_case]]\nname = 'steep'\nheight = 18\nperiod = 12\n";

LoadCaseResult only_load_case(const std::string& text) {
  return run_case_text(text).load_cases.at(0);
}

/// A random frame with everything that a load case can load.
Case busy_case(std::uint64_t seed) {
  Random random(seed);
  const auto near = [&](double size) { return size * (2 * random.uniform() - 1); };
  Case input{.site = Site{.depth_m = 30}};
  for (int i = 0; i < 4; ++i) {
    Member& member = input.structure.members.emplace_back(
        brace({near(9), near(9), -24 + near(6)}, {near(6), near(6), 5 + near(9)}, 1.2 + near(0.5)));
    member.group = i % 2 == 0 ? "even" : "odd";
  }
  input.structure.coefficients = CoefficientRule::dnv;
  input.structure.end_pressure = true;
  input.structure.deck = {.underside_m = 6, .top_m = 12, .length_x_m = 9, .length_y_m = 7};
  input.structure.wind_areas = {{"module", {.z = 20}, 8, 90, 60, 1.5}};
  input.structure.wetted_areas = {{"landing", {.x = 3}, 6, 9, 4, 1.2, 2}};
  input.load_cases = {{.name = "busy",
                       .height_m = 11 + near(1),
                       .period_s = 10 + near(1),
                       .from_direction_deg = 180 + near(180),
                       .water_level_m = near(1),
                       .current_m_s = 0.6 + near(0.5),
                       .wind_speed_m_s = 30}};
  return input;
}

}  // namespace

TEST_CASE("a load case needs only a site and a structure, and sets our load beside the claim") {
  const Results results = run_case_text(rough_pile + steep_load_case +
                                        "claimed_force = 800e3\nclaimed_moment = 32650\n");
  const LoadCaseResult& found = results.load_cases.at(0);
  CHECK_FALSE(results.design);
  CHECK(found.load.force_n == within_percent(911.3e3, 0.2));
  CHECK(found.load.moment_nm == within_percent(32.65e6, 0.2));
  CHECK(found.force_ratio.value() == within_percent(911.3 / 800, 0.2));
  CHECK(found.in_range);
  CHECK_THAT(warning(results.warnings, "claim_exceeded"),
             Contains("\"steep\"") && Contains("base shear is 14%"));
  CHECK_THAT(warning(results.warnings, "claim_implausible"), Contains("moment") && Contains("N m"));
  CHECK(only_load_case(rough_pile + steep_load_case + "claimed_force = 900e3\n").warnings.empty());
  const Results two = run_case_text(rough_pile + steep_load_case +
                                    "claimed_force = 800e3\n[[load_case]]\nname = 'worse'\nheight "
                                    "= 18\nperiod = 12\nclaimed_force = 500e3\n");
  CHECK_THAT(warning(two.warnings, "claim_exceeded"), Contains("Load case \"worse\""));
  CHECK_THAT(refusal_of_case("site.depth = 40\n" + steep_load_case),
             Contains("need a [site] and a structure"));
  CHECK_THAT(refusal_of_case(rough_pile + "[[load_case]]\nname = 'A'\nheight = 30\nperiod = 9\n"),
             Contains("load case \"A\"") && Contains("breaking limit"));
}

TEST_CASE("a linear wave's parts and crest position are those of the closed form") {
  // F = Fi sin(phase) + Fd cos²(phase) peaks at sin(phase) = Fi / 2 Fd before the crest.
  const LoadCaseResult found =
      only_load_case(rough_pile + "[[load_case]]\ntheory = 'airy'\nheight = 12\nperiod = 12\n");
  const double k = wavenumber(12, 40);
  const double inertia_n = 1.2 * 1025 * 9.81 * pi * square(0.75) * 6 * std::tanh(40 * k);
  const double drag_n = 1.05 * 1025 * 9.81 * 1.5 * 144 / 16 * (1 + 80 * k / std::sinh(80 * k));
  const double sine = inertia_n / (2 * drag_n);
  CHECK(found.load.force_n == within_percent(drag_n + inertia_n * sine / 2, 0.05));
  CHECK(found.force_crest_position_m == within(-std::asin(sine) / k, pi / k / 256));
  const double phase = -k * found.force_crest_position_m;
  CHECK(found.parts.inertia.force_n == within_percent(inertia_n * std::sin(phase), 0.1));
  CHECK(found.parts.drag.force_n == within_percent(drag_n * square(std::cos(phase)), 0.1));
  CHECK_FALSE(found.in_range);
}

TEST_CASE("a load case takes the study's current and level unless it has its own") {
  const std::string site = "site.water_level = 2\ncurrent.speed = 1\n" + rough_pile;
  const double stated_n =
      only_load_case(rough_pile + steep_load_case + "current = 1\nwater_level = 2\n").load.force_n;
  CHECK(only_load_case(site + steep_load_case).load.force_n == Approx(stated_n));
  CHECK(only_load_case(site + steep_load_case + "current = 0\nwater_level = 0\n").load.force_n ==
        within_percent(911.3e3, 0.2));
  const LoadCaseResult unshifted =
      only_load_case(site + steep_load_case + "water_level = 0\ndoppler = false\n");
  CHECK(unshifted.wave.length_m == within(210.63, 0.01));
  CHECK(unshifted.load.force_n > 1.2 * 911.3e3);
}

TEST_CASE("the parts and the groups of a load case add up to its load, on any number of threads") {
  const Case input = busy_case(GENERATE(1, 2, 3));
  const Results results = run_study(input);
  const LoadCaseResult& found = results.load_cases.at(0);
  for (const auto quantity : {&BaseLoad::force_n, &BaseLoad::moment_nm}) {
    const LoadParts& parts = found.parts;
    CHECK(parts.drag.*quantity + parts.inertia.*quantity + parts.end_pressure.*quantity +
              parts.wind.*quantity + parts.deck.*quantity ==
          Approx(found.load.*quantity));
    double sum = 0;
    for (const LoadShare& group : found.groups) {
      sum += group.load.*quantity;
    }
    CHECK(sum == Approx(found.load.*quantity));
  }
  CHECK(found.groups.size() == 4);
  const ThreadLimit one(1);
  CHECK(to_json(run_study(input)) == to_json(results));
}

TEST_CASE("each changed assumption gives the load of a case that states it") {
  const Case input = busy_case(GENERATE(4, 5));
  const LoadCaseResult found = run_study(input).load_cases.at(0);
  const auto check = [&](LoadAssumption assumption, const char* value, const auto& change) {
    INFO(value);
    Case other = input;
    other.loads.sensitivity = false;
    change(other, other.load_cases[0]);
    const BaseLoad stated = run_study(other).load_cases.at(0).load;
    CHECK(varied(found, assumption, value).force_n == within_percent(stated.force_n, 0.5));
    CHECK(varied(found, assumption, value).moment_nm == within_percent(stated.moment_nm, 0.5));
    CHECK(stated.force_n != found.load.force_n);
  };
  using Stated = StatedLoadCase;
  check(LoadAssumption::theory, "airy",
        [](Case&, Stated& wave) { wave.theory = WaveTheory::airy; });
  check(LoadAssumption::theory, "stokes5",
        [](Case&, Stated& wave) { wave.theory = WaveTheory::stokes5; });
  check(LoadAssumption::acceleration, "local",
        [](Case&, Stated& wave) { wave.acceleration = Acceleration::local; });
  check(LoadAssumption::doppler, "false", [](Case&, Stated& wave) { wave.doppler = false; });
  check(LoadAssumption::kinematics_factor, "0.9",
        [](Case&, Stated& wave) { wave.kinematics_factor = 0.9; });
  check(LoadAssumption::coefficients, "api",
        [](Case& other, Stated&) { other.structure.coefficients = CoefficientRule::api; });
  check(LoadAssumption::end_pressure, "false",
        [](Case& other, Stated&) { other.structure.end_pressure = false; });
  check(LoadAssumption::marine_growth, "0.1", [](Case& other, Stated&) {
    other.structure.zones = {{.top_m = 2, .marine_growth_m = 0.1}};
  });
}

TEST_CASE("the load of the design wave has the design wave's return period") {
  Case input{.site = Site{.depth_m = 60}, .climate = ortona(), .structure = {{pile(1.5, -60)}}};
  input.extremes.criterion.given_period_years = 200;
  input.loads.long_term = false;
  const Results design = run_study(input);
  const DesignLoad& load = design.loads->design;
  REQUIRE(load.force_n.basis == LoadBasis::stream_function);
  // The designer's own wave is another one, and the second claim is beyond any wave.
  input.load_cases = {{.height_m = wave_return_value_m(ortona(), 50),
                       .period_s = 13,
                       .claimed_force_n = load.force_n.value,
                       .claimed_moment_nm = load.moment_nm.value},
                      {.height_m = 12, .period_s = 10, .claimed_force_n = 9 * load.force_n.value}};
  const Results results = run_study(input);
  const LoadCaseRarity rarity = results.load_cases.at(0).rarity.value();
  CHECK(rarity.wave_years.value() == within_percent(50, 0.1));
  CHECK(rarity.claimed_force_years.value() == within_percent(200, 2));
  CHECK(rarity.claimed_moment_years.value() == within_percent(200, 2));
  CHECK_FALSE(results.load_cases.at(1).rarity->claimed_force_years);
  CHECK_THAT(warning(results.warnings, "no_return_period"),
             Contains("claimed force") && Contains("above"));
}

TEST_CASE("a deck has an air gap at each return period, and a load where the crest reaches it") {
  const Results results = run_case_text(
      "climate = {u = 0.94, w = 0.56, a10 = 3.3, b10 = 61, base_law = 'linear'}\nloads.long_term = "
      "false\n"
      "air_gap.tide = 1\nwind.speed = 30\ndeck = {underside = 11, top = 20, size = [30, 20]}\n" +
      rough_pile);
  const DeckResults& deck = results.further_loads.deck.value();
  REQUIRE(deck.return_values.size() == results.air_gap->return_values.size());
  for (std::size_t i = 0; i < deck.return_values.size(); ++i) {
    const double gap_m = 11 - results.air_gap->return_values[i].level_m.value();
    CHECK(deck.return_values[i].air_gap_m.value() == Approx(gap_m));
    CHECK((deck.return_values[i].load->force_n > 0) == (gap_m < 0));
  }
  CHECK_THAT(warning(results.warnings, "wave_in_deck"), Contains("use the total load"));
  const TotalLoad& total = results.further_loads.total.value();
  CHECK(total.deck.force_n == deck.design.load->force_n);
  CHECK(total.wind.force_n > 0);
  CHECK(total.load.force_n ==
        Approx(results.loads->design.force_n.value + total.wind.force_n + total.deck.force_n));
}

TEST_CASE("a deck that is clear at the design period is hit at a longer period of the sweep") {
  const std::string frame = "deck = {underside = 11.7, top = 20, size = [30, 20]}\n" + rough_pile;
  const std::string wave = "design = {height = 18, tp = 13.0483}\n";
  // raschii gives the wave of the design period a crest of 11.62 m.
  const DeckClearance alone = run_case_text(wave + frame).further_loads.deck.value().design;
  CHECK(alone.air_gap_m.value() == within(11.7 - 11.62, 0.005));

  const std::string current = GENERATE("", "current.speed = 1\n");
  const Results swept =
      run_case_text(wave + current + "sweep = {headings = 1, tp = [13.0483, 16]}\n" + frame);
  const double period_s = 16 * swept.design->period_s / 13.0483;
  const LoadCaseResult stated = only_load_case(
      current + frame + fmt::format("[[load_case]]\nheight = 18\nperiod = {}\n", period_s));
  REQUIRE(stated.air_gap_m.value() < 0);
  const DeckClearance& deck = swept.further_loads.deck.value().design;
  CHECK(deck.air_gap_m.value() == within(stated.air_gap_m.value(), 0.005));
  CHECK(deck.load.value().force_n == within_percent(stated.parts.deck.force_n, 1));
  CHECK(swept.further_loads.total.value().load.force_n >= 0.995 * stated.load.force_n);
  CHECK_THAT(warning(swept.warnings, "wave_in_deck"), Contains("use the total load"));
}

TEST_CASE("the wave in the deck is API's silhouette load, in a load case and in a design wave") {
  // raschii gives this wave a crest of 11.62 m and a velocity of 8.419 m/s there.
  const std::string deck =
      "deck = {underside = 9, top = 20, size = [30, 20], equipment = 'moderate'}\n";
  const double head_n_m = 1025.0 / 2 * square(0.95 * 8.419 + 1) * (11.62 - 9);
  const std::string flow = "current.speed = 1\nloads.kinematics_factor = 0.95\n" + rough_pile;
  const auto deck_part = [&](const char* heading) {
    return only_load_case(deck + flow + steep_load_case + "doppler = false\n" + heading).parts.deck;
  };
  CHECK(deck_part("").force_n == within_percent(2.0 * 20 * head_n_m, 0.3));
  CHECK(deck_part("").moment_nm == within_percent(2.0 * 20 * head_n_m * (40 + 10.31), 0.3));
  CHECK(deck_part("from_direction = 0").force_n == within_percent(2.0 * 30 * head_n_m, 0.3));
  CHECK(deck_part("from_direction = 45").force_n ==
        within_percent(1.5 * 50 / std::sqrt(2) * head_n_m, 0.3));
  const Results design = run_case_text(deck + "design = {height = 18, tp = 13.0483}\n" + flow);
  CHECK(design.further_loads.deck->design.load->force_n ==
        within_percent(2.0 * 20 * head_n_m, 0.3));
  const LoadCaseResult dry = only_load_case("deck = {underside = 13, top = 20, size = 9}\n" +
                                            rough_pile + steep_load_case);
  CHECK(dry.air_gap_m.value() == within(13 - 11.62, 0.005));
  CHECK(dry.parts.deck.force_n == 0);
}

TEST_CASE("a steep wave has one breaking limit, and its impact stays beside the design load") {
  const std::string pile_in_30_m =
      "site.depth = 30\n[[member]]\nfrom = [0, 0, -30]\nto = [0, 0, 25]\ndiameter = 1.5\ncm = "
      "2\ncd = 1\n";
  const Results results = run_case_text("design = {height = 17, tp = 10.8735874}\n" + pile_in_30_m);
  const RegularWave wave({.height_m = 17, .period_s = 10}, {.depth_m = 30});
  const PileLoads alone = check_pile({.diameter_m = 1.5, .cm = 2, .cd = 1}, wave);
  CHECK(results.loads->design.force_n.value == within_percent(alone.force_n, 0.2));
  const double limit_m = wave.shape().breaking_height_m;
  CHECK(results.loads->ranges.breaking_height_m == Approx(limit_m));
  CHECK(results.loads->stream_wave->breaking_height_m == Approx(limit_m));
  CHECK(results.kinematics->breaking_height_m == Approx(limit_m));
  CHECK(RegularWave({.theory = WaveTheory::airy, .height_m = 17, .period_s = 10}, {.depth_m = 30})
            .shape()
            .breaking_height_m == limit_m);

  const BreakingImpact& impact = results.further_loads.impact.value();
  const double celerity = wave.shape().celerity_m_s;
  CHECK(impact.force_n ==
        Approx(0.46 * wave.shape().crest_m * 1025 * 0.75 * square(celerity) * 2 * pi));
  CHECK(impact.moment_nm == Approx(impact.force_n * (30 + 0.77 * wave.shape().crest_m)));
  CHECK(impact.duration_s == Approx(13 * 0.75 / (32 * celerity)));
  CHECK(alone.impact.value().force_n == Approx(impact.force_n));
  CHECK_THAT(warning(results.warnings, "breaking_impact"), Contains("in no other load"));
  CHECK_FALSE(
      run_case_text("design = {height = 12, tp = 11}\n" + pile_in_30_m).further_loads.impact);

  const Results capped =
      run_case_text("design = {height = 22, tp = 10.8735874, breaking = 'cap'}\n" + pile_in_30_m);
  const RegularWaveShape& loaded = capped.loads->stream_wave.value();
  CHECK(loaded.crest_m - loaded.trough_m == Approx(capped.design->wave.height_m));
  CHECK(capped.design->wave.height_m >= 0.95 * limit_m);
}

TEST_CASE("a rule for high KC puts a monopile out of range, and the dnv rule does not") {
  const auto monopile = [](const std::string& rule) {
    return run_case_text(
        "site.depth = 20\ndesign = {height = 6, tp = 13.05}\nload_case = [{height = 6, period = "
        "12}]\n"
        "[[member]]\nfrom = [0, 0, -20]\nto = [0, 0, 25]\ndiameter = 6\ncoefficients = '" +
        rule + "'\n");
  };
  const Results low = monopile(GENERATE("api_rough", "api_smooth", "reynolds"));
  CHECK_FALSE(low.loads->design.in_range);
  CHECK_FALSE(low.loads->method(LoadMethod::stream_function)->total.in_range);
  CHECK_FALSE(low.load_cases.at(0).in_range);
  CHECK_THAT(warning(low.warnings, "coefficients_out_of_range"),
             Contains("out of range") && Contains("\"dnv\""));
  const Results right = monopile("dnv");
  CHECK((right.loads->design.in_range && right.load_cases.at(0).in_range));
  CHECK(right.loads->design.force_n.value > 1.15 * low.loads->design.force_n.value);
}

TEST_CASE("areas that nothing loads are pointed out") {
  const std::string area = "[{centre = [0, 0, 2], height = 4, area = 9, cd = 1}]\n";
  CHECK_THAT(warning(run_case_text("wind_area = " + area + rough_pile + steep_load_case).warnings,
                     "areas_left_out"),
             Contains("no wind"));
  const std::string windy_deck =
      "wind.speed = 30\ndeck = {underside = 20, top = 28, size = [30, 20]}\n" + rough_pile +
      steep_load_case;
  CHECK_THAT(warning(run_case_text(windy_deck).warnings, "areas_left_out"),
             Contains("[[wind_area]]"));
  CHECK(warning(run_case_text("wind_area = " + area + windy_deck).warnings, "areas_left_out")
            .empty());
  const Results wide =
      run_case_text("site.depth = 40\ndesign = {height = 6, tp = 9}\nwetted_area = " + area +
                    "member = [{from = [0, 0, -40], to = [0, 0, 9], diameter = 30}]\n");
  CHECK_THAT(warning(wide.warnings, "areas_left_out"), Contains("wide member"));
}

TEST_CASE("the JSON names every member that a warning is about") {
  Case input{.site = Site{.depth_m = 30}, .load_cases = {{.height_m = 5, .period_s = 9}}};
  for (int i = 0; i < 8; ++i) {
    input.structure.members.push_back(moved(pile(1, -30), {.x = 3.0 * i}));
    input.structure.members.back().name = "pile " + std::to_string(i);
  }
  const Results results = run_study(input);
  CHECK_THAT(warning(results.warnings, "default_coefficients"), Contains("and 3 more"));
  const nlohmann::json first = nlohmann::json::parse(to_json(results))["warnings"][0];
  CHECK(first["names"].size() == 8);
  CHECK_THAT(first["message"].get<std::string>(), Contains("\"pile 6\" and \"pile 7\""));
}

}  // namespace stormcrest::test
