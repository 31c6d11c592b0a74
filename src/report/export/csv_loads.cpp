#include <algorithm>

#include <fmt/core.h>

#include "case/choices.hpp"
#include "core/math/vector.hpp"
#include "core/parallel.hpp"
#include "loads/range_checks.hpp"
#include "report/export/csv.hpp"
#include "report/load_wording.hpp"

namespace stormcrest {
namespace {

std::string component_keys() {
  std::string keys;
  for (const Component& component : components) {
    keys += fmt::format(",{}", component.key);
  }
  return keys;
}

std::string peaks_line(LoadMethod method, const char* scope, const PeakLoads& loads) {
  const LoadPeaks& peaks = loads.peaks;
  std::vector<CsvField> fields{word_for(method),
                               scope,
                               loads.name,
                               peaks.force_max_n,
                               unless_maxima_only(method, peaks.force_min_n),
                               peaks.moment_max_nm,
                               unless_maxima_only(method, peaks.moment_min_nm),
                               peaks.force_n(),
                               peaks.moment_nm(),
                               loads.force_curve_max_n,
                               loads.moment_curve_max_nm,
                               loads.in_range ? "true" : "false"};
  for (const Component& component : components) {
    fields.insert(fields.end(), {unless_maxima_only(method, component.of(peaks.components_min)),
                                 unless_maxima_only(method, component.of(peaks.components_max))});
  }
  return csv_line(fields);
}

std::string load_peaks_csv(const Results& results) {
  std::string csv =
      "method,scope,name,force_max_n,force_min_n,moment_max_nm,moment_min_nm,force_n,moment_nm,"
      "force_curve_max_n,moment_curve_max_nm,in_range";
  for (const Component& component : components) {
    const std::string_view key = component.key;
    csv += fmt::format(",{0}_min{1},{0}_max{1}", key.substr(0, key.rfind('_')),
                       key.substr(key.rfind('_')));
  }
  csv += '\n';
  for (const MethodLoads& loads : results.loads->methods) {
    csv += peaks_line(loads.method, "total", loads.total);
    for (const PeakLoads& group : loads.groups) {
      csv += peaks_line(loads.method, "group", group);
    }
    for (const PeakLoads& member : loads.members) {
      csv += peaks_line(loads.method, "member", member);
    }
  }
  return csv;
}

std::string design_loads_csv(const Results& results) {
  const LoadResults& loads = *results.loads;
  const double factor = results.input.loads.load_factor;
  std::string csv =
      "load,scope,name,force_n,moment_nm,factored_force_n,factored_moment_nm,force_low_n,force_"
      "high_n,moment_low_nm,moment_high_nm,force_basis,moment_basis,in_range\n";
  const auto add = [&](const char* scope, const DesignLoad& load) {
    const GoverningValue& force = load.force_n;
    const GoverningValue& moment = load.moment_nm;
    csv += csv_line({"design", scope, load.name, force.value, moment.value, factor * force.value,
                     factor * moment.value, low_of(force.interval), high_of(force.interval),
                     low_of(moment.interval), high_of(moment.interval),
                     word_for(force.basis, load_bases), word_for(moment.basis, load_bases),
                     load.in_range ? "true" : "false"});
  };
  add("total", loads.design);
  for (const DesignLoad& group : loads.design_by_group) {
    add("group", group);
  }
  if (const std::optional<LongTermLoad>& load = loads.long_term) {
    csv += csv_line({"long_term", "total", "", load->force_n, load->moment_nm,
                     factor * load->force_n, factor * load->moment_nm, "", "", "", "", "", "",
                     loads.design.in_range ? "true" : "false"});
  }
  return csv;
}

void add_series(const std::vector<CsvField>& labels, const std::vector<double>& times_s,
                const LoadSeries& series, std::string& csv) {
  std::string start = csv_line(labels);
  start.back() = ',';
  for (std::size_t i = 0; i < times_s.size(); ++i) {
    csv += start;
    append_number(csv, times_s[i]);
    for (const double value : {series.force_n[i], series.moment_nm[i]}) {
      append_number(csv += ',', value);
    }
    for (const Component& component : components) {
      append_number(csv += ',', component.of(series.components[i]));
    }
    csv += '\n';
  }
}

std::string history_csv(const Results& results) {
  std::string csv = "method,scope,name,time_s,force_n,moment_nm" + component_keys() + "\n";
  for (const MethodLoads& loads : results.loads->methods) {
    const std::string method = word_for(loads.method);
    const LoadHistory& history = loads.history;
    add_series({method, "total", ""}, history.times_s, history.total, csv);
    for (const GroupLoads& group : history.groups) {
      add_series({method, "group", group.name}, history.times_s, group.loads, csv);
    }
  }
  return csv;
}

/// A member's own loads are given by the methods that its design load draws on.
bool is_detailed(LoadMethod method, const std::vector<MemberRange>& members, std::size_t member) {
  const DesignRole role = kind_of(method).role;
  if (role == DesignRole::wide) {
    return std::any_of(members.begin(), members.end(), is_wide);
  }
  return role == DesignRole::slender && (members[member].suited != LoadMethod::diffraction ||
                                         members[member].diameter_over_wavelength < morison_widest);
}

/// This is by far the largest table, so its members are written in parallel.
std::string member_history_csv(const Results& results) {
  const std::vector<MemberRange>& members = results.loads->ranges.members;
  const std::vector<MethodLoads>& methods = results.loads->methods;
  std::vector<std::string> parts(methods.size() * members.size());
  parallel_for(parts.size(), [&](std::size_t part) {
    const MethodLoads& loads = methods[part / members.size()];
    const std::size_t i = part % members.size();
    if (i < loads.history.members.size() && is_detailed(loads.method, members, i) &&
        !is_dry(members[i])) {
      add_series({word_for(loads.method), members[i].name}, loads.history.times_s,
                 loads.history.members[i], parts[part]);
      parts[part].shrink_to_fit();
    }
  });
  std::string csv = "method,member,time_s,force_n,moment_nm" + component_keys() + "\n";
  std::size_t size = csv.size();
  for (const std::string& part : parts) {
    size += part.size();
  }
  csv.reserve(size);
  for (const std::string& part : parts) {
    csv += part;
  }
  return csv;
}

std::string line_loads_csv(const Results& results) {
  std::string csv = "method,member,time_s,along_m,x_m,y_m,z_m,load_x_n_m,load_y_n_m,load_z_n_m\n";
  for (const MethodLoads& loads : results.loads->methods) {
    for (std::size_t i = 0; i < loads.history.line_loads.size(); ++i) {
      const Member& member = results.input.structure.members[i];
      if (!is_detailed(loads.method, results.loads->ranges.members, i)) {
        continue;
      }
      for (const LinePoint& point : loads.history.line_loads[i]) {
        const Vector3& at = point.position_m;
        csv += csv_line({word_for(loads.method), member.name, loads.worst_instant_s,
                         length(at - member.from_m), at.x, at.y, at.z, point.load_n_m.x,
                         point.load_n_m.y, point.load_n_m.z});
      }
    }
  }
  return csv;
}

std::string elevation_csv(const Results& results) {
  const LoadResults& loads = *results.loads;
  std::string csv = "time_s,elevation_m\n";
  for (std::size_t i = 0; i < loads.elevation_m.size(); ++i) {
    csv += csv_line({loads.methods.front().history.times_s[i], loads.elevation_m[i]});
  }
  return csv;
}

std::string members_csv(const Results& results) {
  std::string csv = "name,group,diameter_over_wavelength,kc,reynolds,kr,cdo,suited\n";
  for (const MemberRange& member : results.loads->ranges.members) {
    csv += csv_line({member.name, member.group, member.diameter_over_wavelength,
                     member.keulegan_carpenter, member.reynolds, member.kr,
                     member.boccotti_coefficient, member.suited ? word_for(*member.suited) : ""});
  }
  return csv;
}

std::string sweep_csv(const Results& results) {
  std::string csv = "from_direction_deg,height_m,tp_s,water_level_m,focus_m,force_n,moment_nm\n";
  for (const SweepPoint& point : results.loads->sweep) {
    const LoadCase& wave = point.load_case;
    csv += csv_line({wave.from_direction_deg, wave.height_m, wave.tp_s, wave.water_level_m,
                     wave.focus_m, point.force_n, point.moment_nm});
  }
  return csv;
}

}  // namespace

std::vector<CsvTable> load_tables(const Results& results) {
  const bool loads = results.loads.has_value();
  const bool members = loads && !results.input.structure.members.empty();
  return {{"design_loads.csv", loads, design_loads_csv},
          {"load_peaks.csv", loads, load_peaks_csv},
          {"load_history.csv", loads, history_csv},
          {"member_history.csv", members, member_history_csv},
          {"line_loads.csv", members, line_loads_csv},
          {"elevation.csv", loads, elevation_csv},
          {"member_ranges.csv", members, members_csv},
          {"sweep.csv", loads && !results.loads->sweep.empty(), sweep_csv}};
}

}  // namespace stormcrest
