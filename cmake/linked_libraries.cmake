# What a program that links the static library must link too. It is installed beside the package's
# configuration, so its names must not clash with a user's.
find_package(fmt 9 REQUIRED)
find_package(GSL 2.7 REQUIRED)
find_package(TBB REQUIRED)
find_package(tomlplusplus 3.3 REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(stormcrest_libdeflate REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(stormcrest_nettle REQUIRED IMPORTED_TARGET nettle)

find_library(STORMCREST_CCTZ_LIBRARY cctz REQUIRED)
if(NOT TARGET stormcrest::cctz)
  add_library(stormcrest::cctz UNKNOWN IMPORTED)
  set_target_properties(stormcrest::cctz PROPERTIES IMPORTED_LOCATION ${STORMCREST_CCTZ_LIBRARY})
endif()
