// The rate of a mixture of the tails of pareto_tail.cpp, and its inverse. With the weights wi,
//
//   λ(x) = Σ wi λi(x),   dλi/dx = -λi / [σi + ξi (x - ui)].
//
// Above the knee k of a bent tail, x stands for k + d / (1 - b d), where d = x - k and b is the
// bend. A level is found by Newton's method on ln λ, which is nearly straight.

#include "climate/tails/tail_mixture.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/math/batch.hpp"
#include "core/math/vectorised.hpp"

namespace stormcrest {
namespace {

/// A shape of zero is replaced by this, which changes no rate in its first seven digits.
constexpr double least_mixed_shape = 1e-9;
/// Beyond its end a tail is held just short of it, and its rate at exp(-300). That is nothing, and
/// keeps the arithmetic finite.
constexpr double short_of_end = 1e-16;
constexpr double least_log_rate = -300;

/// Newton's error is about the square of its last step, which is measured in scales of the tail.
constexpr double last_newton_step = 3e-3;
constexpr int most_newton_steps = 100;

}  // namespace

TailMixture::TailMixture(std::span<const WeightedTail> tails)
    : columns_(column_count, tails.size()) {
  for (std::size_t i = 0; i < tails.size(); ++i) {
    const ParetoTail& tail = tails[i].tail;
    const double shape = std::abs(tail.shape) < least_mixed_shape ? least_mixed_shape : tail.shape;
    columns_[reference][i] = tail.reference;
    columns_[weighted_rate][i] = tails[i].weight * tail.rate_per_year;
    columns_[shape_over_scale][i] = shape / tail.scale;
    columns_[inverse_shape][i] = 1 / shape;
    columns_[knee][i] = tail.knee;
    columns_[bend][i] = tail.bend;
  }
}

STORMCREST_VECTORISED TailMixture::Point TailMixture::at(double level) const {
  const std::size_t count = columns_.length();
  thread_local Signals room;
  room.reshape(2, count);
  // GCC vectorises these loops only if each column is read through a plain pointer, and no read is
  // inside a condition.
  double* terms = room[0];
  double* slopes = room[1];
  const double* references = columns_[reference];
  const double* rates = columns_[weighted_rate];
  const double* shapes_over_scales = columns_[shape_over_scale];
  const double* inverse_shapes = columns_[inverse_shape];
  const double* knees = columns_[knee];
  const double* bends = columns_[bend];
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const double over_knee = level - knees[i];
    const double above = over_knee > 0 ? over_knee : 0;
    const double left = 1 - bends[i] * above;
    const double stretch = 1 / (left > short_of_end ? left : short_of_end);
    const double excess = shapes_over_scales[i] * (level + above * (stretch - 1) - references[i]);
    const double held = excess > short_of_end - 1 ? excess : short_of_end - 1;
    const double within = excess > short_of_end - 1 ? 1 : 0;
    terms[i] = held;
    slopes[i] = within * stretch * stretch * shapes_over_scales[i] * inverse_shapes[i] / (1 + held);
  }
  log1p_of_each({terms, count});
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const double log_rate = -terms[i] * inverse_shapes[i];
    terms[i] = log_rate > least_log_rate ? log_rate : least_log_rate;
  }
  exp_of_each({terms, count});
  double rate = 0;
  double fall = 0;
#pragma omp simd reduction(+ : rate, fall)
  for (std::size_t i = 0; i < count; ++i) {
    rate += rates[i] * terms[i];
    fall += rates[i] * terms[i] * slopes[i];
  }
  return {.level = level, .rate = rate, .scale = rate / fall};
}

std::vector<std::optional<double>> TailMixture::levels(double lowest,
                                                       std::span<const double> years) const {
  const Point start = at(lowest);
  Point point = start;
  std::vector<std::optional<double>> found;
  for (const double period : years) {
    if (start.rate * period < 1) {
      found.emplace_back();
      continue;
    }
    Range bracket{.low = lowest, .high = std::numeric_limits<double>::infinity()};
    double level = point.level;
    for (int i = 0; i < most_newton_steps; ++i) {
      const double step = std::log(point.rate * period);
      (step >= 0 ? bracket.low : bracket.high) = point.level;
      level = point.level + step * point.scale;
      if (std::abs(step) < last_newton_step) {
        break;
      }
      // Past the end of every tail the slope says nothing, and the bracket is halved instead.
      if (!(level > bracket.low && level < bracket.high) || step < -1) {
        level = std::isinf(bracket.high) ? level : (bracket.low + bracket.high) / 2;
      }
      point = at(level);
    }
    found.emplace_back(level);
  }
  return found;
}

}  // namespace stormcrest
