cmake_minimum_required(VERSION 3.25)
project(platform_loads LANGUAGES CXX)

find_package(stormcrest 1.0 REQUIRED)

add_executable(platform_loads platform_loads.cpp)
target_link_libraries(platform_loads PRIVATE stormcrest::stormcrest)
