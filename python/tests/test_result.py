import inspect
import json
import pickle
import re

import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import cleave


def test_a_file_and_its_frame_give_what_the_command_gives(examples, python):
    short, file = examples / "nile.csv", examples / "orders.csv"

    assert cleave.segment(short).to_json() == python("-m", "cleave", "segment", short, "--format", "json").stdout
    (ours,), (theirs,) = (json.loads(cleave.segment(data).to_json())["series"] for data in (pd.read_csv(file), file))
    assert ours | {"name": "", "file": ""} == theirs | {"name": "", "file": ""}


def test_the_tables_have_the_levels(steps):
    result = cleave.segment(pd.DataFrame({"still": np.random.default_rng(2).normal(size=120), "flow": steps}), k=3)
    first = result.changes.iloc[0]

    assert (first["row"], first["column"]) == (40, "flow")
    assert first["size"] == pytest.approx(steps[40:90].mean() - steps[:40].mean())
    assert first["earliest"] <= 40 <= first["latest"]
    assert first["p_value"] < 1e-6
    assert abs(first["still.after"]) < 1
    assert result.segments["flow.mean"][2] == pytest.approx(steps[90:].mean())
    assert result.exact


def test_no_change_gives_an_empty_table_with_the_same_columns(steps):
    none = cleave.segment(steps[:40]).changes

    assert none.empty
    assert list(none.dtypes.items()) == list(cleave.segment(steps).changes.dtypes.items())


def test_groups_give_dicts_even_if_there_is_only_one(steps):
    frame = pd.DataFrame({"pump": "a", "flow": steps})

    assert cleave.segment(frame, k=3, group_by="pump").change_points == {"a": [40, 90]}
    assert cleave.segment(frame, k=3, each_column=True).change_points == {"flow": [40, 90]}


def test_the_notes_are_printed_and_name_their_series(steps):
    gappy = {f"p{number}": np.r_[np.nan, steps[1:]] for number in range(11)}

    result = cleave.segment(gappy | {"whole": steps, "state": ["on"] * 70 + ["off"] * 50}, k=3, each_column=True)

    assert result.notes[:2] == [
        "data: left out as mostly text: column 'state'",
        "p0: Skipped 1 row with a missing value.",
    ]
    assert str(result).endswith("note: p8: Skipped 1 row with a missing value.\nnote: result.notes has 2 more.")


def test_changes_without_evidence_are_listed(steps):
    result = cleave.segment(steps, k=3, objective="max")

    assert list(result.changes["row"]) == result.change_points


def test_keywords_take_pythons_forms(steps):
    hourly = pd.Series(steps, pd.date_range("2025-01-01", periods=120, freq="h"))
    result = cleave.segment(
        hourly,
        change_cost=(5, np.float64(500)),
        penalty="gaussian",
        penalty_option={"min_variance": 0.5},
        season=pd.Timedelta(days=1),
        sort=False,
        k=None,
    )

    (series,) = json.loads(result.to_json())["series"]
    assert series["season"]["periods"] == [24]
    assert series["priceRanges"]


def test_the_signature_and_the_help_have_the_commands_flags():
    assert {"k", "change_cost", "group_by", "trials"} <= inspect.signature(cleave.segment).parameters.keys()
    assert "format" not in inspect.signature(cleave.segment).parameters
    assert "add up to `min_change`" in cleave.segment.__doc__
    assert "change_cost: the price of a change" in cleave.segment.__doc__


def test_a_pickle_is_whole(examples, tmp_path):
    frame = pd.read_csv(examples / "pumps.csv", parse_dates=["day"]).query("pump < 'p04'")
    result = cleave.segment(frame)
    copy = pickle.loads(pickle.dumps(result))
    result.report(tmp_path / "first.html")
    copy.report(tmp_path / "new/second.html")

    assert (copy.change_points, copy.to_json(), repr(copy)) == (result.change_points, result.to_json(), repr(result))
    pd.testing.assert_frame_equal(copy.changes, result.changes)
    assert (tmp_path / "new/second.html").read_bytes() == (tmp_path / "first.html").read_bytes()
    assert len(copy.plot()) == 3
    assert copy.plot("p02").get_title("left") == "p02"


