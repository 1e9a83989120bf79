# SPDX-License-Identifier: GPL-2.0-only
"""Runs the tutorials and the examples in the manual as they are printed."""

import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def code_in(text, language):
    found = re.findall(rf"code-block:: {language}\n\n((?:   .*\n|\n)+)", text + "\n")
    return [textwrap.dedent(block) for block in found]


def blocks(section, language):
    text = (ROOT / "doc/tutorials.rst").read_text().split(f"\n{section}\n---")[1]
    found = code_in(re.split(r"\n\n.*\n---", text)[0], language)
    assert found
    return found


def shell(commands, directory):
    done = subprocess.run(["bash", "-e", "-c", commands], cwd=directory, text=True,
                          capture_output=True, timeout=900)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.no_sanitizer
def test_write_a_script(tmp_path):
    for name in "idlesim", "scratch":
        (tmp_path / name).symlink_to(ROOT / name)
    outputs = [shell(block, tmp_path) for block in blocks("Write a script", "sh")]
    quick, slow = (float(re.search(r"([\d.]+) s: cell 2", output)[1]) for output in outputs)
    assert 30 < quick < 38 and 40 < slow < 48
    assert (tmp_path / "two-cell-reselection.h5").exists()


def test_run_a_study_and_analyse_it(idlesim, tmp_path):
    (tmp_path / "idlesim").symlink_to(idlesim.program)
    run, study, _ = (shell(block, tmp_path) for block in blocks("Run a study", "sh"))
    assert re.search(r"Rn -\d+\.\d > Rs -\d+\.\d for 30 s", run)
    assert "1000" in study.replace(",", "")
    assert "<html" in (tmp_path / "sweep.html").read_text()

    script, = blocks("Analyse the HDF5", "python")
    table = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True)
    assert re.search(r"^c +1000", table, re.MULTILINE)


def test_the_scenarios_in_the_manual_are_accepted(idlesim, tmp_path):
    scenarios = [block for page in sorted(ROOT.glob("doc/*.rst"))
                 for block in code_in(page.read_text(), "yaml")
                 if re.search(r"^(cells|sites):", block, re.MULTILINE)]
    assert len(scenarios) >= 3
    for scenario in scenarios:
        (tmp_path / "printed.yaml").write_text(scenario)
        done = subprocess.run(idlesim.command("lint", tmp_path / "printed.yaml"), text=True,
                              capture_output=True)
        assert done.returncode in (0, 1), scenario + done.stderr


@pytest.mark.no_sanitizer
def test_the_script_in_the_page_on_geometry_runs(tmp_path):
    snippet = code_in((ROOT / "doc/geometry.rst").read_text(), "cpp")[0]
    (tmp_path / "grid.cc").write_text(f"""
        #include "ns3/core-module.h"
        #include "ns3/idle-mobility-module.h"
        #include "ns3/mobility-module.h"
        using namespace ns3;
        using namespace ns3::idle;
        int main() {{
            {snippet}
            Simulator::Stop(Seconds(60));
            Simulator::Run();
            std::cout << ToString(idle.GetUes().back()->GetDisplay().service);
            Simulator::Destroy();
        }}""")
    (tmp_path / "idlesim").symlink_to(ROOT / "idlesim")
    assert shell("./idlesim script grid.cc", tmp_path) == "normal"
