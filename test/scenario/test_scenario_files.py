# SPDX-License-Identifier: GPL-2.0-only
"""The schema, the manual's examples and the limits, as a user meets them."""

import json
import resource
import subprocess
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "data/scenario.schema.json").read_text())


def is_valid(text):
    document = json.loads(json.dumps(yaml.load(text, Loader=yaml.CSafeLoader)))
    return jsonschema.Draft7Validator(SCHEMA).is_valid(document)


def test_the_schema_accepts_the_projects_scenarios():
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    files = [*ROOT.glob("data/procedures/*/*.yaml"), *ROOT.glob("test/fuzz/scenario/*.yaml")]
    assert [file for file in files if not is_valid(file.read_text())] == []


@pytest.mark.parametrize("text", [
    "titel: x", "cells: {1: {q_hist: 1}}", "cells: {1: {q_hyst: 99}}", "steps: [{wait: 5}]",
    "cells: {1: {level: {fdd: loud}}}", "steps: [{ue: dance}]", "ue: {usim: {hplnm: 1}}"])
def test_the_schema_refuses_mistakes(text):
    assert not is_valid(text)


def test_the_manuals_examples_load(idlesim, code_blocks, tmp_path):
    steps = ["cells: {1: {}, 2: {}, 3: {}, 4: {}, 31: {}, 32: {}}\nsteps:\n" + text
             for text in code_blocks("scenario-steps.rst", "yaml")]
    for text in code_blocks("scenario-format.rst", "yaml") + steps:
        assert is_valid(text), text
        if "extends" not in text:
            (tmp_path / "example.yaml").write_text(text)
            done = subprocess.run(idlesim.command("run", "example.yaml", "--variant", "all"),
                                  cwd=tmp_path, capture_output=True, text=True)
            assert done.returncode in (0, 1), text + done.stderr


def test_a_file_of_format_1_still_runs(idlesim):
    runs = idlesim.json("run", Path(__file__).with_name("format-1.yaml"), "--variant", "all")
    assert [(run["verdict"], [check["cell"] for check in run["checks"] if check["step"] in "ce"])
            for run in runs] == 3 * [("pass", ["1", "4"])]


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def doubling_aliases():
    return "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 9)}]\n"
                                        for i in range(12))


PAST_A_LIMIT = {
    "32 MiB": lambda: "# padding\n" * 3_400_000,
    "32 levels of nesting": lambda: "title: " + "[" * 5_000_000,
    "32 levels": lambda: "title:\n  " + "- " * 100 + "x",
    "500000 values copied by aliases": doubling_aliases,
    "500000 values": lambda: f"title: &t {'x' * 1_000_000}\nnotes: [{'*t, ' * 5000}]",
    "2000000 values": lambda: "notes: [" + "1," * 10_000_000 + "]",
    "64 variants": lambda: f"variants: {[f'v{i}' for i in range(65)]}",
    "100000 cells": lambda: "cells:\n" + "".join(f"  {i}:\n" for i in range(100_001)),
    "2000000 neighbours": lambda: (f"defaults: {{neighbours: {list(range(5000))}}}\ncells:\n"
                                   + "".join(f"  {i}:\n" for i in range(5000))),
    "100000 steps": lambda: "steps:\n" + "- wait: 1s\n" * 100_001,
    "8784h of simulated time": lambda: "steps:\n" + "- wait: 1000h\n" * 9,
    "8784h": lambda: "steps: [wait: 1e30s]",
}


@pytest.mark.no_sanitizer
@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_a_file_past_a_limit_is_refused_under_a_cap(idlesim, tmp_path, limit):
    (tmp_path / "big.yaml").write_text(PAST_A_LIMIT[limit]())
    message = idlesim.refuses("run", "big.yaml", preexec_fn=cap)
    assert "big.yaml" in message and f"limit of {limit}" in message


@pytest.mark.no_sanitizer
def test_files_that_extend_each_other_many_times_are_refused(idlesim, tmp_path):
    for i in range(40):
        (tmp_path / f"{i}.yaml").write_text(f"extends: [{i + 1}.yaml, {i + 1}.yaml]\n")
    (tmp_path / "40.yaml").write_text("title: last\n")
    assert "limit of 64 files" in idlesim.refuses("run", "0.yaml", preexec_fn=cap)


@pytest.mark.no_sanitizer
def test_ten_thousand_cells_run_under_a_cap(idlesim, tmp_path):
    cells = "".join(f"  c{i}: {{level: -200, neighbours: [c{i // 2}, c0]}}\n"
                    for i in range(2, 10_000))
    (tmp_path / "many.yaml").write_text(
        "cells:\n  c0: {}\n  c1: {level: -90}\n" + cells
        + "steps: [ue: switch-on, expect: {cell: c0}]\n")
    assert idlesim.json("run", "many.yaml", preexec_fn=cap)[0]["verdict"] == "pass"


def test_a_path_cannot_add_a_key_too_long_to_read_back(idlesim, weak_cell):
    assert "short text" in idlesim.refuses("run", weak_cell, "--set", f"cells.{'x' * 201}={{}}")
    idlesim("run", weak_cell, "--set", f"cells.{'x' * 200}={{active: false}}")


def test_a_default_for_another_variant_gets_no_warning(idlesim, tmp_path):
    (tmp_path / "mine.yaml").write_text("extends: 34.123-1/6.1.2.2\ndefaults: {q_qual_min: -16}")
    assert idlesim("run", "mine.yaml", "--variant", "tdd-384", "--noise", "none").stderr == ""
