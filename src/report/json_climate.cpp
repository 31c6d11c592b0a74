#include "report/json.hpp"
#include "study/choices.hpp"

namespace stormcrest {

Json climate_json(const StormClimate& climate) {
  const bool exponential = climate.base_law == BaseLaw::exponential;
  return {{"storms", climate.fit ? Json(climate.fit->storms.size()) : Json()},
          {"storm_threshold_m", climate.fit ? Json(climate.fit->storm_threshold_m) : Json()},
          {"u", climate.hs.shape},
          {"w_m", climate.hs.scale_m},
          {"lower_bound_m", climate.hs.lower_bound_m},
          {"a10_m", climate.a10_m},
          {"b10_h", climate.b10_h},
          {"base_law", word_for(climate.base_law, base_laws)},
          {"c1", exponential ? Json(climate.c1) : Json()},
          {"c2", exponential ? Json(climate.c2) : Json()}};
}

Json extremes_json(const Extremes& extremes) {
  Json values = Json::array();
  for (const ReturnValue& value : extremes.ets.return_values) {
    values.push_back({{"years", value.years},
                      {"hs_m", or_null(value.hs_m)},
                      {"hmax_m", or_null(value.hmax_m)},
                      {"persistence_h", or_null(value.persistence_h)}});
  }
  return {{"ets", {{"return_values", values}, {"design_height_m", extremes.ets.design_height_m}}}};
}

Json design_json(const DesignResults& design, const DesignSettings& settings) {
  return {{"height_m", design.wave.height_m},
          {"hs_m", or_null(design.wave.hs_m)},
          {"tp_s", design.wave.tp_s},
          {"period_s", design.period_s},
          {"return_period_years", or_null(design.wave.return_period_years)},
          {"probability", or_null(design.probability)},
          {"lifetime_years", settings.criterion.lifetime_years},
          {"height_source", word_for(design.height_source, height_sources)}};
}

}  // namespace stormcrest
