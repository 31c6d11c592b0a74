#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>

#include "core/math/numerics.hpp"

namespace stormcrest {

/// Seeded random numbers that are the same with every standard library, which the standard
/// distributions are not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Strictly between 0 and 1.
  double uniform() { return (static_cast<double>(engine_() >> 12) + 0.5) * 0x1p-52; }

  double uniform(double low, double high) { return low + (high - low) * uniform(); }

  std::size_t index_below(std::size_t count) {
    return static_cast<std::size_t>(uniform() * static_cast<double>(count));
  }

  /// The sum of `count` standard exponential variables.
  double gamma(std::size_t count) {
    // This many uniform numbers can be multiplied without underflow, which saves their logarithms.
    constexpr std::size_t factors = 16;
    double sum = 0;
    for (std::size_t first = 0; first < count; first += factors) {
      double product = 1;
      for (std::size_t i = first; i < std::min(first + factors, count); ++i) {
        product *= uniform();
      }
      sum -= std::log(product);
    }
    return sum;
  }

  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * pi * uniform());
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace stormcrest
