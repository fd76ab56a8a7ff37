"""The tester passes right solvers, and catches wrong ones of each kind."""

import itertools
import json
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import hypothesis
import pytest

import diskcover
from diskcover.testing import IncompleteWarning, SolverError, assert_solver, instances


def right(instance):
    return diskcover.solve(instance).weight


def items(instance):
    return len(instance.points) + len(instance.centres) + len(instance.coefficients)


def failure(*arguments, **options):
    with pytest.raises(SolverError) as caught:
        assert_solver(*arguments, **options)
    return caught.value


def pasted(error):
    start = str(error).index("instance = ")
    names = {"diskcover": diskcover}
    exec(str(error)[start:].split("\n\n")[0], names)  # noqa: S102
    return names["instance"]


def from_the_rows(instance, is_closed=True):
    """Solve any variant by search, from what the instance gives back."""
    if instance.kind == "disks":
        disks = list(zip(instance.centres, instance.radii))
        gaps = [[r * r - (x - u) ** 2 - (y - v) ** 2 for (u, v), r in disks] for x, y in instance.points]
    else:
        gaps = [[c - a * x - b * y for a, b, c in instance.coefficients] for x, y in instance.points]
    if instance.problem == "hit":
        gaps = [[row[region] for row in gaps] for region in range(items(instance) - len(gaps))]
    demands = [{i for i, gap in enumerate(row) if gap > 0 or (is_closed and gap == 0)} for row in gaps]

    def best(selected):
        missed = next((demand for demand in demands if not demand & set(selected)), None)
        if missed is None:
            return sum(instance.weights[i] for i in selected), selected
        return min(best([*selected, i]) for i in missed)

    return best([]) if all(demands) else None


def test_a_right_solver_passes_and_one_with_open_regions_is_shrunk(variant):
    assert assert_solver(from_the_rows, variant, 300, max_size=6, rationals=True).passed == 300
    error = failure(lambda instance: from_the_rows(instance, is_closed=False), variant, max_size=6)
    assert pasted(error) == error.instance and items(error.instance) <= 3
    assert error.expected.weight == from_the_rows(error.instance)[0]
    assert f"A right answer: weight {error.expected.weight}" in str(error)
    assert str(error.rejection) in str(error)


def test_the_cases_are_those_of_the_command(tmp_path):
    seen, log = [], tmp_path / "log"
    options = {"seed": 5, "cases": 12, "max_size": 30, "min_size": 2, "max_coordinate": 900, "max_weight": 7}
    switches = ["positive_weights", "general_position", "feasible", "non_empty", "rationals"]
    assert_solver(
        lambda instance: seen.append(instance) or right(instance),
        "collinear-hit",
        shard=(2, 3),
        family=["ties", "nested"],
        **options,
        **dict.fromkeys(switches, True),
    )
    flags = [f"--{name}={value}".replace("_", "-") for name, value in options.items()]
    flags += [f"--{name}".replace("_", "-") for name in switches]
    flags += ["--variant=collinear-hit", "--shard=2/3", "--family=ties,nested", "--jobs=1", "--json"]
    log.mkdir()
    solver = f"tee {log}/$(ls {log} | wc -l) | {sys.executable} -m diskcover solve - --json; true"
    command = [sys.executable, "-m", "diskcover", "stress", *flags, "--", "sh", "-c", solver]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert json.loads(run.stdout)["passed"] == len(seen) == 4
    assert [diskcover.read(path) for path in sorted(log.iterdir())] == seen


def test_an_exception_is_a_failure_with_its_traceback():
    def divides(instance):
        return right(instance) if 1 // (len(instance.points) < 3) else None

    error = failure(divides)
    assert (error.rejection.verdict, len(error.instance.points), items(error.instance)) == ("crash", 3, 3)
    assert "in divides" in str(error) and "ZeroDivisionError" in str(error) and "_alarm" not in str(error)
    assert isinstance(error.__cause__, ZeroDivisionError)
    assert failure(lambda _: sys.exit(0)).rejection.verdict == "crash"


