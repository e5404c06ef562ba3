cmake_minimum_required(VERSION 3.20)
project(tropical_solver LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_program(CCACHE ccache NO_CMAKE_FIND_ROOT_PATH)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# The system's include folder would bring its C library into a WASM build, so link just one library.
function(include_header_library folder header)
  find_path(${folder}_root ${folder}/${header}
    PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(${folder}_root)
    file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
    file(CREATE_LINK ${${folder}_root}/${folder} ${CMAKE_BINARY_DIR}/include/${folder} SYMBOLIC COPY_ON_ERROR)
  endif()
endfunction()
include_header_library(boost version.hpp)
include_header_library(doctest doctest.h)
include_directories(SYSTEM ${CMAKE_BINARY_DIR}/include)
include_directories(core)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB)
else()
  # The native build exists to run the tests under the sanitizers.
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
file(GLOB kernel_sources CONFIGURE_DEPENDS core/kernels/*.cpp)
list(REMOVE_ITEM core_sources ${kernel_sources})
add_library(kernels STATIC ${kernel_sources})
add_library(tropical OBJECT ${core_sources})
target_link_libraries(tropical PUBLIC kernels)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
add_executable(core_tests EXCLUDE_FROM_ALL ${test_sources})
target_link_libraries(core_tests PRIVATE tropical)

if(EMSCRIPTEN)
  # Every embed downloads the module, so only the hot loops are optimized for speed and not size.
  target_compile_options(tropical PRIVATE -Os)
  target_compile_options(kernels PRIVATE -O3 -fno-vectorize -mbulk-memory)
  # Emscripten's -Os inlines nothing, and its small C library fills and copies memory a byte at a time.
  # These files visit every entry of large matrices.
  file(GLOB per_entry_sources CONFIGURE_DEPENDS core/dense/*.cpp core/algebra/grid.cpp core/algebra/number.cpp)
  set_source_files_properties(${per_entry_sources} PROPERTIES COMPILE_OPTIONS -sINLINING_LIMIT=0)
  # These visit every arc of large plans. Any sum or comparison left as a call would get the slow copy of another file.
  file(GLOB per_arc_sources CONFIGURE_DEPENDS core/algebra/graph.cpp core/algebra/longest_paths.cpp
    core/algebra/sparse_*.cpp core/problems/project/reduction.cpp core/problems/project/greatest_spread.cpp)
  set_source_files_properties(${per_arc_sources} PROPERTIES COMPILE_OPTIONS "-O2;-sINLINING_LIMIT=0")
  set_source_files_properties(wasm/bindings/project.cpp PROPERTIES COMPILE_OPTIONS -sINLINING_LIMIT=0)
  set_property(SOURCE core/dense/packed.cpp APPEND PROPERTY COMPILE_OPTIONS -mbulk-memory)
  set_property(SOURCE core/algebra/number.cpp APPEND PROPERTY COMPILE_DEFINITIONS BOOST_EXCEPTION_DISABLE)

  set_target_properties(core_tests PROPERTIES SUFFIX .cjs)
  target_link_options(core_tests PRIVATE -sSINGLE_FILE -sENVIRONMENT=node -sEXIT_RUNTIME)

  file(GLOB binding_sources CONFIGURE_DEPENDS wasm/bindings/*.cpp)
  add_executable(core ${binding_sources})
  set_target_properties(core PROPERTIES SUFFIX .cjs)
  target_link_libraries(core PRIVATE tropical)
  target_compile_options(core PRIVATE -Oz)
  # Without DYNAMIC_EXECUTION, Embind runs under a content security policy.
  target_link_options(core PRIVATE -Oz --bind -sMODULARIZE -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker
    -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm)

  # The benchmark's yardstick: the very tile that the core uses, with nothing round it.
  add_executable(bare_tile EXCLUDE_FROM_ALL tests/bench/bare_tile.cpp)
  target_link_libraries(bare_tile PRIVATE kernels)
  set_target_properties(bare_tile PROPERTIES SUFFIX .wasm)
  target_compile_options(bare_tile PRIVATE -O3)
  target_link_options(bare_tile PRIVATE -Oz --no-entry)
endif()
