// The flow of a steady wave at many points and instants, from the series in steady_wave.cpp.
//
// The wave keeps its form and travels at c relative to the current, so a time derivative that
// follows the current is -c d/dx. The flow is irrotational and free of divergence, so du/dz = dw/dx
// and dw/dz = -du/dx. The total acceleration therefore needs only the gradients along x:
//
//   a_x = (u - c) du/dx + w dw/dx
//   a_z = (u - c) dw/dx - w du/dx
//
// The local acceleration keeps only the terms in c. A point above the water gets the flow at the
// surface below it, or at still water for Airy's wave, because the series do not hold higher up.

#include "waves/regular/steady_field.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/math/batch.hpp"
#include "core/math/pack.hpp"
#include "core/math/signal_sums.hpp"
#include "core/math/vector.hpp"
#include "core/math/vectorised.hpp"

namespace stormcrest {
namespace {

/// Deep down, a harmonic is dropped once the square of its velocity is under this part of the first
/// harmonic's. The sum stops early once a harmonic has decayed by the second factor.
constexpr double negligible_square = 1e-20;
constexpr double negligible_decay = 1e-30;

/// One for each member of PlaneFlow.
constexpr std::size_t plane_rows = 4;

/// The coefficients of the series for the flow, and of that for its gradient along x.
struct SurfaceTerm {
  double flow = 0;
  double gradient = 0;
};

/// Adds both series to the rows of PlaneFlow, for two packs of instants from `first` on. They
/// are polynomials in q = size exp(i phase) with real coefficients c, which Goertzel's recurrence
/// sums:
///
///   b_j = c_j + 2 Re(q) b_(j+1) - |q|² b_(j+2),   sum of c_j q^j = q b_1 - |q|² b_2.
///
/// `sense` is 1 for the wave itself, and -1 for its mirror image in the bed.
template <typename AnyPack>
inline void add_series(std::span<const SurfaceTerm> terms, const Signals& turns,
                       const double* sizes, double sense, std::size_t first, Signals& sums) {
  std::array<AnyPack, 2> twice_real{};
  std::array<AnyPack, 2> norm{};
#pragma GCC unroll 2
  for (std::size_t i = 0; i < 2; ++i) {
    load_pack(sizes + first + i * width_of<AnyPack>, norm[i]);
    load_pack(turns[0] + first + i * width_of<AnyPack>, twice_real[i]);
    twice_real[i] *= 2 * norm[i];
    norm[i] *= norm[i];
  }
  // For the flow at both packs, and then for the gradient.
  std::array<AnyPack, 4> next{};
  std::array<AnyPack, 4> beyond{};
  for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      const AnyPack here = ((i < 2 ? term->flow : term->gradient) - norm[i % 2] * beyond[i]) +
                           twice_real[i % 2] * next[i];
      beyond[i] = next[i];
      next[i] = here;
    }
  }
#pragma GCC unroll 2
  for (std::size_t i = 0; i < 2; ++i) {
    const std::size_t at = first + i * width_of<AnyPack>;
    AnyPack size;
    AnyPack imaginary;
    load_pack(sizes + at, size);
    load_pack(turns[1] + at, imaginary);
    imaginary *= size;
    const AnyPack real = twice_real[i] / 2;
    const std::array<AnyPack, plane_rows> parts{
        real * next[i] - norm[i] * beyond[i], sense * imaginary * next[i], -imaginary * next[2 + i],
        sense * (real * next[2 + i] - norm[i] * beyond[2 + i])};
#pragma GCC unroll 4
    for (std::size_t row = 0; row < plane_rows; ++row) {
      AnyPack sum{};
      if (sense < 0) {
        load_pack(sums[row] + at, sum);
      }
      store_pack(sum + parts[row], sums[row] + at);
    }
  }
}

template <typename AnyPack>
inline void add_both_series(std::span<const SurfaceTerm> terms, std::size_t mirrored_terms,
                            const Signals& turns, Signals& sums) {
  for (std::size_t first = 0; first < turns.stride(); first += 2 * width_of<AnyPack>) {
    add_series<AnyPack>(terms, turns, turns[2], 1, first, sums);
    add_series<AnyPack>(terms.first(mirrored_terms), turns, turns[3], -1, first, sums);
  }
}