@pytest.mark.parametrize(
    "change, verdict",
    [
        (lambda weight, selected: None, "wrong-feasibility"),
        (lambda weight, selected: weight + Fraction(1, 10**30), "weight-too-high"),
        (lambda weight, selected: (weight, selected[1:]), "not-a-cover"),
        (lambda weight, selected: (weight, selected * 2), "bad-selection"),
        (lambda weight, selected: (weight, [-1]), "unreadable-output"),
        (lambda weight, selected: (weight, selected, "more"), "unreadable-output"),
        (lambda weight, selected: (selected, weight), "unreadable-output"),
        (lambda weight, selected: float("inf"), "unreadable-output"),
        (lambda weight, selected: (weight, (1 // 0 for _ in range(1))), "crash"),
    ],
)
def test_each_kind_of_wrong_answer_is_caught(change, verdict):
    def solver(instance):
        solution = diskcover.solve(instance)
        return change(solution.weight, solution.selected)

    assert failure(solver, feasible=True, non_empty=True, max_size=20).rejection.verdict == verdict


def test_a_solver_that_hangs_is_stopped_and_other_alarms_survive():
    def hangs(instance):
        while True:
            pass

    signal.setitimer(signal.ITIMER_REAL, 1_000)
    try:
        error = failure(hangs, timeout=0.02, max_size=2, shrink=False)
    finally:
        time_left, _ = signal.setitimer(signal.ITIMER_REAL, 0)
    assert error.rejection.verdict == "time-out" and "in hangs" in str(error)
    assert 0 < time_left < 1_000 and signal.getsignal(signal.SIGALRM) == signal.SIG_DFL


def test_off_the_main_thread_a_late_answer_is_a_time_out():
    def late(instance):
        time.sleep(0.02)
        return right(instance)

    with ThreadPoolExecutor() as pool:
        error = pool.submit(failure, late, timeout=0.01, max_size=2, shrink=False).result()
    assert error.rejection.verdict == "time-out"


def test_the_time_limit_ends_a_run_and_a_run_that_tested_nothing_is_no_pass():
    def hangs_later(instance):
        time.sleep(1_000 if next(calls) else 0)
        return right(instance)

    calls = itertools.count()
    with pytest.warns(IncompleteWarning, match="only 1 cases passed.*stopped in case"):
        report = assert_solver(hangs_later, max_size=5, non_empty=True, time_limit=2)
    assert report.out_of_time and report.passed == 1
    with pytest.raises(ValueError, match="a pass would mean nothing"):
        assert_solver(lambda _: time.sleep(1_000), time_limit=0.1)


def test_a_thorough_run_climbs_and_does_not_count_what_is_too_slow():
    assert assert_solver(right, cases=5, thorough=True, max_size=4_097).largest == (4_097, 4_097)

    def slow(instance):
        time.sleep(1_000 if len(instance.points) > 3_000 else 0)
        return right(instance)

    with pytest.warns(IncompleteWarning, match="took over the time-out"):
        report = assert_solver(slow, cases=5, thorough=True, timeout=1)
    assert (report.climb_stopped_at, len(report.too_slow)) == (4_097, 6)
    assert report.largest[0] <= 3_000


def test_a_flaky_solver_is_called_so():
    answers = iter([-1])
    error = failure(lambda instance: next(answers, right(instance)), max_size=9)
    assert not error.repeats and "flaky" in str(error)


def test_keeping_going_reports_each_verdict():
    error = failure(lambda instance: 1 // len(instance.points) - 5, cases=100, max_size=5, keep_going=True)
    assert "ZeroDivisionError" in str(error) and "weight too low" in str(error) and "100 failed" in str(error)


def test_a_failure_joins_the_corpus_and_is_run_first(tmp_path):
    def wrong(instance):
        return -1 if len(instance.points) == 2 else right(instance)

    first = failure(wrong, "lower-hit", max_size=9, corpus=tmp_path / "new")
    (stored,) = (tmp_path / "new").iterdir()
    assert diskcover.read(stored) == first.instance
    for corpus in (tmp_path / "new", [first.instance]):
        assert "of the corpus" in str(failure(wrong, "lower-hit", corpus=corpus))
        assert assert_solver(right, "lower-hit", cases=3, corpus=corpus).replayed == 1
    assert list((tmp_path / "new").iterdir()) == [stored]
    assert assert_solver(right, "disks-cover", cases=3, corpus=tmp_path / "new").replayed == 0
    with pytest.raises(ValueError, match="corpus, row 0"):
        assert_solver(right, "disks-cover", corpus=[first.instance])


def test_the_message_says_how_to_run_the_case_again():
    def wrong(instance):
        return -1 if len(instance.points) == 2 else right(instance)

    error = failure(wrong, max_size=9, shrink=False)
    case = int(str(error).split("add case=")[1].rstrip("."))
    assert failure(wrong, max_size=9, shrink=False, case=case).instance == error.instance


@pytest.mark.parametrize(
    "options",
    [
        {"variant": "disks"},
        {"family": "odd"},
        {"family": []},
        {"cases": 0},
        {"cases": -1},
        {"seed": 2**64},
        {"max_size": 10**12},
        {"max_coordinate": 0},
        {"shard": (3, 2)},
        {"timeout": 0},
        {"time_limit": float("nan")},
    ],
)
def test_settings_that_test_nothing_are_refused(options):
    with pytest.raises(ValueError):
        assert_solver(right, **options)


def test_hypothesis_gets_cases_of_the_variant_within_the_limits(variant):
    drawn = []

    @hypothesis.given(instances(variant))
    def draw(instance):
        drawn.append(instance)

    draw()
    assert assert_solver(right, variant, cases=1, corpus=drawn).replayed == len(drawn)
    assert len(set(drawn)) > 50 and max(map(items, drawn)) > 20


def test_hypothesis_shows_a_failing_instance_as_python():
    @hypothesis.given(instances("lower-cover"))
    def fails(instance):
        raise KeyError

    with pytest.raises(KeyError) as caught:
        fails()
    assert "instance=diskcover.Instance.halfplanes(" in "".join(caught.value.__notes__)


def test_hypothesis_finds_and_shrinks_a_bug():
    def is_wrong(instance):
        return items(instance) < 16 and (from_the_rows(instance, is_closed=False) or [None])[0] != right(
            instance
        )

    assert items(hypothesis.find(instances("disks-cover"), is_wrong)) <= 6
    with pytest.raises(ValueError, match="no variant"):
        instances("disks")


def digits(instance):
    return sum(letter.isdigit() for letter in instance.to_python())


def test_hypothesis_keeps_the_limits_of_assert_solver(variant):
    limits = {"min_size": 2, "max_size": 9, "max_coordinate": 500, "max_weight": 7}
    limits.update(positive_weights=True, general_position=True, feasible=True)
    drawn = []
    hypothesis.given(instances(variant, **limits))(lambda instance: drawn.append(instance))()
    assert assert_solver(right, variant, cases=1, corpus=drawn, **limits).replayed == len(drawn) > 50
    assert all(2 <= len(instance.points) <= 9 for instance in drawn)
    with pytest.raises(TypeError, match="seed"):
        instances(variant, seed=1)
    with pytest.raises(ValueError, match="least size"):
        instances(variant, min_size=5, max_size=4)


@pytest.mark.parametrize(
    "wrong",
    [
        lambda instance: (from_the_rows(instance, is_closed=False) or [None])[0],
        lambda instance: (
            right(instance) and max(instance.weights[i] for i in diskcover.solve(instance).selected)
        ),
        lambda instance: right(instance.with_conditions(exclude=range(3, len(instance.weights)))),
    ],
)
@pytest.mark.parametrize("name", ["disks-cover", "lower-hit"])
def test_hypothesis_shrinks_about_as_far_as_assert_solver(wrong, name):
    ours = failure(wrong, name, max_size=9).instance
    settings = hypothesis.settings(max_examples=2000)
    theirs = hypothesis.find(
        instances(name, max_size=9), lambda it: wrong(it) != right(it), settings=settings
    )
    assert items(theirs) <= items(ours) + 2, (ours, theirs)
    # A halfplane's three numbers must fall together, which Hypothesis does not always find.
    assert digits(theirs) <= (2 if name == "disks-cover" else 5) * digits(ours), (ours, theirs)


def test_any_exception_of_the_solver_is_shrunk_and_keeps_its_type():
    class Panic(BaseException):
        pass

    for exception in [pytest.fail.Exception, Panic, KeyError]:

        def solver(instance, exception=exception):
            if len(instance.points) >= 3 and len(instance.centres) >= 3:
                raise exception("the first bug")
            # A second bug, on which a smaller case would end.
            max(instance.weights)
            return right(instance)

        error = failure(solver, case=0, max_size=9)
        assert type(error.__cause__) is exception and items(error.instance) == 6


def test_signals_and_skips_end_the_run():
    def handler(*_):
        pytest.fail("as pytest-timeout does")

    before = signal.signal(signal.SIGUSR1, handler)
    try:
        with pytest.raises(pytest.fail.Exception):
            assert_solver(lambda _: signal.raise_signal(signal.SIGUSR1))
    finally:
        signal.signal(signal.SIGUSR1, before)
    with pytest.raises(pytest.skip.Exception):
        assert_solver(lambda _: pytest.skip("not today"))


def test_a_rounded_sum_is_named_and_a_selection_alone_is_taken():
    places = [(0, 0), (20, 0)]
    instance = diskcover.Instance.disks(places, places, 5, weights=[0.1, 0.2])
    explanation = diskcover.check(instance, 0.1 + 0.2, [0, 1]).explanation
    assert "is optimal" in explanation and "rounded" in explanation
    assert "rounded" not in diskcover.check(instance, 1, [0, 1]).explanation
    assert diskcover.check(instance, selected=iter([0, 1])) is None
    assert diskcover.check(instance, selected=[0]).verdict == "not-a-cover"
    assert diskcover.check(instance, selected=[0, 1, 2]).verdict == "bad-selection"
    with pytest.raises(TypeError):
        diskcover.check(instance)
