#pragma once

#include <vector>

#include "core/math/bessel.hpp"

namespace stormcrest {

/// How the energy of one frequency is spread over theta, the angle anticlockwise from the travel.
class Spreading {
 public:
  /// Long-crested.
  Spreading() = default;

  /// cos^2n(theta / 2).
  static Spreading cosine_power(double n);

  /// The distribution of greatest entropy with given means of exp(i theta) and exp(2 i theta),
  /// after Lygre and Krogstad (1986). Unlike a two-term Fourier series, it is never negative.
  static Spreading maximum_entropy(Complex first, Complex second);

  bool long_crested() const { return kind_ == Kind::none; }
  /// It is known to be the same to the left and to the right.
  bool symmetric() const { return kind_ != Kind::maximum_entropy; }

  /// The means of exp(i m theta), from m = 0.
  std::vector<Complex> coefficients(std::size_t count) const;

  /// The weights with which values at even steps round the circle, from a first angle, give the
  /// mean of their Fourier series over the spreading.
  std::vector<double> weights(std::size_t count, double first_angle = 0) const;

 private:
  enum class Kind { none, cosine_power, maximum_entropy };

  Kind kind_ = Kind::none;
  double exponent_ = 0;
  Complex first_;
  Complex reflection_;  ///< The second partial autocorrelation, of modulus below 1.
};

struct WeightedCoefficient {
  Complex cosine;
  Complex sine;
};

/// The m-th Fourier coefficient of a spreading that is weighted by cos n theta, and by sin n theta.
/// `means` holds the coefficients of the spreading itself, up to the order m + n.
inline WeightedCoefficient weighted_coefficient(const std::vector<Complex>& means, std::size_t m,
                                                std::size_t n) {
  const Complex below = m >= n ? means[m - n] : std::conj(means[n - m]);
  return {.cosine = (means[m + n] + below) / 2.0,
          .sine = (means[m + n] - below) * Complex(0, -0.5)};
}

/// Means over a spreading of exp(i k (x cos theta + y sin theta)) times cos or sin of n theta.
class DirectionalMeans {
 public:
  /// For n up to highest_order, and points up to largest_kr from the focus.
  DirectionalMeans(const Spreading& spreading, int highest_order, double largest_kr);

  /// kx and ky are the wavenumber times the distances along and across the wave's travel.
  void move_to(double kx, double ky);

  Complex cosine(int n) const { return long_crested_ ? phase_ : mean(cosines_[n]); }
  Complex sine(int n) const { return long_crested_ ? 0.0 : mean(sines_[n]); }

 private:
  Complex mean(const std::vector<Complex>& weight) const;

  bool long_crested_;
  Complex phase_;
  /// The Fourier coefficients of the spreading times cos and sin of n theta.
  std::vector<std::vector<Complex>> cosines_;
  std::vector<std::vector<Complex>> sines_;
  std::vector<double> bessel_;
  std::vector<Complex> terms_;
};

}  // namespace stormcrest
