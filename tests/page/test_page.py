"""Steps through the page of `diskcover explain --html` in Chromium. `make test-page` runs this."""

import json
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[2]
FIVE = (ROOT / "examples/five-points.json").read_text()
VARIANTS = ["disks-cover", "disks-hit", "collinear-cover", "collinear-hit", "lower-cover", "lower-hit"]
ROWS = """() => [...document.querySelectorAll("#tree tr")].slice(1).map(row => ({
    depth: row.querySelectorAll("th i").length,
    cells: [...row.children].map(cell => cell.textContent.trim()),
    marked: [...row.children].map(cell => cell.querySelector("mark") !== null),
}))"""


def diskcover(*arguments, given=None):
    command = [ROOT / "target/debug/diskcover", *arguments]
    ran = subprocess.run(command, input=given, capture_output=True, text=True, check=False)
    assert ran.returncode in (0, 1), ran.stderr
    return ran.stdout


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser, tmp_path):
    """Opens the page of an instance. It must make no request, and show no error or dialog."""
    page = browser.new_page(viewport={"width": 1400, "height": 860}, offline=True)
    path, events = tmp_path / "sweep.html", []
    for event in ["console", "pageerror", "dialog"]:
        page.on(event, lambda what: events.append(what))
    page.on("request", lambda request: request.url == path.as_uri() or events.append(request))

    def open_page(instance):
        explanation = json.loads(diskcover("explain", "-", "--html", path, "--json", given=instance))
        page.goto(path.as_uri())
        return page, explanation

    yield open_page
    page.close()
    assert events == []


def test_the_keys_and_the_slider_step_through_the_sweep(visit):
    page, _ = visit(FIVE)

    def heading_after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return page.inner_text("#heading")

    assert heading_after("ArrowLeft") == "Before the sweep"
    assert heading_after("ArrowRight", "ArrowRight") == "Step i = 2: pᵢ is the point with the index 1 (p2)"
    page.focus("input")
    assert heading_after("ArrowRight").startswith("Step i = 3")
    page.fill("input", "5")
    assert heading_after("ArrowRight").startswith("Step i = 5")
    story = page.inner_text("#story").replace("\xa0", " ")
    assert "q4: 3 + 0 + 5 = 8" in story
    assert "𝓛(σ3) = {q1, q3} are set to 0" in story and "λ(q2) = 8 − 5 = 3" in story
    assert "The optimum is 8" in story
    assert heading_after("ArrowLeft").startswith("Step i = 4")
    assert "The optimum" not in page.inner_text("#story")


def test_the_three_views_stand_side_by_side(visit):
    page, _ = visit(FIVE)
    plane, dual, tree = (page.locator(f"#{name}").bounding_box() for name in ["plane", "dual", "tree"])
    assert plane["x"] + plane["width"] <= dual["x"] and dual["x"] + dual["width"] <= tree["x"]
    assert abs(plane["y"] - tree["y"]) < 20 and plane["height"] > 200


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_lambdas_add_up_to_the_costs_and_each_change_is_marked(visit, variant):
    instance = diskcover(
        "generate", "--variant", variant, "--family", "many-runs", "--size", "40", "--feasible"
    )
    page, explanation = visit(instance)
    assert len(explanation["steps"]) == 40
    for step in explanation["steps"]:
        page.keyboard.press("ArrowRight")
        lambdas, costs, marked = [], {}, set()
        for row in page.evaluate(ROWS):
            name, _, weight, value, _, cost, _ = (cell.split(" → ")[-1] for cell in row["cells"])
            lambdas[row["depth"] :] = [Fraction(value)]
            element = ("point", int(name[3:])) if weight else ("cell", int(name[1:]))
            if weight:
                costs[element[1]] = cost
                assert Fraction(weight) + sum(lambdas) == Fraction(cost)
            for variable, column in [("lambda", 3), ("min_cost", 4), ("list", 6)]:
                if row["marked"][column]:
                    marked.add((variable, *element))
        assert [costs[q] for q in range(40)] == step["costs"]
        assert marked == {(it["variable"], *next(iter(it["of"].items()))) for it in step["changes"]}
        for view in ["#plane", "#dual"]:
            assert page.locator(f"{view} .dot:is(.inside, .winner)").count() == len(step["covering"])
        assert page.locator("#dual .cell").count() == len(step["l1"] + step["l3"] + step["l4"])


def test_names_stay_text(visit):
    name = "</template><img src=x onerror=alert(1)>\"'&amp;</script>"
    instance = {
        "radius": 5,
        "points": [{"x": 0, "y": 1, "name": name}],
        "disks": [{"x": 0, "y": 0, "name": name}],
    }
    page, _ = visit(json.dumps(instance))
    page.keyboard.press("ArrowRight")
    for place in ["#heading", "#story", "#tree"]:
        assert name in page.inner_text(place)
    assert name[:15] in page.text_content("#plane") and page.locator("img").count() == 0


def test_an_infeasible_sweep_ends_at_its_first_infinity(visit):
    page, _ = visit("3 1 2\n0 1\n9 1\n20 1\n0 0 3\n")
    assert page.get_attribute("input", "max") == "2"
    page.fill("input", "2")
    story = page.inner_text("#story")
    assert "δᵢ = ∞" in story and "infeasible" in story and "ResetCost" not in story
