# Defines gfgen::dependencies. The installed CMake package reads this file too.
# FLINT 2.9 has no pkg-config file, so each library is found by its header and its name.
if(TARGET gfgen::dependencies)
  return()
endif()

add_library(gfgen::dependencies INTERFACE IMPORTED)
function(gfgen_depend name header package)
  find_path(${name}_INCLUDE_DIR ${header})
  find_library(${name}_LIBRARY ${name})
  if(NOT ${name}_INCLUDE_DIR OR NOT ${name}_LIBRARY)
    message(FATAL_ERROR "${name} is missing. On Debian: sudo apt-get install ${package}")
  endif()
  target_include_directories(gfgen::dependencies INTERFACE ${${name}_INCLUDE_DIR})
  target_link_libraries(gfgen::dependencies INTERFACE ${${name}_LIBRARY})
endfunction()

gfgen_depend(flint flint/flint.h libflint-dev)
gfgen_depend(gmp gmp.h libflint-dev)
gfgen_depend(jansson jansson.h libjansson-dev)
target_link_libraries(gfgen::dependencies INTERFACE m)
