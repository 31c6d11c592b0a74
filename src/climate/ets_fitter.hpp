#pragma once

#include "climate/hs_distribution.hpp"

namespace stormcrest {

/// Finds a record's storms once, and then fits the ETS climate to any weighting of its months.
class EtsFitter {
 public:
  /// The record must outlive the object.
  EtsFitter(const Record& record, const FitOptions& options);

  const MonthGrid& grid() const { return grid_; }
  const std::vector<Storm>& storms() const { return storms_; }

  /// The parameters alone. Throws InputError if the months that count hold too little.
  StormClimate refit(const Weighting& weighting) const;

  /// The whole record, with the evidence and the warnings.
  StormClimate fit() const;

 private:
  struct RankedStorm {
    std::size_t index = 0;
    std::size_t cell = 0;
    double log_base = 0;
  };

  StormClimate fit_with(const Weighting& weighting, ClimateFit& evidence) const;
  void fit_bases(const Weighting& weighting, StormClimate& climate, ClimateFit& evidence) const;

  const Record& record_;
  FitOptions options_;
  std::vector<Storm> storms_;
  MonthGrid grid_;
  HsLevels levels_;
  std::vector<RankedStorm> ranked_;  ///< Highest first.
};

}  // namespace stormcrest
