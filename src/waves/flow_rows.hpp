#pragma once

#include <array>
#include <limits>
#include <memory>
#include <span>

#include "stormcrest/waves/kinematics.hpp"

/// A wave's flow in the form that the loads on a member need: two of its components, as rows
/// against time that a processor can take many instants of at once.
namespace stormcrest {

/// A component is the dot product with one of these, which need not be of unit length.
using FlowAxes = std::array<Vector3, 2>;

/// Where one probe's flow goes. Each row is padded as those of Signals are.
struct FlowRows {
  double* wetted_top_m = nullptr;
  std::array<double*, 2> velocity_m_s{};
  std::array<double*, 2> acceleration_m_s2{};
};

/// For one thread. It is quickest if the probes are read in their order.
class FlowReader {
 public:
  virtual ~FlowReader() = default;

  /// Fills the rows, padding included.
  virtual void read(std::size_t probe, const FlowAxes& axes, const FlowRows& rows) = 0;
};

/// Where else a wave has the same flow. `mirror` is at the image in the vertical plane along its
/// travel through the origin, and `long_crested` is also at any distance from that plane.
enum class FlowSymmetry { none, mirror, long_crested };

/// What a theory can promise of its flow, so that the loads may leave out work.
struct FlowTraits {
  FlowSymmetry symmetry = FlowSymmetry::none;
  double highest_top_m = std::numeric_limits<double>::infinity();  ///< Nothing is wet above it.
};

/// A wave that is prepared for some probes and instants. It is safe to share among threads.
class FlowSource {
 public:
  /// The wave and the instants must outlive the source.
  static std::unique_ptr<FlowSource> of(const Kinematics& wave, std::span<const Probe> probes,
                                        std::span<const double> times_s) {
    return wave.source(probes, times_s);
  }

  explicit FlowSource(FlowTraits traits) : traits_(traits) {}
  virtual ~FlowSource() = default;

  const FlowTraits& traits() const { return traits_; }

  /// For some of those probes, which must outlive the reader.
  virtual std::unique_ptr<FlowReader> reader(std::span<const Probe> probes) const = 0;

 private:
  FlowTraits traits_;
};

/// From the wave's flow(), which every theory has.
std::unique_ptr<FlowSource> table_source(const Kinematics& wave, std::span<const Probe> probes,
                                         std::span<const double> times_s, FlowTraits traits = {});

}  // namespace stormcrest
