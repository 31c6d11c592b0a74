#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "stormcrest/climate/storms.hpp"

namespace stormcrest {

/// The long-term distribution P(Hs > h) = exp[-((h - hl) / w)^u].
struct Weibull {
  double shape = 0;          ///< u
  double scale_m = 0;        ///< w
  double lower_bound_m = 0;  ///< hl

  double exceedance(double hs_m) const;
  /// The Hs that is exceeded for the given fraction of the time.
  double level_m(double exceedance) const;
};

/// How the mean base of the triangles varies with their height a.
enum class BaseLaw {
  exponential,  ///< b10 c1 exp(-c2 a / a10)
  linear,       ///< b10 (1.12 - 0.12 a / a10), for Italian seas
};

/// The Hs that a record exceeds for a fraction of its observed time.
struct ExceedancePoint {
  double exceedance = 0;
  double hs_m = 0;
};

/// The evidence behind a climate that was fitted to a record.
struct ClimateFit {
  double storm_threshold_m = 0;
  std::vector<Storm> storms;
  std::vector<std::size_t> strongest;  ///< Indices of the storms behind a10 and b10, highest first.
  std::vector<ExceedancePoint> tail;   ///< The points to which the Weibull was fitted.
  bool season_corrected = false;
};

/// A site's climate in the equivalent triangular storm (ETS) model. Fit it to a record, or fill in
/// published values.
struct StormClimate {
  Weibull hs{};
  double a10_m = 0;  ///< Mean height of the strongest triangles, ten for each observed year.
  double b10_h = 0;  ///< Their mean base.
  BaseLaw base_law = BaseLaw::exponential;
  double c1 = 0;  ///< For the exponential law only, like c2.
  double c2 = 0;
  HeightLaw height_law = HeightLaw::boccotti;
  std::optional<ClimateFit> fit{};
  Warnings warnings{};

  double mean_base_h(double height_m) const;
};

/// Whether months are reweighted as if each had been observed equally often.
enum class SeasonalCorrection {
  automatic,  ///< If that changes the rate of storms by more than 5%.
  always,
  never,
};

struct FitOptions {
  BaseLaw base_law = BaseLaw::exponential;
  HeightLaw height_law = HeightLaw::boccotti;
  bool fit_lower_bound = false;  ///< Makes the Weibull a three-parameter one.
  /// The range of exceedance to which it is fitted. It never ends beyond one and a half samples.
  double fit_from = 1e-2;
  double fit_to = 1e-5;
  SeasonalCorrection seasonal_correction = SeasonalCorrection::automatic;
};

/// Fits the Weibull to the tail of Hs and the base law to the strongest storms.
/// Throws InputError if there are too few storms; warns under 10 observed years.
StormClimate fit_storm_climate(const Record& record, const FitOptions& options = {});

}  // namespace stormcrest
