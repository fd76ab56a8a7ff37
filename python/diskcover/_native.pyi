"""The types of the module that is compiled from `python/src`."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypedDict, final, type_check_only

from typing_extensions import Self, TypeAlias

from ._files import Table
from ._frames import Frame
from ._instance import Exact
from ._tables import Items

__all__ = [
    "VERSION",
    "Answer",
    "Campaign",
    "Column",
    "Instance",
    "InternalError",
    "SetSystem",
    "UnsupportedError",
    "check",
    "curve",
    "explain",
    "frame_columns",
    "judge_frames",
    "picture",
    "read",
    "read_point",
    "read_tables",
    "run_command",
    "sensitivity",
    "solve",
    "solve_ilp",
]

_Rejection: TypeAlias = tuple[str, str, int | None]
_WithRemarks: TypeAlias = tuple[Instance, list[tuple[bool, str]]]

VERSION: str

class UnsupportedError(ValueError): ...
class InternalError(RuntimeError): ...

@final
class Column:
    @staticmethod
    def of_objects(objects: Sequence[object], place: str) -> Column: ...
    @staticmethod
    def of_integers(bytes: bytes) -> Column: ...
    @staticmethod
    def of_floats(bytes: bytes, place: str) -> Column: ...
    def __len__(self) -> int: ...

@final
class Instance:
    @staticmethod
    def disks(problem: str, points: Items, centres: Items, radius: object, is_squared: bool) -> Instance: ...
    @staticmethod
    def halfplanes(problem: str, points: Items, halfplanes: Items) -> Instance: ...
    def with_conditions(
        self, required: Sequence[int], excluded: Sequence[int], skips_unreachable: bool
    ) -> Instance: ...
    def conditions(self) -> tuple[list[int], list[int], bool]: ...
    def candidate_named(self, name: str) -> int: ...
    def problem(self) -> str: ...
    def has_halfplanes(self) -> bool: ...
    def counts(self) -> tuple[int, int]: ...
    def points(self) -> list[tuple[Exact, Exact]]: ...
    def centres(self) -> list[tuple[Exact, Exact]]: ...
    def coefficients(self) -> list[tuple[Exact, Exact, Exact]]: ...
    def radii(self) -> list[Exact | None]: ...
    def radii_squared(self) -> list[Exact]: ...
    def radius(self) -> Exact | None: ...
    def radius_squared(self) -> Exact | None: ...
    def weights(self) -> list[Exact]: ...
    def point_names(self) -> list[str | None]: ...
    def region_names(self) -> list[str | None]: ...
    def to_json(self, has_halfplanes: bool) -> str: ...

@final
class Answer:
    def __new__(
        cls,
        weight: object,
        selected: Sequence[int] | None,
        uncovered: Sequence[int] | None,
        sweep: tuple[Sequence[object], Sequence[int]] | None = None,
        deltas: Sequence[object] | None = None,
    ) -> Self: ...
    def weight(self) -> Exact | None: ...
    def weight_text(self) -> str: ...
    def selected(self) -> list[int] | None: ...
    def uncovered(self) -> list[int] | None: ...
    def sweep(self) -> tuple[list[Exact], list[int]] | None: ...
    def deltas(self) -> list[Exact | None] | None: ...

@type_check_only
class Solved(TypedDict):
    answer: Answer
    case: str
    engine: str
    lines: list[list[Exact]]
    sufficient_radius_squared: Exact | None

@type_check_only
class FoundSensitivity(TypedDict):
    weight: Exact | None
    selected: list[int]
    uncovered: list[int]
    with_each: list[Exact | None]
    without_each: list[Exact | None]

@type_check_only
class FoundCurve(TypedDict):
    steps: list[tuple[Exact, Exact, list[int]]]
    sufficient_radius_squared: Exact | None
    svg: str

@type_check_only
class SolvedSets(TypedDict):
    weight: Exact | None
    selected: list[int]
    uncovered: list[int]
    proven: bool
    aba: tuple[list[int], list[int]] | None

@final
class SetSystem:
    def __new__(cls, demand_count: int, sets: Sequence[Sequence[int]], weights: Column) -> Self: ...
    @staticmethod
    def read(name: str, content: bytes) -> SetSystem: ...
    def counts(self) -> tuple[int, int]: ...
    def sets(self) -> list[list[int]]: ...
    def weights(self) -> list[Exact]: ...
    def solve(self) -> SolvedSets: ...

@type_check_only
class FoundByIlp(TypedDict):
    status: str
    weight: Exact | None
    selected: list[int]
    uncovered: list[int]
    tolerance: float | None
    lower_bound: Exact | None
    reason: str | None

@type_check_only
class Failure(TypedDict):
    case: int
    family: str | None
    original_size: tuple[int, int]
    instance: Instance
    rejection: _Rejection
    answer: Answer | None
    expected: Answer
    repeats: bool
    is_smallest: bool

@type_check_only
class Report(TypedDict):
    passed: int
    replayed: int
    failed: int
    largest: tuple[int, int]
    out_of_time: bool
    climb_stopped_at: int | None
    too_slow: list[int]
    unfinished: list[int]
    failures: list[Failure]

@type_check_only
class Mismatch(TypedDict):
    case: int
    family: str
    instance: Instance
    operations: list[tuple[int, Exact | None]]
    rejection: _Rejection
    is_smallest: bool

@final
class Campaign:
    CHOICES: int
    def __new__(cls, variant: str, settings: Mapping[str, Any]) -> Self: ...
    def has_halfplanes(self) -> bool: ...
    def case_of_bytes(self, bytes: bytes, choices: Sequence[int]) -> Instance | None: ...
    def admits(self, instance: Instance) -> bool: ...
    def run(
        self, attempt: Callable[[Instance, float], Answer | tuple[str, str]], corpus: Sequence[Instance]
    ) -> Report: ...
    def run_structure(
        self,
        sequences: str,
        attempt: Callable[
            [Instance, Sequence[tuple[int, Exact | None]], float],
            tuple[list[object], tuple[str, str, int] | None],
        ],
    ) -> tuple[Report, Mismatch | None]: ...

def check(instance: Instance, answer: Answer, strip: bool) -> _Rejection | None: ...
def curve(
    instance: Instance, from_radius: object, to_radius: object, engine: str, strip: bool
) -> FoundCurve: ...
def explain(instance: Instance, form: str, engine: str, r: int | None, seed: int) -> str: ...
def frame_columns(frame: Frame) -> dict[str, int]: ...
def judge_frames(instance: Instance, points: Frame, regions: Frame) -> _WithRemarks: ...
def picture(instance: Instance, answer: Answer, lines: Sequence[Sequence[Exact]]) -> str: ...
def read(name: str, content: bytes) -> _WithRemarks: ...
def read_point(cell: str, first: str) -> tuple[Exact, Exact]: ...
def read_tables(
    problem: str,
    tables: Sequence[tuple[str, bytes, Table]],
    has_halfplanes: bool,
    radius: object,
    radius_squared: object,
) -> _WithRemarks: ...
def run_command(arguments: Sequence[str], launcher: Sequence[str]) -> int: ...
def sensitivity(instance: Instance, engine: str, strip: bool) -> FoundSensitivity: ...
def solve(instance: Instance, engine: str, trace: bool, strip: bool) -> Solved: ...
def solve_ilp(instance: Instance, seconds: float) -> FoundByIlp: ...
