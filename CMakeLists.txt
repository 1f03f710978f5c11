cmake_minimum_required(VERSION 3.18)
project(gfgen VERSION 1.0.0 DESCRIPTION "A generator of finite-field multiplier hardware" LANGUAGES C)

option(BUILD_TESTING "Build the tests, which need cmocka" ON)
option(GFGEN_WERROR "Treat warnings as errors" OFF)
set(GFGEN_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_XOPEN_SOURCE=700)
add_compile_options(-Wall -Wextra -Wconversion -fno-semantic-interposition)
if(GFGEN_WERROR)
  add_compile_options(-Werror)
endif()
if(GFGEN_SANITIZE)
  add_compile_options(-fsanitize=${GFGEN_SANITIZE} -fno-sanitize-recover=all -g)
  add_link_options(-fsanitize=${GFGEN_SANITIZE})
endif()

include(GNUInstallDirs)
include(scripts/cmake/dependencies.cmake)

file(GLOB templates CONFIGURE_DEPENDS rtl_templates/* sim/*)
add_custom_command(
  OUTPUT embedded_files.c
  COMMAND ${CMAKE_COMMAND} "-DFILES=${templates}" -DOUTPUT=embedded_files.c
          -P ${PROJECT_SOURCE_DIR}/scripts/cmake/embed.cmake
  DEPENDS ${templates} scripts/cmake/embed.cmake
  VERBATIM)

set(library_sources embedded_files.c)
foreach(folder base field curve algorithm netlist emit flow api)
  file(GLOB sources CONFIGURE_DEPENDS gen/${folder}/*.c)
  list(APPEND library_sources ${sources})
endforeach()
add_library(libgfgen STATIC ${library_sources})
set_target_properties(libgfgen PROPERTIES OUTPUT_NAME gfgen EXPORT_NAME gfgen)
target_compile_definitions(libgfgen PRIVATE GFG_VERSION="${PROJECT_VERSION}")
target_include_directories(libgfgen PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/gen>"
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/gen/api>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(libgfgen PUBLIC gfgen::dependencies)

file(GLOB program_sources CONFIGURE_DEPENDS gen/cli/*.c)
add_executable(gfgen ${program_sources})
add_executable(search_formula gen/tools/search_formula.c)
add_executable(gfgen_example docs/examples/library/example.c)
foreach(program gfgen search_formula gfgen_example)
  target_link_libraries(${program} PRIVATE libgfgen)
endforeach()

add_custom_command(
  OUTPUT gfgen.1 gfgen.bash
  COMMAND gfgen --man-page > gfgen.1
  COMMAND gfgen --bash-completion > gfgen.bash
  DEPENDS gfgen)
add_custom_target(manuals ALL DEPENDS gfgen.1 gfgen.bash)

include(scripts/cmake/install.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
