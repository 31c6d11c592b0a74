// A user's program of release 1, which calls each public function. It must compile and run, as it
// stands, against every later release.

#include <iostream>

#include "stormcrest/stormcrest.hpp"

namespace {

using namespace stormcrest;
using Values = std::vector<double>;

Values climate_values(const std::filesystem::path& file) {
  const Record record = make_record(read_record({file}).samples, {.keep_spikes = true});
  const Record part = read_sources({{.paths = {file}, .options = {}}}, {.keep = {}});
  const StormClimate climate = fit_storm_climate(record, {.base_law = BaseLaw::exponential});
  const Extremes extremes = analyse_extremes(record, {.draws = 20, .seed = 2});
  const ExtremeModel& model = *extremes.route(Estimate::storm_peaks)->model;
  const DesignCriterion criterion{.probability = 0.1, .lifetime_years = 100};
  return {part.observed_years,
          find_storms(record, HeightLaw::forristall).front().triangle.height_m,
          equivalent_triangle({record.samples.data(), 20}).height_m,
          climate.hs.level_m(climate.hs.exceedance(5)),
          climate.mean_base_h(8),
          hs_return_period_years(climate, hs_return_value_m(climate, 10)),
          wave_return_period_years(climate, wave_return_value_m(climate, 10)),
          persistence_h(climate, 10),
          encounter_probability(criterion.return_period_years(), 50),
          wind_sea_peak_period_s(most_probable_hs_m(climate, 25)),
          design_wave(climate, criterion).height_m,
          analyse_extremes(climate).routes.front().design_height_m,
          model.hs_return_period_years(model.hs_return_value_m(10)),
          model.wave_return_period_years(model.wave_return_value_m(10)),
          model.most_probable_hs_m(22),
          extremes.periods->median_s(10),
          extremes.periods->range_s(10).high};
}

Values load_values(const DirectionalSpectrum& spectrum) {
  const Site site{.depth_m = 30, .water_density_kg_m3 = 1025};
  const WaveGroup group({.height_m = 6, .tp_s = 9}, site, {.stretching = Stretching::wheeler});
  const RegularWave wave({.theory = WaveTheory::stream, .height_m = 6, .period_s = 9}, site);
  const Structure pile{.members = {{.name = "pile",
                                    .from_m = {.z = -30},
                                    .to_m = {.z = 9},
                                    .diameter_from_m = 2,
                                    .diameter_to_m = 2}}};
  const LoadHistory history = morison_loads(pile, wave, {.refinement = 1});
  const Pier pier{.diameter_m = 2, .modulus_pa = concrete_modulus_pa(35), .density_kg_m3 = 2500};
  MeasuredLoad measured{.quantity = MeasuredQuantity::force, .crest_time_s = 0};
  for (int cycle = 0; cycle < 4; ++cycle) {
    for (std::size_t i = 0; i + 1 < history.times_s.size(); ++i) {
      measured.times_s.push_back(9 * cycle + history.times_s[i]);
      measured.values.push_back(history.total.force_n[i]);
    }
  }
  return {spectrum.hs_m() * spectrum.peak_period_s() * spectrum.from_direction_deg(),
          wavenumber(9, 30) * breaking_height_m(wavelength_m(9, 30), 30),
          group_shape(group.options()).period_over_tp * group.shape().narrow_bandedness,
          group.flow_at({.z = -1}, 0).velocity_m_s.x,
          group.elevation_m(0, 0, Values{0}).front(),
          wave.shape().crest_m * wave.energy().flux_w_m,
          history.total.peaks().force_n(),
          boccotti_loads(pile, group).total.peaks().moment_nm() * boccotti_coefficient(0.5),
          diffraction_loads(pile, group).history.total.peaks().force_max_n,
          barbaro_loads(pile, group.description()).members.front().force_n.curve_maximum(),
          check_ranges(pile, group).members.front().keulegan_carpenter,
          check_pile({.diameter_m = 2}, wave).force_n * rare_wave_factor * frequent_wave_factor,
          pier_response(pier, wave).by_beam.shear_n,
          pier_response(pier, group).own.period_s,
          calibrate(measured, 2, wave).least_squares.cd.value};
}

Values formula_values() {
  const BedWave bed = bed_wave(4, 9, 10);
  const IceSheet sheet{.thickness_m = 0.5, .modulus_pa = 3e9};
  return {
      pile_scour({.diameter_m = 1, .depth_m = 10, .wave = bed}).scour_depth_m,
      *pipeline_scour({.diameter_m = 1, .wave = bed}).in_waves_m,
      wall_apron({.wave_height_m = 2, .depth_m = 6, .penetration_m = 4, .friction_angle_deg = 30})
          .width_m,
      head_apron({.head = BreakwaterHead::vertical, .diameter_m = 8, .wave = bed}).width_m,
      ice_drag({.area_m2 = 1e4, .wind_m_s = 20}).force_n,
      ice_crushing({.width_m = 2, .thickness_m = 0.5, .strength_pa = 2e6}).force_n,
      ice_ride_up({.sheet = sheet,
                   .width_m = 50,
                   .slope_deg = 25,
                   .friction = 0.3,
                   .ride_up_m = 3,
                   .flexural_strength_pa = 7e5})
          .force_n,
      ice_uplift({.sheet = sheet, .length_m = 20, .level_change_m = 0.2}).force_n};
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::filesystem::path> folders(argv + 1, argv + argc);
  const ThreadLimit limit(2);
  const Results results = run_study(read_case(folders.at(0) / "spectrum.toml"));
  write_report(results, folders.at(1));
  std::cout << version() << ' ' << to_iso8601(results.input.waves.spectrum->time) << '\n';
  bool sound = !to_json(results).empty() && !to_html(results).empty() &&
               results.loads->method(LoadMethod::morison) != nullptr;
  for (const Values& values :
       {climate_values(folders.at(0) / "synthetic-record.txt.gz"),
        load_values(read_spectrum({folders.at(0) / "synthetic-spectrum"})), formula_values()}) {
    for (const double value : values) {
      std::cout << value << '\n';
      sound = sound && value > 0;
    }
  }
  return sound ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
