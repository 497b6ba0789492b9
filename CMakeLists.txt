# Gridwright's C library as a CMake package. docs/cmake.md is its manual.
#
#   add_subdirectory(gridwright)
#   target_link_libraries(app PRIVATE gridwright::gridwright)

cmake_minimum_required(VERSION 3.16)

# Inside an SDK's build, `project` may be a macro of the SDK's that must not run twice.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  project(gridwright LANGUAGES C)
endif()

include(core/ffi/cmake/rust_target.cmake)
include(core/ffi/cmake/library.cmake)
