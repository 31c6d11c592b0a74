// How rare a load is in the random sea, beside the wave whose group gives that load. The long-term
// load uses this to correct for the scatter of real loads about the group's.
//
// The load is made linear in the waves: diffraction is so already, and Morison's drag v |v| becomes
// v times the peak speed in the group. With its transfer function T(omega, theta) and a spectrum S
// of unit variance, the load is a Gaussian process with
//
//   variance = integral of S |T|²,   mean period = 2 pi sqrt(variance / integral of omega² S |T|²).
//
// Its peaks exceed f with Rayleigh's probability exp(-f² / (2 variance)). In the same sea, waves
// exceed H with Boccotti's (2000) probability exp(-H² / (4 (1 + psi))), where psi is the
// narrow-bandedness. The load that is as rare as H is therefore
//
//   f = H sqrt(variance / (2 (1 + psi))).

#include "loads/linear_response.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"
#include "core/math/batch.hpp"
#include "core/math/vectorised.hpp"
#include "core/parallel.hpp"
#include "loads/diffraction/diffraction_model.hpp"
#include "loads/panel/panel_body.hpp"
#include "loads/strip/morison.hpp"
#include "loads/structure/member_geometry.hpp"
#include "waves/group/spectrum.hpp"
#include "waves/hyperbolic.hpp"

namespace stormcrest {
namespace {

/// 1 + psi for the mean JONSWAP spectrum, as in the climate's distribution of wave heights.
constexpr double one_plus_psi = 1.73;

/// T is found for waves from this many directions, 15° apart, and is a Fourier series between them.
constexpr int plane_wave_count = 24;

/// A station is skipped for a wave whose flow there is under this part of that at the surface.
constexpr double negligible_depth_factor = 1e-6;

/// A station's part of the total load: each lever dotted with (inertia a + damping v).
struct LinearStrip {
  Probe probe{};
  double inertia = 0;
  double damping = 0;
  Vector3 force_lever{};
  Vector3 moment_lever{};
};

std::vector<LinearStrip> linear_strips(const Structure& structure,
                                       const std::vector<bool>& by_diffraction,
                                       const WaveGroup& wave, const LoadOptions& options) {
  if (structure.members.empty()) {
    return {};
  }
  const WaveDescription& description = wave.description();
  const double depth_m = description.site.depth_m;
  std::vector<Segment> segments = segments_of(structure, depth_m);
  std::erase_if(segments, [&](const Segment& segment) {
    return by_diffraction[segment.member] || structure.members[segment.member].in_panel_model;
  });
  const StripLaw law = morison_law(structure, description);
  const std::vector<double> times_s = load_times_s(structure, wave, options);
  std::vector<std::vector<LinearStrip>> by_member(structure.members.size());
  const auto linearise = [&](const SegmentFlow& flow) {
    const Segment& segment = flow.segment;
    const std::vector<double> weights = simpson_weights(flow.stations);
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const Station& station = flow.stations[i];
      // A station above still water takes the flow at still water. It adds only drag, because it is
      // dry when the inertia load peaks.
      const bool in_crest = segment.top_m() > 0;
      const Vector3& at = station.position_m;
      const std::optional<double> speed_m_s = flow.peak_speed_m_s(i);
      if (in_crest && !speed_m_s) {
        continue;
      }
      const Strip strip = law.strip(flow, i);
      const double weight = weights[i] * structure.members[segment.member].factor;
      const Vector3 arm = at + Vector3{.z = depth_m};
      by_member[segment.member].push_back(
          {.probe = {.position_m = {.x = at.x, .y = at.y, .z = std::min(at.z, 0.0)},
                     .section_radius_m = law.averaged(segment) ? station.radius_m : 0},
           .inertia = in_crest ? 0 : weight * strip.inertia,
           .damping = weight * strip.drag * speed_m_s.value_or(0),
           .force_lever = normal_to(segment.axis, description.travel),
           .moment_lever = normal_to(segment.axis, cross(left_of(description.travel), arm))});
    }
  };
  SegmentFlows({.segments = segments, .times_s = times_s, .averaged = law.averaged}, wave, options)
      .visit(linearise);
  std::vector<LinearStrip> strips;
  for (const std::vector<LinearStrip>& member : by_member) {
    strips.insert(strips.end(), member.begin(), member.end());
  }
  return strips;
}

/// The force along the mean travel and its moment, for a plane wave of unit amplitude.
struct Transfer {
  Complex force;
  Complex moment;

  void add(const LoadAmplitude& load, const Vector3& travel) {
    force += load[0] * travel.x + load[1] * travel.y;
    moment += load[4] * travel.x - load[3] * travel.y;
  }
};

/// The strips' loads at one frequency, as rows. With the wave's travel t and its phase p at a
/// strip, the load is exp(ip) A (x t.x + y t.y - i z), where A is complex and the lever x, y, z is
/// real.
class StripRows {
 public:
  enum Row : std::size_t {
    x_m,
    y_m,
    real,
    imaginary,
    force_lever,
    moment_lever = force_lever + 3,
    count = moment_lever + 3
  };

