# Finds Rust, and the target of Rust's that goes with the project's C compiler.

set(GRIDWRIGHT_RUST_TARGET "" CACHE STRING
  "Rust's name for the processor, such as thumbv6m-none-eabi. Empty: ask the C compiler.")

find_program(GRIDWRIGHT_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
  NO_CMAKE_FIND_ROOT_PATH)
get_filename_component(rust_folder "${GRIDWRIGHT_CARGO}" DIRECTORY)
find_program(GRIDWRIGHT_RUSTC rustc HINTS "${rust_folder}" NO_CMAKE_FIND_ROOT_PATH)
find_program(GRIDWRIGHT_RUSTUP rustup HINTS "${rust_folder}" NO_CMAKE_FIND_ROOT_PATH)
if(NOT GRIDWRIGHT_CARGO OR NOT GRIDWRIGHT_RUSTC)
  message(FATAL_ERROR "Gridwright is built with Rust, and cargo or rustc was not found. "
    "Install them with rustup.")
endif()

# The folder counts, since rustup chooses the toolchain by it.
function(gridwright_ask_rustc result)
  execute_process(COMMAND "${GRIDWRIGHT_RUSTC}" --print ${ARGN}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_VARIABLE complaint
    RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "Gridwright: ${complaint}")
  endif()
  file(TO_CMAKE_PATH "${answer}" answer)
  set(${result} "${answer}" PARENT_SCOPE)
endfunction()

# What the C compiler predefines under the project's flags. It tells the processor and the float
# ABI however the flags spell them.
function(gridwright_predefined_macros result)
  set(language C)
  if(NOT CMAKE_C_COMPILER_LOADED)
    set(language CXX)
  endif()
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  get_directory_property(options COMPILE_OPTIONS)
  string(GENEX_STRIP "${options}" options)
  string(REPLACE "SHELL:" "" options "${options}")
  list(JOIN options " " options)
  separate_arguments(flags NATIVE_COMMAND
    "${CMAKE_${language}_COMPILER_ARG1} ${CMAKE_${language}_FLAGS} ${CMAKE_${language}_FLAGS_${type}} ${options}")
  if(CMAKE_${language}_COMPILER_TARGET AND CMAKE_${language}_COMPILER_ID MATCHES Clang)
    list(APPEND flags "--target=${CMAKE_${language}_COMPILER_TARGET}")
  endif()
  set(empty "${CMAKE_CURRENT_BINARY_DIR}/empty.c")
  file(WRITE "${empty}" "")
  execute_process(COMMAND "${CMAKE_${language}_COMPILER}" ${flags} -dM -E "${empty}"
    OUTPUT_VARIABLE macros ERROR_QUIET)
  set(${result} "${macros}" PARENT_SCOPE)
endfunction()

function(gridwright_target_of_compiler result)
  gridwright_predefined_macros(macros)
  set(abi eabi)
  if(macros MATCHES "__ARM_PCS_VFP ")
    set(abi eabihf)
  endif()
  if(macros MATCHES "__linux__ ")
    set(target "")
  elseif(macros MATCHES "__ARM_ARCH_6S?M__ ")
    set(target thumbv6m-none-eabi)
  elseif(macros MATCHES "__ARM_ARCH_7M__ ")
    set(target thumbv7m-none-eabi)
  elseif(macros MATCHES "__ARM_ARCH_7EM__ ")
    set(target thumbv7em-none-${abi})
  elseif(macros MATCHES "__ARM_ARCH_8M_BASE__ ")
    set(target thumbv8m.base-none-eabi)
  elseif(macros MATCHES "__ARM_ARCH_8(_1)?M_MAIN__ ")
    set(target thumbv8m.main-none-${abi})
  elseif(macros MATCHES "__riscv_xlen 32" AND NOT macros MATCHES "__riscv_(32e|float_abi_double) ")
    if(macros MATCHES "__riscv_float_abi_single ")
      set(extensions imafc)
    elseif(NOT macros MATCHES "__riscv_mul ")
      set(extensions i)
    elseif(NOT macros MATCHES "__riscv_compressed ")
      set(extensions im)
    elseif(NOT macros MATCHES "__riscv_atomic ")
      set(extensions imc)
    else()
      set(extensions imac)
    endif()
    set(target riscv32${extensions}-unknown-none-elf)
  else()
    set(target "")
  endif()
  if(NOT target)
    message(FATAL_ERROR "Gridwright cannot tell the processor from the C compiler and the flags "
      "that the whole project has. Set GRIDWRIGHT_RUST_TARGET to one of `rustup target list`.")
  endif()
  set(${result} ${target} PARENT_SCOPE)
endfunction()

function(gridwright_require_target target)
  gridwright_ask_rustc(libraries target-libdir --target ${target})
  if(NOT EXISTS "${libraries}" AND GRIDWRIGHT_RUSTUP)
    execute_process(COMMAND "${GRIDWRIGHT_RUSTUP}" target add ${target}
      WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  endif()
  if(NOT EXISTS "${libraries}")
    message(FATAL_ERROR "Gridwright needs Rust's target ${target}: run `rustup target add ${target}`.")
  endif()
endfunction()

# Empty for the machine that builds.
set(rust_target "${GRIDWRIGHT_RUST_TARGET}")
if(CMAKE_CROSSCOMPILING AND NOT rust_target)
  gridwright_target_of_compiler(rust_target)
endif()
if(rust_target)
  message(STATUS "Gridwright is built for ${rust_target}")
  gridwright_require_target(${rust_target})
endif()
