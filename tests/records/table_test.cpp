#include "support/reading.hpp"

// Every file in these tests is synthetic.
namespace stormcrest::test {
namespace {

/// Every table given here holds 1.5 m at 22:00 UTC on 31 January 2014, and 2.5 m an hour later.
Record check_table(const std::string& text, const FileOptions& options = {}) {
  INFO(text);
  Record record = read_content(text, options);
  REQUIRE(record.samples.size() == 2);
  CHECK(to_iso8601(record.samples[0].time) == "2014-01-31T22:00:00Z");
  CHECK(to_iso8601(record.samples[1].time) == "2014-01-31T23:00:00Z");
  CHECK(record.samples[0].hs_m == within(1.5, 1e-3));
  CHECK(record.samples[1].hs_m == within(2.5, 1e-3));
  CHECK(record.quality.rows.unreadable == 0);
  return record;
}

std::string with_times(const std::string& name, const std::string& first,
                       const std::string& second) {
  return name + ";Hs\n" + first + ";1.5\n" + second + ";2.5\n";
}

std::string with_heights(const std::string& name, const std::string& first = "1.5",
                         const std::string& second = "2.5") {
  return "time;" + name + "\n2014-01-31 22:00;" + first + "\n2014-01-31 23:00;" + second + "\n";
}

}  // namespace

TEST_CASE("the known layouts of RON files are read") {
  const Record monthly = check_table(
      "UTC;Hm0;Tm;Tp;Dir\n2014-01-31 22:00:00;1.5;4.4;6.1;30\n2014-01-31 22:30:00;NA;NA;NA;NA\n"
      "2014-01-31 23:00:00;2.5;NA;7;NA\n");
  CHECK(monthly.samples[0].peak_period_s == 6.1F);
  CHECK(monthly.samples[0].mean_period_s == 4.4F);
  CHECK(monthly.samples[0].from_direction_deg == 30.0F);
  CHECK(warning(monthly.warnings, "assumed_utc").empty());
  CHECK_FALSE(warning(monthly.warnings, "assumed_metres").empty());

  const Record italian = check_table(
      "Boa di Ortona \xE0 mare\r\n\r\nData;Ora;Altezza significativa (m);Periodo di picco "
      "(s);Direzione (\xB0N)\r\n"
      "31/01/2014;22.00;1,5;6,1;30\r\n31/01/2014;23.00;2,5;7,0;40\r\n");
  CHECK(italian.samples[0].peak_period_s == 6.1F);
  CHECK(italian.samples[1].from_direction_deg == 40.0F);
  CHECK_FALSE(warning(italian.warnings, "assumed_utc").empty());

  const std::string headerless =
      "2014 1 31 22 0 6.1 1.5 4.4 30\n2014 1 31 22 30 -999 -999 -999 -999\n2014 1 31 23 0 7 2.5 5 "
      "40\n";
  CHECK_THAT(read_error(headerless), Contains("no header") && Contains("--columns"));
  check_table(headerless, {.columns = {"year", "month", "day", "hour", "minute", "tp", "hs", "tm",
                                       "direction"}});
  CHECK_THAT(read_error(headerless, {.columns = {"year", "month", "day", "hour", "hs"}}),
             Contains("9 fields"));
  check_table(
      "61217,2014,01,31,22,00,00,1.5,-999\n61217,2014,01,31,23,00,00,2.5,-999\n",
      {.columns = {"station", "year", "month", "day", "hour", "minute", "second", "hs", "skip"}});
}

TEST_CASE("times are read in their many spellings") {
  check_table(with_times("time", "2014-01-31T22:00:00.000Z", "2014-02-01T09:00+10:00"));
  check_table(with_times("Date", "1/31/2014 10:00 PM", "1/31/2014 11:00:00 pm"));
  check_table(with_times("Date", "31.01.14 22:00", "31.01.14 23:00"));
  check_table(with_times("Date", "Fri, 31 Jan 2014 22:00:00 GMT", "31-gen-2014 23:00"));
  check_table(with_times("Fecha", "31 de enero de 2014 22:00", "January 31, 2014 23:00"));
  check_table(with_times("Fecha (GMT)", "2014 01 31 22", "2014 01 31 23"));
  check_table(with_times("", "2014-01-31-22", "2014/01/31 23"));
  check_table(with_times("date", "2014013122", "201401312300"));
  check_table(with_times("time", "1391205600", "1391209200"));
  check_table(with_times("timestamp", "1391205600000", "1391209200000"));
  check_table(with_times("Date", "41670,91667", "41670,95833"));
  check_table(with_times("t (hours since 2014-01-31)", "22", "23"));
  check_table(with_times("Anno;Mese;Giorno;Ora", "2014;1;31;22", "2014.0;1.0;31.0;23.0"));
  check_table(with_times("YY;MM;DD;hh;mm", "14;1;31;22;0", "14;1;31;23;0"));
  check_table(with_times("date;time", "20140131;2200", "20140131;2300"));
  check_table(with_times("Date/Time (AEST)", "2014-02-01 08:00", "2014-02-01 09:00"));
  check_table(with_times("Time (UTC +1)", "2014-01-31 23:00", "2014-01-31 24:00"));
  check_table(with_times("local time;time_utc", "2014-01-31 12:00;2014-01-31 22:00",
                         "2014-01-31 13:00;2014-01-31 23:00"));
  check_table("# Time zone: Europe/Rome\n" +
              with_times("time", "2014-01-31 23:00", "2014-02-01 00:00"));
  check_table(with_times("time (UTC)", "2014-01-31 19:00", "2014-01-31 20:00"),
              {.time_zone = "-03:00"});
}

TEST_CASE("summer time is followed in a named zone") {
  const Record record = read_content(with_times("time", "2014-03-30 01:30", "2014-03-30 03:30"),
                                     {.time_zone = "Europe/Rome"});
  CHECK(to_iso8601(record.samples[0].time) == "2014-03-30T00:30:00Z");
  CHECK(to_iso8601(record.samples[1].time) == "2014-03-30T01:30:00Z");
}

TEST_CASE("the order of day and month is proven or asked for") {
  const std::string ambiguous = with_times("date", "01/02/2014 00:00", "01/02/2014 01:00");
  CHECK_THAT(read_error(ambiguous), Contains("01/02/2014") && Contains("--date-order"));
  const auto first_day = [](const std::string& text, const FileOptions& options = {}) {
    return to_iso8601(read_content(text, options).samples[0].time).substr(0, 10);
  };
  CHECK(first_day(ambiguous, {.date_order = DateOrder::month_first}) == "2014-01-02");
  CHECK(first_day(ambiguous + "13/02/2014 00:00;1\n") == "2014-02-01");
  CHECK(first_day(with_times("Data (gg/mm/aaaa)", "01/02/2014", "02/02/2014")) == "2014-02-01");
  CHECK(first_day(with_times("date", "14/01/30", "14/01/31")) == "2014-01-30");
  CHECK_THAT(read_error(with_times("date", "13/01/2014", "01/14/2014")),
             Contains("line 2") && Contains("line 3"));
}

TEST_CASE("heights are found by name and converted from their unit") {
  for (const char* name :
       {"HM0", "swh", "VHM0", "waveHs", "Significant Wave Height", "Altura Signif. del Oleaje(m)",
        "sea_surface_wave_significant_height", "H1/3", "Wave height", "SigWaveHeight",
        "significant_height_of_combined_wind_waves_and_swell"}) {
    check_table(with_heights(name));
  }
  check_table(with_heights("Hs_swell;Hmax;Hs (wind sea);Hs_std;Hs", "9;9;9;9;1.5", "9;9;9;9;2.5"));
  check_table(with_heights("H1/3;Hm0", "9;1.5", "9;2.5"));
  check_table(with_heights("Hs [cm]", "150", "250"));
  check_table(with_heights("hs_ft", "4.921", "8.202"));
  check_table(with_heights("Hs\n;cm", "150", "250"));
  check_table(with_heights("Hs", "150 cm", "2,5m"));
  check_table("Water depth: 120 m\nWave heights in feet\n" + with_heights("Hs", "4.921", "8.202"));
  check_table(with_heights("Hs (m)", "150", "250"), {.height_unit = HeightUnit::centimetres});
  CHECK(heights(read_content(with_heights("Hs (cm)", "99", "999"))) == std::vector{0.99, 9.99});
  CHECK_THAT(read_error(with_heights("Hs", "150", "250") + "2014-02-01 00:00;200\n"),
             Contains("--height-unit"));
}

TEST_CASE("two candidates for Hs or none are reported with the setting") {
  const std::string two = with_heights("Hs buoy;Hs model", "1.5;9", "2.5;9");
  CHECK_THAT(read_error(two),
             Contains("\"Hs buoy\"") && Contains("\"Hs model\"") && Contains("--hs-column"));
  check_table(two, {.hs_column = "hs BUOY"});
  check_table("A title\n" + two, {.hs_column = "2"});
  CHECK_THAT(read_error(two, {.hs_column = "Hs ship"}),
             Contains("no \"Hs ship\"") && Contains("Hs model"));
  CHECK_THAT(read_error(with_heights("level")), Contains("\"level\"") && Contains("--hs-column"));
  check_table(with_heights("level"), {.hs_column = "level"});
  CHECK_THAT(read_error("n;Hs\n1;1.5\n2;2.5\n"), Contains("--time-column"));
}

TEST_CASE("a table reads the same however it was saved") {
  const std::string rows = "2014-01-31 22:00,1.5,6\n2014-01-31 23:00,2.5,7\n";
  check_table(
      "\xEF\xBB\xBF"
      "TIME , HS , TP\n" +
      rows);
  check_table(utf16("time\ths\r\n2014-01-31 22:00\t1.5\r\n\t\r\n2014-01-31 23:00\t2.5"));
  check_table("time,hs\r2014-01-31 22:00,1.5\r2014-01-31 23:00,2.5\r");
  check_table("sep=,\nStation A,significant wave height,\n,,\ntime,hs,tp,\nUTC,m,s\n" + rows +
              ",,\n");
  check_table("```csv\n# time,hs,tp\n" + rows + "```\n");
  check_table(
      "\"time\",\"note\",\"hs\"\n\"2014-01-31 22:00\",\"a, \"\"b\"\"\",\"1,5\"\n\"2014-01-31 "
      "23:00\",,\"2,5\"\n");
  check_table("time,hs,note\n2014-01-31 22:00,1.5,\"two\r\nlines\"\n2014-01-31 23:00,2.5,\"\"\n");
  check_table("time   Hs (m)   Tp (s)\n2014-01-31 22:00  1.5  6\n2014-01-31 23:00  2.5  7\n");
  check_table("time|hs\n2014-01-31 22:00|1.5e0\n2014-01-31 23:00|\uFF12.5\n");
  check_table("time,Hs,Hmax\n2014-01-31 22:00,1.5,9\ntime,Hmax,Hs\n2014-01-31 23:00,9,2.5\n");
}

TEST_CASE("missing codes and quality flags are honoured") {
  const auto with_extra = [](const std::string& name, const std::string& good,
                             const std::string& extra) {
    return with_heights(name, "1.5" + good, "2.5" + good) + "2014-01-31 22:30;" + extra + "\n";
  };
  for (const char* code : {"", "NaN", "n/a", "-99.9", "99.0", "9999"}) {
    CHECK(check_table(with_extra("Hs", "", code)).quality.rows.missing == 1);
  }
  check_table("Valor nulo: 9.99\n" + with_extra("Hs", "", "9.99"));
  check_table("Missing rows: 1.5\n" + with_extra("Hs", "", "7.77"), {.missing = {7.77}});
  const Record flagged = check_table(with_extra("Hs;Tp_QC;Hs_QC", ";4;1", "8;1;4"));
  CHECK(flagged.quality.removals.at(0).reason == RemovalReason::flagged);
  CHECK_THAT(warning(flagged.warnings, "high_values_removed"), Contains("8.00 m"));
  check_table(with_extra("Hs;quality", ";good", "2;Bad"));
  check_table(with_extra("Hs;hs_qc_agg", ";3", "2;4"));
  check_table(with_extra("Hs;flag", ";0", "2;1"), {.accept_flags = {0}});
}

TEST_CASE("a damaged row is left out and never shifted into Hs") {
  const std::string table =
      "time,Hs,Hmax\n2014-01-31 21:00,1.5,3\n2014-01-31 22:00,1.5,3\n2014-01-31 23:00,2.5,4\n";
  for (const char* row : {"2014-02-01 00:00,4", "2014-02-01 00:00,2,5,4",
                          "2014-02-01 00:00,#DIV/0!,4", "2014-02-01 00:00,about 2,4",
                          "2014-02-30 00:00,2,4", "Total,5.5,10", "2014-02-01 00:00,\"2,4"}) {
    const Record record = read_content(table + row);
    CHECK(record.samples.size() == 3);
    CHECK_THAT(warning(record.warnings, "unreadable_rows"), Contains("line 5"));
  }
  CHECK_THAT(read_error("time,Hs\n2014-01-31 22:00,1,5\n2014-01-31 23:00,2,5\n"),
             Contains("line 2"));
}

TEST_CASE("a part of the sea or a stray unit never passes for Hs or its unit") {
  CHECK_THAT(read_error(with_heights("Hs\n;swell")), Contains("no wave height"));
  CHECK_THAT(read_error(with_heights("Significant height of total swell")),
             Contains("no wave height"));
  check_table(
      with_heights("Hm0_IG;Hs_wsea;Hm0_F1;Partition0 Significant Wave Height;Th1/3 (s);H1/3",
                   "9;9;9;9;9;1.5", "9;9;9;9;9;2.5"));
  for (const std::string title :
       {"Wave height record; water depth 120 ft", "Hs resolution 1 cm", "Mast 13 ft"}) {
    CHECK_FALSE(
        warning(check_table(title + "\n" + with_heights("Hs")).warnings, "assumed_metres").empty());
  }
  check_table("Units: depth in m, waves in ft\n" + with_heights("Hs", "4.921", "8.202"));
  check_table(with_heights("Hs;unit", "4.921;ft", "250;cm"));
  CHECK_THAT(read_error("date time Hs Tp\nft s\n2014-01-31 22:00 5 7\n2014-01-31 23:00 6 7\n"),
             Contains("--height-unit"));
}

TEST_CASE("a clock is found in its own column or the table is refused") {
  check_table(with_times("Datum;Uhrzeit", "31.01.2014;22:00", "31.01.2014;23:00"));
  check_table(with_times("date;hour", "2014-01-31;0.91667", "2014-01-31;0.95833"));
  check_table("date time Hs\n1/31/2014 10:00 PM 1.5\n1/31/2014 11:00 PM 2.5\n");
  check_table(
      "# year month day hour hs\n2.014e+03 1e+00 3.1e+01 2.2e+01 1.5\n2.014e+03 1e+00 3.1e+01 "
      "2.3e+01 2.5\n");
  check_table("YEAR M D H HS\n2014 1 31 22 1.5\n2014 1 31 23 2.5\n");
  check_table("time Hs\n1/31/2014 10:00 PM 1.5\n1/31/2014 11:00 PM 2.5\n");
  check_table("\"time\" \"Hs\"\n\"1\" 2014-01-31 22:00:00 1.5\n\"2\" 2014-01-31 23:00:00 2.5\n");
  check_table("Time zone: EST (GMT+10)\n" +
              with_times("time", "2014-02-01 08:00", "2014-02-01 09:00"));
  std::string table = "date,Stunde,Hs\n";
  for (int hour = 10; hour < 24; ++hour) {
    table += "2014-01-31," + std::to_string(hour) + ",1." + std::to_string(hour) + "\n";
  }
  CHECK_THAT(read_error(table), Contains("repeat a time") && Contains("--clock-column"));
  CHECK(read_content(table, {.clock_column = "Stunde"}).samples.size() == 14);
}

TEST_CASE("what a table leaves open is said") {
  const auto says = [](const std::string& table, std::string_view code) {
    return !warning(read_content(table).warnings, code).empty();
  };
  CHECK(says(with_heights("Hs;Flag", "1.5;0", "2.5;1"), "assumed_flag_scheme"));
  CHECK(says(with_heights("Hs;Flag", "1.5;G", "2.5;X"), "assumed_flag_scheme"));
  CHECK_FALSE(says(with_heights("Hs;Flag", "1.5;1", "2.5;1"), "assumed_flag_scheme"));
  CHECK(says(with_heights("Hs;QC_7", "1.5;1", "2.5;4"), "flags_unused"));
  CHECK(says(with_times("date", "25577.0", "25577.1"), "assumed_spreadsheet_days"));
  CHECK(says(with_heights("Hs (cm)", "999", "999") + "2014-02-01 00:00;999\n", "repeated_code"));
}

TEST_CASE("a table of two stations warns unless one is chosen") {
  const std::string table =
      with_heights("Hs;Station", "1.5;A1", "2.5;A1") + "2014-01-31 23:00;4;B2\n";
  CHECK_THAT(warning(read_content(table).warnings, "mixed_stations"), Contains("a1 and b2"));
  CHECK(warning(check_table(table, {.station = "A1"}).warnings, "mixed_stations").empty());
}

}  // namespace stormcrest::test
