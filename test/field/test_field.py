# SPDX-License-Identifier: GPL-2.0-only
"""Scenarios with geometry: levels, movement and figures against their formulas."""

import re
import resource

import numpy
import pytest

ONE_CELL = """\
duration: 20s
noise: none
cells:
  a: {rat: eutra, arfcn: 300, position: [0, 0, 1.5], power: 20}
ue: {position: [100, 0]}
"""

# Cell b is the stronger from 60 s to 66 s and from 120 s on. Both vanish at 180 s.
SWAPS = """\
duration: 200s
noise: none
figures: {warm_up: 20s, sample_period: 1s}
defaults: {rat: eutra, arfcn: 300, drx: 640ms}
cells:
  a: {level: [[0s, -80], [180s, none]]}
  b: {level: [[0s, -85], [60s, -75], [66s, -85], [120s, -75], [180s, none]]}
  c: {rat: gsm, arfcn: 20, active: false}
"""

GRID = """\
duration: 30s
sites:
  m: {grid: {sites: 7}, cell: {rat: eutra, arfcn: 300, power: 30, area: 1}}
propagation: {shadowing: 6}
populations:
  p: {count: 5, region: [[-300, -200], [300, 200]], speed: [10 m/s, 30 m/s]}
"""


@pytest.fixture
def run(idlesim, tmp_path):
    """Runs a scenario's text with settings, and returns its JSON and its tables."""
    def call(text, *settings):
        (tmp_path / "s.yaml").write_text(text)
        options = [word for setting in settings for word in ("--set", setting)]
        return idlesim.json("run", "s.yaml", "-o", "s.h5", *options)[0], idlesim.tables("s.h5")
    return call


LOG_DISTANCE = "{model: LogDistancePropagationLossModel, attributes: {Exponent: 2, " \
               "ReferenceLoss: 40}}"
MACRO = 20 - (128.1 - 37.6 + 21 * numpy.log10(2140 / 2000))


@pytest.mark.parametrize("settings, level", [
    ([], MACRO),
    ([f"propagation.loss={LOG_DISTANCE}"], -60),
    ([f"propagation.loss=[{LOG_DISTANCE}, {{model: RandomPropagationLossModel, attributes: "
      "{Variable: 'ns3::ConstantRandomVariable[Constant=7]'}}]"], -67),
    ([f"propagation.carriers=[{{carrier_of: a, loss: {LOG_DISTANCE}}}]"], -60),
    (["propagation.loss=ns3::FriisPropagationLossModel"],
     20 - 20 * numpy.log10(4 * numpy.pi * 100 * 2140e6 / 299792458)),
    (["cells.a.antenna={azimuth: 60, beamwidth: 60}"], MACRO - 3),
    (["cells.a.antenna={azimuth: 270, front_to_back: 12}"], MACRO - 12),
    (["cells.a.antenna={model: ParabolicAntennaModel}"], MACRO),
    (["cells.a.antenna={azimuth: 110, model: ParabolicAntennaModel, attributes: {Beamwidth: 40}}"],
     MACRO - 3),
    (["cells.a.antenna={azimuth: 110, model: ParabolicAntennaModel, "
      "attributes: {Orientation: 20}}"], MACRO),
])
def test_the_level_follows_the_models(run, settings, level):
    levels = run(ONE_CELL, *settings)[1]["measurements"].true_dbm
    assert len(levels) > 0 and numpy.allclose(levels, level)


def test_a_cells_own_level_outranks_a_default_power(run):
    _, tables = run("duration: 9s\ndefaults: {power: 30}\ncells: {a: {level: -71}}")
    assert set(tables["measurements"].true_dbm) == {-71}


def test_sites_become_named_sectors(run):
    cells = run(GRID, "sites.m.cell.antenna.azimuth=30",
                "sites.s={positions: [[5, 6, 7]], sectors: 1, cell: {rat: gsm, power: 9}}"
                )[1]["cells"].set_index("name")
    assert len(cells) == 22
    assert list(cells.azimuth_deg[["m-2-1", "m-2-2", "m-2-3"]]) == [30, 150, 270]
    assert numpy.allclose(numpy.hypot(cells.x_m, cells.y_m)[3:21], 500)
    small = cells.loc["s-1-1"]
    assert (small.x_m, small.y_m, small.z_m, small.rat) == (5, 6, 7, "gsm")
    assert numpy.isnan(small.azimuth_deg)


