cmake_minimum_required(VERSION 3.18)
project(gfgen VERSION 1.0.0 DESCRIPTION "A generator of finite-field multiplier hardware" LANGUAGES C)

# Inside another project, gfgen builds its library and its program, and leaves the rest to that one.
string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" gfgen_is_top_level)
if(gfgen_is_top_level)
  option(BUILD_TESTING "Build the tests, which need cmocka" ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
option(GFGEN_INSTALL "Install gfgen with cmake --install" ${gfgen_is_top_level})
option(GFGEN_OPENMP "Use all cores, if the compiler has OpenMP" ON)
option(GFGEN_WERROR "Treat warnings as errors" OFF)
set(GFGEN_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
if(NOT CMAKE_BUILD_TYPE AND gfgen_is_top_level)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_definitions(_XOPEN_SOURCE=700)
add_compile_options(-Wall -Wextra -Wconversion -fno-semantic-interposition)
# Unoptimized, the searches are several times slower.
add_compile_options($<$<CONFIG:>:-O2>)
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
file(STRINGS gen/folders.txt folders REGEX "^[a-z]")
list(TRANSFORM folders REPLACE " .*" "")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS gen/folders.txt)
list(REMOVE_ITEM folders app/cli app/tools)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS gen/${folder}/*.c)
  list(APPEND library_sources ${sources})
endforeach()
add_library(libgfgen STATIC ${library_sources})
add_library(gfgen::gfgen ALIAS libgfgen)
set_target_properties(libgfgen PROPERTIES OUTPUT_NAME gfgen EXPORT_NAME gfgen)
target_compile_definitions(libgfgen PRIVATE GFG_VERSION="${PROJECT_VERSION}")
# A user sees gfgen.h alone, as when it is installed. Our own folders' names could hide theirs.
include_directories(BEFORE gen)
configure_file(gen/app/api/gfgen.h include/gfgen.h COPYONLY)
target_include_directories(libgfgen INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(libgfgen PUBLIC gfgen::dependencies)

# A user's program links OpenMP's library by its name. FindOpenMP's own target would not do, since a
# project in C++ alone cannot find it.
if(GFGEN_OPENMP)
  find_package(OpenMP COMPONENTS C)
endif()
if(GFGEN_OPENMP AND OpenMP_C_FOUND)
  separate_arguments(openmp_flags NATIVE_COMMAND "${OpenMP_C_FLAGS}")
  target_compile_options(libgfgen PRIVATE ${openmp_flags})
  target_include_directories(libgfgen SYSTEM PRIVATE ${OpenMP_C_INCLUDE_DIRS})
  foreach(name IN LISTS OpenMP_C_LIB_NAMES)
    get_filename_component(folder "${OpenMP_${name}_LIBRARY}" DIRECTORY)
    if(NOT folder IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES OR NOT CMAKE_C_COMPILER_ID STREQUAL GNU)
      target_link_directories(libgfgen PUBLIC ${folder})
    endif()
    target_link_libraries(libgfgen PUBLIC -l${name})
  endforeach()
endif()

file(GLOB program_sources CONFIGURE_DEPENDS gen/app/cli/*.c)
add_executable(gfgen ${program_sources})
target_link_libraries(gfgen PRIVATE libgfgen)

if(GFGEN_INSTALL)
  include(scripts/cmake/install.cmake)
endif()

if(gfgen_is_top_level)
  foreach(tool search_curve search_formula)
    add_executable(${tool} gen/app/tools/${tool}.c)
    target_link_libraries(${tool} PRIVATE libgfgen)
  endforeach()
  include(scripts/cmake/package.cmake)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