/// The four members of PlaneFlow on the surface, one in each row. This is SteadyWave::flow for many
/// instants at once. The rows of `turns` are the cosine and sine of the phase, exp(k eta), and the
/// same for the surface's mirror image, which needs only its first terms.
STORMCREST_VECTORISED void sum_on_surface(std::span<const SurfaceTerm> terms,
                                          std::size_t mirrored_terms, const Signals& turns,
                                          Signals& sums) {
  if (has_wide_registers()) {
    add_both_series<WidePack>(terms, mirrored_terms, turns, sums);
  } else {
    add_both_series<Pack>(terms, mirrored_terms, turns, sums);
  }
}

STORMCREST_VECTORISED void divide_into(double dividend, const double* divisors,
                                       std::span<double> to) {
#pragma omp simd
  for (std::size_t i = 0; i < to.size(); ++i) {
    to[i] = dividend / divisors[i];
  }
}

STORMCREST_VECTORISED void take_surface_where_dry(const Signals& on_surface, const double* eta_m,
                                                  double z_m, Signals& sample) {
  for (std::size_t row = 0; row < plane_rows; ++row) {
    const double* from = on_surface[row];
    double* to = sample[row];
#pragma omp simd
    for (std::size_t i = 0; i < on_surface.stride(); ++i) {
      const double dry = from[i];
      const double wet = to[i];
      to[i] = z_m > eta_m[i] ? dry : wet;
    }
  }
}

FlowTraits traits_of(const SteadyWave& wave, const WaveDescription& description) {
  FlowTraits traits{.symmetry = FlowSymmetry::long_crested, .highest_top_m = 0};
  for (const double amplitude_m : wave.surface_m) {
    traits.highest_top_m += description.linear ? 0 : (1 + 1e-9) * std::abs(amplitude_m);
  }
  return traits;
}

/// A wave with the instants at which its flow is wanted.
struct SteadySource final : FlowSource {
  SteadySource(const SteadyWave& solved, const RegularWaveOptions& options,
               const WaveDescription& description, std::span<const double> times_s)
      : FlowSource(traits_of(solved, description)),
        wave(solved),
        travel(description.travel),
        linear(description.linear),
        current_m_s(options.current_m_s),
        convection(options.acceleration == Acceleration::total ? 1 : 0),
        highest_m(linear ? 0 : wave.elevation_m(1)),
        sums(harmonic_omegas(solved, options.period_s), times_s),
        turns(harmonic_basis(std::array{2 * pi / options.period_s}, times_s)) {
    const double bed_step = std::exp(-2 * wave.wavenumber * wave.depth_m);
    double bed = 1;
    for (std::size_t j = 0; j < wave.velocity_m_s.size(); ++j) {
      bed *= bed_step;
      bed_factors.push_back(1 / (1 + bed));
    }
  }

  static std::vector<double> harmonic_omegas(const SteadyWave& wave, double period_s) {
    std::vector<double> omegas(wave.surface_m.size());
    for (std::size_t j = 0; j < omegas.size(); ++j) {
      omegas[j] = 2 * pi * static_cast<double>(j + 1) / period_s;
    }
    return omegas;
  }

  std::unique_ptr<FlowReader> reader(std::span<const Probe> probes) const override;

  const SteadyWave& wave;
  Vector3 travel;
  bool linear;
  double current_m_s;
  double convection;  ///< 1 for the total acceleration, and 0 for the local one.
  double highest_m;   ///< Of the water.
  HarmonicSums sums;
  Signals turns;                      ///< The cosine and sine of the first harmonic.
  std::vector<double> bed_factors{};  ///< exp(jkd) / (2 cosh jkd).
};

/// The flow in the plane of travel at one probe after another. Those on one vertical share work.
class SteadySampler {
 public:
  explicit SteadySampler(const SteadySource& source) : source_(source), wave_(source.wave) {}

  void move_to(const Probe& probe) {
    const double along_m = dot(probe.position_m, source_.travel);
    const bool new_section = probe.section_radius_m != section_radius_m_;
    if (new_section) {
      section_radius_m_ = probe.section_radius_m;
      wave_ = source_.wave.section_mean(section_radius_m_);
    }
    if (new_section || along_m != along_m_) {
      set_vertical(along_m);
    }
    const double z_m = std::min(probe.position_m.z, source_.highest_m);
    set_level(z_m);
    if (!source_.linear && z_m > lowest_m_) {
      take_surface_where_dry(on_surface(), elevation_m(), z_m, plane_.sums);
    }
  }

  /// The four members of PlaneFlow against time, one in each row.
  const Signals& plane() const { return plane_.sums; }
  const double* elevation_m() const { return elevation_.sums[0]; }