  StripRows(const std::vector<LinearStrip>& strips, const LinearField& field,
            const Harmonic& harmonic)
      : rows_(count, strips.size()) {
    const double k = harmonic.wavenumber;
    std::vector<double> decays(2 * strips.size());
    for (std::size_t i = 0; i < strips.size(); ++i) {
      const double z_m = strips[i].probe.position_m.z;
      decays[2 * i] = std::max(k * z_m, least_exponent);
      decays[2 * i + 1] = std::max(-k * (2 * field.depth_m + z_m), least_exponent);
    }
    exp_of_each(decays);
    const double bed_factor = 1 / (1 + std::exp(-2 * k * field.depth_m));
    for (std::size_t i = 0; i < strips.size(); ++i) {
      const DepthFactors decay{.horizontal = (decays[2 * i] + decays[2 * i + 1]) * bed_factor,
                               .vertical = (decays[2 * i] - decays[2 * i + 1]) * bed_factor};
      if (decay.horizontal >= negligible_depth_factor) {
        add(strips[i], field.focus_m, harmonic, decay);
      }
    }
  }

  std::size_t size() const { return size_; }
  const double* operator[](std::size_t row) const { return rows_[row]; }

 private:
  /// Lower ones add nothing, and would make exp slow.
  static constexpr double least_exponent = -100;

  void add(const LinearStrip& strip, const Vector3& focus_m, const Harmonic& harmonic,
           DepthFactors decay) {
    const double k = harmonic.wavenumber;
    const double radius_m = strip.probe.section_radius_m;
    const double speed =
        gravity * k / harmonic.omega * (radius_m > 0 ? disc_mean(k * radius_m) : 1);
    rows_[x_m][size_] = strip.probe.position_m.x - focus_m.x;
    rows_[y_m][size_] = strip.probe.position_m.y - focus_m.y;
    rows_[real][size_] = speed * strip.damping;
    rows_[imaginary][size_] = -speed * harmonic.omega * strip.inertia;
    for (const Row row : {force_lever, moment_lever}) {
      const Vector3& lever = row == force_lever ? strip.force_lever : strip.moment_lever;
      rows_[row][size_] = decay.horizontal * lever.x;
      rows_[row + 1][size_] = decay.horizontal * lever.y;
      rows_[row + 2][size_] = decay.vertical * lever.z;
    }
    ++size_;
  }

  Signals rows_;
  std::size_t size_ = 0;
};

/// In a wave along some travel, and in one against it.
struct BothWays {
  Complex along;
  Complex against;
};

STORMCREST_VECTORISED BothWays sum_strips(const StripRows& rows, StripRows::Row lever,
                                          const Vector3& travel, const double* cosines,
                                          const double* sines) {
  const std::array from{rows[lever], rows[lever + 1], rows[lever + 2], rows[StripRows::real],
                        rows[StripRows::imaginary]};
  const double x = travel.x;
  const double y = travel.y;
  // Against the travel, the phase and the horizontal part change sign. So the sum is split into the
  // terms that keep their sign and those that do not.
  double kept_real = 0;
  double kept_imaginary = 0;
  double changed_real = 0;
  double changed_imaginary = 0;
#pragma omp simd reduction(+ : kept_real, kept_imaginary, changed_real, changed_imaginary)
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double horizontal = from[0][i] * x + from[1][i] * y;
    const double kept = horizontal * sines[i] - from[2][i] * cosines[i];
    const double changed = horizontal * cosines[i] + from[2][i] * sines[i];
    kept_real -= from[4][i] * kept;
    kept_imaginary += from[3][i] * kept;
    changed_real += from[3][i] * changed;
    changed_imaginary += from[4][i] * changed;
  }
  return {.along = {kept_real + changed_real, kept_imaginary + changed_imaginary},
          .against = {kept_real - changed_real, kept_imaginary - changed_imaginary}};
}

/// One Transfer for each of the plane waves, of which the second half oppose the first.
std::vector<Transfer> strip_transfers(const std::vector<LinearStrip>& strips,
                                      const std::vector<LinearField>& planes,
                                      std::size_t harmonic) {
  const Harmonic& wave = planes.front().harmonics[harmonic];
  const StripRows rows(strips, planes.front(), wave);
  std::vector<Transfer> transfers(planes.size());
  std::vector<double> cosines(rows.size());
  std::vector<double> sines;
  const std::size_t half = (planes.size() + 1) / 2;
  for (std::size_t i = 0; i < half; ++i) {
    const Vector3 travel = planes[i].travel;
    const Vector3 wavenumber = wave.wavenumber * travel;
    std::transform(rows[StripRows::x_m], rows[StripRows::x_m] + rows.size(), rows[StripRows::y_m],
                   cosines.begin(), [wavenumber](double x_m, double y_m) {
                     return x_m * wavenumber.x + y_m * wavenumber.y;
                   });
    sines = cosines;
    cos_of_each(cosines);
    sin_of_each(sines);
    const BothWays force =
        sum_strips(rows, StripRows::force_lever, travel, cosines.data(), sines.data());
    const BothWays moment =
        sum_strips(rows, StripRows::moment_lever, travel, cosines.data(), sines.data());
    transfers[i] = {.force = force.along, .moment = moment.along};
    if (i + half < planes.size()) {
      transfers[i + half] = {.force = force.against, .moment = moment.against};
    }
  }
  return transfers;
}

