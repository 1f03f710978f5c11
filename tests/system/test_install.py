"""Installed copies work with the checkout and the build tree gone."""

import json
import shutil

import pytest
from helpers import ROOT, run

pytestmark = pytest.mark.xdist_group("install")


@pytest.fixture(scope="module")
def prefixes(tmp_path_factory):
    top = tmp_path_factory.mktemp("install")
    source, build = top / "source", top / "source/build"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns("build*", "out", ".*", "tests"))
    # With the layout and the options of scripts/test.sh, ccache has these objects already.
    run("cmake", "-S", source, "-B", build, "-DBUILD_TESTING=OFF", "-DGFGEN_WERROR=ON")
    run("cmake", "--build", build, "--parallel", "2", env={"CCACHE_BASEDIR": str(source)})
    run("cmake", "--install", build, "--prefix", top / "prefix")
    run("cpack", cwd=build)
    [package] = build.glob("*.deb")
    assert "libflint" in run("dpkg-deb", "--field", package, "Depends").stdout
    run("dpkg-deb", "--extract", package, top / "deb")
    shutil.rmtree(source)
    return {"cmake": top / "prefix", "deb": top / "deb/usr"}


@pytest.mark.parametrize("kind", ["cmake", "deb"])
def test_the_program_runs_anywhere(prefixes, tmp_path, kind):
    program = prefixes[kind] / "bin/gfgen"
    run(program, "generate", "--field", "3^4", "--stages", "2", "-o", "out", cwd=tmp_path)
    for command, word in [("sim", "PASS"), ("synth", "multipliers  9"), ("verify", "proved")]:
        assert word in run(program, command, "out", cwd=tmp_path).stdout
    example = run(prefixes[kind] / "libexec/gfgen/gfgen_example", tmp_path / "aes")
    assert json.loads(example.stdout)["field"] == "2^8"


@pytest.mark.parametrize("kind", ["cmake", "deb"])
def test_the_manual_and_the_completion(prefixes, kind):
    share = prefixes[kind] / "share"
    page = run("groff", "-man", "-Tascii", "-P-cbou", "-ww", share / "man/man1/gfgen.1")
    assert page.stderr == "" and "--multiplicities" in page.stdout

    def complete(*words):
        call = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _gfgen'
        path = share / "bash-completion/completions/gfgen"
        return run("bash", "-c", call + '; echo "${COMPREPLY[@]}"', path, *words).stdout.split()

    assert complete("gfgen", "s") == ["sim", "synth"]
    assert complete("gfgen", "generate", "--s") == ["--stages", "--shares"]
    assert complete("gfgen", "synth", "--target", "l") == ["lut4", "lut6"]
    assert complete("gfgen", "generate", "--target", "x") == ["xilinx"]
    assert complete("gfgen", "mul", "--field", "gh") == ["ghash"]
    assert complete("gfgen", "plan", "--field", "=", "sect239") == ["sect239k1"]


@pytest.mark.parametrize("kind", ["cmake", "deb"])
def test_a_program_builds_against_the_package(prefixes, tmp_path, kind):
    source = prefixes[kind] / "share/doc/gfgen/docs/examples/library"
    run("cmake", "-S", source, "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefixes[kind]}")
    run("cmake", "--build", tmp_path)
    assert json.loads(run(tmp_path / "example", tmp_path / "out").stdout)["optimize"] == "area"


@pytest.mark.parametrize("kind", ["cmake", "deb"])
def test_the_generator_finds_the_installed_program(prefixes, tmp_path, kind):
    share = prefixes[kind] / "share"
    example = share / "doc/gfgen/docs/examples/fusesoc"
    roots = ["--cores-root", share / "gfgen/fusesoc", "--cores-root", example]
    env = {"GFGEN": "", "XDG_CACHE_HOME": str(tmp_path)}
    done = run("fusesoc", *roots, "run", "--target=sim", "product", cwd=tmp_path, env=env)
    assert "57 * 83 = c1" in done.stdout