 private:
  void set_vertical(double along_m) {
    along_m_ = along_m;
    has_surface_ = false;
    const std::size_t count = wave_.surface_m.size();
    phases_.resize(count);
    amplitudes_.resize(plane_rows * 2 * count);
    const Complex place = std::polar(1.0, wave_.wavenumber * along_m);
    Complex phase = place;
    for (std::size_t j = 0; j < count; ++j) {
      phases_[j] = phase;
      amplitudes_[2 * j] = wave_.surface_m[j] * phase.real();
      amplitudes_[2 * j + 1] = wave_.surface_m[j] * phase.imag();
      phase = {phase.real() * place.real() - phase.imag() * place.imag(),
               phase.real() * place.imag() + phase.imag() * place.real()};
    }
    source_.sums.sum(std::span(amplitudes_).first(2 * count), count, elevation_);
    lowest_m_ = range_of({elevation_m(), elevation_.sums.length()}).low;
  }

  void set_level(double z_m) {
    const double k = wave_.wavenumber;
    const double direct_step = std::exp(k * z_m);
    const double reflected_step = std::exp(-k * (2 * wave_.depth_m + z_m));
    speeds_.clear();
    std::size_t count = 1;
    double direct = 1;
    double reflected = 1;
    for (std::size_t j = 0; j < wave_.velocity_m_s.size() && direct > negligible_decay; ++j) {
      direct *= direct_step;
      reflected *= reflected_step;
      const double scale = wave_.velocity_m_s[j] * source_.bed_factors[j];
      speeds_.push_back({.u = scale * (direct + reflected), .w = scale * (direct - reflected)});
      if (square(speeds_[j].u) > negligible_square * square(speeds_[0].u)) {
        count = j + 1;
      }
    }
    for (std::size_t j = 0; j < count; ++j) {
      const double jk = static_cast<double>(j + 1) * k;
      const Complex u = speeds_[j].u * phases_[j];
      const Complex w = speeds_[j].w * phases_[j];
      const std::array<Complex, plane_rows> weights{u, Complex(w.imag(), -w.real()),
                                                    Complex(-jk * u.imag(), jk * u.real()), jk * w};
      for (std::size_t row = 0; row < plane_rows; ++row) {
        amplitudes_[2 * (row * count + j)] = weights[row].real();
        amplitudes_[2 * (row * count + j) + 1] = weights[row].imag();
      }
    }
    source_.sums.sum(std::span(amplitudes_).first(plane_rows * 2 * count), count, plane_);
  }

  /// The rows of plane() on the moving surface. They are found when they are first needed.
  const Signals& on_surface() {
    if (!has_surface_) {
      has_surface_ = true;
      const Signals& basis = source_.turns;
      const Complex place = phases_.front();
      const double k = wave_.wavenumber;
      const double* eta_m = elevation_m();
      turns_.reshape(4, basis.length());
#pragma omp simd
      for (std::size_t i = 0; i < basis.stride(); ++i) {
        turns_[0][i] = place.real() * basis[0][i] + place.imag() * basis[1][i];
        turns_[1][i] = place.imag() * basis[0][i] - place.real() * basis[1][i];
        turns_[2][i] = k * eta_m[i];
      }
      exp_of_each({turns_[2], basis.stride()});
      on_surface_.reshape(plane_rows, basis.length());
      const double bed_step = std::exp(-2 * k * wave_.depth_m);
      divide_into(bed_step, turns_[2], {turns_[3], basis.stride()});
      terms_.clear();
      for (std::size_t j = 0; j < wave_.velocity_m_s.size(); ++j) {
        const double scale = wave_.velocity_m_s[j] * source_.bed_factors[j];
        terms_.push_back({.flow = scale, .gradient = static_cast<double>(j + 1) * k * scale});
      }
      const double felt = std::log(negligible_square) / 2 / (-2 * k * (wave_.depth_m + lowest_m_));
      sum_on_surface(terms_, std::min(terms_.size(), static_cast<std::size_t>(felt) + 1), turns_,
                     on_surface_);
    }
    return on_surface_;
  }

  /// One harmonic's amplitudes at a level.
  struct Speeds {
    double u = 0;
    double w = 0;
  };

  const SteadySource& source_;
  SteadyWave wave_;  ///< Averaged over the probe's section.
  double section_radius_m_ = 0;
  std::optional<double> along_m_;
  double lowest_m_ = 0;  ///< Of the surface on this vertical.
  bool has_surface_ = false;
  std::vector<Complex> phases_;
  std::vector<Speeds> speeds_;
  std::vector<SurfaceTerm> terms_;
  std::vector<double> amplitudes_;
  HarmonicSums::Workspace elevation_;
  HarmonicSums::Workspace plane_;
  Signals turns_;
  Signals on_surface_;
};