def test_sectors_take_their_antenna_from_the_defaults(idlesim, tmp_path):
    (tmp_path / "s.yaml").write_text(GRID)
    done = idlesim("run", "s.yaml", "--set", "defaults.antenna.azimuth=10", "-o", "s.h5")
    assert done.stderr == "" and set(idlesim.tables("s.h5")["cells"].azimuth_deg) == {10, 130, 250}


@pytest.mark.parametrize("repeat, times, places", [
    ("false", [0, 10, 15, 25], [0, 100, 100, 200]),
    ("true", [0, 10, 15, 25, 45, 55, 60], [0, 100, 100, 200, 0, 100, 100])])
def test_a_route_has_stops_and_laps(run, repeat, times, places):
    at = run(ONE_CELL, "duration=60s", "routes.r=[[0, 9], [100, 9], {wait: 5s}, [200, 9]]",
             f"ue={{route: r, speed: 36 km/h, repeat: {repeat}}}")[1]["positions"]
    assert len(at) == 60 and numpy.allclose(at.x_m, numpy.interp(at.time_s, times, places))


def test_random_directions_keep_to_the_region_and_the_speeds(run):
    at = run(GRID, "duration=200s")[1]["positions"]
    assert (at.x_m.abs() <= 300).all() and (at.y_m.abs() <= 200).all()
    speeds = [numpy.median(numpy.hypot(ue.x_m.diff(), ue.y_m.diff())[1:] / ue.time_s.diff()[1:])
              for _, ue in at.groupby("ue")]
    assert len(set(speeds)) == 5 and min(speeds) >= 10 and max(speeds) <= 30


@pytest.mark.parametrize("model", ["RandomWalk2d", "RandomDirection2d", "RandomWaypoint",
                                   "GaussMarkov"])
def test_ns3s_mobility_models_keep_to_the_region(run, model):
    at = run(GRID, "populations.p={count: 5, region: [[400, 500], [440, 560]], "
                   f"mobility: {model}MobilityModel}}")[1]["positions"]
    assert at.x_m.between(400, 440).all() and at.y_m.between(500, 560).all()
    assert at.x_m.nunique() > 5


def test_the_figures_agree_with_a_known_history(run):
    result, tables = run(SWAPS)
    assert [camp["cell"] for camp in result["camps"]] == ["a", "b", "a", "b"]
    figures = result["figures"]
    assert figures["all/reselections_per_ue_hour"] == pytest.approx(3 * 3600 / 180)
    assert figures["all/registrations_per_ue_hour"] == pytest.approx(3 * 3600 / 180)
    assert figures["all/ping_pongs_per_ue_hour"] == pytest.approx(3600 / 180)
    assert figures["all/ping_pong_share"] == pytest.approx(1 / 3)
    (given_up,) = tables["events"].query("kind == 'leave'").time_s
    assert figures["all/no_cell_share"] == pytest.approx((200 - given_up) / 180)
    assert figures["all/no_cell_share"] <= figures["all/out_of_service_share"] < 22 / 180
    assert figures["all/rat/eutra_share"] + figures["all/no_cell_share"] == pytest.approx(1)
    assert figures["all/layer/eutra-300_share"] == figures["all/rat/eutra_share"]
    assert figures["all/layer/gsm-20_share"] == 0


@pytest.mark.parametrize("window, share", [("2s", 0), ("70s", 2 / 3)])
def test_the_window_decides_what_is_a_ping_pong(run, window, share):
    figures = run(SWAPS, f"figures.ping_pong_window={window}")[0]["figures"]
    assert figures["all/ping_pong_share"] == pytest.approx(share)


@pytest.mark.parametrize("setting, seconds", [
    ("figures.worse_margin=4.9", 66), ("figures.worse_margin=5", 0), ("cells.b.barred=true", 0),
    ("cells.b.csg=7", 0), ("cells.b.plmn=2", 0)])
