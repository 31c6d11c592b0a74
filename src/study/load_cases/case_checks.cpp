#include "study/load_cases/case_checks.hpp"

#include <algorithm>
#include <utility>

#include "checks/claim_agreement.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"
#include "loads/range_checks.hpp"
#include "loads/strip/morison.hpp"
#include "loads/structure/member_geometry.hpp"
#include "loads/structure/placement_checks.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "study/loads/load_warnings.hpp"

namespace stormcrest {
namespace {

/// No assumption moves a load by this factor, but a slip of units does.
constexpr double implausible_ratio = 5;

void check_width(const Scenario& scenario, const RegularWave& wave, LoadCaseResult& found) {
  const double length_m = wavelength_m(scenario.stated.period_s, scenario.site.depth_m);
  std::vector<std::size_t> wide;
  double widest = 0;
  for (const Segment& segment : segments_of(scenario.structure, scenario.site.depth_m)) {
    const double ratio = 2 * std::max(segment.from.radius_m, segment.to.radius_m) / length_m;
    if (segment.bottom_m() < wave.shape().crest_m && ratio >= slender_limit) {
      widest = std::max(widest, ratio);
      if (wide.empty() || wide.back() != segment.member) {
        wide.push_back(segment.member);
      }
    }
  }
  if (!wide.empty()) {
    found.in_range = false;
    warn_about(found.warnings, "morison_out_of_range", names_of(scenario.structure, wide),
               "The diameter of {} is up to {:.3f} of the wavelength, so this load may be wrong. "
               "Morison's equation is in range under 0.05, and of no use beyond 0.15. For the "
               "diffraction load, give this wave in [design].",
               widest)
        .severity = widest < morison_widest ? Severity::caution : Severity::critical;
  }
}

void check_claims(LoadCaseResult& found) {
  std::vector<std::string> excesses;
  const auto check = [&](const std::optional<double>& ratio, const char* load, const char* unit) {
    if (ratio && (*ratio > implausible_ratio || *ratio < 1 / implausible_ratio)) {
      warn(found.warnings, "claim_implausible",
           "Our {} is {:.3g} times the claimed one, which suggests a mistake in the input. Check "
           "that the claim is in {}, without thousands separators.",
           load, *ratio, unit);
    } else if (ratio > 1 + claim_agreement) {
      excesses.push_back(
          fmt::format("our {} is {:.0f}% above the claimed one", load, 100 * (*ratio - 1)));
    }
  };
  check(found.force_ratio, "base shear", "N");
  check(found.moment_ratio, "moment", "N m");
  if (!excesses.empty()) {
    warn(found.warnings, "claim_exceeded",
         "The claim may be too low, since {}. Ask the designer which coefficients, marine growth, "
         "current and wave theory it assumes.",
         list_in_words(excesses));
  }
}

double highest_ratio(const LoadCaseResult& found) {
  return std::max(found.force_ratio.value_or(0), found.moment_ratio.value_or(0));
}

/// The load cases that have one code, and the first of their gravest warnings or the worst claim.
struct SharedWarning {
  std::vector<std::string> cases{};
  const LoadCaseResult* last = nullptr;
  const LoadCaseResult* example = nullptr;
  Warning warning{};
};

void merge_by_code(const std::vector<LoadCaseResult>& results, Warnings& warnings) {
  std::vector<SharedWarning> codes;
  for (const LoadCaseResult& found : results) {
    for (const Warning& warning : found.warnings) {
      auto shared = std::ranges::find(
          codes, warning.code, [](const SharedWarning& known) { return known.warning.code; });
      if (shared == codes.end()) {
        shared = codes.insert(shared, {.example = &found, .warning = warning});
      } else if (warning.severity > shared->warning.severity ||
                 (warning.code == "claim_exceeded" &&
                  highest_ratio(found) > highest_ratio(*shared->example))) {
        shared->example = &found;
        shared->warning = warning;
      } else if (shared->example == &found) {
        shared->warning.message += " " + warning.message;
      }
      if (std::exchange(shared->last, &found) != &found) {
        shared->cases.push_back(found.stated.name);
      }
    }
  }
  for (SharedWarning& shared : codes) {
    Warning& warning = warnings.emplace_back(std::move(shared.warning));
    warning.message =
        fmt::format("Load case \"{}\": {}", shared.example->stated.name, warning.message);
    if (shared.cases.size() > 1) {
      warning.message +=
          fmt::format(" This applies to the load cases {}.", quoted_names(shared.cases));
      warning.names = std::move(shared.cases);
    }
  }
}

}  // namespace

void check_load_case(const Scenario& scenario, const RegularWave& wave, LoadCaseResult& found) {
  append(found.warnings, wave.warnings());
  found.in_range = with_codes(wave.warnings(), {"theory_out_of_range"}).empty();
  check_width(scenario, wave, found);
  if (const std::optional<InertiaShortfall> shortfall =
          inertia_shortfall(scenario.structure, ThinnedWave(wave), scenario.options)) {
    found.in_range = false;
    warn_of(*shortfall, scenario.structure, found.warnings);
  }
  if (found.air_gap_m.value_or(0) < 0) {
    warn(found.warnings, "wave_in_deck",
         "The crest is {:.2f} m above the underside of the deck. The load includes the wave in the "
         "deck by the silhouette method of API RP 2A. That leaves out uplift and slamming, so "
         "check the deck for those separately.",
         -*found.air_gap_m);
  }
  check_claims(found);
}

Warnings summarise_load_cases(const Case& input, const std::vector<LoadCaseResult>& results) {
  Warnings warnings;
  merge_by_code(results, warnings);
  const LoadCaseResult& highest = *std::ranges::max_element(
      results, {},
      [](const LoadCaseResult& found) { return *found.stated.water_level_m + found.wave.crest_m; });
  const double level_m = *highest.stated.water_level_m;
  check_placement(below_level(input.structure, level_m),
                  {.depth_m = input.site->depth_m + level_m,
                   .crest_m = highest.wave.crest_m,
                   .level_m = level_m},
                  warnings);
  warn_of_default_coefficients(input, warnings);
  return warnings;
}

}  // namespace stormcrest
