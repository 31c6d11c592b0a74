#pragma once

#include <optional>

#include <nlohmann/json.hpp>

#include "stormcrest/study/study.hpp"

namespace stormcrest {

using Json = nlohmann::ordered_json;

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json record_json(const Record& record);
Json climate_json(const StormClimate& climate);
Json extremes_json(const Extremes& extremes);
Json design_json(const DesignResults& design, const DesignSettings& settings);
Json loads_json(const LoadResults& loads);
Json ranges_json(const RangeCheck& ranges);

}  // namespace stormcrest
