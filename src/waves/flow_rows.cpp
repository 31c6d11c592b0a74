#include "waves/flow_rows.hpp"

#include <algorithm>

#include "core/math/signal_sums.hpp"
#include "core/math/vector.hpp"
#include "waves/flow_checks.hpp"

namespace stormcrest {
namespace {

/// Any theory can give its flow as a table, from which the rows are then taken.
class TableReader final : public FlowReader {
 public:
  TableReader(FlowTable table, std::size_t instants)
      : table_(std::move(table)), instants_(instants) {}

  void read(std::size_t probe, const FlowAxes& axes, const FlowRows& rows) override {
    const FlowAxes along = axes;  // A copy cannot be changed by the stores below.
    const Flow still;
    for (std::size_t i = 0; i < Signals::padded(instants_); ++i) {
      const Flow& flow = i < instants_ ? table_.at(probe, i) : still;
      rows.wetted_top_m[i] = flow.wetted_top_m;
      for (std::size_t axis = 0; axis < 2; ++axis) {
        rows.velocity_m_s[axis][i] = dot(flow.velocity_m_s, along[axis]);
        rows.acceleration_m_s2[axis][i] = dot(flow.acceleration_m_s2, along[axis]);
      }
    }
  }

 private:
  FlowTable table_;
  std::size_t instants_;
};

class TableSource final : public FlowSource {
 public:
  TableSource(const Kinematics& wave, std::span<const double> times_s, FlowTraits traits)
      : FlowSource(traits), wave_(wave), times_s_(times_s) {}

  std::unique_ptr<FlowReader> reader(std::span<const Probe> probes) const override {
    return std::make_unique<TableReader>(wave_.flow(probes, times_s_), times_s_.size());
  }

 private:
  const Kinematics& wave_;
  std::span<const double> times_s_;
};

}  // namespace

std::unique_ptr<FlowSource> Kinematics::source(std::span<const Probe> probes,
                                               std::span<const double> times_s) const {
  return table_source(*this, probes, times_s);
}

std::unique_ptr<FlowSource> table_source(const Kinematics& wave, std::span<const Probe> probes,
                                         std::span<const double> times_s, FlowTraits traits) {
  require_valid(probes, times_s, wave.description().site.depth_m);
  return std::make_unique<TableSource>(wave, times_s, traits);
}

}  // namespace stormcrest
