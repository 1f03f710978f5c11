"""gfgen inside the user's own CMake project."""

import json
import shutil

import pytest
from helpers import ROOT, run

PROJECT = """
cmake_minimum_required(VERSION 3.18)
project(theirs {language})
include(CTest)
{taking}
add_executable(example {source})
target_link_libraries(example PRIVATE gfgen::gfgen)
add_custom_target(core ALL COMMAND gfgen generate --field 2^4 -o core)
add_custom_target(manuals)
install(TARGETS example)
"""
FETCH = """
include(FetchContent)
FetchContent_Declare(gfgen GIT_REPOSITORY file://{source} GIT_TAG main)
FetchContent_MakeAvailable(gfgen)
"""


@pytest.mark.full
@pytest.mark.parametrize(
    ("taking", "language", "source"),
    [(FETCH, "CXX", "example.cpp"), ("add_subdirectory({source} gfgen)", "C", "example.c")],
    ids=["FetchContent", "add_subdirectory"],
)
def test_the_library_comes_without_our_tests_and_packaging(tmp_path, taking, language, source):
    ours, theirs, build = tmp_path / "ours", tmp_path / "theirs", tmp_path / "build"
    shutil.copytree(ROOT, ours, ignore=shutil.ignore_patterns("build*", "out", ".*"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in [["init", "-b", "main"], ["add", "."], [*identity, "commit", "-m", "All"]]:
        run("git", *words, cwd=ours)
    theirs.mkdir()
    shutil.copy(ROOT / "docs/examples/library/example.c", theirs / source)
    (theirs / "CMakeLists.txt").write_text(
        PROJECT.format(language=language, source=source, taking=taking.format(source=ours))
    )
    run("cmake", "-S", theirs, "-B", build, "-DCMAKE_BUILD_TYPE=None")
    run("cmake", "--build", build, "--parallel", "2")
    assert json.loads(run(build / "example", tmp_path / "out").stdout)["field"] == "2^8"
    assert (build / "core/gf_mul.v").exists()

    assert "Total Tests: 0" in run("ctest", "-N", cwd=build).stdout
    assert "cmocka_LIBRARY" not in (build / "CMakeCache.txt").read_text()
    assert not list(build.rglob("CPack*.cmake")) and not list(build.rglob("compile_commands.json"))
    run("cmake", "--install", build, "--prefix", tmp_path / "prefix")
    installed = [path.name for path in (tmp_path / "prefix").rglob("*") if path.is_file()]
    assert installed == ["example"]
