#pragma once

#include <string>
#include <vector>

#include "core/numerics.hpp"
#include "report/chart.hpp"

namespace stormcrest {

struct Tick {
  double value = 0;
  std::string label;
};

/// Maps an axis's values to pixels, with round limits and ticks.
class AxisScale {
 public:
  /// `data` spans the values to show. `pixels` may run backwards.
  AxisScale(const Axis& axis, Range data, Range pixels);

  double pixel(double value) const;
  bool shows(double value) const;
  const std::vector<Tick>& ticks() const { return ticks_; }

 private:
  void choose_linear(const Axis& axis, int wanted_ticks);
  void choose_logarithmic(const Axis& axis);

  bool logarithmic_;
  Range values_;
  Range pixels_;
  std::vector<Tick> ticks_;
};

}  // namespace stormcrest