def test_paths_follow_the_working_folder(steps, tmp_path, monkeypatch):
    cleave.segment(steps)
    monkeypatch.chdir(tmp_path)
    np.savetxt("in.csv", steps)

    result = cleave.segment("in.csv", csv="out.csv")

    assert len(pd.read_csv("out.csv")) == 3
    with pytest.raises(ValueError, match="it is an input"):
        result.report("in.csv")


def test_the_plot_marks_each_change_at_its_time(steps):
    ax = cleave.segment(pd.Series(steps, pd.Index(np.arange(120) / 4, name="depth"))).plot()

    assert [line[0][0] for line in ax.collections[0].get_segments()] == [10, 22.5]
    assert ax.get_xlabel() == "depth"
    pyplot.close("all")


def test_a_notebook_gets_the_finding_and_the_plot_with_names_as_text(steps):
    pyplot.close("all")
    page = cleave.segment(pd.Series(steps, [f"$\\b{row}$" for row in range(120)], name="<b>$\\x$"))._repr_html_()

    assert "2 changes" in page
    assert "&lt;b&gt;" in page
    assert "<b>" not in page
    assert "base64,iVBOR" in page
    assert not pyplot.get_fignums()


def test_the_gate_names_the_commits(examples):
    builds = pd.read_csv(examples / "gate/builds.csv")

    verdict = cleave.gate(builds, {"latency_ms": "rise"}, each_column=True, last=10)

    assert not verdict
    assert list(verdict.failing["row"]) == [54]
    assert builds["commit"][54] in verdict.failing["bisect"][0]
    assert cleave.gate(builds, {"latency_ms": "rise"}, each_column=True, last=10, min_change="90%").passed
    with pytest.raises(ValueError, match="a gate needs"):
        cleave.gate(builds, None)


def test_a_gate_that_passes_unjudged_warns_and_says_so_once(steps):
    frame = pd.DataFrame({"ms": np.r_[steps[:30], [np.nan] * 10], "heap": steps[:40]})

    for each_column in False, True:
        with pytest.warns(UserWarning, match="the gate passed, but: .*ms has stopped"):
            verdict = cleave.gate(frame, "rise", each_column=each_column)

        assert verdict.passed
        assert str(verdict.notes).count("has stopped") == str(verdict).count("has stopped") == 1


def test_a_candidate_that_fails_has_no_time(steps, tmp_path):
    history = pd.DataFrame({"day": pd.date_range("2025-01-01", periods=40), "ms": steps[:40]})
    history.to_csv(tmp_path / "history.csv", index=False)
    history[:3].assign(ms=steps[40:43]).to_csv(tmp_path / "run.csv", index=False)

    for data in history, tmp_path / "history.csv":
        failing = cleave.gate(data, "rise", candidate=tmp_path / "run.csv").failing

        assert failing[["row", "time", "column"]].to_numpy().tolist() == [[40, None, "ms"]]


def test_a_bad_group_warns_and_keeps_the_gate_from_passing(steps):
    frame = pd.DataFrame({"pump": ["a"] * 119 + ["b"], "flow": steps})

    with pytest.warns(UserWarning, match="group 'b'"):
        verdict = cleave.gate(frame, "rise", group_by="pump", k=3, last=5)

    assert verdict.failing.empty
    assert not verdict.passed
    assert verdict.change_points == {"a": [40, 90]}


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual_prints_what_it_shows(page, examples, tmp_path, monkeypatch, capsys):
    text = (examples.parent / page).read_text("utf-8")
    snippets = re.findall(r"(?ms)^```python\n(.*?)^```\n\n```text\n(.*?)^```$", text)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "config-examples").symlink_to(examples)

    exec("".join(code for code, _ in snippets), {})

    assert 0 < len(snippets) == text.count("```python")
    assert capsys.readouterr().out == "".join(shown for _, shown in snippets)
    assert (tmp_path / "out/orders.html").is_file() == ("result.report(" in text)
