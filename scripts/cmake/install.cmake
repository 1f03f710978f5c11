# What cmake --install and the Debian package hold.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gfgen)
write_basic_package_version_file(gfgenConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

add_executable(gfgen_example docs/examples/library/example.c)
target_link_libraries(gfgen_example PRIVATE libgfgen)

add_custom_command(
  OUTPUT gfgen.1 gfgen.bash
  COMMAND gfgen --man-page > gfgen.1
  COMMAND gfgen --bash-completion > gfgen.bash
  DEPENDS gfgen)
add_custom_target(gfgen_manuals ALL DEPENDS gfgen.1 gfgen.bash)

# A FLINT outside the system's folders must still be found after installing.
set_target_properties(gfgen gfgen_example PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS gfgen)
install(TARGETS gfgen_example DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/gfgen)
install(TARGETS libgfgen EXPORT gfgenTargets)
install(EXPORT gfgenTargets NAMESPACE gfgen:: DESTINATION ${package_folder})
install(FILES scripts/cmake/gfgenConfig.cmake scripts/cmake/dependencies.cmake
              ${PROJECT_BINARY_DIR}/gfgenConfigVersion.cmake DESTINATION ${package_folder})
install(FILES gen/app/api/gfgen.h TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/gfgen.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/gfgen.bash RENAME gfgen
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES scripts/fusesoc/gfgen.core scripts/fusesoc/generate.py
        DESTINATION ${CMAKE_INSTALL_DATADIR}/gfgen/fusesoc)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN __pycache__ EXCLUDE)
