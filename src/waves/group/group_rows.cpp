// The flow of linear_field.cpp, for the loads on a frame. The sums are the same, and a test holds
// the two together. Three things make this form quicker. The field is prepared once for all of a
// structure's probes. The components are taken while the flow is still a list of amplitudes, so
// only two are summed over frequency. And the interpolation in time is done for eight instants at
// once.

#include "waves/group/group_rows.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/batch.hpp"
#include "core/math/pack.hpp"
#include "core/math/vectorised.hpp"
#include "waves/group/direction_sums.hpp"
#include "waves/group/time_synthesis.hpp"

namespace stormcrest {
namespace {

/// The stencils of TimeSynthesis, for runs of successive instants over the points that any of them
/// draws on.
struct StencilRuns {
  static constexpr std::size_t instants = width_of<WidePack>;

  struct Run {
    std::size_t first = 0;
    std::size_t points = 0;
  };

  explicit StencilRuns(std::span<const TimeSynthesis::Stencil> stencils) {
    std::size_t points = 0;
    for (std::size_t start = 0; start < Signals::padded(stencils.size()); start += instants) {
      const std::size_t end = std::min(start + instants, stencils.size());
      runs.push_back(start < end ? Run{.first = stencils[start].first,
                                       .points = stencils[end - 1].first + TimeSynthesis::taps -
                                                 stencils[start].first}
                                 : Run{});
      points += runs.back().points;
    }
    weights.reshape(points, 2 * instants);
    points = 0;
    for (std::size_t i = 0; i < stencils.size(); ++i) {
      points += i > 0 && i % instants == 0 ? runs[i / instants - 1].points : 0;
      for (std::size_t tap = 0; tap < TimeSynthesis::taps; ++tap) {
        double* row = weights[points + stencils[i].first - runs[i / instants].first + tap];
        row[i % instants] = stencils[i].value[tap];
        row[instants + i % instants] = stencils[i].rate[tap];
      }
    }
  }

  std::vector<Run> runs{};
  Signals weights{};  ///< For each point of each run: those of the value, and then of its rate.
};

template <typename AnyPack>
inline void interpolate_in_packs(const StencilRuns& stencils, const Signals& velocities,
                                 const double* top, const FlowRows& rows) {
  constexpr std::size_t width = width_of<AnyPack>;
  constexpr std::size_t packs = StencilRuns::instants / width;
  const std::array<double*, 5> to{rows.velocity_m_s[0], rows.velocity_m_s[1], rows.wetted_top_m,
                                  rows.acceleration_m_s2[0], rows.acceleration_m_s2[1]};
  const std::array<const double*, 3> from{velocities[0], velocities[1], top};
  const double* weights = stencils.weights[0];
  std::size_t start = 0;
  for (const StencilRuns::Run& run : stencils.runs) {
    std::array<std::array<AnyPack, packs>, 5> sums{};
    for (std::size_t point = run.first; point < run.first + run.points; ++point) {
#pragma GCC unroll 4
      for (std::size_t part = 0; part < 2 * packs; ++part) {
        AnyPack weight;
        load_pack(weights + part * width, weight);
        const std::size_t signals = part < packs ? 3 : 2;  // The wetted top's rate is not needed.
#pragma GCC unroll 3
        for (std::size_t signal = 0; signal < signals; ++signal) {
          sums[3 * (part / packs) + signal][part % packs] += from[signal][point] * weight;
        }
      }
      weights += 2 * StencilRuns::instants;
    }
#pragma GCC unroll 10
    for (std::size_t i = 0; i < packs * to.size(); ++i) {
      store_pack(sums[i / packs][i % packs], to[i / packs] + start + width * (i % packs));
    }
    start += StencilRuns::instants;
  }
}

/// From two velocities and the wetted top on the grid.
STORMCREST_VECTORISED void interpolate_rows(const StencilRuns& stencils, const Signals& velocities,
                                            const double* top, const FlowRows& rows) {
  if (has_wide_registers()) {
    interpolate_in_packs<WidePack>(stencils, velocities, top, rows);
  } else {
    interpolate_in_packs<Pack>(stencils, velocities, top, rows);
  }
}

/// The same waves, with their times counted from another instant.
LinearField later_by(LinearField field, double origin_s) {
  for (Harmonic& harmonic : field.harmonics) {
    harmonic.amplitude_m *= std::polar(1.0, -harmonic.omega * origin_s);
  }
  return field;
}

FlowTraits traits_of(const LinearField& field) {
  // The interpolation in time may pass the sum of the amplitudes, but by far less than this.
  constexpr double overshoot = 1.001;
  FlowTraits traits{.symmetry = FlowSymmetry::long_crested, .highest_top_m = 0};
  for (const Harmonic& harmonic : field.harmonics) {
    if (!harmonic.spreading.long_crested()) {
      traits.symmetry =
          std::min(traits.symmetry,
                   harmonic.spreading.symmetric() ? FlowSymmetry::mirror : FlowSymmetry::none);
    }
    if (field.stretching != Stretching::none) {
      traits.highest_top_m += overshoot * std::sqrt(std::norm(harmonic.amplitude_m));
    }
  }
  return traits;
}

struct GroupSource final : FlowSource {
  GroupSource(LinearField from_zero, std::span<const Probe> probes, std::span<const double> times_s)
      : FlowSource(traits_of(from_zero)),
        synthesis(from_zero.harmonics, times_s, TimeOrigin::middle),
        field(later_by(std::move(from_zero), synthesis.origin_s())),
        stencils(synthesis.stencils()),
        directions(field, reach_from_focus(field, probes)) {
    for (const Harmonic& harmonic : field.harmonics) {
      wavenumbers.push_back(harmonic.wavenumber);
      bed_factors.push_back(1 / (1 + std::exp(-2 * harmonic.wavenumber * field.depth_m)));
    }
  }

