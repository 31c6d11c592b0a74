#include "report/checks/checks.hpp"

namespace stormcrest {

std::vector<NamedCheck> study_checks(const Results& results) {
  const CheckResults& found = results.checks;
  std::vector<NamedCheck> checks;
  if (found.pile) {
    checks.push_back({.key = "pile",
                      .heading = "A single pile",
                      .output = describe(*found.pile, *found.pile_wave, Units::metric)});
    if (results.loads) {
      std::vector<Block>& blocks = checks.back().output.blocks;
      blocks.emplace(
          blocks.begin(),
          Paragraph{
              "This check takes one wave, and the coefficients of [pile] or of the "
              "Coastal Engineering Manual. Its loads therefore differ from the design load."});
    }
  }
  if (found.response) {
    checks.push_back({.key = "response",
                      .heading = "Response of a pier to the design wave group",
                      .output = describe(*found.response)});
  }
  if (found.scour) {
    checks.push_back(
        {.key = "scour", .heading = "Scour in the design wave", .output = describe(*found.scour)});
  }
  if (found.ice) {
    checks.push_back({.key = "ice", .heading = "Ice", .output = describe(*found.ice)});
  }
  return checks;
}

}  // namespace stormcrest
