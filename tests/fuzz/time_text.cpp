#include "records/time_text.hpp"

#include "invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace stormcrest;
  const std::string_view text = as_text(data, size);
  const TimeZone zone = TimeZone::mentioned_in(text).value_or(TimeZone());
  if (const std::optional<Stamp> stamp = parse_stamp(text)) {
    for (const DateOrder order :
         {DateOrder::day_first, DateOrder::month_first, DateOrder::year_first}) {
      if (const std::optional<Time> time = as_record_time(stamp->resolve(order, zone))) {
        test::expect(parse_stamp(to_iso8601(*time))->resolve(order, zone) == time);
      }
    }
  }
  if (const std::optional<TimeCount> count = parse_time_count(text)) {
    test::expect(count->at(0).value_or(count->origin) == count->origin);
  }
  try {
    const Period period = parse_period(text);
    test::expect(period.from <= period.to);
  } catch (const InputError&) {
    // A refusal with a message is a right answer.
  }
  return 0;
}
