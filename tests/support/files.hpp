#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace stormcrest::test {

/// A temporary folder, removed with its content.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path write(const std::string& name, std::string_view content) const;
  std::string read(const std::string& name) const;

 private:
  std::filesystem::path path_;
};

std::string gzip(std::string_view content);

/// ASCII as little-endian UTF-16 with a byte-order mark.
std::string utf16(std::string_view ascii);

std::filesystem::path project_file(const std::string& relative);

/// The folder of real records. If STORMCREST_TEST_DATA is not set, the test is reported as skipped
/// and should return.
std::optional<std::filesystem::path> real_records();

struct ProgramRun {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs the stormcrest program in the folder; the arguments go through the shell.
ProgramRun run_program(const Scratch& folder, const std::string& arguments);

}  // namespace stormcrest::test
