"""The file of the test bench's +vectors option."""

import pytest
from helpers import generate, run

FIRST, SECOND = "57 83 c1", "1 fe FE"


@pytest.fixture(scope="module", params=["", "--stages 3", "--shares 2"])
def bench(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("bench")
    generate(folder, f"aes {request.param}")
    run("iverilog", "-g2005", "-o", "bench", "gf_mul_tb.v", "gf_mul.v", cwd=folder)

    def check(content, status):
        (folder / "vectors").write_bytes(content if type(content) is bytes else content.encode())
        return run("vvp", "-n", "bench", "+vectors=vectors", cwd=folder, status=status).stdout

    return check


def test_files_as_people_save_them(bench):
    text = f"# é\n{FIRST}\n{SECOND}\n"
    for content in [
        f"{FIRST}\n{SECOND}",
        f"\n\n{FIRST}  \n \t\n{SECOND}\n\n",
        f"// a b c\n{FIRST} // 1 2 3\n# 4 5 6\n{SECOND}#",
        f"/* 1 2 3\n * 4 5 6 **/ {FIRST}\n1 /*/ 7 */ fe fe",
        "0x57,0X83,0xc1\n0001;\tf_e; fe\n",
        '"57","83","c1"\n"1","fe","fe"\n',
        text.replace("\n", "\r\n"),
        text.replace("\n", "\r"),
        *(("\ufeff" + text).encode(code) for code in ["utf-8", "utf-16-le", "utf-16-be"]),
    ]:
        assert bench(content, 0) == "PASS: 2 products\n", content


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_bad_line_fails_and_is_named(bench, newline):
    for line, cause in [
        ("57 83", "three numbers"),
        ("57 83 c1 0", "three numbers"),
        ("57 8g c1", "not a hexadecimal"),
        ("57 83 xx", "not a hexadecimal"),
        ("57 83 cz", "not a hexadecimal"),
        ("57 83 0x", "not a hexadecimal"),
        ("-1 1 ff", "not a hexadecimal"),
        ("57 * 83 = c1", "not a hexadecimal"),
        ("57 / 83 c1", "not a hexadecimal"),
        ("\0", "not a hexadecimal"),
        ("157 83 c1", "wider"),
        ("57 83 100000000c1", "wider"),
    ]:
        output = bench(newline.join([FIRST, "", "# note", line, SECOND]), 1)
        assert output.startswith("FAIL: line 4 ") and cause in output and "PASS" not in output, line


def test_a_file_that_checks_nothing_fails(bench):
    assert "no vectors" in bench("# only this\n", 1)
    assert "inside a comment" in bench(f"{FIRST}\n/* {SECOND}\n", 1)


def test_a_wrong_product_after_a_comment_is_reached(bench):
    assert "expected=c2" in bench(f"{FIRST}\n// next\n57 83 c2", 1)
