// The triangles of ets/ets_model.cpp, with the rate λ(a) of peaks above a taken from a fitted tail
// and not from the distribution of Hs. In the notation of that file,
//
//   1 / R(H) = ∫ [1 - E(a, H)] |dλ(a)|                  the return period of a wave above H
//   D(h) = ∫ b(a) (1 - h/a) |dλ(a)| / λ(h),   a > h     the persistence above h
//
// Both are summed over classes of a, each with its exact share of the rate.

#include "climate/storms/triangular_storms.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/batch.hpp"

namespace stormcrest {
namespace {

/// The classes run down from a = H, where a higher wave is certain, to H / 3.6, where one storm in
/// ten billion has it. With this step in ln a, return values are within 0.2% of the integral's.
constexpr double triangle_class_step = 0.04;
constexpr int triangle_classes = 32;

/// The rate falls by e over about a tenth of the level, so the persistence needs finer classes.
constexpr double persistence_step = 0.005;
constexpr int persistence_classes = 400;

/// A predictive tail reaches far above the storms that gave the base law, where the linear law even
/// turns negative. So the base stays within this factor of its value at the highest storm.
constexpr double greatest_base_change = 2;

}  // namespace

TriangularStorms::TriangularStorms(const StormClimate& climate, double highest_m)
    : bases_{.a10_m = climate.a10_m,
             .b10_h = climate.b10_h,
             .base_law = climate.base_law,
             .c1 = climate.c1,
             .c2 = climate.c2,
             .height_law = climate.height_law},
      highest_m_(highest_m),
      highest_base_h_(climate.mean_base_h(highest_m)) {
  for (int i = 0; i < triangle_classes; ++i) {
    log_below_.push_back(HeightModel::of(climate.height_law)
                             .triangle_log_below(std::exp((i + 0.5) * triangle_class_step)));
  }
}

double TriangularStorms::base_h(double peak_m) const {
  const double by_law_h = bases_.mean_base_h(peak_m);
  return peak_m <= highest_m_ ? by_law_h
                              : std::clamp(by_law_h, highest_base_h_ / greatest_base_change,
                                           highest_base_h_ * greatest_base_change);
}

std::vector<StormShape> TriangularStorms::shapes_at(double peak_m) const {
  return {shape_of_triangle(peak_m, base_h(peak_m))};
}

// Summed by parts, each edge counts for the fall in the chance of the wave across it.
PeakWeights TriangularStorms::weights_for_wave(double height_m) const {
  const double half_step = std::exp(-triangle_class_step / 2);
  std::array<double, triangle_classes + 1> edges_m{height_m};
  std::array<double, triangle_classes + 1> less_chances{};  // Of the class under each edge.
  for (std::size_t i = 0; i < log_below_.size(); ++i) {
    const double peak_m = edges_m[i] * half_step;
    edges_m[i + 1] = peak_m * half_step;
    less_chances[i] = base_h(peak_m) / mean_wave_period_h(peak_m) * log_below_[i];
  }
  expm1_of_each(less_chances);
  PeakWeights found;
  for (std::size_t i = 0; i < edges_m.size(); ++i) {
    if (const double fall = less_chances[i] - (i > 0 ? less_chances[i - 1] : -1); fall != 0) {
      found.levels_m.push_back(edges_m[i]);
      found.weights.push_back(fall);
    }
  }
  return found;
}

std::optional<double> TriangularStorms::persistence_h(double hs_m,
                                                      const ScalarFunction& peaks_per_year) const {
  double hours_per_year_above = 0;
  for (int i = 0; i < persistence_classes; ++i) {
    const auto level_m = [&](double part) {
      return hs_m * std::exp((i + part) * persistence_step);
    };
    hours_per_year_above += (peaks_per_year(level_m(0)) - peaks_per_year(level_m(1))) *
                            base_h(level_m(0.5)) * (1 - hs_m / level_m(0.5));
  }
  return hours_per_year_above / peaks_per_year(hs_m);
}

}  // namespace stormcrest