  std::unique_ptr<FlowReader> reader(std::span<const Probe> probes) const override;

  TimeSynthesis synthesis;
  LinearField field;
  StencilRuns stencils;
  DirectionSums directions;
  std::vector<double> wavenumbers{};
  std::vector<double> bed_factors{};  ///< exp(kd) / (2 cosh kd).
};

/// The amplitudes of two components. `decays` holds exp(kz) for each harmonic, and then the same
/// for the level's mirror image in the bed. Each is multiplied by its harmonic's factor, and
/// harmonics without one are zero.
STORMCREST_VECTORISED void project_amplitudes(const SurfaceAmplitudes& surface,
                                              std::span<const double> decays,
                                              std::span<const double> factors, const FlowAxes& axes,
                                              std::span<double> amplitudes) {
  const std::size_t count = factors.size();
  const double* x = surface.velocity_m_s[0].data();
  const double* y = surface.velocity_m_s[1].data();
  const double* z = surface.velocity_m_s[2].data();
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const Vector3 along = axes[axis];
    const std::span row = amplitudes.subspan(amplitudes.size() / 2 * axis, amplitudes.size() / 2);
    std::ranges::fill(row.subspan(2 * count), 0.0);
    double* to = row.data();
#pragma omp simd
    for (std::size_t j = 0; j < count; ++j) {
      const double horizontal = factors[j] * (decays[j] + decays[count + j]);
      const double vertical = factors[j] * (decays[j] - decays[count + j]) * along.z;
      to[2 * j] = horizontal * (along.x * x[2 * j] + along.y * y[2 * j]) + vertical * z[2 * j];
      to[2 * j + 1] =
          horizontal * (along.x * x[2 * j + 1] + along.y * y[2 * j + 1]) + vertical * z[2 * j + 1];
    }
  }
}

class GroupReader final : public FlowReader {
 public:
  GroupReader(const GroupSource& source, std::span<const Probe> probes)
      : source_(source),
        probes_(probes),
        count_(source.wavenumbers.size()),
        factors_(source.bed_factors),
        decays_(2 * count_),
        amplitudes_(6 * count_) {}

