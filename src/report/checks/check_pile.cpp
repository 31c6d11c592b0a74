#include <fmt/core.h>

#include "core/constants.hpp"
#include "core/require.hpp"
#include "report/checks/checks.hpp"
#include "report/load_case_wording.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

/// A linear wave's come from the closed forms.
Findings maxima_findings(const PileMaxima& maxima, bool closed_form) {
  const auto equation = [&](const char* general, const char* linear) {
    return fmt::format("VI-5-{}", closed_form ? linear : general);
  };
  return {{"force_max_n", "Largest force", maxima.force_max_n, "VI-5-283"},
          {"force_min_n", "Largest force against the wave", maxima.force_min_n, "VI-5-283"},
          {"moment_max_nm", "Largest moment about the bed", maxima.moment_max_nm, "VI-5-284"},
          {"moment_min_nm", "Largest moment against the wave", maxima.moment_min_nm, "VI-5-284"},
          {"inertia_force_n", "Inertia force alone", maxima.inertia_force_n, "VI-5-285"},
          {"drag_force_n", "Drag force alone", maxima.drag_force_n, "VI-5-286"},
          {"ki", "Inertia force factor Ki", maxima.ki, equation("285", "294")},
          {"kd", "Drag force factor KD", maxima.kd, equation("286", "295")},
          {"si", "Inertia lever factor Si", maxima.si, equation("287", "296")},
          {"sd", "Drag lever factor SD", maxima.sd, equation("288", "297")}};
}

Findings regime_findings(const PileLoads& pile, const RegularWave& wave) {
  const WaveDescription& description = wave.description();
  const double length_m = gravity * description.period_s * description.period_s;
  return {{"diameter_m", "Diameter with marine growth", pile.diameter_m},
          {"diameter_over_wavelength", "D/L", pile.diameter_over_wavelength, "VI-5-282"},
          {"kc", "KC, mean over the depth", pile.keulegan_carpenter, "VI-5-305"},
          {"reynolds", "Re, mean over the depth", pile.reynolds, "VI-5-307"},
          {"cm", "cm", pile.cm},
          {"cd", "cd", pile.cd},
          {"relative_depth", "d/gT²", description.site.depth_m / length_m},
          {"relative_height", "H/gT²", description.height_m / length_m},
          {"height_over_breaking", "Height over breaking height, H/Hb",
           description.height_m / wave.shape().breaking_height_m},
          {"w", "W = cm D / (cd H)", pile.w, "VI-5-299"},
          {"phi", "Force factor φm", pile.phi, "VI-5-300"},
          {"alpha", "Moment factor αm", pile.alpha, "VI-5-301"}};
}

Findings design_findings(const PileLoads& pile) {
  return {{"force_n", "Force", pile.force_n, "VI-5-283"},
          {"moment_nm", "Moment about the bed", pile.moment_nm, "VI-5-284"},
          {"lever_arm_m", "Lever arm", pile.lever_arm_m, "VI-5-302"},
          {"scoured_moment_nm", "Moment after any scour", pile.scoured_moment_nm, "VI-5-303"},
          {"lift_coefficient", "Lift coefficient", pile.lift_coefficient},
          {"lift_force_n", "Lift, across the wave", pile.lift_force_n, "VI-5-304"}};
}

Findings factored_findings(const PileLoads& pile, double factor, const std::string& prefix) {
  const std::string times = fmt::format(" × {:.1f}, for a {} wave", factor, prefix);
  return {
      {prefix + "_force_n", "Force" + times, factor * pile.force_n, "VI-5-7d"},
      {prefix + "_moment_nm", "Scoured moment" + times, factor * pile.scoured_moment_nm, "VI-5-7d"},
      {prefix + "_lift_force_n", "Lift" + times, factor * pile.lift_force_n, "VI-5-7d"}};
}

void extend(Findings& findings, const Findings& more) {
  findings.insert(findings.end(), more.begin(), more.end());
}

}  // namespace

CheckOutput describe(const PileLoads& pile, const RegularWave& wave, Units units) {
  const bool linear = wave.description().linear;
  const bool current = wave.description().current_m_s != 0;
  const Findings maxima = maxima_findings(pile.maxima, linear && !current);
  const Findings closed = maxima_findings(pile.linear, true);
  const Findings regime = regime_findings(pile, wave);
  Findings design = design_findings(pile);
  extend(design, factored_findings(pile, rare_wave_factor, "rare"));
  extend(design, factored_findings(pile, frequent_wave_factor, "frequent"));

  Table beside = findings_table("Maxima over the wave", maxima, units);
  if (!linear || current) {
    const Table of_linear = findings_table("", closed);
    beside.headers.insert(beside.headers.end() - 1,
                          current ? "Linear, without current" : "By linear theory");
    beside.alignment.insert(beside.alignment.size() - 1, "r");
    for (std::size_t i = 0; i < beside.rows.size(); ++i) {
      const std::vector<std::string>& row = of_linear.rows[i];
      beside.rows[i].insert(beside.rows[i].end() - 1,
                            row[1] + (row[2].empty() ? "" : " ") + row[2]);
    }
  }
  Findings all = maxima;
  extend(all, design);
  extend(all, regime);
  Json json = findings_json(all);
  json["linear"] = findings_json(closed);
  json["intercepted_energy"] = nullptr;
  json["impact"] = impact_json(pile.impact);
  CheckOutput output{
      .json = json,
      .blocks = {
          Paragraph{fmt::format("{}, loading the pile up to {}. Equations are those of the "
                                "Coastal Engineering Manual.",
                                wave_title(wave), linear ? "still water" : "the surface")},
          findings_table("Loads on the pile", design, units), beside,
          findings_table("The flow, and the parameters of the manual's charts", regime, units)}};
  if (pile.impact) {
    output.blocks.emplace_back(
        findings_table("The impact if the wave plunges against the pile, after Wienke and Oumeraci "
                       "(2005). It is in none of the loads above",
                       impact_findings(*pile.impact), units));
  }
  return output;
}

CheckOutput describe_intercepted(const PileLoads& pile, const RegularWave& wave,
                                 double duration_s) {
  require_between("the duration (s)", duration_s, 1e-3, 1e10);
  const double power_w = wave.energy().flux_w_m * pile.diameter_m;
  const std::string note =
      "Energy is not a load. What passes through the pile's width grows without bound, while the "
      "force stays the same (Chutturu 2025, equations 6 and 7). It enters no design load.";
  const LoadUnit energy = unit_for(power_w * duration_s, "J");
  const LoadUnit force = unit_for(10 * pile.force_n, "N");
  Table table{.caption = note,
              .headers = {"Time (s)", fmt::format("Energy ({})", energy.symbol),
                          fmt::format("Largest force ({})", force.symbol)}};
  Json series = Json::array();
  for (const double part : {0.001, 0.01, 0.1, 1.0}) {
    const double time_s = part * duration_s;
    series.push_back(
        {{"time_s", time_s}, {"energy_j", power_w * time_s}, {"force_n", pile.force_n}});
    table.rows.push_back({significant(time_s, 2), significant(power_w * time_s / energy.size, 3),
                          significant(pile.force_n / force.size, 4)});
  }
  return {.json = {{"note", note}, {"power_w", power_w}, {"series", series}}, .blocks = {table}};
}

}  // namespace stormcrest
