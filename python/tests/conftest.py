import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parents[2]

os.environ["JAVA_OPTS"] = "-XX:TieredStopAtLevel=1"
# Each interpreter would otherwise start a pool of threads that spin.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
os.environ["MPLBACKEND"] = "agg"
os.environ["PYTHONPATH"] = str(ROOT / "python/src")


@pytest.fixture
def examples():
    return ROOT / "config-examples"


@pytest.fixture
def steps():
    """Levels that change at rows 40 and 90."""
    return np.repeat([10.0, 18.0, 12.0], [40, 50, 30]) + np.random.default_rng(1).normal(size=120)


@pytest.fixture
def python():
    """Runs another interpreter."""

    def run(*arguments, **environment):
        command = [sys.executable, *map(str, arguments)]
        return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, timeout=120)

    return run
