#include "stormcrest/study/study.hpp"

#include "climate/climate_checks.hpp"
#include "core/require.hpp"
#include "stormcrest/records/read.hpp"
#include "study/design.hpp"
#include "study/extremes.hpp"
#include "study/platform_loads.hpp"

namespace stormcrest {

Results run_study(const Case& input) {
  require_wave_source(input);
  input.design.criterion.return_period_years();  // Fails before any long work if it is invalid.
  Results results{.input = input, .climate = input.climate, .warnings = input.warnings};
  Warnings& warnings = results.warnings;

  if (!input.records.empty()) {
    results.record = read_sources(input.records, input.selection);
    append(warnings, results.record->warnings);
    results.climate = fit_storm_climate(*results.record, input.extremes.fit);
    append(warnings, results.climate->warnings);
  } else if (input.climate) {
    require_valid(*input.climate);
    append(warnings, check_consistency(*input.climate));
    warn(warnings, "no_record",
         "The climate is taken as given. With no record, its fit and storms cannot be shown.");
  } else {
    warn(warnings, "no_climate",
         "The design wave is taken as given. With no record or climate, it has no return period.");
  }
  if (results.climate) {
    results.extremes = tabulate_extremes(input, *results.climate, warnings);
  }
  results.design = choose_design_wave(results, warnings);
  if (!input.structure.members.empty()) {
    results.loads = load_platform(input, results.design->wave, warnings);
  } else if (input.site) {
    warn(warnings, "no_structure", "The case has no [[member]], so there are no loads.");
  }
  return results;
}

}  // namespace stormcrest
