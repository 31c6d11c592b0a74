#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include "core/text.hpp"
#include "core/vector.hpp"
#include "report/load_wording.hpp"
#include "report/sections.hpp"
#include "study/choices.hpp"

namespace stormcrest {
namespace {

/// Beyond this many members the tables go by group, and the CSV files hold the rest.
constexpr std::size_t most_rows = 20;

std::string point_text(const Vector3& point) {
  return fmt::format("{:g}, {:g}, {:g}", point.x, point.y, point.z);
}

template <typename Source>
std::string coefficients_text(const Source& source, const std::string& otherwise) {
  std::vector<std::string> parts;
  if (source.cm) {
    parts.push_back(fmt::format("cm {:g}", *source.cm));
  }
  if (source.cd) {
    parts.push_back(fmt::format("cd {:g}", *source.cd));
  }
  if (source.coefficients && parts.size() < 2) {
    parts.push_back(word_for(*source.coefficients, coefficient_rules));
  }
  return parts.empty() ? otherwise : join(parts, ", ");
}

Table geometry_table(const Structure& structure) {
  Table table{
      .caption = "The members, without marine growth. z is up from the water's datum.",
      .headers = {"Member", "From x, y, z (m)", "To x, y, z (m)", "Diameter (m)", "Coefficients"},
      .alignment = "lllrl"};
  for (const Member& member : structure.members) {
    std::string coefficients = coefficients_text(member, "by zone or rule");
    coefficients += member.section_average ? ", section mean" : "";
    coefficients += member.factor != 1 ? fmt::format(", load × {:g}", member.factor) : "";
    table.rows.push_back(
        {member.name, point_text(member.from_m), point_text(member.to_m),
         member.diameter_from_m == member.diameter_to_m
             ? fixed(member.diameter_from_m, 2)
             : fmt::format("{:.2f} to {:.2f}", member.diameter_from_m, member.diameter_to_m),
         coefficients});
  }
  return table;
}

Table zone_table(const Structure& structure) {
  Table table{.caption = "Marine growth and coefficients by elevation.",
              .headers = {"From z (m)", "To z (m)", "Marine growth (mm)", "Coefficients"},
              .alignment = "rrrl"};
  for (const Zone& zone : structure.zones) {
    table.rows.push_back(
        {std::isfinite(zone.bottom_m) ? fixed(zone.bottom_m, 1) : "bed",
         std::isfinite(zone.top_m) ? fixed(zone.top_m, 1) : "top",
         fixed(zone.marine_growth_m ? std::optional(1000 * *zone.marine_growth_m) : std::nullopt,
               0),
         coefficients_text(zone, "by rule")});
  }
  return table;
}

std::string suited_text(const MemberRange& member) {
  return member.suited ? name_of(*member.suited) : (member.kr > 0 ? "none" : "out of the water");
}

Table regime_by_group(const LoadResults& loads) {
  Table table{.headers = {"Group", "Members", "D/L", "KC", "Re (millions)", "Suited"},
              .alignment = "lrrrrl"};
  std::map<std::string, std::vector<const MemberRange*>> groups;
  for (const MemberRange& member : loads.ranges.members) {
    groups[member.group].push_back(&member);
  }
  for (const DesignLoad& group : loads.design_by_group) {
    const std::vector<const MemberRange*>& members = groups[group.name];
    const auto span = [&](double MemberRange::*number, double unit, int decimals) {
      std::optional<Interval> found;
      for (const MemberRange* member : members) {
        if (const double value = member->*number / unit; member->kr > 0) {
          found = {.low = std::min(value, found ? found->low : value),
                   .high = std::max(value, found ? found->high : value)};
        }
      }
      return range_text(found, decimals);
    };
    std::vector<std::string> suited;
    for (const MemberRange* member : members) {
      if (std::find(suited.begin(), suited.end(), suited_text(*member)) == suited.end()) {
        suited.push_back(suited_text(*member));
      }
    }
    table.rows.push_back({group.name, std::to_string(members.size()),
                          span(&MemberRange::diameter_over_wavelength, 1, 3),
                          span(&MemberRange::keulegan_carpenter, 1, 1),
                          span(&MemberRange::reynolds, 1e6, 1), join(suited, ", ")});
  }
  return table;
}

Table regime_by_member(const LoadResults& loads) {
  Table table{.headers = {"Member", "Group", "D/L", "KC", "Re (millions)", "kR", "Cdo", "Suited"},
              .alignment = "llrrrrrl"};
  for (const MemberRange& member : loads.ranges.members) {
    table.rows.push_back({member.name, member.group, fixed(member.diameter_over_wavelength, 3),
                          fixed(member.keulegan_carpenter, 1),
                          significant(member.reynolds / 1e6, 2), fixed(member.kr, 2),
                          fixed(member.boccotti_coefficient, 2), suited_text(member)});
  }
  return table;
}

/// The load along the member that takes the most force.
std::optional<Figure> line_load_figure(const LoadResults& loads) {
  const MethodLoads& method = leading_method(loads);
  const auto lighter = [](const PeakLoads& a, const PeakLoads& b) {
    return a.peaks.force_n() < b.peaks.force_n();
  };
  const std::size_t member =
      std::max_element(method.members.begin(), method.members.end(), lighter) -
      method.members.begin();
  if (method.history.line_loads.empty() || method.history.line_loads[member].size() < 2) {
    return std::nullopt;
  }
  const std::vector<LinePoint>& line = method.history.line_loads[member];
  Series series;
  for (const LinePoint& point : line) {
    series.add(length(point.load_n_m) / 1e3, point.position_m.z);
  }
  if (series.y.front() == series.y.back()) {
    return std::nullopt;
  }
  return Figure{.caption = fmt::format(
                    "Size of the load along \"{}\", the most loaded member, at {:.2f} s, when "
                    "the force on the structure peaks ({}).",
                    method.members[member].name, method.worst_instant_s, name_of(method.method)),
                .chart = {.x = {.label = "Load (kN/m)", .low = 0},
                          .y = {.label = "z (m)"},
                          .series = {series},
                          .height_px = 260}};
}

}  // namespace

Table regime_table(const LoadResults& loads) {
  Table table =
      loads.ranges.members.size() > most_rows ? regime_by_group(loads) : regime_by_member(loads);
  table.caption =
      "The flow regime, and the method that suits it. Morison's equation needs D/L < 0.05, and "
      "diffraction KC < 6.";
  return table;
}

Section structure_section(const Results& results) {
  const Structure& structure = results.input.structure;
  Section section{
      .heading = "The structure",
      .blocks = {Paragraph{fmt::format("It has {} in {}. Coefficients that neither a member nor a "
                                       "zone sets follow the rule \"{}\".",
                                       count_of(structure.members.size(), "member"),
                                       count_of(results.loads->design_by_group.size(), "group"),
                                       word_for(structure.coefficients, coefficient_rules))}}};
  if (structure.members.size() <= most_rows) {
    section.blocks.emplace_back(geometry_table(structure));
  }
  if (!structure.zones.empty()) {
    section.blocks.emplace_back(zone_table(structure));
  }
  section.blocks.emplace_back(regime_table(*results.loads));
  if (std::optional<Figure> figure = line_load_figure(*results.loads)) {
    section.blocks.emplace_back(std::move(*figure));
  }
  return section;
}

}  // namespace stormcrest
