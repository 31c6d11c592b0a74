# find_package(stormcrest) gives the target stormcrest::stormcrest.
include(${CMAKE_CURRENT_LIST_DIR}/linked_libraries.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/stormcrest-targets.cmake)
