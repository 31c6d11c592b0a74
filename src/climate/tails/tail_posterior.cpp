// The posterior of a generalised Pareto tail, on a grid of its shape ξ and its log scale ln σ. The
// likelihood and the notation are those of pareto_tail.cpp; for the Bayesian treatment and the
// predictive return level, see Coles (2001), section 9.1.
//
// The prior is flat in ln σ and in ln λ0. In ξ it is flat or normal, from -0.5 to 0.5. Given σ and
// ξ, the rate λ0 then has a gamma distribution with the mean n / E.
//
// Data cannot show where a heavy tail ends, but a real one must end. So any tail whose 10,000-year
// level would pass a ceiling is bent to meet it, from the highest observed peak on. The bend is
// this project's own rule. It leaves the likelihood as it is, because no peak lies above the knee.

#include "climate/tails/tail_posterior.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/math/batch.hpp"
#include "core/require.hpp"

namespace stormcrest {
namespace {

/// Beyond 0.5 the peaks would have no finite variance.
constexpr Range prior_shapes{.low = -0.5, .high = 0.5};

/// The longest return period that offshore standards ask for.
constexpr double ceiling_years = 1e4;
/// The ceiling is held within these multiples of the highest peak, so that it leaves room at a
/// severe site and still binds at a sheltered one.
constexpr Range ceiling_over_highest{.low = 1.5, .high = 2.5};

/// The grid reaches this many standard errors each way, because a small sample's posterior is
/// skewed.
constexpr double errors_spanned = 9;
constexpr int fine_shape_cells = 48;
constexpr int fine_scale_cells = 56;
/// Cells that are less likely than this, against the best one, are dropped.
constexpr double negligible_weight = 1e-6;

}  // namespace

TailPosterior::TailPosterior(const TailSample& sample, const ParetoTail& best,
                             const TailPrior& prior, PosteriorGrid resolution)
    : count_(sample.peaks.size()) {
  // Both parameters have a standard error near 1 / sqrt(n).
  const double error = 1 / std::sqrt(static_cast<double>(count_));
  const double centre = std::clamp(best.shape, prior_shapes.low, prior_shapes.high);
  const Range shapes{.low = std::max(prior_shapes.low, centre - errors_spanned * error),
                     .high = std::min(prior_shapes.high, centre + errors_spanned * error)};
  for (const TailSample::Peak& peak : sample.peaks) {
    highest_peak_ = std::max(highest_peak_, peak.value);
  }
  room_ = std::clamp(prior.highest_possible, ceiling_over_highest.low * highest_peak_,
                     ceiling_over_highest.high * highest_peak_) -
          highest_peak_;
  const int merged = resolution == PosteriorGrid::coarse ? 2 : 1;
  const int shape_count = sample.exponential ? 1 : fine_shape_cells / merged;
  const int scale_cells = fine_scale_cells / merged;
  shape_step_ = sample.exponential ? 0 : (shapes.high - shapes.low) / shape_count;
  log_scale_step_ = 2 * errors_spanned * error / scale_cells;

  std::vector<double> grid_shapes(shape_count);
  for (int i = 0; i < shape_count; ++i) {
    grid_shapes[i] = sample.exponential ? 0 : shapes.low + (i + 0.5) * shape_step_;
  }
  std::vector<double> log_scales(scale_cells);
  for (int j = 0; j < scale_cells; ++j) {
    log_scales[j] = std::log(best.scale) + (j + 0.5 - scale_cells / 2.0) * log_scale_step_;
  }
  LikelihoodGrid grid = likelihoods(sample, grid_shapes, log_scales);
  for (std::size_t i = 0; prior.shape && i < grid_shapes.size(); ++i) {
    const double log_prior = prior.shape->log_density(grid_shapes[i]);
    for (double& value : std::span(grid.log_values).subspan(i * scale_cells, scale_cells)) {
      value += log_prior;
    }
  }
  keep_likely_cells(grid, grid_shapes, sample.reference);
}

void TailPosterior::keep_likely_cells(const LikelihoodGrid& grid, std::span<const double> shapes,
                                      double reference) {
  const double likeliest = range_of(grid.log_values).high;
  if (!std::isfinite(likeliest)) {
    reject("no tail of the prior fits the data");
  }
  const double least_log_value = likeliest + std::log(negligible_weight);
  const auto is_likely = [&](double log_value) { return log_value > least_log_value; };
  std::vector<double> weights(grid.log_values.size());
  std::size_t kept = 0;
  for (const double log_value : grid.log_values) {
    weights[kept] = log_value - likeliest;
    kept += is_likely(log_value) ? 1 : 0;
  }
  weights.resize(kept);
  exp_of_each(weights);
  cumulative_.resize(kept);
  std::partial_sum(weights.begin(), weights.end(), cumulative_.begin());
  cells_.resize(kept);
  kept = 0;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    // The variate depends only on the shape and the rate, and the rate varies only for annual
    // maxima.
    ParetoTail unit{.scale = 1, .shape = shapes[i]};
    double variate = 0;
    for (std::size_t j = 0, cell = i * grid.scales.size(); j < grid.scales.size(); ++j, ++cell) {
      if (!is_likely(grid.log_values[cell])) {
        continue;
      }
      if (grid.rates_per_year[cell] != unit.rate_per_year) {
        unit.rate_per_year = grid.rates_per_year[cell];
        variate = unit.level(ceiling_years);
      }
      cells_[kept] = {.tail = {.reference = reference,
                               .rate_per_year = unit.rate_per_year,
                               .scale = grid.scales[j],
                               .shape = unit.shape,
                               .knee = highest_peak_,
                               .bend = bend_for(reference + grid.scales[j] * variate)},
                      .weight = weights[kept] / cumulative_.back()};
      ++kept;
    }
  }
}

ParetoTail TailPosterior::draw(Random& random) const {
  const auto cell = std::lower_bound(cumulative_.begin(), cumulative_.end(),
                                     random.uniform() * cumulative_.back());
  ParetoTail tail = cells_[cell - cumulative_.begin()].tail;
  tail.shape += shape_step_ * random.uniform(-0.5, 0.5);
  tail.scale *= std::exp(log_scale_step_ * random.uniform(-0.5, 0.5));
  tail.rate_per_year *= random.gamma(count_) / static_cast<double>(count_);
  tail.bend = 0;
  tail.bend = bend_for(tail.level(ceiling_years));
  return tail;
}

double TailPosterior::bend_for(double unbent_level) const {
  const double rise = unbent_level - highest_peak_;
  return rise > room_ ? 1 / room_ - 1 / rise : 0;
}

}  // namespace stormcrest
