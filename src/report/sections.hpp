#pragma once

#include "report/document.hpp"
#include "stormcrest/study/study.hpp"

/// The content of the report. Each function needs the part of the results that it is named for.
namespace stormcrest {

Section summary_section(const Results& results);
Section record_section(const Results& results);
Section climate_section(const Results& results);
Section extremes_section(const Results& results);
Section tails_section(const Results& results);
Section sea_states_section(const Results& results);
Section design_load_section(const Results& results);
Section loads_section(const Results& results);
Section structure_section(const Results& results);
Section quality_section(const Results& results);
Section basis_section(const Results& results);

/// The tables that the command line prints too.
std::vector<Block> quality_blocks(const Record& record);
Paragraph record_sentence(const Record& record);
Paragraph climate_sentence(const StormClimate& climate);
Table design_table(const Results& results);
Paragraph peaks_sentence(const Results& results);
std::vector<Block> return_value_blocks(const Results& results);
Table design_routes_table(const Results& results);
Table backtest_table(const Backtest& backtest);
Table design_load_table(const Results& results);
Paragraph governing_sentence(const LoadResults& loads);
Table method_table(const LoadResults& loads);
Table regime_table(const LoadResults& loads);

}  // namespace stormcrest
