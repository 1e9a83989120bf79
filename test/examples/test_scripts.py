# SPDX-License-Identifier: GPL-2.0-only
"""The example scripts and scenarios, run as a user or a campaign manager would run them."""

import runpy
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
SCRIPTS = ["two-cell-reselection", "idle-hcs", "idle-multi-rat", "idle-hnb", "idle-procedure"]


def camps(idlesim, script, *arguments, ue=0):
    idlesim(*arguments, program=script)
    events = idlesim.tables(script + ".h5")["events"]
    return events[(events.kind == "camp") & (events.ue == ue)]


def test_ns3_is_told_of_every_example():
    listed = runpy.run_path(str(EXAMPLES.parent / "test" / "examples-to-run.py"))["cpp_examples"]
    assert {name for name, *_ in listed} == {path.stem for path in EXAMPLES.glob("*.cc")}


@pytest.mark.parametrize("script", SCRIPTS)
def test_a_script_honours_rng_run(idlesim, script):
    first, again, other = (list(camps(idlesim, script, f"--RngRun={run}").time_s)
                           for run in (3, 3, 4))
    assert first == again != other


def test_the_starter_script_reselects(idlesim):
    moves = camps(idlesim, "two-cell-reselection")
    assert list(moves.cell) == ["1", "2"]
    assert 30 < moves.time_s.iloc[1] < 38


def test_the_command_line_reaches_attributes(idlesim):
    moves = camps(idlesim, "two-cell-reselection", "--ns3::idle::UtraFddCell::QHyst=20")
    assert list(moves.cell) == ["1"]
    assert camps(idlesim, "two-cell-reselection", "--ns3::idle::Ue::Rats=gsm").empty


def test_the_micro_cell_is_taken_after_its_penalty_time(idlesim):
    moves = camps(idlesim, "idle-hcs", "--penaltyTime=20s")
    assert list(moves.cell) == ["macro", "micro"]
    assert 80 < moves.time_s.iloc[1] < 90


def test_one_ue_goes_down_the_rats_and_back(idlesim):
    assert list(camps(idlesim, "idle-multi-rat").cell) == [
        "eutra", "utra-fdd", "gsm", "utra-fdd", "eutra"]


def test_only_the_owner_uses_the_home_cell(idlesim):
    assert list(camps(idlesim, "idle-hnb").cell) == ["macro", "home", "macro", "home"]
    assert list(camps(idlesim, "idle-hnb", ue=1).cell) == ["macro"]


def test_a_failed_procedure_still_exits_0(idlesim):
    assert "verdict: fail" in idlesim(program="idle-procedure").stdout
    assert "verdict: pass" in idlesim("--value=30s", program="idle-procedure").stdout


@pytest.mark.parametrize("timing", ["typical", "slowest"])
def test_ts_36_133_a_4_2_1_passes_in_nine_runs_of_ten(idlesim, timing):
    study, = idlesim.json("study", EXAMPLES / "eutra-intra-frequency.yaml", "--runs", 500,
                          "--set", f"ue.timing={timing}")
    assert study["pass_rate_ci"][0] >= 0.9
