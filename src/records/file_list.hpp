#pragma once

#include <filesystem>
#include <vector>

namespace stormcrest {

struct ListedFile {
  std::filesystem::path path;
  bool from_folder = false;  ///< Not asked for by name, so it may be something else.
};

/// Expands folders, with their subfolders, and patterns into a sorted list without repeats.
/// Throws InputError for a path that leads to no file.
std::vector<ListedFile> list_files(const std::vector<std::filesystem::path>& paths);

}  // namespace stormcrest
