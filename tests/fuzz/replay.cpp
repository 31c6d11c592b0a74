#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>

#include "target.hpp"

// NOLINTNEXTLINE(bugprone-exception-escape): an exception is a failed test.
int main(int argc, char** argv) {
  int replayed = 0;
  for (const auto& entry : std::filesystem::directory_iterator(argc > 1 ? argv[1] : "")) {
    std::cout << entry.path() << std::endl;
    std::ifstream stream(entry.path(), std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(stream), {});
    LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    ++replayed;
  }
  return replayed > 0 ? 0 : 1;
}
