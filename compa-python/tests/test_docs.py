import doctest
import re
import subprocess
import sys

import compa
from conftest import ROOT, write


def test_the_manuals_examples_give_what_it_shows() -> None:
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for name, text in re.findall(r"```text file=(\S+)\n(.*?)```", page, re.DOTALL):
        write(name, text)
    examples = doctest.DocTestParser().get_doctest(page.replace("```", ""), {}, "python.md", "docs/python.md", 0)
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS, verbose=False).run(examples)
    assert results.attempted > 0 and results.failed == 0
    assert doctest.testmod(compa, verbose=False).failed == 0


def test_the_packages_readme_runs() -> None:
    (example,) = re.findall(r"```python\n(.*?)```", (ROOT / "compa-python/README.md").read_text("utf-8"), re.DOTALL)
    assert b"virum vir" in subprocess.check_output([sys.executable, "-c", example])


def test_importing_the_package_needs_no_extra() -> None:
    script = "import sys, compa; print({'spacy', 'pandas', 'numpy', 'typing_extensions'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