/// Long-crested fields of unit amplitudes, at even angles anticlockwise from the field's travel.
std::vector<LinearField> plane_waves(LinearField field) {
  const int count = field.harmonics.front().spreading.long_crested() ? 1 : plane_wave_count;
  for (Harmonic& harmonic : field.harmonics) {
    harmonic.amplitude_m = 1;
    harmonic.spreading = {};
  }
  std::vector<LinearField> planes(count, field);
  for (int i = 0; i < count; ++i) {
    const double angle = 2 * pi * i / count;
    planes[i].travel = std::cos(angle) * field.travel + std::sin(angle) * left_of(field.travel);
  }
  return planes;
}

ResponseStatistics statistics_of(const std::vector<std::vector<Transfer>>& transfers,
                                 Complex Transfer::*quantity, const LinearField& field,
                                 const std::vector<Band>& bands, const WaveGroup& wave,
                                 const Signals& basis) {
  double variance = 0;
  double rate_variance = 0;
  std::vector<double> amplitudes;
  for (std::size_t j = 0; j < transfers.size(); ++j) {
    const Harmonic& harmonic = field.harmonics[j];
    const std::vector<double> weights = harmonic.spreading.weights(transfers[j].size());
    Complex mean;
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const double part = bands[j].energy * weights[i] * std::norm(transfers[j][i].*quantity);
      variance += part;
      rate_variance += part * square(harmonic.omega);
      mean += weights[i] * transfers[j][i].*quantity;
    }
    const Complex amplitude = harmonic.amplitude_m * mean;
    amplitudes.insert(amplitudes.end(), {amplitude.real(), amplitude.imag()});
  }
  const Signals sum = weighted_sums(basis, amplitudes, amplitudes.size());
  const std::span in_group(sum[0], sum.length());
  if (!(variance > 0 && rate_variance > 0)) {
    return {.mean_period_s = wave.description().period_s};
  }
  const double equally_rare =
      wave.description().height_m * std::sqrt(variance / (2 * one_plus_psi));
  return {.group_share = largest_size(in_group) / equally_rare,
          .mean_period_s = 2 * pi * std::sqrt(variance / rate_variance)};
}

}  // namespace

LinearResponse linear_response(const Structure& structure, const std::vector<bool>& by_diffraction,
                               const WaveGroup& wave, const LoadOptions& options,
                               const PanelBody* body) {
  // The bands are 1/16 of the peak frequency wide, or 1/32 for the sharper peaks of a measured
  // spectrum.
  const int repeat_periods = wave.options().spectrum ? 32 : 16;
  const LinearField field = field_of(wave, repeat_periods);
  const std::vector<LinearField> planes = plane_waves(field);
  const std::vector<LinearStrip> strips = linear_strips(structure, by_diffraction, wave, options);
  std::optional<DiffractionModel> model;
  if (std::count(by_diffraction.begin(), by_diffraction.end(), true) > 0) {
    model.emplace(structure, wave.description(), field, 1);
  }
  const Vector3& travel = field.travel;
  std::vector<std::vector<Transfer>> transfers(field.harmonics.size());
  parallel_for(transfers.size(), [&](std::size_t j) {
    transfers[j] = strip_transfers(strips, planes, j);
    for (std::size_t i = 0; model && i < planes.size(); ++i) {
      const std::vector<LoadAmplitude> members = model->amplitudes(planes[i], j);
      for (std::size_t m = 0; m < members.size(); ++m) {
        if (by_diffraction[m] && !structure.members[m].in_panel_model) {
          transfers[j][i].add(members[m], travel);
        }
      }
    }
  });
  for (std::size_t i = 0; body != nullptr && i < planes.size(); ++i) {
    const std::vector<LoadAmplitude> loads =
        body->amplitudes(planes[i], wave.description().site.water_density_kg_m3);
    for (std::size_t j = 0; j < loads.size(); ++j) {
      transfers[j][i].add(loads[j], travel);
    }
  }
  const std::vector<Band> bands = spectrum_bands(wave.options(), repeat_periods);
  std::vector<double> omegas(field.harmonics.size());
  std::ranges::transform(field.harmonics, omegas.begin(), &Harmonic::omega);
  const Signals basis = harmonic_basis(omegas, wave.times_s(reach_of(structure)));
  return {.force = statistics_of(transfers, &Transfer::force, field, bands, wave, basis),
          .moment = statistics_of(transfers, &Transfer::moment, field, bands, wave, basis)};
}

}  // namespace stormcrest
