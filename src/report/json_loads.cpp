#include "report/json.hpp"
#include "report/load_rows.hpp"
#include "study/choices.hpp"

namespace stormcrest {

Json loads_json(const LoadResults& loads) {
  Json methods;
  for (const LoadRow& row : load_rows(loads)) {
    Json peaks{{"force_max_n", row.force_max_n},
               {"force_min_n", or_null(row.force_min_n)},
               {"moment_max_nm", row.moment_max_nm},
               {"moment_min_nm", or_null(row.moment_min_nm)},
               {"force_n", row.force_n},
               {"moment_nm", row.moment_nm},
               {"in_range", row.in_range}};
    if (row.force_curve_max_n) {
      peaks["force_curve_max_n"] = *row.force_curve_max_n;
      peaks["moment_curve_max_nm"] = or_null(row.moment_curve_max_nm);
    }
    Json& method = methods[word_for(row.method, load_methods)];
    (row.group ? method["groups"][*row.group] : method["total"]) = std::move(peaks);
  }
  return methods;
}

Json ranges_json(const RangeCheck& ranges) {
  Json members = Json::array();
  for (const MemberRange& member : ranges.members) {
    Json in_range = Json::array();
    for (const LoadMethod method : member.in_range) {
      in_range.push_back(word_for(method, load_methods));
    }
    members.push_back(
        {{"name", member.name},
         {"group", member.group},
         {"diameter_over_wavelength", member.diameter_over_wavelength},
         {"kc", member.keulegan_carpenter},
         {"reynolds", member.reynolds},
         {"kr", member.kr},
         {"cdo", member.boccotti_coefficient},
         {"in_range", in_range},
         {"suited", member.suited ? Json(word_for(*member.suited, load_methods)) : Json()}});
  }
  return {{"wavelength_m", ranges.wavelength_m},
          {"breaking_height_m", ranges.breaking_height_m},
          {"members", members}};
}

}  // namespace stormcrest
