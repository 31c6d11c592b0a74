#include "report/json.hpp"
#include "stormcrest/core/version.hpp"
#include "stormcrest/report/report.hpp"

namespace stormcrest {

std::string to_json(const Results& results) {
  Json json{{"schema", 1}, {"version", version()}};
  if (!results.input.title.empty()) {
    json["title"] = results.input.title;
  }
  json["record"] = results.record ? record_json(*results.record) : Json();
  if (results.design) {
    add_extremes_json(results.extremes, results.input.extremes, json);
    json["design_wave"] = design_json(results);
    json["air_gap"] =
        results.air_gap ? air_gap_json(*results.air_gap, results.input.air_gap) : Json();
  }
  if (results.input.site) {
    json["loads"] = results.loads ? loads_json(*results.loads) : Json();
    json["ranges"] = results.loads ? ranges_json(results.loads->ranges) : Json();
  }
  json["warnings"] = json_list(results.warnings, [](const Warning& warning) {
    return Json{{"code", warning.code}, {"message", warning.message}};
  });
  return print_json(json);
}

std::string print_json(const Json& json) {
  // File names need not be valid UTF-8.
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace stormcrest
