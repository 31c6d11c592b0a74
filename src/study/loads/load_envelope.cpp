#include "study/loads/load_envelope.hpp"

#include <algorithm>

#include "loads/load_history.hpp"

namespace stormcrest {
namespace {

/// Symmetric cases tie but for rounding, and then the first should be named.
bool governs(double value, double so_far) {
  return value > so_far * (1 + 1e-9);
}

void widen(PeakLoads& peaks, const PeakLoads& other) {
  if (governs(other.peaks.force_n(), peaks.peaks.force_n())) {
    peaks.force_case = other.force_case;
  }
  if (governs(other.peaks.moment_nm(), peaks.peaks.moment_nm())) {
    peaks.moment_case = other.moment_case;
  }
  peaks.peaks = envelope(peaks.peaks, other.peaks);
  peaks.force_curve_max_n = std::max(peaks.force_curve_max_n, other.force_curve_max_n);
  peaks.moment_curve_max_nm = std::max(peaks.moment_curve_max_nm, other.moment_curve_max_nm);
}

void widen(std::vector<PeakLoads>& all, const std::vector<PeakLoads>& others) {
  for (std::size_t i = 0; i < all.size(); ++i) {
    widen(all[i], others[i]);
  }
}

MethodLoads peaks_of(LoadMethod method, const Structure& structure, const LoadHistory& history,
                     const LoadCase& load_case) {
  const auto of = [&](const std::string& name, const LoadSeries& series) {
    return PeakLoads{
        .name = name, .peaks = series.peaks(), .force_case = load_case, .moment_case = load_case};
  };
  MethodLoads loads;
  loads.method = method;
  loads.total = of("", history.total);
  for (const GroupLoads& group : history.groups) {
    loads.groups.push_back(of(group.name, group.loads));
  }
  for (std::size_t i = 0; i < history.members.size(); ++i) {
    loads.members.push_back(of(structure.members[i].name, history.members[i]));
  }
  return loads;
}

/// The maxima of a closed form come from its own rule, not from its time series.
void take_maxima(const BarbaroLoads& formula, MethodLoads& loads) {
  const auto take = [](const BarbaroMaxima& maxima, PeakLoads& to) {
    to.peaks = {.force_max_n = maxima.force_max_n, .moment_max_nm = maxima.moment_max_nm};
    to.force_curve_max_n = maxima.force_curve_max_n;
    to.moment_curve_max_nm = maxima.moment_curve_max_nm;
  };
  take(formula.total, loads.total);
  for (std::size_t i = 0; i < loads.groups.size(); ++i) {
    take(formula.groups[i].maxima, loads.groups[i]);
  }
  for (std::size_t i = 0; i < loads.members.size(); ++i) {
    take(formula.members[i].maxima(), loads.members[i]);
  }
}

/// Gives the envelope the method's peaks, and the loads what the design load needs of it.
void add_method(const LoadMethodKind& kind, const Loading& loading, const MethodPlan& plan,
                const LoadCase& load_case, LoadEnvelope& envelope, CaseLoads& loads) {
  std::optional<MethodOutcome> found = load_by(kind, loading);
  if (!found) {
    return;
  }
  MethodLoads& peaks = envelope.methods[kind.method];
  peaks = peaks_of(kind.method, loading.structure, found->history, load_case);
  if (found->formula) {
    take_maxima(*found->formula, peaks);
  }
  if (kind.role != DesignRole::none) {
    loads[kind.method] = condensed(loading.structure, plan, std::move(found->history));
  }
}

}  // namespace

void LoadEnvelope::include(const LoadEnvelope& other) {
  for (const auto& [method, loads] : other.methods) {
    if (const auto [known, added] = methods.try_emplace(method, loads); !added) {
      widen(known->second.total, loads.total);
      widen(known->second.groups, loads.groups);
      widen(known->second.members, loads.members);
    }
  }
  if (design.empty()) {
    design = other.design;
  }
  for (std::size_t i = 0; i < other.design.size(); ++i) {
    for (const auto quantity : {&DesignLoad::force_n, &DesignLoad::moment_nm}) {
      if (governs((other.design[i].*quantity).value, (design[i].*quantity).value)) {
        design[i].*quantity = other.design[i].*quantity;
      }
    }
  }
  points.insert(points.end(), other.points.begin(), other.points.end());
  if (governs(other.steepest, steepest)) {
    steepest = other.steepest;
    for (Warning& known : warnings) {
      if (const auto steeper = std::ranges::find(other.warnings, known.code, &Warning::code);
          steeper != other.warnings.end()) {
        known = *steeper;
      }
    }
  }
  note(other.warnings);
}

void LoadEnvelope::note(const Warnings& more) {
  for (const Warning& warning : more) {
    if (std::none_of(warnings.begin(), warnings.end(),
                     [&](const Warning& known) { return known.code == warning.code; })) {
      warnings.push_back(warning);
    }
  }
}

RegularLoads regular_loads(const Platform& platform, const MethodPlan& plan, LoadCase load_case,
                           SegmentMemory* memory) {
  load_case.focus_m = 0;
  const StreamWave stream =
      platform.structure().members.empty() ? StreamWave() : platform.stream_wave(load_case);
  RegularLoads found{.envelope = {.steepest = load_case.height_m / platform.breaking_height_m()}};
  found.envelope.note(stream.warnings);
  const WaveGroup group = platform.group(load_case);
  Loading loading = platform.loading(group, stream);
  loading.memory = memory;
  CaseLoads loads;
  for (const LoadMethodKind* kind : method_table) {
    if (kind->wave != MethodWave::group) {
      add_method(*kind, loading, plan, load_case, found.envelope, loads);
    }
  }
  found.stream = stream_peaks(platform.structure(), plan, loads);
  return found;
}

LoadEnvelope group_envelope(const Platform& platform, const MethodPlan& plan,
                            const LoadCase& load_case, const StreamPeaks& stream,
                            SegmentMemory* memory) {
  const WaveGroup group = platform.group(load_case);
  std::optional<LoadHistory> boccotti_history;
  Loading loading = platform.loading(group, {});
  loading.boccotti_history = &boccotti_history;
  loading.memory = memory;
  LoadEnvelope found;
  CaseLoads loads;
  for (const LoadMethodKind* kind : method_table) {
    if (kind->wave == MethodWave::group) {
      add_method(*kind, loading, plan, load_case, found, loads);
    }
  }
  found.design = design_loads(platform.structure(), plan, loads, stream, load_case);
  return found;
}

}  // namespace stormcrest
