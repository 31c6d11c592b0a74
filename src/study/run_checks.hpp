#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// The checks that the case asks for, in the design wave of `results`.
CheckResults run_checks(const Results& results, Warnings& warnings);

}  // namespace stormcrest
