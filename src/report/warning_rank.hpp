#pragma once

#include "report/document.hpp"
#include "stormcrest/study/study.hpp"

namespace stormcrest {

struct RankedWarnings {
  Warnings cautions{};  ///< A design value may be wrong or too low. The gravest come first.
  Warnings notes{};     ///< They explain, or concern a value that the design does not use.
};

/// A code that is not known to be a note is a caution.
RankedWarnings rank_warnings(const Results& results);

Bullets messages_of(const Warnings& warnings);

/// Those with any of the codes, parted by spaces, to repeat beside the table that they limit.
std::vector<Block> warnings_beside(const Results& results, std::string_view codes);

}  // namespace stormcrest
