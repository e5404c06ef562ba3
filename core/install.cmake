# The native library as a package, for find_package(tropical).
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

find_package(Boost 1.74 CONFIG REQUIRED)
target_link_libraries(tropical_core PUBLIC Boost::headers)
set_target_properties(tropical_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)

# The public headers are those that tropical.hpp reaches.
set(pending tropical/tropical.hpp)
set(public_headers "")
while(pending)
  list(POP_FRONT pending header)
  if(NOT header IN_LIST public_headers)
    list(APPEND public_headers ${header})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES core/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS core/${header})
    file(STRINGS core/${header} included REGEX "^#include \"" ENCODING UTF-8)
    list(TRANSFORM included REPLACE "^#include \"(.*)\".*" "\\1")
    list(APPEND pending ${included})
  endif()
endwhile()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tropical)
install(TARGETS tropical_core EXPORT tropical-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT tropical-targets NAMESPACE tropical:: DESTINATION ${package_folder})
write_basic_package_version_file(tropical-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES core/tropical-config.cmake ${PROJECT_BINARY_DIR}/tropical-config-version.cmake
  DESTINATION ${package_folder})
