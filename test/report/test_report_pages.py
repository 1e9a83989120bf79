# SPDX-License-Identifier: GPL-2.0-only
"""What reports of real runs and studies show in a browser, against the files' own rows."""

import json

import pytest
from scipy.stats import binomtest

pytestmark = pytest.mark.no_sanitizer

SWEEP = ["--sweep", "cells.1.t_reselection=0s,10s,31s", "--sweep", "cells.1.q_hyst=0,4"]


def assert_axes_have_units(page):
    for chart in page.charts.values():
        for axis in (chart["x"], chart["y"]):
            assert axis["title"].endswith(")") or axis["title"] in ("", "Runs", "Step")


@pytest.mark.parametrize("width", [375, 1100])
def test_a_run_shows_levels_serving_cell_steps_and_reasons(idlesim, report, weak_cell, width):
    idlesim("run", weak_cell, "-o", "run.h5")
    tables = idlesim.tables("run.h5")
    page = report("run.h5", width=width)
    assert_axes_have_units(page)
    drawn = {(point["name"], point["x"], point["y"]) for point in page.points("Levels")}
    for row in tables["measurements"].itertuples():
        for level in (row.true_dbm, row.measured_dbm, row.filtered_dbm):
            assert (row.cell, round(row.time_s, 3), round(level, 1)) in drawn
    lanes = page.points("Steps and serving cell")
    camps = tables["events"].query("kind == 'camp'")
    serving = [bar for bar in lanes if bar["y"] == "Serving"]
    assert [bar["name"] for bar in serving] == ["1", "2"]
    assert [bar["x"][0] for bar in serving] == pytest.approx(list(camps.time_s), abs=1e-3)
    assert [bar["name"] for bar in lanes if bar["y"] == "Step"] == list(tables["steps"].step)
    assert "Verdict: ✓ pass" in page.text and "thinned" not in page.text
    page.choose("Show", "Everything")
    assert [detail for detail in tables["events"].detail if detail not in page.text] == []
    page.press("move")
    assert 15 < page.charts["Levels"]["x"]["min"] < camps.time_s.iloc[1]


def test_a_study_shows_its_delays_against_the_window(idlesim, report, weak_cell):
    # A limit at the median makes some runs late.
    trial, = idlesim.json("study", weak_cell, "--runs", 40)
    limit = round(trial["checks"][-1]["delay_s"]["p50"], 2)
    idlesim("study", weak_cell, "--runs", 40, "--set", f"steps.move.expect.within={limit}s",
            "--set", "steps.move.expect.not_before=100ms", "-o", "s.h5")
    move = idlesim.tables("s.h5")["checks"].query("step == 'move'")
    passed = int(move.passed.sum())
    assert 0 < passed < 40
    page = report("s.h5", width=375)
    assert_axes_have_units(page)
    chart = page.charts["Delay of step move"]
    runs = {one["label"]: sum(bar["y"] or 0 for bar in one["points"]) for one in chart["series"]}
    assert runs["passed"] == passed and sum(runs.values()) == 40
    assert runs["timed out (time waited)"] == move.censored.sum()
    assert f"Allowed (s): 0.1 to {limit:g}." in chart["text"]
    assert chart["x"]["min"] < 0.1 < limit < chart["x"]["max"]
    assert "Delay of step calm" not in page.charts
    rate = page.points("Pass rates")[0]
    low, high = binomtest(passed, 40).proportion_ci()
    assert [rate[key] / 100 for key in ("low", "x", "high")] == pytest.approx(
        [low, passed / 40, high])
    assert f"--run {move.query('not passed').run.iloc[0]} --explain" in page.text


@pytest.mark.parametrize("width", [375, 1100])
def test_a_sweep_shows_curves_and_heat_maps(idlesim, report, weak_cell, width):
    idlesim("study", weak_cell, "--runs", 11, *SWEEP, "-o", "s.h5")
    tables = idlesim.tables("s.h5")
    medians = tables["checks"].query("step == 'move'").groupby("point").delay_s.median()
    page = report("s.h5", width=width)
    assert_axes_have_units(page)
    curves = page.charts["Median delay of step move (s)"]
    assert curves["x"]["title"] == "cells.1.t_reselection (s)"
    assert "cells.1.q_hyst (dB)" in curves["text"] and "lower bound" in curves["text"]
    for hysteresis, curve in enumerate(curves["series"]):
        assert [point["x"] for point in curve["points"]] == [0, 10, 31]
        assert [point["y"] for point in curve["points"]] == list(medians[hysteresis::2])
    boxes = page.points("Pass rate (%), as a heat map")
    assert {(box["x"], box["y"]): box["value"] for box in boxes} == {
        (x, y): 100 * (x < 2) for x in range(3) for y in range(2)}
    page.choose("Across", "cells.1.q_hyst")
    assert len(page.charts["Pass rate (%)"]["series"]) == 3


