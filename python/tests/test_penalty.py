import pickle
import subprocess
import zipfile

import numpy as np
import pytest

import cleave
from cleave import _java


def squares(values):
    return lambda start, end: values[start:end].var(axis=0).sum() * (end - start)


@pytest.mark.parametrize("law", [None, "monotone", "superadditive"])
@pytest.mark.parametrize("goal", [{"k": 3}, {"change_cost": 20}])
def test_a_python_cost_agrees_with_the_built_in_one(steps, law, goal):
    values = steps[::2]
    ours, built_in = (
        cleave.segment(values, penalty=cleave.Penalty(squares, law), **goal),
        cleave.segment(values, **goal),
    )

    assert (ours.change_points, ours.exact) == (built_in.change_points, True)
    assert ours.cost == pytest.approx(built_in.cost)


def test_the_number_of_changes_is_chosen_under_a_python_cost(steps):
    result = cleave.segment(np.column_stack([steps, -steps]), penalty=cleave.Penalty(squares, "superadditive"))

    assert list(pickle.loads(pickle.dumps(result)).changes["row"]) == [40, 90]


def test_a_false_law_withdraws_the_proof(steps):
    average = cleave.Penalty(lambda values: lambda start, end: values[start:end].var(), "superadditive")

    assert not cleave.segment(steps, k=3, penalty=average).exact


def test_the_faults_of_a_cost_reach_the_caller(steps):
    with pytest.raises(ZeroDivisionError):
        cleave.segment(steps, k=2, penalty=cleave.Penalty(lambda values: lambda start, end: 1 / 0))
    with pytest.raises(ValueError, match="penalty 'python'"):
        cleave.segment(steps, k=2, penalty=cleave.Penalty(lambda values: lambda start, end: -1))
    with pytest.raises(ValueError, match="unknown law"):
        cleave.Penalty(squares, "convex")


def test_plugins_are_loaded_from_a_jar(tmp_path):
    (tmp_path / "Even.java").write_text("""
        import dev.cleave.api.*;
        public class Even implements Penalty {
            public String name() { return "even"; }
            public SegmentCost bind(Series series, Options options) { return (a, b) -> (b - a) * (b - a); }
        }""")
    javac = _java.program().with_name("javac")
    api = next(_java.lib().glob("cleave-api-*"))
    subprocess.run([javac, "-J-XX:TieredStopAtLevel=1", "-proc:none", "-cp", api, tmp_path / "Even.java"], check=True)
    with zipfile.ZipFile(tmp_path / "even.jar", "w") as jar:
        jar.write(tmp_path / "Even.class", "Even.class")
        jar.writestr("META-INF/services/dev.cleave.api.Penalty", "Even")

    assert cleave.segment(range(9), k=3, penalty="even", plugins=tmp_path / "even.jar").change_points == [3, 6]