def test_a_cell_is_worse_only_than_one_that_the_ue_may_use(run, setting, seconds):
    figures = run(SWAPS, "defaults.q_hyst=24", setting)[0]["figures"]
    assert figures["all/worse_cell_share"] == pytest.approx(seconds / 180)


def test_populations_have_their_own_cards_and_figures(run):
    result, tables = run(GRID, "figures.warm_up=20s", "populations.p.traced=2",
                         "populations.cardless={count: 15, usim: none, position: [0, 99]}")
    figures = result["figures"]
    assert figures["cardless/out_of_service_share"] == 1
    assert figures["cardless/no_cell_share"] == 0
    assert figures["all/out_of_service_share"] == pytest.approx(
        0.75 + figures["p/out_of_service_share"] / 4)
    assert set(tables["events"].ue) == {0, 1, 5}
    assert set(tables["positions"].query("population == 'cardless'").service) == {"limited"}


def test_steps_judge_their_own_ue_among_others(run):
    result, tables = run(GRID + "steps: [{quiet: 10s}, {ue: switch-on}, {expect: {cell: m-1-1}}]",
                         "ue.position=[0, 50]", "propagation.shadowing=none", "duration=60s")
    assert result["verdict"] == "pass" and len(result["accesses"]) == 1
    assert tables["positions"].time_s.max() > 59


def test_a_run_is_the_same_alone_in_a_batch_and_in_a_shard(idlesim, tmp_path):
    walkers = "  w: {count: 3, mobility: RandomWaypointMobilityModel}"
    (tmp_path / "s.yaml").write_text(GRID + walkers)
    fading = ["s.yaml", "--set", f"propagation.loss=[{LOG_DISTANCE}, NakagamiPropagationLossModel]"]
    study = ["study", *fading, "--runs", 4]
    idlesim(*study, "--jobs", 1, "-o", "1.h5")
    idlesim(*study, "--jobs", 2, "-o", "2.h5")
    for shard in range(2):
        idlesim(*study, "--shard", f"{shard}/2", "-o", f"part{shard}.h5")
    idlesim("merge", "part0.h5", "part1.h5", "-o", "merged.h5")
    assert idlesim.content("1.h5") == idlesim.content("2.h5") == idlesim.content("merged.h5")
    tables = idlesim.tables("merged.h5")
    assert len(tables["cells"]) == 21 and set(tables["positions"].run) == {1}
    third = tables["figures"].query("run == 3")
    alone = idlesim.json("run", *fading, "--run", 3)[0]["figures"]
    assert dict(zip(third.name, third.value)) == pytest.approx(alone, rel=1e-12)
    assert tables["figures"].query("name == 'all/reselections_per_ue_hour'").value.nunique() > 1


def test_a_resumed_study_keeps_its_map(idlesim, tmp_path):
    (tmp_path / "s.yaml").write_text(GRID)
    study = ["study", "s.yaml", "--runs", 60, "--jobs", 1]
    idlesim(*study, "-o", "whole.h5")
    idlesim(*study, "-o", "cut.h5", status=3,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (30000, 30000)))
    assert re.search("after [1-9]", idlesim(*study, "-o", "cut.h5", "--resume").stderr)
    assert idlesim.content("cut.h5") == idlesim.content("whole.h5")
    assert len(idlesim.tables("cut.h5")["positions"]) == 150


def test_movement_with_no_time_to_move_in_is_pointed_out(idlesim, tmp_path):
    (tmp_path / "s.yaml").write_text("ue: {speed: 3 km/h}")
    assert "neither `duration` nor `steps`" in idlesim("run", "s.yaml").stderr


def test_settings_meet_the_same_routes_and_shadowing(run):
    first = run(GRID)[1]
    second = run(GRID, "sites.m.cell.q_hyst=6", "populations.q={count: 3}")[1]
    both = first["measurements"].merge(second["measurements"], on=["ue", "time_s", "cell"])
    assert len(both) > 0 and (both.true_dbm_x == both.true_dbm_y).all()
    places = ["time_s", "x_m", "y_m"]
    assert first["positions"][places].equals(run(GRID, "defaults.q_hyst=6")[1]["positions"][places])


def test_the_sample_of_positions_is_bounded(run):
    _, tables = run(GRID, "populations.p.count=6000", "duration=1s", "sites.m.grid.sites=1")
    at = tables["positions"]
    assert len(at) == at.ue.nunique() == 5000


