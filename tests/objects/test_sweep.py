"""The first seeds of scripts/sweep."""

import pytest

from tests.support.every_kind import MADE_BY_USERS
from tests.support.random_designs import SOUND, run_case


@pytest.mark.parametrize("name", MADE_BY_USERS)
def test_seeded_cases_are_sound_or_refused_by_name(doc, name, tmp_path):
    verdicts = (run_case(doc, name, seed, tmp_path, []) for seed in range(20))
    assert SOUND in verdicts
