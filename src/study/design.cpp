#include "study/design.hpp"

#include "climate/routes/route_table.hpp"
#include "core/math/numerics.hpp"
#include "core/require.hpp"
#include "core/warnings.hpp"
#include "records/limits.hpp"
#include "study/depth_limit.hpp"
#include "waves/regular/stream_function.hpp"

namespace stormcrest {
namespace {

/// The largest of 100 waves is about 1.4 Hs, and one of 2.8 Hs is rarer than one in ten million.
constexpr Range usual_height_over_hs{.low = 1.4, .high = 2.8};
/// From here on the highest waves, at twice Hs, are close to breaking on the bed.
constexpr double shoaling_hs_over_depth = 0.3;
/// Wind seas have 0.65 to 0.75; see Boccotti (2000).
constexpr double least_narrow_bandedness = 0.6;
/// A given height that is this close to the computed one is within its sampling error.
constexpr double given_height_tolerance = 0.05;

std::optional<double> design_hs_m(const DesignSettings& design,
                                  const std::optional<DesignClimate>& climate, double height_m,
                                  Warnings& warnings) {
  if (design.hs_m) {
    return design.hs_m;
  }
  if (design.sea_state == SeaStateRule::half_height) {
    return height_m / 2;
  }
  std::string reason = "there is no record or climate";
  if (climate) {
    try {
      return climate->route.model->most_probable_hs_m(height_m);
    } catch (const InputError& error) {
      reason = error.what();
    }
  }
  if (!design.tp_s) {
    reject("the design sea state is unknown, because {}; give hs or tp in [design]", reason);
  }
  warn(warnings, "no_design_hs",
       "The Hs of the design sea state is unknown, because {}. The loads do not need it. To have "
       "it in the report, give hs in [design].",
       reason);
  return std::nullopt;
}

std::optional<double> return_period_of(const std::optional<DesignClimate>& climate, double height_m,
                                       Warnings& warnings) {
  if (!climate) {
    return std::nullopt;
  }
  try {
    return climate->route.model->wave_return_period_years(height_m);
  } catch (const InputError& error) {
    warn(warnings, "no_return_period",
         "The design wave has no return period: {}. Check its height.", error.what());
    return std::nullopt;
  }
}

void respect_breaking(const Case& input, DesignResults& design, Warnings& warnings) {
  const double depth_m = wave_depth_m(input);
  const double limit_m = breaking_limit_m(design.period_s, depth_m);
  if (input.design.breaking == BreakingRule::error) {
    if (design.wave.height_m > limit_m) {
      reject(
          "the design wave of {:.2f} m and {:.2f} s is past the breaking limit of {:.2f} m in {:g} "
          "m of water; check the depth and any given height, hs or tp, or set breaking = \"cap\" "
          "in [design] to use the limit",
          design.wave.height_m, design.period_s, limit_m, depth_m);
    }
    return;
  }
  const double height_m = solvable_height_m(
      {.height_m = design.wave.height_m, .period_s = design.period_s, .depth_m = depth_m});
  if (height_m == design.wave.height_m) {
    return;
  }
  warn(warnings, "height_capped",
       "The design wave of {:.2f} m would break, and is capped at {:.2f} m with its period kept. "
       "That is {:.0f}% of the breaking limit of {:.2f} m, and the highest wave that can be "
       "solved. Check the structure for breaking waves too.",
       design.wave.height_m, height_m, 100 * height_m / limit_m, limit_m);
  design.uncapped_height_m = design.wave.height_m;
  design.wave.height_m = height_m;
  design.height_source = HeightSource::breaking_limit;
}

void check_spectrum(const WaveGroupOptions& waves, double tp_s, Warnings& warnings) {
  const DirectionalSpectrum& spectrum = *waves.spectrum;
  warn(warnings, "measured_spectrum",
       "The design wave takes its shape from the spectrum measured at {} (Hs {:.2f} m, Tp {:.1f} "
       "s, from {:.0f}°), stretched to Tp {:.1f} s and coming from {:.0f}°. One spectrum has much "
       "sampling noise, and a mild sea's may differ from a storm's. Compare the loads with those "
       "on the default spectrum.",
       to_iso8601(spectrum.time), spectrum.hs_m(), spectrum.peak_period_s(),
       spectrum.from_direction_deg(), tp_s, waves.from_direction_deg);
  if (const double psi = group_shape(waves).narrow_bandedness; psi < least_narrow_bandedness) {
    warn(warnings, "broad_spectrum",
         "The spectrum is broad: its narrow-bandedness is {:.2f}, and below 0.6 it is a mixed sea. "
         "One wave group describes the highest waves of such a sea poorly. Check the loads for the "
         "swell and the wind sea separately.",
         psi);
  }
}

void check_plausible(const Case& input, const DesignResults& design, Warnings& warnings) {
  const DesignWave& wave = design.wave;
  if (!wave.hs_m) {
    return;
  }
  const double ratio = wave.height_m / *wave.hs_m;
  if (design.height_source != HeightSource::breaking_limit &&
      input.design.shallow_heights == ShallowHeights::none &&
      (ratio < usual_height_over_hs.low || ratio > usual_height_over_hs.high)) {
    warn(warnings, "unusual_height_ratio",
         "The design wave is {:.2f} times its Hs, where about 2 is usual. One of the two may be "
         "wrong, and with it the wave's period. Check height and hs in [design].",
         ratio);
  }
  if (design.height_source != HeightSource::given) {
    warn_if_shallow(input, *wave.hs_m, warnings);
  }
}
}  // namespace

void warn_if_shallow(const Case& input, double hs_m, Warnings& warnings) {
  if (!input.site || hs_m <= shoaling_hs_over_depth * input.site->depth_m) {
    return;
  }
  warn(warnings, "shallow_site",
       "An Hs of {:.1f} m is {:.0f}% of the site's depth, so the bed changes the waves. They "
       "are not shoaled or refracted here, and may be too high or too low. Confirm them with a "
       "nearshore wave model.{}",
       hs_m, 100 * hs_m / input.site->depth_m,
       input.design.shallow_heights == ShallowHeights::none
           ? " On a sloping bed, shallow_heights = \"battjes_groenendijk\" allows for breaking."
           : "");
}

DesignResults choose_design_wave(const Case& input, const std::optional<DesignClimate>& climate,
                                 Warnings& warnings) {
  const StormPeriods periods = periods_in(climate);
  const DesignSettings& given = input.design;
  DesignResults design{.height_source =
                           given.height_m ? HeightSource::given : HeightSource::computed};
  DesignWave& wave = design.wave;
  wave.height_m = given.height_m ? *given.height_m : climate->route.design_height_m;
  require_positive("the design height (m)", wave.height_m);
  wave.hs_m = design_hs_m(given, climate, wave.height_m, warnings);
  if (!given.height_m && wave.height_m > highest_possible_wave_m) {
    reject(
        "the route chosen ({}) gives a design wave of {:.0f} m, which no sea has: its tail is too "
        "heavy to extrapolate so far; choose another method, such as ets_calibrated",
        name_of(climate->route.estimate), wave.height_m);
  }
  wave.tp_s = given.tp_s ? *given.tp_s : periods.median_s(*wave.hs_m);
  if (periods.law && !given.tp_s) {
    design.tp_range_s = periods.law->range_s(*wave.hs_m);
  }
  require_positive("the peak period (s)", wave.tp_s);
  design.period_s = group_shape(input.waves).period_over_tp * wave.tp_s;
  if (input.site) {
    respect_breaking(input, design, warnings);
  }
  wave.return_period_years = design.height_source == HeightSource::computed
                                 ? input.extremes.criterion.return_period_years()
                                 : return_period_of(climate, wave.height_m, warnings);
  if (design.height_source == HeightSource::computed) {
    design.height_interval_m = climate->route.design_height_interval_m;
  }
  if (wave.return_period_years) {
    design.probability =
        encounter_probability(*wave.return_period_years, input.extremes.criterion.lifetime_years);
  }
  if (given.height_m && climate &&
      *given.height_m < (1 - given_height_tolerance) * climate->route.design_height_m) {
    const double computed_m = climate->route.design_height_m;
    warn(
        warnings, "given_height_low",
        "The given height of {:g} m is {:.0f}% below the {:.2f} m that has the design probability "
        "by {}, so the loads may be too low. Remove height from [design] to use the computed wave.",
        *given.height_m, 100 * (1 - *given.height_m / computed_m), computed_m,
        name_of(climate->route.estimate));
  }
  check_plausible(input, design, warnings);
  if (input.waves.spectrum) {
    check_spectrum(input.waves, wave.tp_s, warnings);
  }
  return design;
}

}  // namespace stormcrest
