#include "study/case_structure.hpp"

#include "core/require.hpp"
#include "core/text.hpp"
#include "loads/member_geometry.hpp"

namespace stormcrest {
namespace {

Site read_site(const CaseTable& table) {
  table.require({"depth"});
  Site site{.depth_m = *table.number("depth", {.low = 0.01, .high = 12000})};
  site.water_density_kg_m3 =
      table.number("water_density", {.low = 900, .high = 1300}).value_or(site.water_density_kg_m3);
  site.kinematic_viscosity_m2_s = table.number("kinematic_viscosity", {.low = 1e-7, .high = 1e-5})
                                      .value_or(site.kinematic_viscosity_m2_s);
  return site;
}

Vector3 read_point(const CaseTable& table, std::string_view key) {
  const std::vector<double> values = *table.numbers(key, {.low = -1e5, .high = 1e5});
  if (values.size() != 3) {
    table.fail(key, "must be [x, y, z] in metres, with z up from still water");
  }
  return {.x = values[0], .y = values[1], .z = values[2]};
}

Member read_member(const CaseTable& table, std::size_t number) {
  table.require({"from", "to", "diameter"});
  const std::vector<double> diameters = *table.numbers("diameter", {.low = 1e-3, .high = 1000});
  if (diameters.empty() || diameters.size() > 2) {
    table.fail("diameter", "must be one number, or [at from, at to] for a taper");
  }
  Member member{.name = table.text("name").value_or(fmt::format("member {}", number)),
                .group = table.text("group").value_or(""),
                .from_m = read_point(table, "from"),
                .to_m = read_point(table, "to"),
                .diameter_from_m = diameters.front(),
                .diameter_to_m = diameters.back(),
                .section_average = table.flag("section_average").value_or(false)};
  constexpr Range coefficients{.low = 0, .high = 10};
  member.cm = table.number("cm", coefficients).value_or(member.cm);
  member.cd = table.number("cd", coefficients).value_or(member.cd);
  return member;
}

}  // namespace

void read_site_and_structure(const CaseTable& root, Case& input) {
  if (const auto table = root.table("site", {"depth", "water_density", "kinematic_viscosity"})) {
    input.site = read_site(*table);
  }
  std::vector<std::string> with_defaults;
  for (const CaseTable& table : root.tables(
           "member", {"name", "group", "from", "to", "diameter", "cm", "cd", "section_average"})) {
    if (!input.site) {
      table.fail("", "loads need the water depth; add a [site] table with depth");
    }
    const Member member = read_member(table, input.structure.members.size() + 1);
    table.check("", [&] { require_valid(member, *input.site); });
    if (!table.has("cm") || !table.has("cd")) {
      with_defaults.push_back(fmt::format("\"{}\"", member.name));
    }
    input.structure.members.push_back(member);
  }
  if (!with_defaults.empty()) {
    warn(
        input.warnings, "default_coefficients",
        "cm or cd is not given for {}, so the smooth-cylinder values cm = {} and cd = {} stand in.",
        list_in_words(with_defaults), Member{}.cm, Member{}.cd);
  }
}

}  // namespace stormcrest
