#include "support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sys/wait.h>

#include <fmt/core.h>
#include <libdeflate.h>

namespace stormcrest::test {

namespace fs = std::filesystem;

Scratch::Scratch() {
  std::string name = (fs::temp_directory_path() / "stormcrest-test-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) {
    throw std::runtime_error("cannot make a temporary folder");
  }
  path_ = name;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path Scratch::write(const std::string& name, std::string_view content) const {
  fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  std::ofstream(file, std::ios::binary) << content;
  return file;
}

std::string Scratch::read(const std::string& name) const {
  std::ifstream stream(path_ / name, std::ios::binary);
  if (!stream) {
    throw std::runtime_error("no file " + name);
  }
  return {std::istreambuf_iterator<char>(stream), std::istreambuf_iterator<char>()};
}

std::string gzip(std::string_view content) {
  libdeflate_compressor* compressor = libdeflate_alloc_compressor(1);
  std::string packed(libdeflate_gzip_compress_bound(compressor, content.size()), '\0');
  packed.resize(libdeflate_gzip_compress(compressor, content.data(), content.size(), packed.data(),
                                         packed.size()));
  libdeflate_free_compressor(compressor);
  return packed;
}

std::string utf16(std::string_view ascii) {
  std::string wide = "\xFF\xFE";
  for (const char c : ascii) {
    wide += {c, '\0'};
  }
  return wide;
}

fs::path project_file(const std::string& relative) {
  return fs::path(STORMCREST_SOURCE_DIR) / relative;
}

std::optional<fs::path> real_records() {
  const char* folder = std::getenv("STORMCREST_TEST_DATA");
  if (folder == nullptr || *folder == '\0') {
    fmt::print("SKIPPED: set STORMCREST_TEST_DATA to the folder of real records\n");
    return std::nullopt;
  }
  return fs::path(folder);
}

ProgramRun run_program(const Scratch& folder, const std::string& arguments) {
  const std::string command = fmt::format("cd '{}' && {{ '{}' {}; }} >.stdout 2>.stderr",
                                          folder.path().string(), STORMCREST_PROGRAM, arguments);
  const int status = std::system(command.c_str());
  return {
      .status = WEXITSTATUS(status), .out = folder.read(".stdout"), .err = folder.read(".stderr")};
}

}  // namespace stormcrest::test
