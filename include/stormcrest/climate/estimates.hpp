#pragma once

#include <optional>

namespace stormcrest {

enum class Estimate {
  ets,                     ///< Equivalent triangular storms.
  storm_peaks,             ///< The generalised Pareto distribution of greatest likelihood.
  storm_peaks_predictive,  ///< Its exceedance rate, averaged over the posterior.
  gev,                     ///< Annual maxima, like gumbel.
  gumbel,
};

/// From the 5% to the 95% point.
struct Interval {
  double low = 0;
  double high = 0;
};

/// A value is empty where its period is too short for the model.
struct ReturnValue {
  double years = 0;
  std::optional<double> hs_m{};
  std::optional<double> hmax_m{};
  std::optional<Interval> hs_interval_m{};
  std::optional<Interval> hmax_interval_m{};
  std::optional<double> persistence_h{};  ///< Above hs_m, for ETS only.
};

}  // namespace stormcrest
