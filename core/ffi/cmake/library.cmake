# Builds the C library for `rust_target`, and declares gridwright::gridwright.

set(cargo_folder "${CMAKE_CURRENT_BINARY_DIR}/cargo")
if(DEFINED ENV{CARGO_TARGET_DIR})
  get_filename_component(cargo_folder "$ENV{CARGO_TARGET_DIR}" ABSOLUTE)
endif()
set(archive "${cargo_folder}/${rust_target}/firmware/libgridwright_ffi.a")
if(MSVC)
  set(archive "${cargo_folder}/${rust_target}/firmware/gridwright_ffi.lib")
endif()
get_filename_component(archive "${archive}" ABSOLUTE)
set(target_flag "")
if(rust_target)
  set(target_flag --target ${rust_target})
endif()

# Cargo knows best what is out of date, so it runs in every build. It cannot use make's job server.
add_custom_target(gridwright_cargo
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "${GRIDWRIGHT_CARGO}" build --quiet --locked
    --profile firmware --package gridwright-ffi ${target_flag} --target-dir "${cargo_folder}"
  BYPRODUCTS "${archive}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  COMMENT "Building Gridwright with cargo"
  VERBATIM)

if(APPLE OR WIN32)
  # The tools below work on ELF files only.
  add_library(gridwright INTERFACE)
  target_link_libraries(gridwright INTERFACE "${archive}")
  if(WIN32)
    target_link_libraries(gridwright INTERFACE ntdll userenv ws2_32 dbghelp)
  endif()
else()
  # Cargo's archive also exports Rust's runtime and a maths library. Those clash with a second Rust
  # library, and stand in for the program's own `sqrt`. So all that Gridwright uses is joined into
  # one object, in which every other name is made local. Each function keeps its own section.
  gridwright_ask_rustc(sysroot sysroot)
  gridwright_ask_rustc(host_libraries target-libdir)
  find_program(GRIDWRIGHT_LLD NAMES rust-lld lld HINTS "${host_libraries}/../bin"
    NO_CMAKE_FIND_ROOT_PATH)
  find_program(GRIDWRIGHT_OBJCOPY NAMES rust-objcopy llvm-objcopy HINTS "${host_libraries}/../bin"
    NO_CMAKE_FIND_ROOT_PATH)
  if(NOT GRIDWRIGHT_LLD OR NOT GRIDWRIGHT_OBJCOPY)
    message(FATAL_ERROR "Gridwright needs rust-lld and rust-objcopy, which come with Rust from rustup.")
  endif()
  set(with_llvm "${CMAKE_COMMAND}" -E env "LD_LIBRARY_PATH=${sysroot}/lib"
    "DYLD_LIBRARY_PATH=${sysroot}/lib")

  set(unwanted --remove-section=.llvmbc --remove-section=.llvmcmd)
  if(rust_target MATCHES "-none")
    # A bare-metal compiler's objects have no such note, and GNU ld warns of a mixture.
    list(APPEND unwanted --remove-section=.note.GNU-stack)
  endif()

  set(object "${CMAKE_CURRENT_BINARY_DIR}/gridwright.o")
  add_custom_command(OUTPUT "${object}"
    # A group that stayed one could be dropped for its twin in another Rust library.
    COMMAND ${with_llvm} "${GRIDWRIGHT_LLD}" -flavor gnu --relocatable --force-group-allocation
      --undefined-glob=gridwright_* --undefined-glob=GRIDWRIGHT_* "${archive}" -o "${object}.joined"
    COMMAND ${with_llvm} "${GRIDWRIGHT_OBJCOPY}" --strip-debug ${unwanted} --wildcard
      --keep-global-symbol=gridwright_* --keep-global-symbol=GRIDWRIGHT_* "${object}.joined" "${object}"
    DEPENDS "${archive}"
    COMMENT "Hiding all names but Gridwright's own"
    VERBATIM)

  add_library(gridwright STATIC "${object}")
  if(CMAKE_C_COMPILER_LOADED)
    set_target_properties(gridwright PROPERTIES LINKER_LANGUAGE C)
  else()
    set_target_properties(gridwright PROPERTIES LINKER_LANGUAGE CXX)
  endif()
  # This is what leaves out the families and methods that a program does not name.
  target_link_options(gridwright INTERFACE LINKER:--gc-sections)
  if(NOT rust_target MATCHES "-none")
    target_link_libraries(gridwright INTERFACE -pthread ${CMAKE_DL_LIBS})
  endif()
endif()

add_dependencies(gridwright gridwright_cargo)
target_include_directories(gridwright INTERFACE "${CMAKE_CURRENT_LIST_DIR}/../include")
add_library(gridwright::gridwright ALIAS gridwright)
