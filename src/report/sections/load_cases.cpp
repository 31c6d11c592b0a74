#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/load_case_wording.hpp"
#include "report/load_wording.hpp"
#include "report/sections/sections.hpp"
#include "report/summary/summary.hpp"

namespace stormcrest {
namespace {

/// The report breaks down this many load cases, and leaves the rest to the files.
constexpr std::size_t most_broken_down = 4;

LoadUnits stated_units(const Results& results) {
  BaseLoad largest;
  for (const LoadCaseResult& found : results.load_cases) {
    largest = {.force_n = std::max(largest.force_n, found.load.force_n),
               .moment_nm = std::max(largest.moment_nm, found.load.moment_nm)};
  }
  return {.force = unit_for(largest.force_n, "N"), .moment = unit_for(largest.moment_nm, "N m")};
}

/// In their own order, or if there are too many, the most telling first.
std::vector<const LoadCaseResult*> shown_cases(const Results& results, std::size_t most) {
  std::vector<const LoadCaseResult*> shown(results.load_cases.size());
  std::iota(shown.begin(), shown.end(), results.load_cases.data());
  if (shown.size() > most) {
    std::stable_sort(
        shown.begin(), shown.end(),
        [](const LoadCaseResult* a, const LoadCaseResult* b) { return matters_more(*a, *b); });
    shown.resize(most);
  }
  return shown;
}

std::string selection_note(const Results& results, std::size_t shown) {
  return shown == results.load_cases.size()
             ? ""
             : fmt::format(
                   " Of {}, the {} with the highest ratio or force are shown; "
                   "load_case_results.csv has all.",
                   results.load_cases.size(), shown);
}

constexpr std::string_view ratio_meaning = " A ratio is our load divided by the claimed one.";

std::string ratio_note(const Results& results) {
  return std::string(std::ranges::any_of(results.load_cases, has_claim) ? ratio_meaning : "");
}

std::string crest_phrase(double position_m) {
  return std::abs(position_m) < 0.05 ? "at the origin"
                                     : fmt::format("{:.1f} m {} the origin", std::abs(position_m),
                                                   position_m > 0 ? "past" : "before");
}

std::string change_text(std::optional<double> change) {
  const std::string text = fixed(change ? std::optional(100 * *change) : std::nullopt, 1);
  return change > 0.0005 ? "+" + text : text;
}

Table shares_table(std::string caption, const char* heading, const std::vector<LoadShare>& shares,
                   const BaseLoad& whole, const LoadUnits& units) {
  Table table{.caption = std::move(caption),
              .headers = {heading, with_unit("Base shear", units.force), "Share (%)",
                          with_unit("Moment", units.moment), "Share (%)"},
              .alignment = "l"};
  const auto share = [](double part, double of) {
    return fixed(of > 0 ? std::optional(100 * part / of) : std::nullopt, 1);
  };
  for (const LoadShare& row : shares) {
    table.rows.push_back(
        {row.name, units.force.print(row.load.force_n), share(row.load.force_n, whole.force_n),
         units.moment.print(row.load.moment_nm), share(row.load.moment_nm, whole.moment_nm)});
  }
  keep_first_rows(table, "load_case_parts.csv");
  return table;
}

Table group_shares_table(const LoadCaseResult& found, const LoadUnits& units) {
  std::vector<LoadShare> groups = found.groups;
  std::erase_if(groups, [](const LoadShare& group) {
    return group.load.force_n == 0 && group.load.moment_nm == 0;
  });
  std::stable_sort(groups.begin(), groups.end(), [](const LoadShare& a, const LoadShare& b) {
    return a.load.force_n > b.load.force_n;
  });
  return shares_table("The same loads by group, the most loaded first", "Group", groups, found.load,
                      units);
}

Table stated_table(const Results& results) {
  const std::vector<const LoadCaseResult*> shown = shown_cases(results, most_rows);
  const bool windy = std::ranges::any_of(
      shown, [](const LoadCaseResult* found) { return found->stated.wind_speed_m_s.has_value(); });
  Table table{
      .caption = fmt::format("The load cases as stated. The current is that at the surface{}.",
                             windy ? ", and the wind the 1-hour mean at 10 m" : "") +
                 selection_note(results, shown.size()),
      .headers = {"Load case", "Theory", "H (m)", "T (s)", "From (°)", "Water level (m)",
                  "Current (m/s)", "Doppler shift", "Wind (m/s)", "Air gap (m)"},
      .alignment = "llrrrrrl"};
  for (const LoadCaseResult* found : shown) {
    const StatedLoadCase& stated = found->stated;
    const double current_m_s = surface_current_m_s(results.input, stated);
    table.rows.push_back({stated.name, theory_name(stated.theory), measure(stated.height_m),
                          measure(stated.period_s),
                          fmt::format("{:.4g}", *stated.from_direction_deg),
                          fixed(stated.water_level_m, 2), fixed(current_m_s, 2),
                          current_m_s == 0 ? "" : (stated.doppler ? "yes" : "no"),
                          fixed(stated.wind_speed_m_s, 1), fixed(found->air_gap_m, 2)});
  }
  drop_empty_columns(table);
  return table;
}

}  // namespace

Table load_cases_table(const Results& results, std::size_t most) {
  const LoadUnits units = stated_units(results);
  const std::vector<const LoadCaseResult*> shown = shown_cases(results, most);
  Table table{
      .caption = "Base shear and overturning moment about the bed in the load cases, unfactored." +
                 ratio_note(results) + selection_note(results, shown.size()),
      .headers = {"Load case", with_unit("Base shear", units.force), "Claimed", "Ratio",
                  with_unit("Moment", units.moment), "Claimed", "Ratio", "Remark"},
      .alignment = "lrrrrrrl"};
  for (const LoadCaseResult* found : shown) {
    table.rows.push_back({found->stated.name, units.force.print(found->load.force_n),
                          units.force.print(found->stated.claimed_force_n),
                          fixed(found->force_ratio, 3), units.moment.print(found->load.moment_nm),
                          units.moment.print(found->stated.claimed_moment_nm),
                          fixed(found->moment_ratio, 3), found->in_range ? "" : "OUT OF RANGE"});
  }
  drop_empty_columns(table);
  return table;
}

Table assumptions_table(const Results& results, const LoadCaseResult& found) {
  const LoadUnits units = stated_units(results);
  Table table{
      .caption = fmt::format("The loads in \"{}\" with one assumption changed at a time.{}",
                             found.stated.name, has_claim(found) ? ratio_meaning : ""),
      .headers = {"Assumption", with_unit("Base shear", units.force), "Change (%)", "Ratio",
                  with_unit("Moment", units.moment), "Change (%)", "Ratio"},
      .alignment = "l",
      .rows = {{"As stated", units.force.print(found.load.force_n), "", fixed(found.force_ratio, 3),
                units.moment.print(found.load.moment_nm), "", fixed(found.moment_ratio, 3)}},
      .style = TableStyle::headline};
  for (const LoadVariant& variant : found.variants) {
    const Findings findings = variant_findings(found, variant);
    const auto value = [&](std::string_view key) {
      return std::ranges::find(findings, key, &Finding::key)->value;
    };
    table.rows.push_back({variant_label(variant), units.force.print(value("force_n")),
                          change_text(value("force_change")), fixed(value("force_ratio"), 3),
                          units.moment.print(value("moment_nm")),
                          change_text(value("moment_change")), fixed(value("moment_ratio"), 3)});
  }
  drop_empty_columns(table);
  return table;
}

std::vector<Block> load_case_breakdown(const Results& results, const LoadCaseResult& found) {
  const LoadUnits units = stated_units(results);
  Paragraph wave{fmt::format(
      "In \"{}\" the wave is {} m long, with its crest {} m above still water. The base shear "
      "peaks with the crest {}, and the moment with it {}.",
      found.stated.name, significant(found.wave.length_m, 4), measure(found.wave.crest_m),
      crest_phrase(found.force_crest_position_m), crest_phrase(found.moment_crest_position_m))};
  if (const std::optional<LoadCaseRarity>& rarity = found.rarity) {
    std::vector<std::string> periods;
    const auto add = [&](const char* subject, std::optional<double> years) {
      if (years) {
        periods.push_back(fmt::format("{} years for the {}", significant(years, 2), subject));
      }
    };
    add("wave's height", rarity->wave_years);
    add("claimed force", rarity->claimed_force_years);
    add("claimed moment", rarity->claimed_moment_years);
    if (!periods.empty()) {
      wave.text += fmt::format(" By {}, the return period is {}.",
                               name_of(results.extremes->design), list_in_words(periods));
    }
  }
  if (found.impact) {
    wave.text += fmt::format(" A breaker's impact on \"{}\" would add {} {} for {} s.",
                             found.impact->member, units.force.print(found.impact->force_n),
                             units.force.symbol, significant(found.impact->duration_s, 2));
  }
  std::vector<LoadShare> parts;
  for (const PartName& name : load_part_names) {
    if (const BaseLoad& part = found.parts.*name.part; part.force_n != 0 || part.moment_nm != 0) {
      parts.push_back({.name = name.label, .load = part});
    }
  }
  std::vector<Block> blocks{wave};
  if (!parts.empty()) {
    blocks.emplace_back(
        shares_table("The parts of each load at its peak", "Part", parts, found.load, units));
  }
  if (found.groups.size() > 1) {
    blocks.emplace_back(group_shares_table(found, units));
  }
  if (!found.variants.empty()) {
    blocks.emplace_back(assumptions_table(results, found));
  }
  return blocks;
}

Section load_cases_section(const Results& results) {
  const std::vector<const LoadCaseResult*> shown = shown_cases(results, most_broken_down);
  Section section{
      .heading = "Load cases",
      .blocks = {
          Paragraph{"Each load case steps one regular wave through the structure, and keeps the "
                    "largest horizontal resultant of Morison's load, the wind and the wave in "
                    "the deck."},
          stated_table(results)}};
  if (results.load_cases.size() > fewest_load_cases_shown) {
    section.add(load_cases_table(results, most_rows));
  }
  if (results.extremes) {
    section.add(
        Paragraph{"A claimed load takes the return period of the stream-function wave that gives "
                  "it, with the site's associated period and the load case's heading, water level, "
                  "current and wind. Waves of other periods and shapes pass that load too, so its "
                  "true return period is shorter."});
  }
  for (const LoadCaseResult* found : shown) {
    section.add(Subheading{found->stated.name});
    section.add(load_case_breakdown(results, *found));
  }
  if (shown.size() < results.load_cases.size()) {
    section.add(
        Paragraph{"The other load cases are broken down in load_case_parts.csv and results.json."});
  }
  return section;
}

}  // namespace stormcrest
