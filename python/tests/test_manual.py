"""The examples of the manual and of the docstrings run, and print what they show."""

import doctest
import inspect
import re

import pytest

import diskcover
import diskcover.testing


def run_examples(text, names, place):
    test = doctest.DocTestParser().get_doctest(text, {}, place, place, 0)
    test.globs = names
    failed, attempted = doctest.DocTestRunner().run(test, clear_globs=False)
    assert failed == 0
    return attempted


@pytest.mark.parametrize(
    "page", ["docs/python.md", "docs/questions.md", "docs/sets.md", "python/DESCRIPTION.md"]
)
def test_a_page_shows_real_output(page, root, monkeypatch):
    monkeypatch.chdir(root)
    names, count = {"__name__": "manual"}, 0
    for language, block in re.findall(r"```(pycon|python)\n(.*?)```", (root / page).read_text(), re.DOTALL):
        if language == "pycon":
            # A page shows an empty line as it is.
            count += run_examples(block.replace("\n\n", "\n<BLANKLINE>\n"), names, page)
        else:
            exec(block, names)  # noqa: S102
            names[re.search(r"def (test_\w+)", block)[1]]()
    assert count >= 3


def test_each_public_name_has_a_docstring_whose_examples_run(root, monkeypatch):
    monkeypatch.chdir(root)
    public = [diskcover, diskcover.testing]
    public += [getattr(module, name) for module in public for name in module.__all__]
    for kind in (diskcover.Instance, diskcover.SetSystem):
        public += [getattr(kind, name) for name in dir(kind) if name[0] != "_"]
    names = {**vars(diskcover), **vars(diskcover.testing)}
    assert all(inspect.getdoc(item) for item in public)
    assert sum(run_examples(inspect.getdoc(item), dict(names), str(item)) for item in public) > 20
