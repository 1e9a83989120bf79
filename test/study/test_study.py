# SPDX-License-Identifier: GPL-2.0-only
"""idlesim study: its statistics against NumPy and SciPy, sweeps, and the examples."""

import os
import pty
import re
import shlex
import subprocess
import sys
from pathlib import Path

import numpy
import pytest
from pytest import approx
from scipy import stats

EXAMPLES = Path(__file__).parents[2] / "examples"


def check_of(point, step):
    return next(check for check in point["checks"] if check["step"] == step)


def test_run_k_of_a_study_is_run_k_alone(idlesim, weak_cell):
    idlesim("study", weak_cell, "--runs", 9, "--seed", 4, "--trace", "measurements", "-o", "s.h5")
    idlesim("run", weak_cell, "--run", 7, "--seed", 4, "-o", "r.h5")
    study, alone = idlesim.tables("s.h5"), idlesim.tables("r.h5")
    assert list(study["runs"].run) == list(range(1, 10))
    for name in ("checks", "steps", "events", "measurements"):
        assert study[name].query("run == 7").reset_index(drop=True).equals(alone[name])


@pytest.mark.parametrize("level, tables", [
    ((), set()), (("--trace", "events"), {"steps", "events"})])
def test_the_trace_level_picks_the_tables(idlesim, weak_cell, level, tables):
    idlesim("study", weak_cell, "--runs", 3, *level, "-o", "s.h5")
    assert set(idlesim.tables("s.h5")) == {"points", "runs", "checks", "windows"} | tables