def model(name, attributes):
    return f"{{model: {name}, attributes: {{{attributes}}}}}"


@pytest.mark.parametrize("line, message", [
    ("propagation: {loss: FrisPropagationLossModel}", "did you mean ns3::FriisPropagation"),
    ("propagation: {loss: ns3::Node}", "has no ns3::PropagationLossModel"),
    (f"propagation: {{loss: {model('LogDistancePropagationLossModel', 'Exponnt: 3')}}}",
     "did you mean Exponent"),
    (f"propagation: {{loss: {model('LogDistancePropagationLossModel', 'Exponent: 3x')}}}",
     "Exponent: expected"),
    ("propagation: {loss: " + model("RandomPropagationLossModel",
                                    "Variable: 'ns3::UniformRandomVariable[Mn=1]'") + "}",
     "Variable: expected"),
    ("propagation: {loss: " + model("RandomPropagationLossModel", "Variable: ns3::Node") + "}",
     "is no random variable"),
    ("propagation: {carriers: [{rat: gsm, arfcn: 1, loss: FriisPropagationLossModel}]}",
     "no cell with a position"),
    ("propagation: {shadowing: 31}", "0 to 30 dB"),
    (f"defaults: {{antenna: {model('CosineAntennaModel', 'Orientation: 999')}}}", "Orientation"),
    ("defaults: {antenna: {model: CosineAntennaModel, beamwidth: 9}}", "no use beside `model`"),
    ("ue: {mobility: " + model("RandomWalk2dMobilityModel", "Bounds: 0|1|0|1") + "}",
     "Bounds must hold"),
    ("ue: {mobility: HierarchicalMobilityModel}", "does not work"),
    ("ue: {mobility: " + model("RandomWalk2dMobilityModel", "Mode: Time, Time: 0s") + "}",
     "does not work"),
    ("ue: {speed: 30}", "a speed with its unit"),
    ("ue: {speed: [9 m/s, 3 m/s]}", "the least speed"),
    ("ue: {route: [[0, 0], [1, 1]]}", "needs `speed`"),
    ("ue: {route: home, speed: 1 m/s}", "unknown route"),
    ("ue: {route: [[0, 0], [1, 1]], speed: 1 m/s, position: [0, 0]}", "no use beside `route`"),
    ("ue: {position: [9 km, 0], speed: 1 m/s}", "outside the `region`"),
    ("populations: {all: {}}", "other than `all`"),
    ("populations: {a: {count: 600000}, b: {count: 600000}}", "limit of 1000000 UEs"),
    ("populations: {a: {count: 0}}", "at least one UE"),
    ("figures: {warm_up: 1min}", "less than the `duration`"),
    ("sites: {s: {grid: {}}}", "need a `power`"),
    ("sites: {s: {cell: {power: 1}}}", "either `grid` or `positions`"),
    ("sites: {s: {grid: {sites: 99999}, cell: {power: 1}}}", "limit of 100000 cells"),
    ("sites: {s: {grid: {}, cell: {power: 1, q_hyst: 99}}}", "q_hyst"),
    ("steps: [{set: {a: {position: [1, 1]}}}]", "keeps its position"),
    ("steps: [{set: {b: {power: 1}}}]", "needs a `position`"),
])
def test_a_mistake_names_its_line(idlesim, tmp_path, line, message):
    (tmp_path / "s.yaml").write_text(
        "duration: 1min\ncells: {a: {position: [0, 0], power: 30}, b: {}}\n" + line)
    error = idlesim.refuses("run", "s.yaml")
    assert "s.yaml:3" in error and message in error


@pytest.mark.parametrize("corner", ["[0, 0]", "[500, 0]", "[500, 500]"])
def test_a_random_walk_may_start_in_a_corner(idlesim, tmp_path, corner):
    (tmp_path / "corner.yaml").write_text(
        ONE_CELL + f"populations: {{w: {{count: 50, position: {corner}, "
        "region: [[0, 0], [500, 500]], mobility: ns3::RandomWalk2dMobilityModel}}")
    assert idlesim.json("run", "corner.yaml")[0]["figures"]["w/no_cell_share"] < 1
