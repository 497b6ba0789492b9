# A user's project, as ../check.sh builds it: Gridwright beside a second Rust library and the
# program's own maths library.

cmake_minimum_required(VERSION 3.16)
project(app LANGUAGES C)

get_filename_component(repository ../../../.. ABSOLUTE)
if(FETCH)
  include(FetchContent)
  FetchContent_Declare(gridwright SOURCE_DIR "${repository}")
  FetchContent_MakeAvailable(gridwright)
else()
  add_subdirectory("${repository}" gridwright)
endif()

set(example "${repository}/core/ffi/example")
if(CMAKE_CROSSCOMPILING)
  set(board "${example}/cortex_m0.c")
  set(neighbour_flags --target thumbv6m-none-eabi)
  add_link_options(-T "${example}/cortex_m0.ld" LINKER:-z,noexecstack)
else()
  set(board "${example}/desktop.c")
endif()

add_library(maths STATIC maths.c)
add_custom_command(OUTPUT libneighbour.a DEPENDS neighbour.rs
  COMMAND rustc --edition 2024 --crate-type staticlib -Copt-level=s ${neighbour_flags}
    "${CMAKE_CURRENT_SOURCE_DIR}/neighbour.rs")
add_custom_target(neighbour DEPENDS libneighbour.a)

add_executable(app app.c "${board}")
add_dependencies(app neighbour)
target_include_directories(app PRIVATE "${example}")
target_compile_options(app PRIVATE -Wall -Wextra -Werror -fno-builtin)
target_link_libraries(app PRIVATE gridwright::gridwright maths "${CMAKE_CURRENT_BINARY_DIR}/libneighbour.a")

enable_testing()
add_test(NAME app COMMAND app)
