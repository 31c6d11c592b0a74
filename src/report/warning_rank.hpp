#pragma once

#include "stormcrest/study/study.hpp"

namespace stormcrest {

struct RankedWarnings {
  Warnings cautions{};  ///< A design value may be wrong or too low. The gravest come first.
  Warnings notes{};     ///< They explain, or concern a value that the design does not use.
};

/// A code that is not known to be a note is a caution.
RankedWarnings rank_warnings(const Results& results);

}  // namespace stormcrest
