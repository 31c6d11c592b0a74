#include <iostream>

#include "stormcrest/stormcrest.hpp"

int main(int argc, char** argv) {
  using namespace stormcrest;
  try {
    const Record record = read_record({argv + 1, argv + argc});
    const StormClimate climate = fit_storm_climate(record);
    const DesignWave wave = design_wave(climate, {.probability = 0.1, .lifetime_years = 100});
    const WaveGroup group(wave, {.depth_m = 100});
    const Structure platform{.members = {{.name = "pile",
                                          .from_m = {.z = -100},
                                          .to_m = {.z = 25},
                                          .diameter_from_m = 6,
                                          .diameter_to_m = 4}}};
    const LoadHistory loads = morison_loads(platform, group);

    std::cout << "H " << wave.height_m << " m, force " << loads.total.peaks().force_n() << " N\n";
    for (const Warnings& step :
         {record.warnings, climate.warnings, check_ranges(platform, group).warnings}) {
      for (const Warning& warning : step) {
        std::cerr << warning.message << '\n';
      }
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
