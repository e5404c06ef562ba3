# core_tests has every test, and <kind>_tests those of one kind. They share their object files.
include_header_library(doctest doctest.h)

function(add_test_objects name)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  target_include_directories(${name} PRIVATE tests/core)
  target_link_libraries(${name} PUBLIC tropical::core)
endfunction()

function(add_test_program name)
  add_executable(${name} EXCLUDE_FROM_ALL)
  target_link_libraries(${name} PRIVATE test_main ${ARGN})
  if(EMSCRIPTEN)
    set_target_properties(${name} PROPERTIES SUFFIX .cjs)
    target_link_options(${name} PRIVATE -sSINGLE_FILE -sENVIRONMENT=node -sEXIT_RUNTIME)
  endif()
endfunction()

add_test_objects(test_main tests/core/main.cpp)

file(GLOB_RECURSE shared_tests CONFIGURE_DEPENDS tests/core/*.cpp)
list(FILTER shared_tests EXCLUDE REGEX "/tests/core/(main\\.cpp$|kinds/[^/]+/)")
add_test_objects(shared_test_objects ${shared_tests})
set(test_objects shared_test_objects)

file(GLOB tested_kinds CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/tests/core/kinds tests/core/kinds/*)
foreach(kind IN LISTS tested_kinds)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS tests/core/kinds/${kind}/*.cpp)
  if(sources)
    add_test_objects(${kind}_test_objects ${sources})
    add_test_program(${kind}_tests ${kind}_test_objects)
    list(APPEND test_objects ${kind}_test_objects)
  endif()
endforeach()
add_test_program(core_tests ${test_objects})

# Reading the standard headers is much of the time that a small file takes. This would hide a missing include,
# so it is only for the sanitized tests: the WASM and the installed library are built without it.
if(TROPICAL_SANITIZE)
  target_precompile_headers(tropical_core PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory>
    <numeric> <optional> <span> <stdexcept> <string> <variant> <vector>)
  foreach(objects IN LISTS test_objects)
    set_target_properties(${objects} PROPERTIES POSITION_INDEPENDENT_CODE ON) # As the core, or GCC refuses to reuse it.
    target_precompile_headers(${objects} REUSE_FROM tropical_core)
  endforeach()
endif()
