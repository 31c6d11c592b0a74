#pragma once

#include "report/document.hpp"
#include "report/json.hpp"
#include "stormcrest/waves/regular_wave.hpp"

namespace stormcrest {

/// The wave as asked for and as solved, with the flow under its crest.
Json wave_json(const RegularWave& wave);
std::vector<Block> wave_blocks(const RegularWave& wave);

}  // namespace stormcrest
