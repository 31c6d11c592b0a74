#pragma once

#include <span>
#include <vector>

#include "core/math/numerics.hpp"

/// The tail of any series of independent peaks, such as those of Hs or of wind speed. Levels are in
/// the unit of the series.
namespace stormcrest {

/// Peaks exceed x at the rate rate_per_year (1 + shape (x - reference) / scale)^(-1 / shape).
struct ParetoTail {
  double reference = 0;
  double rate_per_year = 0;
  double scale = 0;
  double shape = 0;
  /// These two keep a heavy tail under a ceiling. A level that would be d above the knee is
  /// d / (1 + bend d) above it.
  double knee = 0;
  double bend = 0;

  double rate_above(double value) const;
  /// The same for many values at once, in place.
  void to_rates_above(std::span<double> values) const;
  double level(double years) const;
};

struct WeightedTail {
  ParetoTail tail;
  double weight = 0;
};

/// Peaks over a threshold, or the maximum of each year.
struct TailSample {
  struct Peak {
    double value = 0;
    double weight = 1;    ///< In the likelihood. The weights average 1.
    double coverage = 0;  ///< For a maximum, the part of a year in which no higher peak came.
  };
  std::vector<Peak> peaks{};
  double reference = 0;      ///< The threshold, or any level among the maxima.
  double years = 0;          ///< For a threshold, the time in which all peaks above it were seen.
  bool exponential = false;  ///< Holds the shape at zero.
};

struct TailLikelihood {
  ParetoTail tail;       ///< With the rate that is best for its scale and shape.
  double log_value = 0;  ///< Minus infinity if a peak lies beyond the end of the tail.
};

TailLikelihood likelihood(const TailSample& sample, double log_scale, double shape);

/// The same for every shape and, within it, every scale.
struct LikelihoodGrid {
  std::vector<double> scales{};
  std::vector<double> rates_per_year{};
  std::vector<double> log_values{};
};

LikelihoodGrid likelihoods(const TailSample& sample, std::span<const double> shapes,
                           std::span<const double> log_scales);

/// The shapes that a best fit may have. Below -0.5 the usual theory of maximum likelihood fails,
/// and above 0.7 a level would grow fivefold with each tenfold return period.
inline constexpr Range allowed_shapes{.low = -0.5, .high = 0.7};

/// The tail of greatest likelihood. Throws InputError if there is none.
ParetoTail fit_tail(const TailSample& sample);

/// The tail whose excess over a threshold has the sample's mean and variance. It is much quicker to
/// find than the best one, and lies within a standard error or two of it.
ParetoTail tail_by_moments(const TailSample& sample);

}  // namespace stormcrest