def test_a_third_parameter_is_held_and_may_be_words(idlesim, report, weak_cell):
    idlesim("study", weak_cell, "--runs", 2, *SWEEP, "--sweep", "cells.2.barred=false,true",
            "-o", "s.h5")
    page = report("s.h5")
    assert max(point["y"] for point in page.points("Pass rate (%)")) == 100
    page.choose("cells.2.barred", "true")
    assert max(point["y"] for point in page.points("Pass rate (%)")) == 0
    page.choose("Across", "cells.2.barred")
    assert page.charts["Pass rate (%)"]["x"]["labels"] == ["false", "true"]


def test_options_choose_the_point_run_and_time(idlesim, report, weak_cell):
    idlesim("study", weak_cell, "--runs", 3, *SWEEP[:2], "--trace", "measurements", "-o", "s.h5")
    rows = idlesim.tables("s.h5")["measurements"].query(
        "point == 1 and run == 3 and 10 <= time_s <= 20")
    page = report("s.h5", "--point", 1, "--run", 3, "--ue", 0, "--from", "10s", "--to", "20s")
    assert "Timeline of run 3" in page.text and "Median delay (s), as a heat map" in page.charts
    assert {point["x"] for point in page.points("Levels")} == set(rows.time_s.round(3))
    assert [(bar["y"], bar["name"], bar["x"][0]) for bar in page.points("Steps and serving cell")
            ] == [("Step", "calm", 10), ("Serving", "1", 10)]


def test_several_runs_in_one_file_can_each_be_seen(idlesim, report, weak_cell):
    idlesim("run", weak_cell, "--variant", "all", "-o", "runs.h5")
    page = report("runs.h5")
    assert "2 of 2 passed" in page.text and "Quality" in page.charts
    page.choose("Show in detail", f"1: scenario={weak_cell}, variant=tdd-384")
    assert "Levels" in page.charts and "Quality" not in page.charts


def test_a_shard_says_that_it_is_one(idlesim, report, weak_cell):
    idlesim("study", weak_cell, "--runs", 6, "--shard", "1/2", "-o", "half.h5")
    page = report("half.h5")
    assert "shard 1 of 2" in page.text and "3 of 3 runs passed" in page.text
    assert "Allowed (s): 0 to 30." in page.charts["Delay of step move"]["text"]
    idlesim("study", weak_cell, "--runs", 1, *SWEEP, "--shard", "1/2", "-o", "none.h5")
    assert "This shard holds no runs" in report("none.h5").text


def test_a_script_s_trace_and_study(idlesim, report):
    idlesim(program="idle-multi-rat")
    camps = idlesim.tables("idle-multi-rat.h5")["events"].query("kind == 'camp' and ue == 0")
    page = report("idle-multi-rat.h5")
    assert [bar["name"] for bar in page.points("Serving cell")] == list(camps.cell)
    assert "Levels" in page.charts and "Verdict" not in page.text

    idlesim("--runs=4", "--output=own.h5", program="idle-study-example")
    means = idlesim.tables("own.h5")["figures"].groupby("point").value.mean()
    page = report("own.h5")
    page.choose("Second result", "reselections_per_hour")
    assert [one["y"] for one in page.points("reselections_per_hour")] == pytest.approx(list(means))


@pytest.mark.parametrize("name", ["</script><b>", "<!--<script>", "__proto__", "\"'&amp;\\ é"])
def test_names_stay_text(idlesim, report, tmp_path, name):
    (tmp_path / "<b>.yaml").write_text(json.dumps({
        "format": 1, "title": name, "defaults": {"rat": "utra-fdd"},
        "cells": {name: {"level": -60}},
        "steps": [{"ue": "switch-on"}, {"step": name, "expect": {"cell": name}}, {"wait": "9s"}]}))
    idlesim("study", "<b>.yaml", "--runs", 2, "--trace", "measurements", "-o", "<i>.h5")
    page = report("<i>.h5")
    assert page.driver.title == name and "From <i>.h5" in page.text
    assert f"Delay of step {name}" in page.charts
    assert f"cell {name}" in page.charts["Levels"]["text"]
    assert page.script("return [...document.querySelectorAll('b, i')].map((e) => e.textContent)"
                       ) == ["camp"]
    assert page.script("return document.scripts.length") == 3
    tooltip = page.script("""
        const chart = Chart.getChart(document.querySelector('[aria-label^="Steps and"]'));
        chart.tooltip.setActiveElements([{datasetIndex: 0, index: 3}], {x: 0, y: 0});
        return chart.tooltip.body[0].lines.join(" ");""")
    assert tooltip.startswith(f"Serving {name}:")


def test_of_many_points_some_are_shown_in_detail(idlesim, report, weak_cell):
    idlesim("study", weak_cell, "--runs", 1, "--sweep", "cells.1.q_hyst=0..14:1",
            "--sweep", "cells.1.t_reselection=0s..9s:1s", "-o", "s.h5")
    page = report("s.h5")
    assert "here for 100 of the 150 points" in page.text and "5 of 10 curves" in page.text
    assert len(page.points("Pass rate (%), as a heat map")) == 150
    page.choose("Show in detail", "1: cells.1.q_hyst=0, cells.1.t_reselection=1s")
    assert "--point 1." in page.text and "Delay of step move" not in page.charts
    assert "Delay of step move" in report("s.h5", "--point", 1).charts
