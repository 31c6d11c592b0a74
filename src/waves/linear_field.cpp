#include "waves/linear_field.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <Eigen/Core>

#include "core/vector.hpp"
#include "stormcrest/core/constants.hpp"
#include "waves/hyperbolic.hpp"
#include "waves/time_synthesis.hpp"

namespace stormcrest {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Velocity (x, y, z), then acceleration.
constexpr Index motion_size = 6;
using Motion = Eigen::Matrix<double, motion_size, 1>;

struct Level {
  double z_m = 0;
  double section_radius_m = 0;
};

/// The field on one vertical, where the sum over direction is done once for each frequency.
class Vertical {
 public:
  Vertical(const LinearField& field, const TimeSynthesis& synthesis,
           std::span<DirectionalMeans> means, const Vector3& position_m)
      : field_(field), synthesis_(synthesis), velocities_(means.size()) {
    const Vector3& travel = field.travel;
    const Vector3 offset = field.from_focus(position_m);
    MatrixXd surface(1, 2 * std::ssize(means));
    for (Index j = 0; j < std::ssize(means); ++j) {
      const Harmonic& harmonic = field.harmonics[j];
      const double k = harmonic.wavenumber;
      means[j].move_to(k * offset.x, k * offset.y);
      const Complex elevation = harmonic.amplitude_m * means[j].cosine(0);
      surface(0, 2 * j) = elevation.real();
      surface(0, 2 * j + 1) = elevation.imag();
      const double speed = gravity * k / harmonic.omega;
      const Complex along = speed * harmonic.amplitude_m * means[j].cosine(1);
      const Complex across = speed * harmonic.amplitude_m * means[j].sine(1);
      velocities_[j] = {along * travel.x - across * travel.y, along * travel.y + across * travel.x,
                        elevation * Complex(0, -speed)};
    }
    elevation_m_ = synthesis.sum(surface).transpose();
  }

  const VectorXd& elevation_m() const { return elevation_m_; }

  /// One Motion for each level, stacked in a column for each instant.
  MatrixXd motions(std::span<const Level> levels) const {
    const Index felt = harmonics_felt(levels);
    MatrixXd amplitudes(motion_size * std::ssize(levels), 2 * felt);
    for (Index j = 0; j < felt; ++j) {
      const Harmonic& harmonic = field_.harmonics[j];
      double radius_m = 0;
      double section_mean = 1;
      for (Index i = 0; i < std::ssize(levels); ++i) {
        if (levels[i].section_radius_m != radius_m) {
          radius_m = levels[i].section_radius_m;
          section_mean = disc_mean(harmonic.wavenumber * radius_m);
        }
        // The floor keeps subnormal numbers, which are slow, out of the matrix product.
        const DepthFactors decay =
            depth_factors(harmonic.wavenumber, field_.depth_m,
                          std::max(levels[i].z_m, -200 / harmonic.wavenumber));
        for (Index axis = 0; axis < 3; ++axis) {
          const Complex velocity =
              velocities_[j][axis] * section_mean * (axis == 2 ? decay.vertical : decay.horizontal);
          const Index row = motion_size * i + axis;
          amplitudes(row, 2 * j) = velocity.real();
          amplitudes(row, 2 * j + 1) = velocity.imag();
          amplitudes(row + 3, 2 * j) = harmonic.omega * velocity.imag();
          amplitudes(row + 3, 2 * j + 1) = -harmonic.omega * velocity.real();
        }
      }
    }
    return synthesis_.sum(amplitudes);
  }

 private:
  /// Leaves out the short waves that have decayed by e^-20 more than the longest.
  Index harmonics_felt(std::span<const Level> levels) const {
    double highest_m = -field_.depth_m;
    for (const Level& level : levels) {
      highest_m = std::max(highest_m, level.z_m);
    }
    const std::vector<Harmonic>& all = field_.harmonics;
    const auto felt = [&](const Harmonic& harmonic) {
      return (harmonic.wavenumber - all.front().wavenumber) * highest_m > -20;
    };
    return std::partition_point(all.begin(), all.end(), felt) - all.begin();
  }

  const LinearField& field_;
  const TimeSynthesis& synthesis_;
  std::vector<std::array<Complex, 3>> velocities_;
  VectorXd elevation_m_;
};

Flow make_flow(double elevation_m, Stretching stretching, const Motion& motion) {
  return {.elevation_m = elevation_m,
          .wetted_top_m = stretching == Stretching::none ? 0 : elevation_m,
          .velocity_m_s = {.x = motion[0], .y = motion[1], .z = motion[2]},
          .acceleration_m_s2 = {.x = motion[3], .y = motion[4], .z = motion[5]}};
}

/// Successive probes on one vertical, and where their flows go.
struct ProbeRun {
  std::span<const Probe> probes;
  std::size_t first = 0;
};

/// The spectral tail diverges above z = 0, so higher probes take the value there.
void fill_unstretched(const LinearField& field, const Vertical& vertical, ProbeRun run,
                      FlowTable& table) {
  std::vector<Level> levels;
  std::vector<Index> level_of;
  for (const Probe& probe : run.probes) {
    const Level level{.z_m = std::min(probe.position_m.z, 0.0),
                      .section_radius_m = probe.section_radius_m};
    if (levels.empty() || levels.back().z_m != level.z_m ||
        levels.back().section_radius_m != level.section_radius_m) {
      levels.push_back(level);
    }
    level_of.push_back(std::ssize(levels) - 1);
  }
  const MatrixXd motions = vertical.motions(levels);
  for (std::size_t i = 0; i < run.probes.size(); ++i) {
    for (Index instant = 0; instant < motions.cols(); ++instant) {
      table.at(run.first + i, instant) =
          make_flow(vertical.elevation_m()[instant], field.stretching,
                    motions.block<motion_size, 1>(motion_size * level_of[i], instant));
    }
  }
}

/// Levels z = scale (1 - exp(step index)) from the surface to the bed: close where the shortest
/// waves are felt and wide below, so that cubic interpolation is good to 1e-4 at every frequency.
class LevelGrid {
 public:
  explicit LevelGrid(const LinearField& field)
      : scale_m_(std::min(2 / field.harmonics.back().wavenumber, field.depth_m / 2)),
        last_(static_cast<Index>(std::ceil(std::log1p(field.depth_m / scale_m_) / 0.2))),
        step_(std::log1p(field.depth_m / scale_m_) / static_cast<double>(last_)) {}

