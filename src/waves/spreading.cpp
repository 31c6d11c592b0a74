#include "waves/spreading.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/numerics.hpp"

namespace stormcrest {

// The Jacobi-Anger expansion turns each mean into a sum of J_m(kr) times the spreading's Fourier
// coefficients, c_m = c_(m-1) (n - m + 1) / (n + m). Unlike a sum over discrete directions, it does
// not alias far from the focus.
DirectionalMeans directional_means(double kx, double ky, std::optional<double> exponent) {
  if (!exponent) {
    const std::complex<double> phase = std::polar(1.0, kx);
    return {.plain = phase, .along = phase, .across = 0.0};
  }
  const double n = *exponent;
  const double kr = std::hypot(kx, ky);
  if (kr < 1e-12) {
    return {.plain = 1.0, .along = n / (n + 1), .across = 0.0};
  }
  // J_m(kr) is below 1e-10 beyond this order.
  std::vector<double> bessel(static_cast<std::size_t>(kr + 8 * std::cbrt(kr)) + 5);
  bessel_j_sequence(kr, bessel);

  double previous = 1;
  double current = n / (n + 1);
  DirectionalMeans means{.plain = bessel[0], .along = bessel[0] * current, .across = 0.0};
  const std::complex<double> turn(kx / kr, ky / kr);
  std::complex<double> bearing = 1;  // exp(i m psi)
  std::complex<double> quarter_turns = 1;
  for (std::size_t m = 1; m < bessel.size(); ++m) {
    const auto order = static_cast<double>(m);
    const double next = current * (n - order) / (n + order + 1);
    bearing *= turn;
    quarter_turns = {-quarter_turns.imag(), quarter_turns.real()};
    const std::complex<double> term = quarter_turns * bessel[m];
    means.plain += term * (2 * current * bearing.real());
    means.along += term * ((previous + next) * bearing.real());
    means.across += term * ((previous - next) * bearing.imag());
    previous = current;
    current = next;
  }
  return means;
}

}  // namespace stormcrest
