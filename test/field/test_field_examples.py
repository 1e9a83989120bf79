# SPDX-License-Identifier: GPL-2.0-only
"""The examples with geometry make their points."""

import itertools
import json
from pathlib import Path

import jsonschema
import yaml

ROOT = Path(__file__).parents[2]
DRIVE = ROOT / "examples" / "drive.yaml"
PING_PONG = ROOT / "examples" / "ping-pong.yaml"


def test_the_drive_goes_down_the_layers_and_the_owner_alone_takes_the_hnb(idlesim):
    for run in (1, 2, 3):
        result = idlesim.json("run", DRIVE, "--run", run)[0]
        layers = [camp["cell"].split("-")[0] for camp in result["camps"]]
        assert list(dict.fromkeys(layers)) == ["lte", "umts", "gsm", "home"]
        assert layers[-1] == "home"
        assert result["figures"]["owner/layer/utra-fdd-10700_share"] > 0.1
        assert result["figures"]["guest/layer/utra-fdd-10700_share"] == 0


def test_the_examples_hold_no_loop(idlesim):
    for example in (DRIVE, PING_PONG):
        assert "0 loops" in idlesim("lint", example).stdout


def test_ping_pong_is_traded_against_time_on_a_worse_cell(idlesim):
    for sweep in ("defaults.q_hyst=0,4,8", "defaults.t_reselection=0s,3s,7s"):
        points = [{figure["name"]: figure["mean"] for figure in point["figures"]}
                  for point in idlesim.json("study", PING_PONG, "--runs", 2, "--sweep", sweep)]
        for less, more in itertools.pairwise(points):
            assert more["all/ping_pongs_per_ue_hour"] < less["all/ping_pongs_per_ue_hour"]
            assert more["all/worse_cell_share"] > less["all/worse_cell_share"]


def test_a_script_shows_the_same_trade(idlesim):
    def figures(q_hyst):
        lines = idlesim(f"--qHyst={q_hyst}", program="idle-population").stdout.splitlines()
        return {name: float(value) for name, value in map(str.split, lines)}
    eager, calm = figures(0), figures(6)
    assert calm["all/ping_pongs_per_ue_hour"] < eager["all/ping_pongs_per_ue_hour"]
    assert calm["all/worse_cell_share"] > eager["all/worse_cell_share"]


def test_the_examples_and_the_manual_follow_the_schema(idlesim, code_blocks, tmp_path):
    schema = json.loads((ROOT / "data" / "scenario.schema.json").read_text())
    first, *rest = map(yaml.safe_load, code_blocks("field-scenarios.rst", "yaml"))
    assert rest
    for scenario in [yaml.safe_load(path.read_text()) for path in (DRIVE, PING_PONG)] + [
            first | part for part in rest]:
        jsonschema.validate(scenario, schema)
        (tmp_path / "s.yaml").write_text(json.dumps(scenario))
        assert idlesim("run", "s.yaml", "--set", "duration=40s").stderr == ""
