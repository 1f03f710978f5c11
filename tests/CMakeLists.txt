find_library(cmocka_LIBRARY cmocka REQUIRED)

file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
add_library(test_support STATIC unit/support.c)
target_link_libraries(test_support PUBLIC libgfgen ${cmocka_LIBRARY})
foreach(source IN LISTS unit_tests)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# Only Clang has libFuzzer. Other compilers still check the source.
add_library(fuzz_target OBJECT fuzz/fuzz_parsers.c)
target_link_libraries(fuzz_target PUBLIC libgfgen)
if(GFGEN_SANITIZE MATCHES "fuzzer-no-link")
  add_executable(fuzz_parsers)
  target_link_libraries(fuzz_parsers PRIVATE fuzz_target)
  target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
endif()

# For scripts/races.sh.
add_executable(racy EXCLUDE_FROM_ALL races/racy.c)
target_link_libraries(racy PRIVATE libgfgen)
