// Periods, directions, flags and the layouts of tables. Every file here is synthetic.

#include <fmt/core.h>

#include "climate/joint/joint_tables.hpp"
#include "climate/joint/period_fit.hpp"
#include "support/reading.hpp"

namespace stormcrest::test {
namespace {

Sample first_with(const std::string& names, const std::string& cells,
                  const FileOptions& options = {}) {
  INFO(names);
  return read_content(hourly_table("Hs (m)," + names, {"1.5," + cells, "1.6," + cells}), options)
      .samples.front();
}

double direction_under(const std::string& names, const std::string& cells,
                       const FileOptions& options = {}) {
  return first_with(names, cells, options).from_direction_deg.value_or(-1);
}

std::vector<double> directions_of(const std::vector<std::string>& cells) {
  std::vector<std::string> rows;
  rows.reserve(cells.size());
  for (const std::string& cell : cells) {
    rows.push_back("1," + cell);
  }
  std::vector<double> found;
  for (const Sample& sample : read_content(hourly_table("Hs,Dir", rows)).samples) {
    found.push_back(sample.from_direction_deg.value_or(-1));
  }
  return found;
}

std::string first_time_of(const std::string& table, const FileOptions& options = {}) {
  return to_iso8601(read_content(table, options).samples.front().time);
}

}  // namespace

TEST_CASE("waves that go to the east come from the west") {
  for (const char* name : {"Wave direction (going to)", "sea_surface_wave_to_direction",
                           "Direction towards", "\"Dir (going to, clockwise from north)\""}) {
    CHECK(direction_under(name, "90") == 270);
  }
  for (const char* name : {"Dir (relative to true north)", "Dir (0 to 360)", "Dir (deg, TN)",
                           "Direction at peak frequency"}) {
    CHECK(direction_under(name, "270") == 270);
  }
  CHECK(direction_under("Dir", "90", {.direction_convention = DirectionConvention::to}) == 270);
  CHECK(direction_under("Dir (to)", "270", {.direction_convention = DirectionConvention::from}) ==
        270);
  CHECK(direction_under("heading_to", "90", {.direction_column = "heading_to"}) == 270);
  CHECK(direction_under("Dir (Cartesian)", "0") == 270);
  CHECK(direction_under("Dir", "90", {.direction_convention = DirectionConvention::cartesian}) ==
        180);
  const std::string legend = "#Dir;sea_surface_wave_to_direction;degree\n";
  CHECK(read_content(legend + hourly_table("Hs,Dir", {"1,90", "1,90"}))
            .samples[0]
            .from_direction_deg == 270.0F);
}

TEST_CASE("names in one case and without spaces mean what they do with spaces") {
  const Sample sample =
      first_with("SWELLPERIOD,PEAKPERIOD,MEANPERIOD,CURRENTDIRECTION,WINDDIRECTION,meandirection",
                 "15,11,7,10,20,270");
  CHECK(sample.peak_period_s == 11.0F);
  CHECK(sample.mean_period_s == 7.0F);
  CHECK(sample.from_direction_deg == 270.0F);
  CHECK(direction_under("WINDWAVEDIRECTION,REDIRECTION", "90,90") == -1);
  const std::string table = hourly_table(
      "MAXWAVEHEIGHT,SIGNIFICANTSWELLHEIGHT,SIGNIFICANTWAVEHEIGHT", {"3,1,2", "3,1,2"});
  CHECK(read_content(table).max_hs_m == 2);
}

TEST_CASE("a first row without a time is unreadable, and the others are read") {
  std::string table = "Date,Hs,Tp\nunknown,1.5,8\n";
  for (int hour = 10; hour < 24; ++hour) {
    table += fmt::format("2020-01-01 {}:00,1.5,8\n", hour);
  }
  const Record record = read_content(table);
  CHECK(record.samples.size() == 14);
  CHECK(record.quality.rows.unreadable == 1);
}

TEST_CASE("a spreadsheet's title row with the word Values is not the header") {
  const Record record =
      read_content("Details,Values,,\n" + hourly_table("hs,tp,tz", {"1.3,8,6", "1.4,9,7"}));
  CHECK(record.samples.back().peak_period_s == 9.0F);
}

TEST_CASE("directions in radians are converted, or pointed out if nothing says so") {
  CHECK(direction_under("Dir [rad]", "4.712389") == within(270, 1e-3));
  CHECK(direction_under("Dir", "-1.570796", {.direction_unit = AngleUnit::radians}) ==
        within(270, 1e-3));
  const std::string table = hourly_table("Hs,Dir", std::vector<std::string>(12, "1,4.7"));
  CHECK_THAT(warning(read_content(table).warnings, "assumed_direction"),
             Contains("--direction-unit"));
}

TEST_CASE("a negative direction is west of north, and a negative code is missing") {
  CHECK(directions_of({"-90", "20", "-99", "-99.9", "-999"}) ==
        std::vector<double>{270, 20, 261, -1, -1});
  CHECK(directions_of({"270", "-99", "-9", "-1", "-88"}) ==
        std::vector<double>{270, -1, -1, -1, -1});
  CHECK(directions_of({"20", "90-"}) == std::vector<double>{20, -1});
  CHECK(directions_of({"20", "-99"}) == std::vector<double>{20, -1});
}

TEST_CASE("only the direction of the whole sea is taken") {
  for (const char* name : {"Ice drift direction", "Wind direction", "Direction du vent", "CurDir",
                           "Swell direction", "Dir 0.1Hz", "Directional spread"}) {
    CHECK(direction_under(name, "90") == -1);
  }
  CHECK(direction_under("Wind speed,Direction", "10,90") == -1);
  CHECK(direction_under("PeakDirection,MeanDirection", ",250") == 250);
}

TEST_CASE("a peak frequency is the reciprocal of the peak period") {
  CHECK(first_with("fp", "0.125").peak_period_s == 8.0F);
  CHECK(first_with("Peak frequency (rad/s)", "0.785398").peak_period_s.value_or(0) ==
        within(8, 1e-4));
  CHECK(first_with("x (Hz)", "0.125", {.peak_period_column = "x"}).peak_period_s == 8.0F);
  CHECK(first_with("x", "0.125", {.peak_period_column = "x", .peak_period_unit = PeriodUnit::hertz})
            .peak_period_s == 8.0F);
  CHECK_FALSE(first_with("fp", "99").peak_period_s);
  const Record unnamed = read_content(hourly_table("Hs,Tp", {"1,0.125", "1,0.1"}));
  CHECK_FALSE(unnamed.samples[0].peak_period_s);
  CHECK_THAT(warning(unnamed.warnings, "periods_unused"), Contains("--tp-unit"));
}

TEST_CASE("each kind of mean period gives the Tp of the same JONSWAP sea") {
  // With a peak enhancement of 3.3 and Tp = 10.5 s: Tz = 8.16 s, Tm01 = 8.76 s and Te = 9.48 s.
  const auto tp_class = [](const std::string& name, const std::string& period,
                           const FileOptions& options = {}) {
    const Record record =
        read_content(hourly_table("Hs," + name, {"1," + period, "1," + period}), options);
    return scatter_of(record).value().fractions.back().size() - 1;
  };
  for (const char* name : {"Tz", "Tm02", "Zero-crossing period", "Mean period"}) {
    CHECK(tp_class(name, "8.16") == 10);
  }
  for (const char* name : {"Tm01", "Tm_01", "Mean wave period based on first moment"}) {
    CHECK(tp_class(name, "8.76") == 10);
  }
  for (const char* name :
       {"Te", "mwp", "t0m1", "Tm-10", "Energy period", "Mean period (Te)",
        "sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment"}) {
    CHECK(tp_class(name, "9.48") == 10);
  }
  CHECK(tp_class("Tm", "9.48", {.mean_period_kind = MeanPeriodKind::energy}) == 10);
  CHECK(first_with("Te,Tz", "9.48,8.16").mean_period_s == 8.16F);
  CHECK_THAT(
      warning(read_content(hourly_table("Hs,Tm", {"1,8", "1,8"})).warnings, "assumed_mean_period"),
      Contains("--mean-period-kind"));
}

TEST_CASE("flags of unknown meaning that decide the highest Hs are critical") {
  const std::string table =
      hourly_table("Hs (m),Flag", {"2,0", "2.5,0", "3,0", "4,1", "5,6", "3,0"});
  const Warnings warnings = read_content(table).warnings;
  CHECK_THAT(warning(warnings, "flags_decide_maximum"),
             Contains("4.00 m as read") && Contains("3.00 m without") &&
                 Contains("5.00 m with the") && Contains("--accept-flags"));
  CHECK(std::any_of(warnings.begin(), warnings.end(),
                    [](const Warning& one) { return one.severity == Severity::critical; }));
  CHECK(warning(read_content(table, {.accept_flags = {0, 6}}).warnings, "flags_decide_maximum")
            .empty());
  const std::string harmless = hourly_table("Hs (m),Flag", {"2,0", "1,1", "1,6", "3,0"});
  CHECK(warning(read_content(harmless).warnings, "flags_decide_maximum").empty());
}

TEST_CASE("a flag on a period or a direction removes only that value") {
  const Record record =
      read_content(hourly_table("Hs,Hs_QC,Tp,Tp_QC,Dir,Dir_QC", {"1,1,8,4,90,1", "1,1,8,1,90,4"}));
  REQUIRE(record.samples.size() == 2);
  CHECK_FALSE(record.samples[0].peak_period_s);
  CHECK(record.samples[0].from_direction_deg == 90.0F);
  CHECK(record.samples[1].peak_period_s == 8.0F);
  CHECK_FALSE(record.samples[1].from_direction_deg);
}

TEST_CASE("a provider's own conventions are known by its columns") {
  const Record coastal = read_content(hourly_table(
      "Flag,Hs (Hm0)(m),Hmax,Tp,Tz,Dirp,Spread,SST",
      {"0,2,3,8,6,270,9,9", "1,21,3,8,6,270,9,9", "6,3,4,8,6,270,9,9", "2,2.5,3,30,6,270,9,9"}));
  REQUIRE(heights(coastal) == std::vector{2.0, 3.0, 2.5});
  CHECK_FALSE(coastal.samples[2].peak_period_s);
  CHECK(warning(coastal.warnings, "flags_decide_maximum").empty());
  CHECK(direction_under("hs_sea,hs_swell,Pdir", "1,1,90") == 270);
  CHECK(first_with("swh,tp,pp1d", "1.5,0.002,9", {.hs_column = "swh"}).peak_period_s == 9.0F);
  const Record swan = read_content(
      "% SWAN version:41\n%\n% Time Hsig Dir X-Windv Y-Windv\n% [ ] [m] [degr] [m/s] [m/s]\n%\n"
      "20200101.000000 1.5 250 3 4\n20200101.010000 1.5 250 3 4\n");
  CHECK(swan.wind.samples.at(0).speed_ms == 5);
  CHECK(warning(swan.warnings, "assumed_metres").empty());
  CHECK_THAT(warning(swan.warnings, "assumed_direction"), Contains("--direction-convention"));
}

TEST_CASE("the total sea's Hm0 is taken without asking, but not one of several points") {
  const auto first_of = [](const std::string& table, const FileOptions& options = {}) {
    return read_content(table, options).samples.front();
  };
  CHECK(first_of(hourly_table("Hsig,HM0", {"1,2", "1,2"})).hs_m == 2);
  const Sample whole = first_of(hourly_table("HM0_S1,TP_S1,HM0,TP", {"1,5,2,9", "1,5,2,9"}));
  CHECK(whole.hs_m == 2);
  CHECK(whole.peak_period_s == 9.0F);
  const Sample headed =
      first_of(",Wind sea,,Total sea,,Swell\n" +
               hourly_table("HS,TP,HS,TP,HS,TP", {"1,5,2,9,1,12", "1,5,2,9,1,12"}));
  CHECK(headed.hs_m == 2);
  CHECK(headed.peak_period_s == 9.0F);
  const std::string two = hourly_table("Hs_1,Dir_1,Hm0_2,Dir_2", {"1,10,2,20", "1,10,2,20"});
  CHECK_THAT(read_error(two), Contains("--hs-column"));
  CHECK(first_of(two, {.hs_column = "Hm0_2"}).from_direction_deg == 20.0F);
}

TEST_CASE("a long table gives each quantity from its own rows") {
  const Record record = read_content(
      "time,parameter,value,unit,flag\n2020-01-01 00:00,Water temperature,9,degC,1\n2020-01-01 "
      "00:00,Hm0,150,cm,1\n"
      "2020-01-01 01:00,Hm0,160,cm,1\n2020-01-01 00:00,Peak period,8,s,1\n2020-01-01 01:00,Peak "
      "period,30,s,4\n"
      "2020-01-01 01:00,Wind speed,36,km/h,1\n");
  REQUIRE(heights(record) == std::vector{1.5, 1.6});
  CHECK(record.samples[0].peak_period_s == 8.0F);
  CHECK_FALSE(record.samples[1].peak_period_s);
  CHECK(record.wind.samples.at(0).speed_ms == within(10, 1e-5));
  CHECK(record.quality.rows.read == 2);
}

TEST_CASE("a title names the one column of values") {
  const std::string rows = "DATA;ORA;VALORE\n20200101;00:00;150\n20200101;01:00;160\n";
  const std::string table = "Boa\nALTEZZA SIGNIFICATIVA (cm)\n" + rows;
  CHECK(heights(read_content(table)) == std::vector{1.5, 1.6});
  CHECK(heights(read_content("Parametro;Altezza significativa (cm)\n" + rows)) ==
        std::vector{1.5, 1.6});
  CHECK(heights(read_content(table + table)) == std::vector{1.5, 1.6});
  CHECK_THAT(read_error("Hs buoy\nPERIODO DI PICCO (s)\n" + rows), Contains("no wave height"));
  CHECK_THAT(read_error(table + "PERIODO DI PICCO (s)\n" + rows), Contains("another title"));
}

TEST_CASE("a table without waves is refused by the names of its columns") {
  CHECK_THAT(read_error("time,level\nUTC,m\n2020-01-01 00:00,1\n2020-01-01 01:00,1\n"),
             Contains("\"time\" and \"level\""));
}

TEST_CASE("a table of several places gives the one nearest to the point") {
  std::string table = "time,station,latitude,longitude,swh (m)\n";
  for (int hour = 0; hour < 20; ++hour) {
    table += fmt::format(
        "2020-01-01 {0:02}:00,a,41,7,1\n2020-01-01 {0:02}:00,b,42,7,2\n2020-01-01 "
        "{0:02}:00,c,42.1,7,\n",
        hour);
  }
  CHECK_THAT(read_error(table), Contains("--point"));
  const Record record = read_content(table, {.point = GeoPoint{42.1, 7}});
  CHECK(heights(record) == std::vector<double>(20, 2));
  CHECK(record.sources[0].distance_km.value_or(0) ==
        within(6 * 1.852, 0.02));  // Six minutes of arc.
  CHECK(warning(record.warnings, "mixed_stations").empty());
  CHECK_THAT(
      warning(read_content(hourly_table("Hs", {"1", "1"}), {.point = GeoPoint{1, 1}}).warnings,
              "options_unused"),
      Contains("No position"));
}

TEST_CASE("a position and a depth above a table are kept") {
  const SourceFile source =
      read_content("Latitude: 27.5 S, longitude: 153.6 E\nWater depth: 70 m\n" +
                   hourly_table("Hs", {"1", "1"}))
          .sources.at(0);
  CHECK(source.position == GeoPoint{-27.5, 153.6});
  CHECK(source.depth_m == 70);
}

TEST_CASE("the hour that the clocks repeat in autumn is told apart by the order of the rows") {
  const auto heights_in = [](const std::vector<std::string>& rows) {
    std::string table = "time,Hs\n";
    for (const std::string& row : rows) {
      table += "2021-10-31 " + row + "\n";
    }
    return heights(read_content(table, {.time_zone = "Europe/Rome"}));
  };
  std::vector<std::string> rows{"01:30,1.1", "02:00,1.2", "02:30,1.3",
                                "02:00,1.4", "02:30,1.5", "03:00,1.6"};
  const std::vector<double> rising{1.1, 1.2, 1.3, 1.4, 1.5, 1.6};
  CHECK(heights_in(rows) == rising);
  std::reverse(rows.begin(), rows.end());
  CHECK(heights_in(rows) == rising);
  CHECK(heights_in({"01:00,1.1", "02:00,1.3", "02:00,1.2", "03:00,1.4"}) ==
        std::vector{1.1, 1.3, 1.2, 1.4});
}

TEST_CASE("a zone is read from a link, from above the table or from a column") {
  const std::string table = "time,Hs\n2020-01-01 10:00,1\n2020-01-01 11:00,1\n";
  CHECK(first_time_of(table, {.time_zone = "Etc/UTC"}) == "2020-01-01T10:00:00Z");
  CHECK(first_time_of(table, {.time_zone = "Japan"}) == "2020-01-01T01:00:00Z");
  CHECK(first_time_of(table, {.time_zone = "US/Pacific"}) == "2020-01-01T18:00:00Z");
  CHECK_THAT(read_error(table, {.time_zone = "localtime"}), Contains("not known"));
  CHECK(first_time_of("utc_offset_seconds,timezone\n34200,Australia/Darwin\n\n" + table) ==
        "2020-01-01T00:30:00Z");
  CHECK(first_time_of("# UTC offset: -03:00\n" + table) == "2020-01-01T13:00:00Z");
  CHECK(first_time_of("time,utc_offset,Hs\n2020-01-01 00:00,2,1\n2020-01-01 01:00,2,1\n") ==
        "2019-12-31T22:00:00Z");
  const Record zoned =
      read_content("time,Time zone,Hs\n2021-10-31 02:00,CEST,1\n2021-10-31 02:00,CET,2\n");
  CHECK(to_iso8601(zoned.samples.at(1).time) == "2021-10-31T01:00:00Z");
  CHECK(warning(zoned.warnings, "assumed_utc").empty());
}

TEST_CASE("inspect writes the series as used and names what it took and left") {
  const Scratch folder;
  const std::string table = hourly_table("Hs (cm),fp,Dir (to),Wave period,Wind speed (km/h)",
                                         {"150,0.125,90,7,36", ",,,,18", "160,,,,"});
  folder.write("a.csv", table);
  const ProgramRun run = run_program(folder, "inspect a.csv --out clean.csv --wind-height 4");
  CHECK_THAT(run.out, Contains("converted from a frequency") && Contains("to-direction") &&
                          Contains("not used: \"Wave period\"") && Contains("at 4 m"));
  const std::string clean = folder.read("clean.csv");
  CHECK(clean ==
        "time,hs_m,tp_s,mean_period_s,from_direction_deg,wind_speed_ms,wind_from_direction_deg\n"
        "2020-01-01T00:00:00Z,1.5,8,,270,10,\n2020-01-01T01:00:00Z,,,,,5,\n2020-01-01T02:00:00Z,1."
        "6,,,,,\n");
  CHECK(run_program(folder, "inspect clean.csv --out again.csv --point -30,155").status == 0);
  CHECK(folder.read("again.csv") == clean);
  CHECK(run_program(folder, "inspect a.csv --out ./a.csv").status == 2);
  CHECK(folder.read("a.csv") == table);
}

}  // namespace stormcrest::test
