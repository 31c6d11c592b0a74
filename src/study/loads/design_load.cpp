// The design load, which takes each member by the method that suits it. This rule is the project's
// own; docs/loads.md gives its reasons.
//
//   load = max over time |Morison on the slender members + diffraction on the wide ones| + excess
//
// Both terms are in the wave group. The excess is the amount, if any, by which the slender members'
// peak in the stream-function wave is above their peak in the group. The load on the body of a
// panel model joins the sum in time, in place of the members that it covers.
//
// A column between the two kinds is also tried as slender, and keeps the part w of any excess that
// this gives, with w its own weight. With F0 the load when all such columns are wide, and F(t) the
// load when those with w ≥ t are slender,
//
//   design load = F0 + ∫ max(F(t) - F0, 0) dt,   t from 0 to 1.
//
// So each column counts by its own weight, whatever else stands beside it.

#include "study/loads/design_load.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "loads/load_history.hpp"
#include "loads/structure/member_geometry.hpp"

namespace stormcrest {
namespace {

using Quantity = Vector3 Load::*;
using Members = std::vector<std::size_t>;

/// At this least weight, every column that could be wide is taken as wide.
constexpr double above_any_weight = 2;

void add(const LoadHistory& history, const Members& members, Quantity quantity,
         std::vector<Vector3>& sum) {
  sum.resize(history.times_s.size());
  for (const std::size_t member : members) {
    const std::vector<Load>& loads = history.members[member].components;
    for (std::size_t i = 0; i < loads.size(); ++i) {
      sum[i] += loads[i].*quantity;
    }
  }
}

/// The body's instants and the members' are the same, but one may have more at both ends.
void add_body(const LoadSeries& body, Quantity quantity, std::vector<Vector3>& sum) {
  const std::size_t count = body.components.size();
  if (sum.size() < count) {
    sum.insert(sum.begin(), (count - sum.size()) / 2, {});
    sum.resize(count);
  }
  for (std::size_t i = 0; i < count; ++i) {
    sum[(sum.size() - count) / 2 + i] += body.components[i].*quantity;
  }
}

/// The largest horizontal resultant.
double largest(const std::vector<Vector3>& series) {
  double peak = 0;
  for (const Vector3& value : series) {
    peak = std::max(peak, square(value.x) + square(value.y));
  }
  return std::sqrt(peak);
}

/// The whole structure or one group.
struct Scope {
  std::string name{};
  Members members{};
  bool has_body = false;
};

struct Division {
  Members slender{};
  Members wide{};
  bool has_body = false;
};

/// Members that could be wide are taken as slender if they have at least this weight.
Division divide(const Scope& scope, const MethodPlan& plan, double least_weight) {
  Division division{.has_body = scope.has_body};
  for (const std::size_t i : scope.members) {
    const bool wide = plan.by_diffraction[i] && plan.slender_weights[i] < least_weight;
    (wide ? division.wide : division.slender).push_back(i);
  }
  return division;
}

GoverningValue governing_value(const Division& scope, const CaseLoads& loads, double stream_peak,
                               Quantity quantity) {
  std::vector<Vector3> in_group;
  if (!scope.slender.empty()) {
    add(loads.at(LoadMethod::morison), scope.slender, quantity, in_group);
  }
  const double excess = std::max(0.0, stream_peak - largest(in_group));
  LoadBasis basis = excess > 0 ? LoadBasis::stream_function : LoadBasis::morison;
  if (!scope.wide.empty()) {
    add(loads.at(LoadMethod::diffraction), scope.wide, quantity, in_group);
    basis = scope.slender.empty() ? LoadBasis::diffraction : LoadBasis::combined;
  }
  if (scope.has_body) {
    add_body(loads.at(LoadMethod::panel).total, quantity, in_group);
    basis = scope.slender.empty() && scope.wide.empty() ? LoadBasis::panel : LoadBasis::combined;
  }
  return {.value = largest(in_group) + excess, .basis = basis};
}

/// The weights of the scope's columns that are tried both ways, each once and the lowest first.
std::set<double> trial_weights(const Members& members, const MethodPlan& plan) {
  std::set<double> weights;
  for (const std::size_t i : members) {
    if (plan.by_diffraction[i] && plan.slender_weights[i] > 0) {
      weights.insert(plan.slender_weights[i]);
    }
  }
  return weights;
}

GoverningValue blended_value(const Scope& scope, const MethodPlan& plan, const CaseLoads& loads,
                             const StreamPeaks& stream, Quantity quantity) {
  const auto value_at = [&](double least_weight) {
    const ResultantPeaks peaks = stream.empty() || scope.members.empty()
                                     ? ResultantPeaks()
                                     : stream.at(scope.name).at(least_weight);
    return governing_value(divide(scope, plan, least_weight), loads,
                           quantity == &Load::force_n ? peaks.force_n : peaks.moment_nm, quantity);
  };
  const GoverningValue as_wide = value_at(above_any_weight);
  GoverningValue blended = as_wide;
  double lower_weight = 0;
  for (const double weight : trial_weights(scope.members, plan)) {
    const GoverningValue trial = value_at(weight);
    const double share = weight - std::exchange(lower_weight, weight);
    if (trial.value > as_wide.value) {
      blended = share == 1
                    ? trial
                    : GoverningValue{.value = blended.value + share * (trial.value - as_wide.value),
                                     .basis = LoadBasis::combined};
    }
  }
  return blended;
}

/// The whole structure, then any panel model's body, then each group.
std::vector<Scope> scopes_of(const Structure& structure, bool has_body) {
  std::vector<Scope> scopes{{.has_body = has_body}};
  if (has_body) {
    scopes.push_back({.name = std::string(panel_group), .has_body = true});
  }
  std::map<std::string_view, std::size_t> index_of;
  for (std::size_t i = 0; i < structure.members.size(); ++i) {
    if (structure.members[i].in_panel_model) {
      continue;
    }
    const std::string& name = group_of(structure.members[i]);
    if (index_of.try_emplace(name, scopes.size()).second) {
      scopes.push_back({.name = name});
    }
    scopes.front().members.push_back(i);
    scopes[index_of[name]].members.push_back(i);
  }
  return scopes;
}

}  // namespace

LoadHistory condensed(const Structure& structure, const MethodPlan& plan, LoadHistory history) {
  const auto alike = [&](std::size_t a, std::size_t b) {
    return plan.by_diffraction[a] == plan.by_diffraction[b] &&
           plan.slender_weights[a] == plan.slender_weights[b] &&
           structure.members[a].in_panel_model == structure.members[b].in_panel_model;
  };
  std::map<std::string_view, Members> groups;
  for (std::size_t i = 0; i < history.members.size(); ++i) {
    groups[group_of(structure.members[i])].push_back(i);
  }
  LoadHistory sums{.times_s = std::move(history.times_s), .total = std::move(history.total)};
  sums.members.resize(history.members.size());
  for (GroupLoads& group : history.groups) {
    const Members& members = groups[group.name];
    Members firsts;
    std::vector<std::size_t> first_of;
    for (const std::size_t i : members) {
      const auto first =
          std::ranges::find_if(firsts, [&](std::size_t known) { return alike(known, i); });
      first_of.push_back(first == firsts.end() ? firsts.emplace_back(i) : *first);
    }
    if (firsts.size() == 1) {
      sums.members[firsts.front()] = std::move(group.loads);
      continue;
    }
    for (std::size_t k = 0; k < members.size(); ++k) {
      add_components(history.members[members[k]], sums.members[first_of[k]]);
    }
  }
  return sums;
}

StreamPeaks stream_peaks(const Structure& structure, const MethodPlan& plan,
                         const CaseLoads& loads) {
  StreamPeaks peaks;
  const auto stream = loads.find(LoadMethod::stream_function);
  if (stream == loads.end()) {
    return peaks;
  }
  for (const Scope& scope : scopes_of(structure, false)) {
    std::set<double> weights = trial_weights(scope.members, plan);
    weights.insert(above_any_weight);
    for (const double weight : weights) {
      const Members slender = divide(scope, plan, weight).slender;
      const auto peak_of = [&](Quantity quantity) {
        std::vector<Vector3> sum;
        add(stream->second, slender, quantity, sum);
        return largest(sum);
      };
      peaks[scope.name][weight] = {.force_n = peak_of(&Load::force_n),
                                   .moment_nm = peak_of(&Load::moment_nm)};
    }
  }
  return peaks;
}

std::vector<DesignLoad> design_loads(const Structure& structure, const MethodPlan& plan,
                                     const CaseLoads& loads, const StreamPeaks& stream,
                                     const LoadCase& load_case) {
  std::vector<DesignLoad> found;
  for (const Scope& scope : scopes_of(structure, loads.contains(LoadMethod::panel))) {
    const auto value_of = [&](Quantity quantity) {
      GoverningValue value = blended_value(scope, plan, loads, stream, quantity);
      value.load_case = load_case;
      return value;
    };
    found.push_back({.name = scope.name,
                     .force_n = value_of(&Load::force_n),
                     .moment_nm = value_of(&Load::moment_nm)});
  }
  return found;
}

}  // namespace stormcrest
