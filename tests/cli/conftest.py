import json
from dataclasses import dataclass

import pytest

from GearToolsWB.cli.main import main
from GearToolsWB.core.model.languages import set_language


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def data(self):
        return json.loads(self.out, parse_constant=pytest.fail)


@pytest.fixture
def geartools(capsys, monkeypatch, tmp_path):
    """Runs the command in an empty folder: a line of words, then any that hold spaces."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LANGUAGE", "en")

    def run(line, *more):
        try:
            code = main([*line.split(), *more])
        except SystemExit as stop:
            code = stop.code
        return Run(code, *capsys.readouterr())

    yield run
    set_language("en")
