# SPDX-License-Identifier: GPL-2.0-only
"""Fixtures for the tests that drive the program."""

import hashlib
import json
import os
import re
import subprocess
import textwrap
from pathlib import Path

import h5py
import pandas
import pytest

LEAVE_A_WEAK_CELL = """\
format: 1
title: Leave a weak cell
variants: [fdd, tdd-384]
defaults: {rat: utra, q_hyst: 0, q_qual_min: -24}
cells:
  1: {level: -60}
  2: {level: -70}
steps:
  - ue: switch-on
  - {step: on-air, expect: {cell: 1}}
  - {step: calm, quiet: 20s}
  - {step: swap, set: {1: {level: -70}, 2: {level: -60}}}
  - {step: move, expect: {cell: 2, within: 30s}}
"""


class Idlesim:
    """Runs the program, or an example built beside it, in a test's own directory."""

    def __init__(self, directory):
        self.directory = directory
        self.program = Path(os.environ["IDLESIM"]).resolve()

    def command(self, *arguments, program="idlesim"):
        return [str(self.program.with_name(program)), *map(str, arguments)]

    def __call__(self, *arguments, status=0, program="idlesim", env=None, **options):
        """Returns the finished process, whose exit status must be `status`."""
        done = subprocess.run(self.command(*arguments, program=program), cwd=self.directory,
                              env={**os.environ, **(env or {})}, capture_output=True, text=True,
                              timeout=600, **options)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def json(self, *arguments, **options):
        """Returns the objects that the command prints with --json."""
        return [json.loads(line) for line in
                self(*arguments, "--json", **options).stdout.splitlines()]

    def refuses(self, *arguments, **options):
        """Returns the message for bad input."""
        done = self(*arguments, status=2, **options)
        assert done.stdout == ""
        return done.stderr

    def content(self, name):
        """Returns the attributes of an HDF5 file and a digest of each column, to be compared."""
        with h5py.File(self.directory / name) as file:
            return dict(file.attrs) | {
                column.name: (column.dtype, hashlib.sha256(column[:].tobytes()).hexdigest())
                for group in file.values() for column in group.values()}

    def tables(self, name):
        """Returns each table of an HDF5 file as a data frame."""
        with h5py.File(self.directory / name) as file:
            return {table: pandas.DataFrame({
                key: column.asstr()[:] if column.dtype.kind == "S" else column[:]
                for key, column in group.items()}) for table, group in file.items()}


@pytest.fixture
def idlesim(tmp_path):
    return Idlesim(tmp_path)


@pytest.fixture
def weak_cell(tmp_path):
    """The name of a scenario file with the checks on-air, calm and move, which all pass."""
    (tmp_path / "weak-cell.yaml").write_text(LEAVE_A_WEAK_CELL)
    return "weak-cell.yaml"


@pytest.fixture
def code_blocks():
    """Returns the code in one language, of which there must be some, in pages of the manual."""
    def find(pages, language, section=None):
        paths = sorted((Path(__file__).resolve().parents[1] / "doc").glob(pages))
        text = "\n".join(path.read_text() for path in paths)
        if section:
            text = re.split(r"\n(?=\n.*\n---)", text.split(f"\n{section}\n---")[1])[0] + "\n"
        found = re.findall(rf"^( *)\.\. code-block:: {language}\n\n((?:\1   .*\n|\n)+)", text,
                           re.MULTILINE)
        assert found
        return [textwrap.dedent(block) for _, block in found]
    return find
