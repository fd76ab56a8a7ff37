"""Threads, forks, signals and the command. The time-outs here only end a hang."""

import importlib.metadata
import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = str(Path(sys.executable).with_name("diskcover"))
# Large enough for every parallel path, and for `direct` to take hours.
PRELUDE = """
import os, sys, threading, time
import diskcover, diskcover.testing
size = 200_000
large = diskcover.Instance.disks([(i, 1) for i in range(size)], [(i, -1) for i in range(size)], 2)
def threads():
    return len(os.listdir("/proc/self/task"))
def wait_for_one_thread():
    while threads() > 1:
        time.sleep(0.01)
"""


def python(code):
    run = subprocess.run(
        [sys.executable, "-c", PRELUDE + code], capture_output=True, timeout=120, check=False
    )
    assert (run.returncode, run.stderr) == (0, b"")
    return run.stdout.decode().split()


def test_no_thread_outlives_its_work_so_a_fork_can_solve():
    code = """
import multiprocessing, pickle
def work(instance):
    solution = diskcover.solve(instance, "pushdown", trace=True)
    assert diskcover.check(instance, solution.weight, solution.selected, trace=solution.trace) is None
    assert diskcover.check(instance, None) and solution.to_svg()
    diskcover.testing.assert_solver(diskcover.solve, cases=3, max_size=20_000)
    return diskcover.solve(instance).weight
print(work(pickle.loads(pickle.dumps(large))))
wait_for_one_thread()
with multiprocessing.get_context("fork").Pool(2) as pool:
    print(*pool.map(work, [large, large]))
"""
    assert python(code) == ["200000"] * 3


def test_with_no_room_for_a_thread_the_caller_does_the_work_and_can_be_interrupted():
    code = """
import resource, signal
wait_for_one_thread()
limits = resource.getrlimit(resource.RLIMIT_AS)
resource.setrlimit(resource.RLIMIT_AS, (380 << 20, limits[1]))
def solver(instance):
    assert threads() == 1
    return diskcover.solve(instance)
diskcover.testing.assert_solver(solver, cases=20)
print(diskcover.solve(large, "pushdown").weight)
try:
    diskcover.testing.assert_solver(lambda instance: sys.exit(), cases=20)
except (SystemExit, AssertionError):
    print("raised")
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.alarm(1)
try:
    diskcover.solve(diskcover.Instance.disks(large.points[:50_000], large.centres[:50_000], 2), "direct")
except KeyboardInterrupt:
    resource.setrlimit(resource.RLIMIT_AS, limits)
    print(diskcover.solve(large).weight)
"""
    assert python(code) == ["200000", "raised", "200000"]


def test_a_solve_releases_the_gil_and_ctrl_c_ends_its_work():
    code = """
def interrupt():
    while threads() < 3:
        time.sleep(0.01)
    os.kill(os.getpid(), 2)
wait_for_one_thread()
threading.Thread(target=interrupt).start()
try:
    diskcover.solve(large, "direct")
except KeyboardInterrupt:
    wait_for_one_thread()
    print(diskcover.solve(large).weight)
"""
    assert python(code) == ["200000"]


@pytest.mark.parametrize("body", ["return diskcover.solve(instance)", "while True: pass", "time.sleep(1e4)"])
def test_ctrl_c_ends_a_campaign(body):
    code = f"""
timer = threading.Timer(0.2, os.kill, (os.getpid(), 2))
def solver(instance):
    if timer.ident is None:
        timer.start()
    {body}
try:
    diskcover.testing.assert_solver(solver, cases=10**9, timeout=None)
except KeyboardInterrupt:
    wait_for_one_thread()
    print("interrupted")
"""
    assert python(code) == ["interrupted"]


def test_the_optional_packages_are_not_imported():
    code = "print(diskcover.solve(large).weight, *{'numpy', 'pandas', 'hypothesis'} & set(sys.modules))"
    assert python(code) == ["200000"]


def command(*arguments, **options):
    return subprocess.run([COMMAND, *map(str, arguments)], capture_output=True, check=False, **options)


def test_the_command_keeps_its_output_and_exit_codes(root):
    assert (
        json.loads(command("solve", root / "examples/disks-cover.json", "--json").stdout)["weight"] == "13/2"
    )
    assert command("solve", "-", input=b"1 1 1\n9 9\n0 0 1\n").returncode == 1
    assert command("solve", "absent.json").returncode == command("--odd").returncode == 2
    assert command("--version").stdout.decode().split() == [
        "diskcover",
        importlib.metadata.version("diskcover"),
    ]


def test_bench_finds_the_command_to_compare_with():
    run = command(
        "bench",
        "--json",
        "--family=dense",
        "--min-size=64",
        "--max-size=64",
        "--",
        COMMAND,
        "solve",
        "-",
        "--json",
    )
    assert run.returncode == 0, run.stderr


def test_ctrl_c_ends_the_command():
    with subprocess.Popen([COMMAND, "solve", "-"], stdin=subprocess.PIPE) as process:
        # More than a pipe holds, so the command has started to read when this returns.
        process.stdin.write(b" " * 1_000_000)
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        assert process.wait(timeout=120) == -signal.SIGINT


def test_the_wheel_has_its_notices_and_its_types(root):
    files = {path.name: path for path in importlib.metadata.files("diskcover")}
    assert {"py.typed", "_native.pyi", "_native.abi3.so"} <= set(files)
    assert all(name in files["NOTICE"].read_text() for name in ["GMP", "rug", "Lesser General Public"])
    assert "LESSER GENERAL PUBLIC LICENSE" in files["LICENSE-LGPL.md"].read_text()
    assert "GNU GENERAL PUBLIC LICENSE" in files["LICENSE-GPL.md"].read_text()
    for name in ["LICENSE-MIT", "LICENSE-APACHE"]:
        assert files[name].read_text() == (root / name).read_text()
    assert any(path.parent.name == "sboms" for path in files.values())


def test_the_module_does_not_call_the_systems_hypot_which_needs_a_newer_glibc():
    from diskcover import _native

    module = Path(_native.__file__).read_bytes()
    assert b"\0malloc\0" in module
    assert b"\0hypot\0" not in module and b"\0hypotf\0" not in module