def test_quantiles_are_those_of_the_data(idlesim, weak_cell):
    runs = 9000  # more than one buffer of delays
    [point] = idlesim.json("study", weak_cell, "--runs", runs, "-o", "s.h5")
    delays = numpy.sort(idlesim.tables("s.h5")["checks"].query("step == 'move'").delay_s)
    move = check_of(point, "move")
    assert (move["delay_s"]["min"], move["delay_s"]["max"]) == (delays[0], delays[-1])
    for percent in (50, 90, 99):
        assert move["delay_s"][f"p{percent}"] == delays[runs * percent // 100 - 1]
        low, high = stats.binom.ppf([0.025, 0.975], runs, percent / 100).astype(int)
        assert move["delay_ci_s"][f"p{percent}"] == [delays[low - 1], delays[high]]


def test_runs_that_time_out_are_censored_and_named(idlesim, weak_cell):
    [free] = idlesim.json("study", weak_cell, "--runs", 200)
    limit = round(check_of(free, "move")["delay_s"]["p90"], 3)
    study = ("study", weak_cell, "--runs", 200, "--set", f"steps.move.expect.within={limit}s")
    [point] = idlesim.json(*study, "-o", "s.h5")
    late = idlesim.tables("s.h5")["checks"].query("step == 'move' and censored")
    move = check_of(point, "move")
    assert 200 - point["passed"] == move["failed"] == move["censored"] == len(late) > 10
    assert set(late.delay_s) == {limit} and not late.passed.any()
    assert move["delay_s"]["p50"] == check_of(free, "move")["delay_s"]["p50"]
    assert move["delay_s"]["p99"] == limit and {"p99", "max"} <= set(move["lower_bounds"])
    assert move["delay_ci_s"]["p99"][1] is None
    exact = stats.binomtest(point["passed"], 200).proportion_ci(method="exact")
    assert point["pass_rate_ci"] == approx(list(exact))
    assert point["failed_runs"] == list(late.run[:10])


def test_the_printed_commands_replay_the_named_runs(idlesim, weak_cell):
    text = idlesim("study", weak_cell, "--runs", 50, "--seed", 9, "--noise", "limit",
                   "--set", "title=It's odd", "--sweep", "steps.move.expect.within=1ms,30s",
                   "-o", "s.h5").stdout
    failed = re.search(r"failed runs: 1, .* more\n +idlesim (.*)", text)[1]
    assert re.search("step move +FAIL", idlesim(*shlex.split(failed), status=1).stdout)
    slowest = re.findall(r"slowest runs: .*\n +idlesim (.*)", text)[1]
    [run] = idlesim.json(*shlex.split(slowest))
    longest = idlesim.tables("s.h5")["checks"].query("point == 1 and step != 'calm'").delay_s.max()
    assert longest in [check["delay_s"] for check in run["checks"]]


def test_a_grid_is_fitted_by_least_squares(idlesim, weak_cell):
    points = idlesim.json("study", weak_cell, "--runs", 40, "-o", "s.h5",
                          "--sweep", "defaults.t_reselection=0s..12s:4s",
                          "--sweep", "cells.1.q_hyst=0,6")
    assert [point["point"] for point in points[:3]] == [
        {"defaults.t_reselection": "0s", "cells.1.q_hyst": 0},
        {"defaults.t_reselection": "0s", "cells.1.q_hyst": 6},
        {"defaults.t_reselection": "4s", "cells.1.q_hyst": 0}]
    tables = idlesim.tables("s.h5")
    assert list(tables["runs"].point) == [point for point in range(8) for _ in range(40)]
    grid = tables["points"]
    design = numpy.c_[numpy.ones(8), grid["defaults.t_reselection"], grid["cells.1.q_hyst"]]
    medians = [check_of(point, "move")["delay_s"]["p50"] for point in points]
    slopes, [residual], _, _ = numpy.linalg.lstsq(design, medians, rcond=None)
    errors = numpy.sqrt(numpy.diag(numpy.linalg.inv(design.T @ design)) * residual / 5)
    fit = check_of(points[0], "move")["fit"]
    assert [fit["intercept"]] + [term["slope"] for term in fit["terms"]] == approx(slopes)
    assert fit["terms"][0]["slope_ci"] == approx(stats.t.interval(0.95, 5, slopes[1], errors[1]))
    assert slopes[1] == approx(1, abs=0.15)  # a second of Treselection costs a second


def test_every_point_meets_the_same_noise(idlesim, weak_cell):
    idlesim("study", weak_cell, "--runs", 5, "--sweep", "cells.1.q_hyst=0,8",
            "--trace", "measurements", "-o", "s.h5")
    samples = idlesim.tables("s.h5")["measurements"]
    both = samples.query("point == 0").merge(samples.query("point == 1"),
                                             on=["run", "cell", "time_s"])
    assert len(both) > 100 and (both.measured_dbm_x == both.measured_dbm_y).all()
    assert (both.measured_dbm_x != both.true_dbm_x).all()


def test_it_warns_only_when_the_runs_have_no_randomness(idlesim, weak_cell, tmp_path):
    (tmp_path / "off.yaml").write_text("format: 1\ncells: {1: {rat: gsm}}\nsteps: [{quiet: 1s}]\n")
    assert "no randomness" in idlesim("study", "off.yaml", "--runs", 5).stderr
    assert idlesim("study", weak_cell, "--runs", 5).stderr == ""


def test_it_stops_at_the_first_look_that_is_narrow_enough(idlesim, weak_cell):
    study = ("study", weak_cell, "--runs", 100000, "--until-pass-width", 0.02)
    [point] = idlesim.json(*study, "--jobs", 1, "-o", "a.h5")
    # With no failure the width is 1 - 0.025 ** (1 / n), under 0.02 from n = 183.
    # The looks come at 100, 125, 156 and 195 runs.
    assert point["runs"] == point["passed"] == 195
    idlesim(*study, "--jobs", 3, "-o", "b.h5")
    assert idlesim.content("a.h5") == idlesim.content("b.h5")

    [point] = idlesim.json("study", weak_cell, "--runs", 100000, "--until-delay-width", "80ms")
    low, high = check_of(point, "move")["delay_ci_s"]["p50"]
    assert high - low <= 0.08 and 100 < point["runs"] < 100000
    short = idlesim("study", weak_cell, "--runs", 120, "--until-pass-width", 0.001)
    assert "still wider" in short.stderr and "120 of 120" in short.stdout


def test_a_terminal_gets_a_progress_bar(idlesim, weak_cell):
    ours, theirs = pty.openpty()
    with subprocess.Popen(idlesim.command("study", weak_cell, "--runs", 10 ** 8), stderr=theirs,
                          cwd=idlesim.directory) as study:
        os.close(theirs)
        try:
            assert re.search(rb"\] \d+ of 100000000 runs, \d+ \w+ left", os.read(ours, 1000))
        finally:
            study.kill()
    os.close(ours)


@pytest.mark.no_sanitizer
def test_memory_does_not_grow_with_the_runs(idlesim, tmp_path):
    steps = ", ".join(["{quiet: 1s}"] * 20)
    (tmp_path / "a.yaml").write_text(f"format: 1\ncells: {{1: {{rat: gsm}}}}\nsteps: [{steps}]\n")

    def peak(runs):
        measure = ("import os, sys; print(os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], "
                   "os.environ), 0)[2].ru_maxrss)")
        command = idlesim.command("study", "a.yaml", "--runs", runs, "-o", "a.h5")
        output = subprocess.check_output([sys.executable, "-c", measure, *command], cwd=tmp_path)
        assert f"{runs} of {runs}".encode() in output
        return int(output.split()[-1])

    assert peak(100000) < 1.2 * peak(10000)


def test_the_python_example_plots_a_sweep(idlesim, weak_cell, tmp_path):
    idlesim("study", weak_cell, "--runs", 20, "--sweep", "defaults.t_reselection=0s,5s,31s",
            "-o", "s.h5")
    done = subprocess.run([sys.executable, EXAMPLES / "plot_study.py", "s.h5", "move", "a.png"],
                          cwd=tmp_path, capture_output=True, text=True, check=True)
    assert re.search(r"t_reselection=5s +20 +1\.0 +0\b", done.stdout), done.stdout
    assert re.search(r"t_reselection=31s +20 +0\.0 +20\b", done.stdout)
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_the_script_example_gives_the_same_data_for_any_jobs(idlesim):
    for jobs in (1, 3):
        done = idlesim("--runs=12", f"--jobs={jobs}", f"--output={jobs}.h5",
                       program="idle-study-example")
        assert "Least squares" in done.stdout
    assert idlesim.content("1.h5") == idlesim.content("3.h5")
    idlesim("--runs=12", "--RngRun=2", "--output=other.h5", program="idle-study-example")
    first, other = idlesim.tables("1.h5"), idlesim.tables("other.h5")
    assert not set(first["checks"].delay_s) & set(other["checks"].delay_s)
    means = first["figures"].groupby("point").value.mean()
    assert means.iloc[0] > means.iloc[-1]  # hysteresis calms the UE


def test_a_range_may_have_a_typographic_minus(idlesim, weak_cell):
    points = idlesim.json("study", weak_cell, "--runs", 1, "--sweep", "cells.2.level=−80..−70:5")
    assert [point["point"]["cells.2.level"] for point in points] == [-80, -75, -70]