/// The velocity and the acceleration in the plane of travel, with the current.
struct PlaneMotion {
  double u = 0;
  double w = 0;
  double du_dt = 0;
  double dw_dt = 0;
};

/// What turns a PlaneFlow into a PlaneMotion.
struct MovingFrame {
  double speed_m_s = 0;
  double current_m_s = 0;
  double convection = 0;

  explicit MovingFrame(const SteadySource& source)
      : speed_m_s(source.wave.speed_m_s),
        current_m_s(source.current_m_s),
        convection(source.convection) {}

  PlaneMotion motion(const PlaneFlow& at) const {
    const double u = convection * at.u - speed_m_s;
    const double w = convection * at.w;
    return {.u = at.u + current_m_s,
            .w = at.w,
            .du_dt = u * at.du_dx + w * at.dw_dx,
            .dw_dt = u * at.dw_dx - w * at.du_dx};
  }
};

STORMCREST_VECTORISED void project_plane(const SteadySource& source, const SteadySampler& sampler,
                                         const FlowAxes& axes, const FlowRows& rows) {
  const MovingFrame frame(source);
  const Signals& plane = sampler.plane();
  const std::array from{plane[0], plane[1], plane[2], plane[3], sampler.elevation_m()};
  const FlowRows to = rows;
  const std::array along{dot(axes[0], source.travel), dot(axes[1], source.travel)};
  const std::array up{axes[0].z, axes[1].z};
  const double follows_surface = source.linear ? 0 : 1;
  const std::size_t count = plane.stride();
  STORMCREST_INDEPENDENT
  for (std::size_t i = 0; i < count; ++i) {
    const PlaneMotion at =
        frame.motion({.u = from[0][i], .w = from[1][i], .du_dx = from[2][i], .dw_dx = from[3][i]});
    to.wetted_top_m[i] = follows_surface * from[4][i];
    to.velocity_m_s[0][i] = along[0] * at.u + up[0] * at.w;
    to.velocity_m_s[1][i] = along[1] * at.u + up[1] * at.w;
    to.acceleration_m_s2[0][i] = along[0] * at.du_dt + up[0] * at.dw_dt;
    to.acceleration_m_s2[1][i] = along[1] * at.du_dt + up[1] * at.dw_dt;
  }
}

class SteadyReader final : public FlowReader {
 public:
  SteadyReader(const SteadySource& source, std::span<const Probe> probes)
      : source_(source), probes_(probes), sampler_(source) {}

  void read(std::size_t probe, const FlowAxes& axes, const FlowRows& rows) override {
    sampler_.move_to(probes_[probe]);
    project_plane(source_, sampler_, axes, rows);
  }

 private:
  const SteadySource& source_;
  std::span<const Probe> probes_;
  SteadySampler sampler_;
};

std::unique_ptr<FlowReader> SteadySource::reader(std::span<const Probe> probes) const {
  return std::make_unique<SteadyReader>(*this, probes);
}

}  // namespace

std::unique_ptr<FlowSource> steady_source(const SteadyWave& wave, const RegularWaveOptions& options,
                                          const WaveDescription& description,
                                          std::span<const double> times_s) {
  return std::make_unique<SteadySource>(wave, options, description, times_s);
}

FlowTable steady_flow(const SteadyWave& wave, const RegularWaveOptions& options,
                      const WaveDescription& description, std::span<const Probe> probes,
                      std::span<const double> times_s) {
  const SteadySource source(wave, options, description, times_s);
  const MovingFrame frame(source);
  const Vector3 up{.z = 1};
  SteadySampler sampler(source);
  FlowTable table(probes.size(), times_s.size());
  for (std::size_t i = 0; i < probes.size() && !times_s.empty(); ++i) {
    sampler.move_to(probes[i]);
    const Signals& rows = sampler.plane();
    for (std::size_t instant = 0; instant < times_s.size(); ++instant) {
      const double eta = sampler.elevation_m()[instant];
      const PlaneMotion at = frame.motion({.u = rows[0][instant],
                                           .w = rows[1][instant],
                                           .du_dx = rows[2][instant],
                                           .dw_dx = rows[3][instant]});
      table.at(i, instant) = {.elevation_m = eta,
                              .wetted_top_m = source.linear ? 0 : eta,
                              .velocity_m_s = at.u * source.travel + at.w * up,
                              .acceleration_m_s2 = at.du_dt * source.travel + at.dw_dt * up};
    }
  }
  return table;
}

}  // namespace stormcrest
