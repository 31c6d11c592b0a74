#pragma once

#include <mutex>

#include "climate/ets/ets_fitter.hpp"
#include "climate/storms/storm_shapes.hpp"
#include "climate/tails/peak_finder.hpp"
#include "stormcrest/climate/extremes.hpp"

namespace stormcrest {

/// What the routes share of one record, so that any of them can be fitted to any weighting of its
/// months.
class PreparedRecord {
 public:
  /// The record and the options must outlive the object. Throws InputError if it has too few
  /// storms.
  PreparedRecord(const Record& record, const ExtremesOptions& options,
                 Triangles triangles = Triangles::all);

  const Record& record() const { return record_; }
  const ExtremesOptions& options() const { return options_; }
  const EtsFitter& ets() const { return ets_; }
  const MonthGrid& grid() const { return ets_.grid(); }
  const PeakFinder& peaks() const { return peaks_; }
  /// The samples that are the highest within the separation on both sides, in time order.
  const std::vector<Observation>& local_peaks() const { return local_peaks_; }
  const std::vector<double>& monthly_maxima_m() const { return monthly_maxima_m_; }

  /// The histories of the strongest storms: one for each observed year, and at least 20.
  const std::shared_ptr<const RealStorms>& real_storms() const;

 private:
  const Record& record_;
  const ExtremesOptions& options_;
  EtsFitter ets_;
  PeakFinder peaks_;
  std::vector<Observation> local_peaks_;
  std::vector<double> monthly_maxima_m_;
  mutable std::mutex histories_mutex_;
  mutable std::shared_ptr<const RealStorms> real_storms_;  ///< Null until a route wants them.
};

}  // namespace stormcrest