  void read(std::size_t probe, const FlowAxes& axes, const FlowRows& rows) override {
    Probe here = probes_[probe];
    // The spectral tail diverges above z = 0, so a higher probe takes the flow there.
    here.position_m.z = std::min(here.position_m.z, 0.0);
    const bool new_vertical = !last_ || here.position_m.x != last_->position_m.x ||
                              here.position_m.y != last_->position_m.y;
    const bool new_level = !last_ || here.position_m.z != last_->position_m.z;
    const bool new_section = here.section_radius_m != (last_ ? last_->section_radius_m : 0);
    if (new_vertical) {
      source_.directions.at(here.position_m, surface_);
    }
    if (new_level) {
      set_level(here.position_m.z);
    }
    for (std::size_t j = 0; new_section && j < count_; ++j) {
      factors_[j] =
          source_.bed_factors[j] * disc_mean(source_.wavenumbers[j] * here.section_radius_m);
    }
    if (new_vertical || new_level || new_section || !same_axes(axes)) {
      sum_frequencies(axes, new_vertical);
    }
    last_ = here;
    axes_ = axes;
    interpolate_rows(source_.stencils, work_.sums, top_.data(), rows);
  }

 private:
  bool same_axes(const FlowAxes& axes) const {
    return std::ranges::equal(axes, axes_, [](const Vector3& a, const Vector3& b) {
      return a.x == b.x && a.y == b.y && a.z == b.z;
    });
  }

  void set_level(double z_m) {
    const double mirrored_m = -2 * source_.field.depth_m - z_m;
    const std::vector<double>& ks = source_.wavenumbers;
    const auto felt_at = [&](double level_m) {
      const auto end = std::ranges::partition_point(ks, [&](double k) {
        return k * level_m - ks.front() * z_m >= negligible_decay_exponent;
      });
      return static_cast<std::size_t>(end - ks.begin());
    };
    felt_ = felt_at(z_m);
    const std::size_t reflected = felt_at(mirrored_m);
    for (std::size_t j = 0; j < felt_; ++j) {
      decays_[j] = ks[j] * z_m;
    }
    for (std::size_t j = 0; j < reflected; ++j) {
      decays_[felt_ + j] = ks[j] * mirrored_m;
    }
    exp_of_each(std::span(decays_).first(felt_ + reflected));
    std::ranges::fill(std::span(decays_).subspan(felt_ + reflected, felt_ - reflected), 0.0);
  }

  void sum_frequencies(const FlowAxes& axes, bool new_vertical) {
    const bool with_surface = new_vertical && source_.field.stretching != Stretching::none;
    // Three rows are summed faster together than apart, though the velocities need fewer terms.
    const std::size_t terms = with_surface ? count_ : felt_;
    project_amplitudes(surface_, decays_, std::span(factors_).first(felt_), axes,
                       std::span(amplitudes_).first(4 * terms));
    if (with_surface) {
      std::copy_n(surface_.elevation_m.begin(), 2 * count_, &amplitudes_[4 * count_]);
    }
    source_.synthesis.grid().sum(std::span(amplitudes_).first((with_surface ? 6 : 4) * terms),
                                 terms, work_);
    top_.resize(work_.sums.length());
    if (with_surface) {
      std::copy_n(work_.sums[2], top_.size(), top_.begin());
    }
  }

  const GroupSource& source_;
  std::span<const Probe> probes_;
  std::size_t count_;
  std::size_t felt_ = 0;  ///< The harmonics that reach down to the level.
  std::optional<Probe> last_;
  FlowAxes axes_{};
  SurfaceAmplitudes surface_;
  std::vector<double> factors_;
  std::vector<double> decays_;
  std::vector<double> amplitudes_;
  std::vector<double> top_;  ///< On the grid.
  HarmonicSums::Workspace work_;
};

std::unique_ptr<FlowReader> GroupSource::reader(std::span<const Probe> probes) const {
  return std::make_unique<GroupReader>(*this, probes);
}

}  // namespace

std::unique_ptr<FlowSource> group_source(const Kinematics& wave, LinearField field,
                                         std::span<const Probe> probes,
                                         std::span<const double> times_s) {
  // Under Wheeler's stretching a probe's level moves, so its flow is no single sum over frequency.
  if (field.stretching == Stretching::wheeler || times_s.empty()) {
    return table_source(wave, probes, times_s, traits_of(field));
  }
  return std::make_unique<GroupSource>(std::move(field), probes, times_s);
}

}  // namespace stormcrest
