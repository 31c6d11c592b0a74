#pragma once

#include "climate/storms/storm_shapes.hpp"
#include "stormcrest/climate/storm_climate.hpp"

namespace stormcrest {

/// Triangles with the mean base of a climate's base law, for a tail of any form.
class TriangularStorms final : public StormHistories {
 public:
  /// The law was fitted to storms up to highest_m.
  TriangularStorms(const StormClimate& climate, double highest_m);

  HeightLaw height_law() const override { return bases_.height_law; }
  std::vector<StormShape> shapes_at(double peak_m) const override;
  PeakWeights weights_for_wave(double height_m) const override;
  std::optional<double> persistence_h(double hs_m,
                                      const ScalarFunction& peaks_per_year) const override;

 private:
  double base_h(double peak_m) const;

  StormClimate bases_;  ///< Its base law and height law only.
  double highest_m_;
  double highest_base_h_;
  /// For each class of peaks under a wave, ln P(no higher wave) over the periods in the base.
  std::vector<double> log_below_;
};

}  // namespace stormcrest
