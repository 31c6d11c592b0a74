// The Poisson process of peaks with a generalised Pareto tail: Coles (2001), An Introduction to
// Statistical Modeling of Extreme Values, chapters 4 and 7.
//
// Peaks above a level x arrive at the yearly rate
//
//   λ(x) = λ0 exp[-y(x)],   y(x) = ln[1 + ξ (x - u) / σ] / ξ,
//
// where u is the reference level, λ0 the rate there, σ the scale and ξ the shape. For n peaks xi
// with weights wi, the log likelihood is
//
//   n ln λ0 - n ln σ - (1 + ξ) Σ wi y(xi) - λ0 E.
//
// E is the exposure. For all the peaks over the threshold u it is the observed years. For annual
// maxima it is Σ fi exp[-y(xi)], where fi is the observed part of year i; that is the likelihood of
// the generalised extreme value (GEV) distribution. The best λ0 is n / E. Integrating over ln λ0
// leaves the same function of σ and ξ as putting that value in, so one function serves both the
// best fit and the posterior.
//
// Over a grid, the sum for peaks of equal weight is taken as the logarithm of a product:
// Σ y(xi) = ln Π [1 + ξ (xi - u) / σ] / ξ.

#include "climate/tails/pareto_tail.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>

#include "core/math/batch.hpp"
#include "core/math/statistics.hpp"
#include "core/math/vectorised.hpp"
#include "core/require.hpp"

namespace stormcrest {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// y(x), which is infinite beyond either end of the tail.
double reduced(const ParetoTail& tail, double value) {
  const double excess = (value - tail.reference) / tail.scale;
  if (std::abs(tail.shape) < 1e-9) {
    return excess;
  }
  return tail.shape * excess > -1 ? std::log1p(tail.shape * excess) / tail.shape
                                  : std::copysign(infinity, excess);
}

/// A product of this many factors stays finite unless one of them is above a billion.
constexpr std::size_t factors_per_product = 32;
/// The logarithm of a product has an error near 1e-15, which is then divided by the shape.
constexpr double least_product_shape = 1e-5;
/// Stands in for a product that is not positive, in a cell that is then discarded.
constexpr double least_product = 1e-300;

/// Adds weight × Σ ln(1 + slope × excess) to the sum of each slope.
STORMCREST_VECTORISED void add_logarithms(std::span<const double> excesses, double weight,
                                          std::span<const double> slopes, std::span<double> sums) {
  std::vector<double> products(slopes.size());
  for (std::size_t first = 0; first < excesses.size(); first += factors_per_product) {
    std::fill(products.begin(), products.end(), 1.0);
    const std::size_t end = std::min(first + factors_per_product, excesses.size());
    for (std::size_t k = first; k < end; k += 4) {
      // An excess of zero gives a factor of 1.
      std::array<double, 4> e{};
      std::copy_n(&excesses[k], std::min(e.size(), end - k), e.begin());
#pragma omp simd
      for (std::size_t i = 0; i < slopes.size(); ++i) {
        const double s = slopes[i];
        products[i] *= ((1 + s * e[0]) * (1 + s * e[1])) * ((1 + s * e[2]) * (1 + s * e[3]));
      }
    }
    for (double& product : products) {
      product = product > least_product ? product : least_product;
    }
    log_of_each(products);
    for (std::size_t i = 0; i < sums.size(); ++i) {
      sums[i] += weight * products[i];
    }
  }
}

}  // namespace

double ParetoTail::rate_above(double value) const {
  if (const double above = value - knee; bend > 0 && above > 0) {
    value = bend * above < 1 ? knee + above / (1 - bend * above) : infinity;
  }
  return rate_per_year * std::exp(-reduced(*this, value));
}

void ParetoTail::to_rates_above(std::span<double> values) const {
  if (std::abs(shape) < 1e-9) {
    std::ranges::transform(values, values.begin(),
                           [this](double value) { return rate_above(value); });
    return;
  }
  // Past either end the logarithm is infinite, which gives a rate of zero or infinity.
  for (double& value : values) {
    if (const double above = value - knee; bend > 0 && above > 0) {
      value = bend * above < 1 ? knee + above / (1 - bend * above) : infinity;
    }
    value = std::max(shape * ((value - reference) / scale), -1.0);
  }
  log1p_of_each(values);
  for (double& value : values) {
    value = -value / shape;
  }
  exp_of_each(values);
  for (double& value : values) {
    value *= rate_per_year;
  }
}

double ParetoTail::level(double years) const {
  const double y = std::log(rate_per_year * years);
  const double unbent = reference + scale * bent_variate(y, shape);
  return unbent > knee ? knee + (unbent - knee) / (1 + bend * (unbent - knee)) : unbent;
}

