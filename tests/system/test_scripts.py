"""The checks that guard the source tree and its output."""

import pytest
from helpers import GFGEN, ROOT, run, script


@pytest.mark.parametrize(
    ("file", "line", "complaint"),
    [
        ("high/b.c", '#include "low/a.h"', None),
        ("low/b.c", '#include "high/a.h"', "low may not use high"),
        ("low/b.c", " # include <high/a.h>", "low may not use high"),
        ("low/b.h", '#include "low/../high/a.h"', "FOLDER/FILE.h"),
        ("low/b.c", '#include "a.h"', "FOLDER/FILE.h"),
        ("low/b.c", '#include "low/a.h"', "loop"),
        ("low/c.c", '#include "low/a.h"', None),
        ("low/room/b.c", '#include "low/a.h"', None),
        ("low/b.c", '#include "low/room/a.h"', "low may not use low/room"),
        ("stray/b.c", "int b;", "not in folders.txt"),
    ],
)
def test_the_order_of_the_folders(tmp_path, file, line, complaint):
    (tmp_path / "folders.txt").write_text("# A comment\nlow\nlow/room\nhigh\n< low/a low/c\n")
    (tmp_path / file).parent.mkdir(parents=True)
    (tmp_path / "low").mkdir(exist_ok=True)
    (tmp_path / "low/a.c").write_text('#include "low/b.h"\n#include "low/c.h"\n')
    (tmp_path / file).write_text(f"#include <stdio.h>\n{line}\n")
    done = run(ROOT / "scripts/check_folders.sh", tmp_path, status=1 if complaint else 0)
    assert (complaint or "") in done.stderr


@pytest.mark.parametrize(("callee", "status"), [("gfg_a", 1), ("gfg_c", 0)])
def test_a_shared_header_hides_no_circle(tmp_path, callee, status):
    (tmp_path / "folders.txt").write_text("low\n")
    (tmp_path / "low").mkdir()
    for name, calls in [("a", "gfg_b"), ("b", callee), ("c", "abs")]:
        body = f"int gfg_{name}(int x) {{\n    return {calls}(x);\n}}\n"
        (tmp_path / f"low/{name}.c").write_text(f'#include "low/all.h"\n{body}')
    run(ROOT / "scripts/check_folders.sh", tmp_path, status=status)


@pytest.mark.parametrize(
    ("second", "designs", "status"),
    [
        ('{gfgen} "$@"', "# A comment\n2^3\n3^2 --stages 1\n", 0),
        ('{gfgen} "$@"; for last; do :; done; echo >>"$last/gf_mul.v"', "2^3\n", 1),
        ('{gfgen} "$@"; echo more', "2^3\n", 1),
        ('{gfgen} "$@"', "6^3\n", 1),
        ('{gfgen} "$@"', "", 1),
    ],
    ids=["same", "a file differs", "the summary differs", "both fail", "nothing to compare"],
)
def test_the_comparison_of_two_programs(tmp_path, second, designs, status):
    other = script(tmp_path / "other", second.format(gfgen=GFGEN))
    run(ROOT / "scripts/compare_programs.sh", GFGEN, other, input=designs, status=status)
