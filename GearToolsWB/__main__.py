"""`python -m GearToolsWB` is the `geartools` command."""

from GearToolsWB.cli.main import run

if __name__ == "__main__":
    run()
