from pathlib import Path

import hypothesis
import pytest

hypothesis.settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
hypothesis.settings.load_profile("seeded")


@pytest.fixture
def root():
    return Path(__file__).parents[2]


@pytest.fixture(params=["disks", "collinear", "lower", "halfplanes"])
def geometry(request):
    return request.param


@pytest.fixture(params=["cover", "hit"])
def variant(request, geometry):
    return f"{geometry}-{request.param}"