TailLikelihood likelihood(const TailSample& sample, double log_scale, double shape) {
  ParetoTail tail{.reference = sample.reference, .scale = std::exp(log_scale), .shape = shape};
  const auto count = static_cast<double>(sample.peaks.size());
  double exposure = sample.years;
  double log_value = -count * log_scale;
  for (const TailSample::Peak& peak : sample.peaks) {
    const double y = reduced(tail, peak.value);
    if (!std::isfinite(y)) {
      return {.tail = tail, .log_value = -infinity};
    }
    log_value -= peak.weight * (1 + shape) * y;
    exposure += peak.coverage > 0 ? peak.coverage * std::exp(-y) : 0;
  }
  tail.rate_per_year = count / exposure;
  return {.tail = tail, .log_value = log_value - count * std::log(exposure)};
}

LikelihoodGrid likelihoods(const TailSample& sample, std::span<const double> shapes,
                           std::span<const double> log_scales) {
  std::map<double, std::vector<double>> excesses_by_weight;
  double highest = 0;
  bool over_threshold = true;
  for (const TailSample::Peak& peak : sample.peaks) {
    excesses_by_weight[peak.weight].push_back(peak.value - sample.reference);
    highest = std::max(highest, peak.value - sample.reference);
    over_threshold = over_threshold && peak.coverage == 0 && peak.value >= sample.reference;
  }
  const auto count = static_cast<double>(sample.peaks.size());
  const std::size_t row = log_scales.size();
  LikelihoodGrid grid{.scales = {log_scales.begin(), log_scales.end()},
                      .rates_per_year = std::vector(shapes.size() * row, count / sample.years),
                      .log_values = std::vector<double>(shapes.size() * row)};
  exp_of_each(grid.scales);
  std::vector<double> slopes(grid.log_values.size());
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    std::ranges::transform(grid.scales, &slopes[i * row],
                           [shape = shapes[i]](double scale) { return shape / scale; });
  }
  for (const auto& [weight, excesses] : excesses_by_weight) {
    add_logarithms(excesses, weight, slopes, grid.log_values);
  }
  const double log_exposure = std::log(sample.years);
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    double* values = &grid.log_values[i * row];
    if (!over_threshold || std::abs(shapes[i]) < least_product_shape) {
      for (std::size_t j = 0; j < row; ++j) {
        const TailLikelihood cell = likelihood(sample, log_scales[j], shapes[i]);
        values[j] = cell.log_value;
        grid.rates_per_year[i * row + j] = cell.tail.rate_per_year;
      }
      continue;
    }
    const double power = 1 + 1 / shapes[i];
    for (std::size_t j = 0; j < row; ++j) {
      const double value = -count * (log_scales[j] + log_exposure) - power * values[j];
      values[j] = slopes[i * row + j] * highest > -1 ? value : -infinity;
    }
  }
  return grid;
}

ParetoTail tail_by_moments(const TailSample& sample) {
  const auto count = static_cast<double>(sample.peaks.size());
  double mean = 0;
  double mean_square = 0;
  for (const TailSample::Peak& peak : sample.peaks) {
    mean += peak.weight * (peak.value - sample.reference) / count;
    mean_square += peak.weight * square(peak.value - sample.reference) / count;
  }
  // The mean excess is σ / (1 - ξ), and its square over the variance is 1 - 2 ξ.
  const double variance = mean_square - square(mean);
  const double shape = variance > 0
                           ? std::max((1 - square(mean) / variance) / 2, allowed_shapes.low)
                           : allowed_shapes.low;
  return {.reference = sample.reference,
          .rate_per_year = count / sample.years,
          .scale = mean * (1 - shape),
          .shape = shape};
}

ParetoTail fit_tail(const TailSample& sample) {
  double spread = 0;
  Range values{.low = infinity, .high = -infinity};
  for (const TailSample::Peak& peak : sample.peaks) {
    spread += std::abs(peak.value - sample.reference) / static_cast<double>(sample.peaks.size());
    values = {.low = std::min(values.low, peak.value), .high = std::max(values.high, peak.value)};
  }
  if (!(values.high > values.low)) {
    reject("all its heights are equal");
  }
  const auto allowed = [&](double shape) {
    return sample.exponential ? 0 : std::clamp(shape, allowed_shapes.low, allowed_shapes.high);
  };
  // The search starts from the exponential tail. The penalty leads it back from shapes that are
  // not allowed.
  const std::optional<Point2> best = minimise(
      [&](const Point2& at) {
        return square(at[1] - allowed(at[1])) - likelihood(sample, at[0], allowed(at[1])).log_value;
      },
      {std::log(spread), 0}, 0.1);
  if (!best) {
    reject("its likelihood has no maximum");
  }
  return likelihood(sample, (*best)[0], allowed((*best)[1])).tail;
}

}  // namespace stormcrest
