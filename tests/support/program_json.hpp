#pragma once

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "support/files.hpp"

namespace stormcrest::test {

using Json = nlohmann::json;

/// The output of a run that must have succeeded.
inline Json json_of(const ProgramRun& run) {
  INFO(run.err);
  REQUIRE(run.status == 0);
  return Json::parse(run.out);
}

}  // namespace stormcrest::test
