#include "study/platform_loads.hpp"

#include "core/require.hpp"

namespace stormcrest {
namespace {

void explain_barbaro(const BarbaroLoads& loads, Warnings& warnings) {
  warn(warnings, "barbaro_maximum_only",
       "Barbaro's formula gives only the largest load along the wave's travel, so it has no "
       "minimum.");
  for (const BarbaroGroup& group : loads.groups) {
    const BarbaroMaxima& maxima = group.maxima;
    if (maxima.force_max_n < 0.95 * maxima.force_curve_max_n) {
      warn(warnings, "barbaro_rule_low",
           "For \"{}\", Barbaro's published rule gives a force {:.0f}% below the maximum of the "
           "formula's own curve. Both are reported; the curve's is the safe one.",
           group.name, 100 * (1 - maxima.force_max_n / maxima.force_curve_max_n));
    }
  }
}

}  // namespace

LoadResults load_platform(const Case& input, const DesignWave& wave, Warnings& warnings) {
  if (!input.site) {
    reject("loads need the water depth; add a [site] table with depth");
  }
  const WaveGroup group(wave, *input.site, input.waves);
  LoadResults loads{.morison = morison_loads(input.structure, group),
                    .boccotti = boccotti_loads(input.structure, group),
                    .barbaro = barbaro_loads(input.structure, group.description()),
                    .ranges = check_ranges(input.structure, group)};
  loads.elevation_m = group.elevation_m(0, 0, loads.morison.times_s);
  append(warnings, loads.ranges.warnings);
  explain_barbaro(loads.barbaro, warnings);
  return loads;
}

}  // namespace stormcrest
