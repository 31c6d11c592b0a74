#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// Warns of largest waves that would break at the site, and caps them if the case says so.
void apply_depth_limit(Results& results, Warnings& warnings);

}  // namespace stormcrest
