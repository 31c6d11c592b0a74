#include <sys/mman.h>
#include <unistd.h>

#include "invariants.hpp"
#include "stormcrest/study/case.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace stormcrest;
  static const int file = memfd_create("case", 0);
  test::expect(ftruncate(file, 0) == 0 &&
               pwrite(file, data, size, 0) == static_cast<ssize_t>(size));
  try {
    const Case input = read_case("/proc/self/fd/" + std::to_string(file));
    test::expect(!input.records.empty() || input.climate || input.design.height_m);
  } catch (const InputError&) {
    // A refusal with a message is a right answer.
  }
  return 0;
}
