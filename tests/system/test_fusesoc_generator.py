"""A user's own core file asks for a multiplier by its options."""

import shutil

import pytest
from helpers import GFGEN, ROOT, edit, run


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(ROOT / "docs/examples/fusesoc", tmp_path / "my project")


def fusesoc(project, *parameters, env=None, status=0, flags=()):
    """Runs the example with more lines of parameters. Returns all that it printed."""
    lines = "".join(f"      {line}\n" for line in parameters)
    edit(project / "product.core", "      name: aes_mul\n", lambda found: found[0] + lines)
    roots = ["--cores-root", ROOT / "scripts/fusesoc", "--cores-root", project]
    env = {"GFGEN": GFGEN, "XDG_CACHE_HOME": str(project.parent / "cache"), **(env or {})}
    command = ["fusesoc", *roots, "run", *flags, "--target=sim", "product"]
    done = run(*command, cwd=project.parent, env=env, status=status)
    return done.stdout + done.stderr


def test_the_example(project):
    assert "57 * 83 = c1" in fusesoc(project)


@pytest.mark.parametrize("modulus", ["0x11d", "[8, 4, 3, 2, 0]", "x^8 + x^4 + x^3 + x^2 + 1"])
def test_yaml_does_not_change_a_modulus(project, modulus):
    edit(project / "product.core", "field: aes", "field: 2^8")
    assert "57 * 83 = 31" in fusesoc(project, f"modulus: {modulus}", "addend: false")


def test_a_basis_file_is_beside_the_core_that_names_it(project):
    (project / "basis.txt").write_text("".join(f"{1 << i:x}\n" for i in range(8)))
    assert "57 * 83 = c1" in fusesoc(project, "basis: basis.txt", "bit_order: lsb")


def test_a_prepared_core_brings_both_files(project):
    edit(project / "product_tb.v", r"\.b\(8'h83\), \.c\(c\)\);", ".b(p), .c(c));")
    prepare = "wire [63:0] p; aes_mul_prepare u (.b(8'h83), .prepared(p)); wire [7:0] c;"
    edit(project / "product_tb.v", r"wire \[7:0\] c;", prepare)
    assert "57 * 83 = c1" in fusesoc(project, "prepared: true", "algorithm: karatsuba")
    [design] = (project.parent / "build").glob("**/src/*/aes_mul.v")
    assert "--prepared" in design.read_text()


@pytest.mark.parametrize(
    ("parameter", "complaint"),
    [
        ("digits: 2", "unknown option --digits"),
        ("constant: 0x1b", "in quotes"),
        ("output: here", "not a parameter"),
        ("target:", "needs a text"),
    ],
)
def test_a_bad_parameter_stops_the_build(project, parameter, complaint):
    assert complaint in fusesoc(project, parameter, status=1)


def test_a_missing_program_is_named(project):
    assert "name it in GFGEN" in fusesoc(project, env={"GFGEN": "nowhere"}, status=1)


def add_core(project, parameters):
    second = f"  second: {{generator: gfgen, parameters: {{{parameters}}}}}\n"
    edit(project / "product.core", "generate:\n", r"\g<0>" + second)
    edit(project / "product.core", r"generate: \[", r"\g<0>second, ")


def test_two_different_cores_cannot_share_a_name(project):
    add_core(project, "field: 2^4, name: aes_mul")
    assert "`name:`" in fusesoc(project, status=1)
    edit(project / "product.core", "2\\^4, name: aes_mul", "2^4, name: other")
    assert "57 * 83 = c1" in fusesoc(project)


def test_two_equal_cores_are_left_to_the_tool(project):
    add_core(project, "field: aes, name: aes_mul, optimize: area, stages: 2, handshake: enable")
    assert "`name:`" not in fusesoc(project, flags=["--setup"])
