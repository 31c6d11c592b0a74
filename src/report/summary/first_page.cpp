#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "climate/routes/record_checks.hpp"
#include "report/document/page_height.hpp"
#include "report/load_case_wording.hpp"
#include "report/sections/sections.hpp"
#include "report/summary/summary.hpp"
#include "report/warning_rank.hpp"

namespace stormcrest {
namespace {

/// The rows nearest to the return periods that standards ask for most, in their own order.
Criteria leading_criteria(const Results& results, std::size_t most) {
  Criteria criteria = *results.criteria;
  if (criteria.rows.size() <= most) {
    return criteria;
  }
  std::vector<double> wanted{100, 1, 10, 50, 10000, 1000, 5, 20};
  if (const std::optional<double>& own = results.input.extremes.criterion.given_period_years) {
    std::erase(wanted, *own);
    wanted.insert(wanted.begin(), *own);
  }
  std::vector<Criterion> rest = std::exchange(criteria.rows, {});
  for (std::size_t i = 0; i < std::min(most, wanted.size()); ++i) {
    const auto nearest = std::ranges::min_element(
        rest, {}, [&](const Criterion& row) { return std::abs(std::log(row.years / wanted[i])); });
    criteria.rows.push_back(*nearest);
    rest.erase(nearest);
  }
  std::ranges::sort(criteria.rows, {}, &Criterion::years);
  return criteria;
}

/// The warning of a long extrapolation is only about the design wave, which may be less rare.
std::string extrapolation_sentence(const Results& results, const Criteria& shown) {
  if (!results.record) {
    return "";
  }
  const double trusted_years = trusted_record_lengths * results.record->observed_years;
  return std::ranges::max(shown.rows, {}, &Criterion::years).years > trusted_years
             ? fmt::format(" Values beyond {:.0f} years rest more on the model than on the record.",
                           trusted_years)
             : "";
}

std::vector<Block> warning_blocks(const WarningChoice& choice) {
  std::vector<Block> blocks{Subheading{"Before relying on these values"}};
  if (!choice.shown.empty()) {
    blocks.emplace_back(messages_of(choice.shown));
  }
  const std::string rest = choice.left_out.empty()
                               ? ""
                               : fmt::format("\"{}\" ({}) and ", further_warnings_heading,
                                             count_by_severity(choice.left_out));
  blocks.emplace_back(Paragraph{fmt::format("Read also the section{} {}\"Assumptions and limits\".",
                                            rest.empty() ? "" : "s", rest)});
  return blocks;
}

}  // namespace

std::vector<Block> design_values(const Results& results, const SummarySize& size) {
  Section values{.blocks = {site_paragraph(results)}};
  if (results.criteria && !results.criteria->rows.empty()) {
    const Criteria shown = leading_criteria(results, size.criteria);
    Table table = criteria_table(shown, "Omnidirectional design criteria");
    table.caption += ". Hmax is the largest single wave.";
    if (std::ranges::any_of(shown.rows, &Criterion::depth_limited)) {
      table.caption += " A row marked * is limited by the depth.";
    }
    if (!with_codes(results.warnings, {"crests_out_of_range"}).empty()) {
      table.caption += " The crests are OUT OF RANGE.";
    }
    table.caption += extrapolation_sentence(results, shown);
    if (shown.rows.size() < results.criteria->rows.size()) {
      table.caption += " The report's section \"Return values\" has more rows.";
    }
    values.add(table);
  }
  if (results.design) {
    values.add(wave_summary_table(results));
  }
  if (results.loads) {
    values.add(load_summary(results));
  }
  if (!results.load_cases.empty()) {
    values.add({load_cases_table(results, size.load_cases), load_cases_paragraph(results)});
    if (const LoadCaseResult& leading = leading_case(results);
        size.assumptions && !results.design && !leading.variants.empty()) {
      values.add(assumptions_table(results, leading));
    }
  }
  return values.blocks;
}

FirstPage first_page(const Results& results, double room_mm) {
  FirstPage page;
  for (const SummarySize& size : summary_sizes) {
    const WarningChoice choice = choose_warnings(results.warnings, size.warnings);
    page = {.section = {.heading = "Design values", .blocks = design_values(results, size)},
            .left_out = choice.left_out};
    page.section.add(warning_blocks(choice));
    if (first_section_height_mm(page.section) <= room_mm) {
      break;
    }
  }
  return page;
}

}  // namespace stormcrest
