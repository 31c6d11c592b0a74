#include "report/warning_rank.hpp"

#include <algorithm>

#include "climate/estimate_names.hpp"
#include "core/text.hpp"

namespace stormcrest {
namespace {

/// The design value itself is out of range, or another is higher.
constexpr std::string_view gravest_codes =
    "no_method_in_range given_height_low member_in_crest crest_above_structure near_breaking "
    "crests_out_of_range "
    "no_stream_function stream_function_lowered height_capped short_record "
    "record_exceeds_fit backtest_failed other_route_higher long_term_load_higher shallow_site";

constexpr std::string_view note_codes =
    // The banner says it.
    "synthetic_record "
    // The table of loads marks what is out of range or approximate.
    "morison_out_of_range boccotti_kc_out_of_range boccotti_kr_out_of_range barbaro_rule_low "
    "current_in_drag_only diffraction_approximation "
    // Why a value is missing.
    "barbaro_maximum_only no_barbaro no_diffraction no_structure no_design_hs no_return_value "
    "no_route no_backtest no_directions no_periods no_long_term_load no_climate too_little_data "
    // What was done to the input, or a side result.
    "assumed_utc conflicting_rows assumed_encoding options_unused seasons_reweighted "
    "few_directions subset_exceeded "
    "cut_at_bed response_to_group";

bool concerns_another_route(const Warning& warning, const Results& results) {
  return results.extremes &&
         is_one_of(warning.code, "unphysical_value best_fit_implausible shape_at_limit") &&
         !contains(warning.message, "(" + name_of(results.extremes->design) + ")");
}

/// A check has one method only, so nothing stands in where that is out of range.
bool limits_a_check(const Warning& warning, const CheckResults& checks) {
  const auto is_among = [&](const Warnings& own) {
    return std::any_of(own.begin(), own.end(), [&](const Warning& raised) {
      return raised.code.ends_with("out_of_range") && warning.message.ends_with(raised.message);
    });
  };
  return (checks.pile && is_among(checks.pile->warnings)) ||
         (checks.response && is_among(checks.response->warnings));
}

}  // namespace

Bullets messages_of(const Warnings& warnings) {
  Bullets list;
  for (const Warning& warning : warnings) {
    list.items.push_back(warning.message);
  }
  return list;
}

std::vector<Block> warnings_beside(const Results& results, std::string_view codes) {
  Warnings found = results.warnings;
  std::erase_if(found, [&](const Warning& warning) { return !is_one_of(warning.code, codes); });
  return found.empty() ? std::vector<Block>() : std::vector<Block>{messages_of(found)};
}

RankedWarnings rank_warnings(const Results& results) {
  RankedWarnings ranked;
  for (const Warning& warning : results.warnings) {
    const bool note =
        concerns_another_route(warning, results) ||
        (is_one_of(warning.code, note_codes) && !limits_a_check(warning, results.checks));
    (note ? ranked.notes : ranked.cautions).push_back(warning);
  }
  std::stable_partition(ranked.cautions.begin(), ranked.cautions.end(), [](const Warning& warning) {
    return is_one_of(warning.code, gravest_codes);
  });
  return ranked;
}

}  // namespace stormcrest
