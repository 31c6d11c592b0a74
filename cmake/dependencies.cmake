# Everything comes from the system; scripts/packages.sh lists the Debian packages.
include(${CMAKE_CURRENT_LIST_DIR}/linked_libraries.cmake)

find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(CURL 7.85 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED)

pkg_check_modules(netcdf REQUIRED IMPORTED_TARGET netcdf)

find_path(FCCP_INCLUDE_DIR libfccp/csv.h REQUIRED)
find_package(Threads REQUIRED)

# libcurl and netCDF-C are loaded at first use, by the name that linking them would record.
function(stormcrest_soname variable library)
  execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${library} OUTPUT_VARIABLE headers)
  if(NOT headers MATCHES "SONAME +([^\n]+)")
    message(FATAL_ERROR "${library} is not a shared library")
  endif()
  set(${variable} ${CMAKE_MATCH_1} PARENT_SCOPE)
endfunction()
get_target_property(curl_file CURL::libcurl LOCATION)
stormcrest_soname(curl_soname ${curl_file})
stormcrest_soname(netcdf_soname ${pkgcfg_lib_netcdf_netcdf})