  double z_m(Index index) const {
    return -scale_m_ * std::expm1(step_ * static_cast<double>(index));
  }
  double position(double z_m) const { return std::log1p(-z_m / scale_m_) / step_; }

  /// The first of the four levels that interpolate at a position.
  Index stencil(double position) const {
    return std::clamp<Index>(static_cast<Index>(position) - 1, 0, last_ - 3);
  }

 private:
  double scale_m_;
  Index last_;
  double step_;
};

/// A fixed probe maps to a moving level, so the motion is interpolated from a grid of levels.
/// The probes of the run share one section radius.
void fill_wheeler(const LinearField& field, const Vertical& vertical, ProbeRun run,
                  FlowTable& table) {
  const LevelGrid grid(field);
  const VectorXd& elevation = vertical.elevation_m();
  const double depth = field.depth_m;
  MatrixXd positions(elevation.size(), std::ssize(run.probes));
  for (Index i = 0; i < positions.cols(); ++i) {
    for (Index instant = 0; instant < positions.rows(); ++instant) {
      const double eta = elevation[instant];
      const double mapped = depth * (run.probes[i].position_m.z - eta) / (depth + eta);
      positions(instant, i) = grid.position(std::clamp(mapped, -depth, 0.0));
    }
  }
  const Index top = grid.stencil(positions.minCoeff());
  const Index bottom = grid.stencil(positions.maxCoeff()) + 3;
  std::vector<Level> levels;
  for (Index index = top; index <= bottom; ++index) {
    levels.push_back({.z_m = grid.z_m(index), .section_radius_m = run.probes[0].section_radius_m});
  }
  const MatrixXd motions = vertical.motions(levels);
  for (Index i = 0; i < positions.cols(); ++i) {
    for (Index instant = 0; instant < positions.rows(); ++instant) {
      const Index start = grid.stencil(positions(instant, i));
      const double s = positions(instant, i) - static_cast<double>(start);
      const Eigen::Vector4d lagrange(-(s - 1) * (s - 2) * (s - 3) / 6, s * (s - 2) * (s - 3) / 2,
                                     -s * (s - 1) * (s - 3) / 2, s * (s - 1) * (s - 2) / 6);
      const Eigen::Map<const Eigen::Matrix<double, motion_size, 4>> neighbours(
          &motions(motion_size * (start - top), instant));
      table.at(run.first + i, instant) =
          make_flow(elevation[instant], field.stretching, neighbours * lagrange);
    }
  }
}

}  // namespace

Vector3 LinearField::from_focus(const Vector3& position_m) const {
  const Vector3 offset = position_m - focus_m;
  return {.x = dot(offset, travel), .y = dot(offset, left_of(travel))};
}

FlowTable linear_flow(const LinearField& field, std::span<const Probe> probes,
                      std::span<const double> times_s) {
  FlowTable table(probes.size(), times_s.size());
  if (times_s.empty()) {
    return table;
  }
  const TimeSynthesis synthesis(field.harmonics, times_s);
  double reach_m = 0;
  for (const Probe& probe : probes) {
    reach_m = std::max(reach_m, length(field.from_focus(probe.position_m)));
  }
  std::vector<DirectionalMeans> means;
  means.reserve(field.harmonics.size());
  for (const Harmonic& harmonic : field.harmonics) {
    means.emplace_back(harmonic.spreading, 1, harmonic.wavenumber * reach_m);
  }
  const bool wheeler = field.stretching == Stretching::wheeler;
  for (std::size_t first = 0, end = 0; first < probes.size(); first = end) {
    const Probe& leader = probes[first];
    while (end < probes.size() && probes[end].position_m.x == leader.position_m.x &&
           probes[end].position_m.y == leader.position_m.y &&
           (!wheeler || probes[end].section_radius_m == leader.section_radius_m)) {
      ++end;
    }
    const Vertical vertical(field, synthesis, means, leader.position_m);
    const ProbeRun run{.probes = probes.subspan(first, end - first), .first = first};
    (wheeler ? fill_wheeler : fill_unstretched)(field, vertical, run, table);
  }
  return table;
}

}  // namespace stormcrest
