#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <fmt/core.h>

#include "case/choices.hpp"
#include "core/math/vector.hpp"
#include "core/text.hpp"
#include "loads/structure/member_geometry.hpp"
#include "loads/structure/segments.hpp"
#include "report/load_wording.hpp"
#include "report/sections/sections.hpp"

namespace stormcrest {
namespace {

std::string point_text(const Vector3& point) {
  return fmt::format("{:.8g}, {:.8g}, {:.8g}", point.x, point.y, point.z);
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

/// The lowest and highest of a group's values, or the one that all share.
std::string span_text(const std::vector<double>& values, std::optional<int> decimals = {}) {
  const auto text = [&](double value) {
    return decimals ? fixed(value, *decimals) : measure(value);
  };
  const auto [low, high] = std::minmax_element(values.begin(), values.end());
  return text(*low) + (text(*low) == text(*high) ? "" : " to " + text(*high));
}

std::string span_text(const CoefficientSpan& span) {
  return fmt::format("cm {}, cd {}", span_text({span.cm_low, span.cm_high}, 2),
                     span_text({span.cd_low, span.cd_high}, 2));
}

/// What is known of a member's coefficients without a wave.
struct StatedCoefficients {
  std::vector<double> cm{};
  std::vector<double> cd{};
  bool follow_flow = false;  ///< A rule gives them, and they are here for fast flow.

  void add(const Coefficients& coefficients, double radius_m) {
    // Beyond these numbers neither rule changes any more.
    const SectionFlow fast{.reynolds = 1e7, .keulegan_carpenter = 100, .diameter_m = 2 * radius_m};
    cm.push_back(coefficients.cm_at(fast));
    cd.push_back(coefficients.cd_at(fast));
    follow_flow = follow_flow || !coefficients.cm || !coefficients.cd;
  }
};

/// One for each member.
std::vector<std::string> coefficients_used(const Results& results) {
  const Structure& structure = results.input.structure;
  std::vector<StatedCoefficients> stated(structure.members.size());
  if (results.input.site) {
    for (const Segment& segment : segments_of(structure, results.input.site->depth_m)) {
      for (const Station& end : {segment.from, segment.to}) {
        stated[segment.member].add(segment.coefficients_at(end), end.radius_m);
      }
    }
  }
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < stated.size(); ++i) {
    const MemberRange* in_wave = results.loads ? &results.loads->ranges.members.at(i) : nullptr;
    if (stated[i].cm.empty()) {
      texts.emplace_back("below the bed");
    } else if (stated[i].follow_flow && in_wave != nullptr && in_wave->coefficients) {
      texts.push_back(span_text(*in_wave->coefficients) + "*");
    } else {
      texts.push_back(fmt::format("cm {}, cd {}{}", span_text(stated[i].cm, 2),
                                  span_text(stated[i].cd, 2), stated[i].follow_flow ? "†" : ""));
    }
  }
  return texts;
}

Table areas_table(const Structure& structure) {
  Table table{.caption = "The parts that are stated as areas",
              .headers = {"Area", "Loaded by", "Centre x, y, z (m)", "Height (m)", "Facing x (m²)",
                          "Facing y (m²)", "cd", "Volume (m³)"},
              .alignment = "lll"};
  for (const std::vector<StatedArea>* areas : {&structure.wetted_areas, &structure.wind_areas}) {
    for (const StatedArea& area : *areas) {
      table.rows.push_back({area.name, areas == &structure.wind_areas ? "wind" : "water",
                            point_text(area.centre_m), measure(area.height_m),
                            fixed(area.facing_x_m2, 1), fixed(area.facing_y_m2, 1),
                            fixed(area.cd, 2), area.volume_m3 > 0 ? fixed(area.volume_m3, 1) : ""});
    }
  }
  drop_empty_columns(table);
  keep_first_rows(table, "the appendix \"Provenance\"");
  return table;
}

Table group_geometry_table(const Structure& structure) {
  struct Extent {
    std::vector<double> diameters_m;
    std::vector<double> levels_m;
    double length_m = 0;
  };
  std::map<std::string_view, Extent> extents;
  std::vector<std::string> groups;
  for (const Member& member : structure.members) {
    if (!extents.contains(group_of(member))) {
      groups.push_back(group_of(member));
    }
    Extent& extent = extents[group_of(member)];
    extent.diameters_m.insert(extent.diameters_m.end(),
                              {member.diameter_from_m, member.diameter_to_m});
    extent.levels_m.insert(extent.levels_m.end(), {member.from_m.z, member.to_m.z});
    extent.length_m += length(member.to_m - member.from_m);
  }
  Table table{.caption = "The groups of members, without marine growth",
              .headers = {"Group", "Members", "Diameter (m)", "z (m)", "Total length (m)"},
              .alignment = "l"};
  for (const std::string& group : groups) {
    const Extent& extent = extents.at(group);
    table.rows.push_back({group, std::to_string(extent.levels_m.size() / 2),
                          span_text(extent.diameters_m), span_text(extent.levels_m),
                          measure(extent.length_m)});
  }
  keep_first_rows(table, "the appendix \"Provenance\"");
  return table;
}

Table zone_table(const Structure& structure) {
  Table table{
      .caption = "The zones, by elevation",
      .headers = {"From z (m)", "To z (m)", "Marine growth (mm)", "Roughness (mm)", "Coefficients"},
      .alignment = "rrrrl"};
  const auto millimetres = [](std::optional<double> length_m, int decimals) {
    return fixed(length_m ? std::optional(1000 * *length_m) : std::nullopt, decimals);
  };
  for (const Zone& zone : structure.zones) {
    table.rows.push_back(
        {std::isfinite(zone.bottom_m) ? fixed(zone.bottom_m, 1) : "bed",
         std::isfinite(zone.top_m) ? fixed(zone.top_m, 1) : "top",
         millimetres(zone.marine_growth_m, 0) +
             (zone.marine_growth_top_m ? " to " + millimetres(zone.marine_growth_top_m, 0) : ""),
         zone.roughness_m ? fmt::format("{:.3g}", 1000 * *zone.roughness_m) : millimetres({}, 0),
         coefficients_text(zone, "–")});
  }
  drop_empty_columns(table);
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
  for (const std::string& group : member_groups(loads)) {
    const std::vector<const MemberRange*>& members = groups[group];
    const auto span = [&](double MemberRange::*number, double unit, int decimals) {
      std::vector<double> values;
      for (const MemberRange* member : members) {
        if (member->kr > 0) {
          values.push_back(member->*number / unit);
        }
      }
      return values.empty() ? fixed(std::nullopt, 0) : span_text(values, decimals);
    };
    std::vector<std::string> suited;
    for (const MemberRange* member : members) {
      if (std::find(suited.begin(), suited.end(), suited_text(*member)) == suited.end()) {
        suited.push_back(suited_text(*member));
      }
    }
    table.rows.push_back({group, std::to_string(members.size()),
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

}  // namespace

Table regime_table(const LoadResults& loads) {
  Table table =
      loads.ranges.members.size() > most_rows ? regime_by_group(loads) : regime_by_member(loads);
  table.caption =
      "The flow regime of the members in the design wave, and the method that suits each. KC and "
      "Re are the largest along a member";
  keep_first_rows(table, "member_ranges.csv");
  return table;
}

Table member_table(const Results& results) {
  const std::vector<Member>& members = results.input.structure.members;
  const std::vector<std::string> used = coefficients_used(results);
  std::string caption =
      "The members, without marine growth. A range of coefficients is that along the member.";
  const auto explain = [&](std::string_view mark, std::string_view meaning) {
    if (std::ranges::any_of(used, [&](const std::string& text) { return text.ends_with(mark); })) {
      caption +=
          fmt::format(" Those marked {} depend on the flow, and are given {}.", mark, meaning);
    }
  };
  explain("*",
          fmt::format("for the design wave from {:.4g}°", results.input.waves.from_direction_deg));
  explain("†", "for a Keulegan-Carpenter number of 100");
  Table table{.caption = caption,
              .headers = {"Member", "Group", "From x, y, z (m)", "To x, y, z (m)", "Diameter (m)",
                          "Coefficients"},
              .alignment = "llllrl"};
  for (const Member& member : members) {
    std::string coefficients = used[table.rows.size()];
    coefficients += member.section_average ? ", section mean" : "";
    coefficients += member.in_panel_model ? ", in the panel model" : "";
    coefficients += member.factor != 1 ? fmt::format(", load × {:g}", member.factor) : "";
    table.rows.push_back(
        {member.name, group_of(member), point_text(member.from_m), point_text(member.to_m),
         member.diameter_from_m == member.diameter_to_m
             ? fmt::format("{:g}", member.diameter_from_m)
             : fmt::format("{:g} to {:g}", member.diameter_from_m, member.diameter_to_m),
         coefficients});
  }
  return table;
}

Section structure_section(const Results& results) {
  const Structure& structure = results.input.structure;
  std::set<std::string_view> groups;
  for (const Member& member : structure.members) {
    groups.insert(group_of(member));
  }
  Section section{
      .heading = "The structure",
      .blocks = {
          Paragraph{fmt::format(
              "The structure has {} in {}. The appendix \"Provenance\" gives the coordinates and "
              "coefficients. The axes are x to the east, y to the north and z up from the datum.",
              count_of(structure.members.size(), "member"), count_of(groups.size(), "group"))},
          structure_figure(results), group_geometry_table(structure)}};
  if (!structure.zones.empty()) {
    section.add(zone_table(structure));
  }
  if (!structure.wetted_areas.empty() || !structure.wind_areas.empty()) {
    section.add(areas_table(structure));
  }
  return section;
}

}  // namespace stormcrest
