"""Seeded damage to each kind of surface and line file ends in a result or in one of our errors, and soon.

WELLGRID_FUZZ=5000 tries more.
"""

import os
import random
import re
import time

import numpy as np
import pytest

from wellgrid.core import InputError, import_lines, import_surface
from wellgrid.tests import exported
from wellgrid.tests.support import Recorder

FILES = {
    "Irap ASCII": (import_surface, exported.irap_ascii(30)),
    "Irap binary": (import_surface, exported.irap_binary(30)),
    "ZMAP+": (import_surface, exported.zmap()),
    "CPS-3": (import_surface, exported.cps()),
    "XYZ": (import_surface, exported.xyz(30, "x y z\n")),
    "Irap polygons": (import_lines, exported.irap_polygons()),
    "ZMAP+ lines": (import_lines, exported.zmap_lines()),
    "vertices": (import_lines, exported.vertices("name,vertex,x,y\n", "{name},{at},{x},{y}")),
}
WORDS = [b"", b"0", b"-1", b"1e-300", b"1e308", b"1e11", b"nan", b"inf", b"2147483647", b"9" * 400, b"x", b"@", b"\n"]
FOUR_BYTES = [b"\x7f\xff\xff\xff", b"\xff\xff\xff\xfc", b"\0\0\0\0", b"\x7f\x80\0\0", b"\0\0\0\1", b"\x7f\x7f\xff\xff"]


def damaged(content, generator):
    # Headers are short, and are where damage does the most.
    at, kind = int(len(content) * generator.random() ** 2), generator.randrange(6)
    if kind < 2 and (word := re.compile(rb"[-+.0-9E]+").search(content, at)):
        return content[: word.start()] + generator.choice(WORDS) + content[word.end() :]
    if kind == 2:
        return content[: at - at % 4] + generator.choice(FOUR_BYTES) + content[at - at % 4 + 4 :]
    if kind == 3:
        return content[:at] + generator.choice([b"", content[max(at - 40, 0) :], content[at + 40 :]])
    return content[:at] + bytes([generator.randrange(256)]) + content[at + 1 :]


@pytest.mark.parametrize("name", FILES)
def test_damage_gives_a_result_or_a_quick_refusal(tmp_path, name):
    (read, whole), generator, path = FILES[name], random.Random(0), tmp_path / "damaged.dat"
    refused, count = 0, int(os.environ.get("WELLGRID_FUZZ", 80))
    for trial in range(count):
        content = damaged(whole, generator)
        path.write_bytes(damaged(content, generator) if trial % 2 else content)
        start = time.process_time()
        try:
            found = read(path, feedback=Recorder())
        except InputError as error:
            refused += 1
            assert len(str(error)) < 600
        else:
            numbers = np.vstack(found.faults) if read is import_lines else found.grid.extent
            assert np.isfinite(numbers).all()
        assert time.process_time() - start < 2, path.read_bytes()
    assert count / 10 < refused < count


@pytest.mark.parametrize("name", FILES)
def test_a_huge_file_is_refused_unread(tmp_path, name):
    read, content = FILES[name]
    (tmp_path / "huge.dat").write_bytes(content)
    os.truncate(tmp_path / "huge.dat", 10**10)
    with pytest.raises(InputError, match="limit of 500 MB"):
        read(tmp_path / "huge.dat")
