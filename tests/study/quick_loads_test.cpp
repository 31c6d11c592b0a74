// The loads take short cuts: the flow in rows, no dry stations, one load for segments that lie
// alike, and for the long-term load only the instants near the peak. Each is held here to the plain
// way, which takes a wave's flow() on every member at every instant.

#include "core/warnings.hpp"
#include "loads/current.hpp"
#include "loads/load_history.hpp"
#include "loads/strip/morison.hpp"
#include "loads/structure/member_geometry.hpp"
#include "stormcrest/study/study.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "stormcrest/waves/regular_wave.hpp"
#include "support/load_checks.hpp"
#include "waves/group/group_peak.hpp"

namespace stormcrest::test {
namespace {

/// As a user's own theory, it has nothing but flow().
class PlainWave final : public Kinematics {
 public:
  explicit PlainWave(const Kinematics& wave) : wave_(wave) {}

  const WaveDescription& description() const override { return wave_.description(); }
  std::vector<double> times_s(double reach_m) const override { return wave_.times_s(reach_m); }
  FlowTable flow(std::span<const Probe> probes, std::span<const double> times_s) const override {
    return wave_.flow(probes, times_s);
  }

 private:
  const Kinematics& wave_;
};

Current random_current(Random& random) {
  return {.profile = {{.z_m = -40, .speed_m_s = random.uniform(0, 0.5)},
                      {.z_m = -15, .speed_m_s = random.uniform(0, 1)},
                      {.z_m = 0, .speed_m_s = random.uniform(0, 2)}},
          .to_direction_deg = random.uniform(0, 360)};
}

/// A frame up to nearly half a wavelength across, in a sea of any period, shape, heading and focus.
Case random_case(int seed) {
  Random random(1000 + seed);
  const double tp_s = random.uniform(6, 18);
  Case input{.site = Site{.depth_m = 48},
             .design = {.height_m = std::min(20.0, tp_s * tp_s * random.uniform(0.03, 0.13)),
                        .tp_s = tp_s},
             .structure = random_frame(seed)};
  const double widening =
      random.uniform(0.02, 0.22) * wavelength_m(tp_s, 48) / reach_of(input.structure);
  for (Member& member : input.structure.members) {
    for (Vector3* end : {&member.from_m, &member.to_m}) {
      *end = {widening * end->x, widening * end->y, end->z};
    }
  }
  input.structure.members.push_back(brace({0, 0, -48}, {1, 0, 25}));
  input.waves.from_direction_deg = random.uniform(0, 360);
  input.waves.focus_m = random.uniform(-25, 25) * widening;
  input.waves.gamma = std::pow(20, random.uniform());
  if (seed % 3 == 0) {
    input.waves.spreading.reset();
  }
  if (seed % 2 == 0) {
    input.loads.current = random_current(random);
  }
  return input;
}

/// Two random members and a pile, with their images under all eight symmetries of a square. The
/// mirror images are drawn backwards.
Structure square_frame(int seed) {
  Structure eighth = random_frame(seed);
  eighth.members.resize(2);
  eighth.members.push_back(brace({9, 4, -48}, {9, 4, 18}));
  Structure quarter = eighth;
  for (Member member : eighth.members) {
    std::swap(member.from_m, member.to_m);
    std::swap(member.diameter_from_m, member.diameter_to_m);
    member.from_m.y *= -1;
    member.to_m.y *= -1;
    quarter.members.push_back(member);
  }
  Structure frame = quarter;
  for (const double degrees : {90, 180, 270}) {
    const std::vector<Member> more = turned(quarter, degrees).members;
    frame.members.insert(frame.members.end(), more.begin(), more.end());
  }
  return frame;
}

/// Each of these members differs from its twins in one way.
Structure spoiled(Structure frame) {
  frame.members[3].factor = 0.7;
  frame.members[5].section_average = true;
  frame.members[6].cd = 0.9;
  frame.members[7].coefficients = CoefficientRule::dnv;
  frame.members[9].diameter_to_m *= 1.02;
  frame.members[11] = moved(frame.members[11], {.x = 0.5});
  frame.members[12].coefficients_along = {{.fraction = 0, .cm = 1.2, .cd = 1.05},
                                          {.fraction = 1, .cm = 2, .cd = 0.6}};
  return frame;
}

void check_same_peaks(const LoadPeaks& peaks, const LoadPeaks& expected) {
  for (const auto vector : {&Load::force_n, &Load::moment_nm}) {
    const double size = length(expected.components_max.*vector - expected.components_min.*vector);
    CHECK(length(peaks.components_max.*vector - expected.components_max.*vector) <= 1e-4 * size);
    CHECK(length(peaks.components_min.*vector - expected.components_min.*vector) <= 1e-4 * size);
  }
}

}  // namespace

TEST_CASE("the flow in rows gives the loads of the flow in a table") {
  const int seed = GENERATE(range(1, 5));
  Random random(seed);
  Structure frame = random_frame(seed);
  frame.members.push_back(brace({3, 4, -40}, {3, 4, 20}, 6));
  frame.members.back().section_average = true;
  const LoadOptions options{.current = random_current(random), .kinematics_factor = 0.9};
  const Site site{.depth_m = 40};
  const WaveGroup group({.height_m = 16, .tp_s = 13}, site,
                        {.from_direction_deg = 70.0 * seed,
                         .stretching = seed == 4 ? Stretching::none : Stretching::constant});
  const RegularWave regular({.theory = seed == 4 ? WaveTheory::airy : WaveTheory::stream,
                             .height_m = 16,
                             .period_s = 12,
                             .current_m_s = 0.5,
                             .from_direction_deg = 70.0 * seed},
                            site);
  for (const Kinematics* wave : std::array<const Kinematics*, 2>{&group, &regular}) {
    check_same_series(morison_loads(frame, *wave, options).total,
                      morison_loads(frame, PlainWave(*wave), options).total, 1e-4);
  }
}

TEST_CASE("every member of a nearly symmetric frame has the envelope of its own loads in a sweep") {
  const int seed = GENERATE(range(1, 5));
  CAPTURE(seed);
  Random random(seed);
  Case input{.site = Site{.depth_m = 48},
             .design = {.height_m = 14, .tp_s = 13},
             .structure = spoiled(square_frame(seed))};
  input.sweep = Sweep{.from_directions_deg = {0, 45, 90, 135, 180}, .tp_s = {13}, .focus_m = {6}};
  input.loads.current = random_current(random);
  if (seed == 1) {
    input.loads.current.to_direction_deg.reset();
  } else if (seed == 2) {
    input.loads.current.to_direction_deg = 90;
    input.waves.spreading.reset();
  } else if (seed == 3) {
    input.loads.current = {};
  } else {
    input.loads.current.blockage = 0;  // It still shifts the stream-function wave.
  }
  const LoadResults loads = run_study(input).loads.value();
  const Structure& frame = input.structure;
  std::map<LoadMethod, std::vector<LoadPeaks>> expected;
  const auto include = [&](LoadMethod method, const LoadHistory& history) {
    std::vector<LoadPeaks>& peaks = expected[method];
    for (std::size_t i = 0; i < history.members.size(); ++i) {
      const LoadPeaks own = history.members[i].peaks();
      if (i == peaks.size()) {
        peaks.push_back(own);
      }
      peaks[i] = envelope(peaks[i], own);
    }
  };
  REQUIRE(loads.sweep.size() == 5);
  for (const SweepPoint& point : loads.sweep) {
    WaveGroupOptions options = input.waves;
    options.from_direction_deg = point.load_case.from_direction_deg;
    options.focus_m = 6;
    const WaveGroup group({.height_m = 14, .tp_s = 13}, *input.site, options);
    const LoadOptions with_current{.current = input.loads.current};
    const WaveDescription& wave = group.description();
    const RegularWave stream({.height_m = 14,
                              .period_s = wave.period_s,
                              .current_m_s = doppler_current_m_s(input.loads.current, wave),
                              .from_direction_deg = options.from_direction_deg},
                             *input.site);
    const LoadHistory in_group = morison_loads(frame, PlainWave(group), with_current);
    const LoadHistory in_stream = morison_loads(frame, PlainWave(stream), with_current);
    CHECK(point.force_n ==
          within_percent(
              std::max(largest_resultant(in_group.total.components, &Load::force_n).value,
                       largest_resultant(in_stream.total.components, &Load::force_n).value),
              0.01));
    include(LoadMethod::morison, in_group);
    include(LoadMethod::stream_function, in_stream);
    include(LoadMethod::boccotti, boccotti_loads(frame, PlainWave(group)));
  }
  for (const auto& [method, peaks] : expected) {
    for (std::size_t i = 0; i < peaks.size(); ++i) {
      CAPTURE(method, i);
      check_same_peaks(loads.method(method)->members[i].peaks, peaks[i]);
    }
  }
}

TEST_CASE("a square frame is loaded on one side of one heading, and the rest follows") {
  const Structure frame = square_frame(1);
  const Site site{.depth_m = 48};
  SegmentMemory memory;
  for (const double from_deg : {0, 90, 180, 270}) {
    const WaveGroup group({.height_m = 14, .tp_s = 13}, site, {.from_direction_deg = from_deg});
    morison_loads(frame, group, {}, &memory);
    CHECK(2 * memory.by_laws.at("morison").size() == segments_of(frame, site.depth_m).size());
  }
}

TEST_CASE("a sea that is spread more to one side loads mirror images differently") {
  DirectionalSpectrum spectrum;
  for (int i = 0; i < 12; ++i) {
    spectrum.bands.push_back({.frequency_hz = 0.06 + 0.01 * i,
                              .density_m2_hz = i == 2 ? 30.0 : 20.0 / (1 + i),
                              .alpha1_deg = 240.0 + 8 * i,
                              .alpha2_deg = 240.0 + 8 * i,
                              .r1 = 0.8,
                              .r2 = 0.5});
  }
  const WaveGroup group({.height_m = 12, .tp_s = 12.5}, {.depth_m = 48},
                        {.from_direction_deg = 270, .spectrum = spectrum});
  const Structure frame{
      .members = {brace({0, 20, -48}, {0, 20, 15}), brace({0, -20, -48}, {0, -20, 15})}};
  const LoadHistory loads = morison_loads(frame, group);
  CHECK(loads.members[0].peaks().force_n() !=
        within_percent(loads.members[1].peaks().force_n(), 0.5));
  check_same_series(loads.members[1], morison_loads(frame, PlainWave(group)).members[1], 0.01);
}

TEST_CASE("a sweep's warning of breaking quotes its steepest wave") {
  Case input{.site = Site{.depth_m = 200},
             .design = {.height_m = 20, .tp_s = 13},
             .structure = {.members = {brace({0, 0, -200}, {0, 0, 25})}}};
  const auto message_for = [&](std::vector<double> periods_s) {
    input.sweep = Sweep{.headings = 1, .tp_s = std::move(periods_s), .focus_points = 1};
    const Warnings warnings = with_codes(run_study(input).warnings, {"near_breaking"});
    REQUIRE(warnings.size() == 1);
    return warnings.front().message;
  };
  CHECK(message_for({9.9}) != message_for({9.7}));
  CHECK(message_for({9.9, 9.7}) == message_for({9.7}));
  CHECK(message_for({9.7, 9.9}) == message_for({9.7}));
}

TEST_CASE("a random frame takes its largest force and moment near the peak of the wave group") {
  const int seed = GENERATE(range(1, 25));
  CAPTURE(seed);
  const Case input = random_case(seed);
  const Structure& frame = input.structure;
  const WaveGroup group({.height_m = *input.design.height_m, .tp_s = *input.design.tp_s},
                        *input.site, input.waves);
  const GroupPeak peak(group, reach_of(frame), extent_along(frame, group.description().travel));
  const LoadSeries whole = morison_loads(frame, group, {.current = input.loads.current}).total;
  const LoadSeries part = morison_loads(frame, peak, {.current = input.loads.current}).total;
  CHECK(part.components.size() < whole.components.size());
  for (const auto quantity : {&Load::force_n, &Load::moment_nm}) {
    CHECK(largest_resultant(part.components, quantity).value ==
          within_percent(largest_resultant(whole.components, quantity).value, 0.5));
  }
}

}  // namespace stormcrest::test
