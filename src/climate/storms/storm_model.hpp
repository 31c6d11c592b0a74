#pragma once

#include <optional>
#include <span>
#include <vector>

#include "climate/storms/storm_shapes.hpp"
#include "core/math/numerics.hpp"
#include "stormcrest/climate/extremes.hpp"

namespace stormcrest {

/// What every route has in common: yearly rates of storms above a level, from which return values
/// and periods follow.
class StormModel : public ExtremeModel {
 public:
  virtual double peaks_per_year(double hs_m) const = 0;
  virtual double waves_per_year(double height_m) const = 0;

  /// Where those two describe storms.
  virtual Range hs_range_m() const = 0;
  virtual Range wave_range_m() const = 0;
  /// Wider, if the model continues below the data that it was fitted to.
  virtual Range continued_hs_range_m() const { return hs_range_m(); }

  /// The mean time above a level, in a storm that passes it. Empty if the model has no durations.
  virtual std::optional<double> persistence_h(double /*hs_m*/) const { return std::nullopt; }

  /// The storms with peaks in a range, in classes one level_step apart.
  virtual std::vector<StormClass> storms_between(Range peaks_m) const = 0;

  const StormModel& storms() const final { return *this; }
  double hs_return_value_m(double years) const final;
  double hs_return_period_years(double hs_m) const final;
  double wave_return_value_m(double years) const final;
  double wave_return_period_years(double height_m) const final;
};

/// The level of a falling rate at a return period. Throws InputError if it is outside the range.
double level_with_period(const ScalarFunction& per_year, Range range, double years);

/// Levels in even ratios up a range, and at least three of them.
class LevelLadder {
 public:
  explicit LevelLadder(Range range);

  std::size_t size() const { return size_; }
  double level_at(double rung) const;

  /// The levels of a falling rate at many periods at once, to about 1e-4, by interpolation between
  /// the rungs. A level outside the range is empty.
  std::vector<std::optional<double>> levels(const std::function<double(std::size_t rung)>& per_year,
                                            std::span<const double> years) const;

 private:
  double lowest_;
  std::size_t size_;
};

/// By the ladder of a range.
std::vector<std::optional<double>> levels_with_periods(const ScalarFunction& per_year, Range range,
                                                       std::span<const double> years);

/// Throws InputError, naming the quantity, for a value outside a model's range.
void require_storm(std::string_view name, double value_m, Range range);

}  // namespace stormcrest
