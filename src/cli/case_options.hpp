#pragma once

#include "stormcrest/study/case.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace stormcrest::cli {

/// Adds FILES and the settings of [records] to a command; parsing fills them into the case.
void add_record_options(CLI::App& command, Case& input);

/// Likewise for the settings of [extremes], [design] and [air_gap].
void add_extremes_options(CLI::App& command, Case& input);

}  // namespace stormcrest::cli
