#pragma once

#include <complex>
#include <optional>

namespace stormcrest {

/// Means over direction of exp(i k (x cos theta + y sin theta)), weighted by 1, cos and sin theta.
struct DirectionalMeans {
  std::complex<double> plain;
  std::complex<double> along;
  std::complex<double> across;
};

/// The means for the spreading cos^2n(theta/2), or for a long-crested wave without an exponent.
/// kx and ky are the wavenumber times the distances along and across the wave's travel.
DirectionalMeans directional_means(double kx, double ky, std::optional<double> exponent);

}  // namespace stormcrest
