#pragma once

#include "climate/ets/hs_distribution.hpp"
#include "climate/ets/triangle_sampler.hpp"
#include "core/math/random.hpp"

namespace stormcrest {

struct WeightedTriangle {
  double height_m = 0;
  double base_h = 0;
  double weight = 1;
};

/// Which storms of a fit's evidence have the base and the largest wave of their triangles. The fit
/// is the same with either.
enum class Triangles { all, strongest };

/// Finds a record's storms once, and then fits the ETS climate to any weighting of its months.
class EtsFitter {
 public:
  /// The record must outlive the object.
  EtsFitter(const Record& record, const FitOptions& options, Triangles wanted = Triangles::all);

  const MonthGrid& grid() const { return grid_; }
  const std::vector<Storm>& storms() const { return storms_; }

  /// The parameters alone. Throws InputError if the months that count hold too little.
  StormClimate refit(const Weighting& weighting) const;

  /// The same for a record of equal length that is simulated from a fitted climate, with bases
  /// scattered about the law as the real storms' are.
  StormClimate refit_simulated(const StormClimate& fitted, const TriangleSampler& sampler,
                               Random& random) const;

  /// Enough of the triangles for refit_simulated.
  TriangleSampler sampler_for(const StormClimate& fitted) const;

  /// The whole record, with the evidence and the warnings.
  StormClimate fit() const;

 private:
  struct RankedStorm {
    std::size_t index = 0;
    std::size_t cell = 0;
  };

  EquivalentTriangle triangle_at(std::size_t index) const;
  Range fitted_range(double years) const;
  StormClimate fit_with(const Weighting& weighting, ClimateFit& evidence) const;
  StormClimate parameters_of(const std::vector<WeightedTriangle>& strongest,
                             const std::vector<ExceedancePoint>& tail) const;

  const Record& record_;
  FitOptions options_;
  std::vector<Storm> storms_;
  MonthGrid grid_;
  double years_;
  HsLevels levels_;
  std::vector<RankedStorm> ranked_;  ///< Highest first. Those known to have no base are left out.
};

}  // namespace stormcrest
