cmake_minimum_required(VERSION 3.20)
project(tropical VERSION 0.1.0 LANGUAGES CXX)

string(COMPARE EQUAL ${CMAKE_SOURCE_DIR} ${PROJECT_SOURCE_DIR} is_top_level)
option(BUILD_TESTING "Offer the target core_tests, which needs doctest" ${is_top_level})
set(TROPICAL_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

if(is_top_level AND NOT EMSCRIPTEN AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)

find_program(CCACHE ccache NO_CMAKE_FIND_ROOT_PATH)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# The system's include folder would bring its C library into a WASM build, so link just one library's folder.
function(include_header_library folder header)
  find_path(${folder}_root ${folder}/${header}
    PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(${folder}_root)
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
    file(CREATE_LINK ${${folder}_root}/${folder} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC COPY_ON_ERROR)
  endif()
endfunction()
include_directories(SYSTEM ${PROJECT_BINARY_DIR}/include)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(tropical_core STATIC ${core_sources})
add_library(tropical::core ALIAS tropical_core)
target_compile_features(tropical_core PUBLIC cxx_std_20)
target_include_directories(tropical_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)

if(TROPICAL_SANITIZE)
  target_compile_options(tropical_core PUBLIC -g1 -fsanitize=${TROPICAL_SANITIZE} -fno-sanitize-recover=all)
  target_compile_definitions(tropical_core PUBLIC _GLIBCXX_ASSERTIONS)
  target_link_options(tropical_core PUBLIC -fsanitize=${TROPICAL_SANITIZE})
endif()

if(BUILD_TESTING)
  include(tests/core/tests.cmake)
endif()

if(EMSCRIPTEN)
  include(wasm/modules.cmake)
else()
  include(core/install.cmake)
endif()
