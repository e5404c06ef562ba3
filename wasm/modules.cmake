# The WASM modules: one for each folder in core/tropical/kinds, for pages, and "core" with all of them.
include_header_library(boost version.hpp)
target_compile_options(tropical_core PUBLIC -msimd128 -fwasm-exceptions PRIVATE -Os)
target_link_options(tropical_core PUBLIC -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB)

file(GLOB shared_bindings CONFIGURE_DEPENDS wasm/bindings/*.cpp)
file(GLOB kind_bindings CONFIGURE_DEPENDS wasm/bindings/kinds/*.cpp)

# Pages download these modules, so they are compiled for size. A file with a hot loop asks for more in its first
# line, "// WASM flags: …", which moves with it. Emscripten's -Os inlines nothing without -sINLINING_LIMIT=0, and
# without -mbulk-memory fills and copies a byte at a time. A sum left as a call gets another file's slow copy.
foreach(source IN LISTS core_sources shared_bindings kind_bindings)
  file(STRINGS ${source} line LIMIT_COUNT 1 REGEX "^// WASM flags: ")
  string(REPLACE "// WASM flags: " "" flags "${line}")
  set_source_files_properties(${source} PROPERTIES COMPILE_FLAGS "${flags}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
endforeach()

function(add_bindings name)
  add_library(${name}_bindings OBJECT ${ARGN})
  target_include_directories(${name}_bindings PRIVATE wasm/bindings)
  target_link_libraries(${name}_bindings PUBLIC tropical::core)
  target_compile_options(${name}_bindings PRIVATE -Oz)
endfunction()

add_custom_target(modules)
function(add_module name)
  add_executable(${name} $<TARGET_OBJECTS:shared_bindings>)
  add_dependencies(modules ${name})
  set_target_properties(${name} PROPERTIES SUFFIX .cjs)
  target_link_libraries(${name} PRIVATE ${ARGN})
  # -lexports.js keeps the names of imports and exports, so that the loader of "core" serves every module.
  # Without DYNAMIC_EXECUTION, Embind runs under a content security policy.
  target_link_options(${name} PRIVATE -Oz --bind -lexports.js -sMODULARIZE -sEXPORT_NAME=createCore
    -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm)
endfunction()

# Pages never ask for a bare product or star.
list(FILTER shared_bindings EXCLUDE REGEX "/dense\\.cpp$")
add_bindings(shared ${shared_bindings})
add_bindings(dense wasm/bindings/dense.cpp)
set(all_bindings dense_bindings)

file(GLOB kinds CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/core/tropical/kinds core/tropical/kinds/*)
foreach(kind IN LISTS kinds)
  add_bindings(${kind} wasm/bindings/kinds/${kind}.cpp)
  add_module(${kind} ${kind}_bindings)
  list(APPEND all_bindings ${kind}_bindings)
endforeach()
add_module(core ${all_bindings})

if(BUILD_TESTING)
  # The benchmark's yardstick: the very tile that the core uses, with nothing round it.
  add_executable(bare_tile EXCLUDE_FROM_ALL tests/bench/bare_tile.cpp)
  target_link_libraries(bare_tile PRIVATE tropical::core)
  set_target_properties(bare_tile PROPERTIES SUFFIX .wasm)
  target_compile_options(bare_tile PRIVATE -O3)
  target_link_options(bare_tile PRIVATE -Oz --no-entry)
endif()
