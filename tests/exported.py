"""Surfaces and lines written as other programs write them, by code that shares nothing with our readers."""

import struct

import numpy as np

ROWS, COLUMNS, WEST, SOUTH, WIDTH, HEIGHT = 5, 7, 431_000.0, 6_200_000.0, 50.0, 25.0


def depth(x, y):
    """A plane, which bilinear resampling keeps exactly."""
    return 2000 + 0.1 * (x - WEST) + 0.04 * (y - SOUTH)


def nodes(angle=0.0, y_step=HEIGHT, rows=ROWS, columns=COLUMNS, x_step=WIDTH):
    """X, Y and Z, each (rows, columns) from the origin. One node has no value."""
    across, along = np.mgrid[:rows, :columns]
    plan = WEST + 1j * SOUTH + (along * x_step + 1j * across * y_step) * np.exp(1j * np.radians(angle))
    z = depth(plan.real, plan.imag)
    z[1, 2] = np.nan
    return plan.real, plan.imag, z


def lines_of(values, style, in_a_line):
    words = [style % value for value in np.ravel(values)]
    return "".join("".join(words[at : at + in_a_line]) + "\n" for at in range(0, len(words), in_a_line))


def irap_ascii(angle=0.0, y_step=HEIGHT, null=9999900.0, pivot=(WEST, SOUTH), **size):
    z = nodes(angle, y_step, **size)[2]
    rows, columns = z.shape
    return (
        f"-996 {rows} {WIDTH} {y_step}\n{WEST} {WEST + (columns - 1) * WIDTH} {SOUTH} {SOUTH + (rows - 1) * y_step}\n"
        f"{columns} {angle} {pivot[0]} {pivot[1]}\n0 0 0 0 0 0 0\n" + lines_of(np.nan_to_num(z, nan=null), " %.4f", 6)
    ).encode()


def irap_binary(angle=0.0, y_step=HEIGHT, null=1e30, order=">", in_a_record=COLUMNS):
    def record(style, *values):
        length = struct.pack(order + "i", struct.calcsize(order + style))
        return length + struct.pack(order + style, *values) + length

    z = np.nan_to_num(nodes(angle, y_step)[2], nan=null).ravel()
    limits = WEST, WEST + (COLUMNS - 1) * WIDTH, SOUTH, SOUTH + (ROWS - 1) * y_step
    header = record("2i6f", -996, ROWS, *limits, WIDTH, y_step) + record("i3f", COLUMNS, angle, WEST, SOUTH)
    parts = np.split(z, range(in_a_record, len(z), in_a_record))
    return header + record("7i", *[0] * 7) + b"".join(record(f"{len(part)}f", *part) for part in parts)


def _by_columns(null, style, scale=1):
    return "".join(lines_of(column, style, 4) for column in np.nan_to_num(scale * nodes()[2][::-1].T, nan=null))


def zmap(null=-99999.0, style="%15.4f", layout="15, -99999.0, , 4, 1", scale=1):
    return (
        f"! A comment, with @ and GRID, in it\n@top HEADER, GRID, 4\n{layout}\n"
        f"{ROWS}, {COLUMNS}, {WEST}, {WEST + 300}, {SOUTH}, {SOUTH + 100},\n0.0, 0.0, 0.0\n@\n+ Data follow\n"
        + _by_columns(null, style, scale)
    ).encode()


def cps(null=1e30):
    return (
        f'FSASCI 0 1 "Computed here" 0 {null}\nFSATTR 0 0\nFSLIMI {WEST} {WEST + 300} {SOUTH} {SOUTH + 100} 0 1\n'
        f"FSNROW {ROWS} {COLUMNS}\nFSXINC {WIDTH} {HEIGHT}\n->MSMODL: Surface of z1\n" + _by_columns(null, " %.7E")
    ).encode()


def xyz(angle=0.0, header="", style="{x:.2f} {y:.2f} {z:.4f}", null=None, **size):
    """In a random order. The node with no value is left out, unless there is a `null`."""
    x, y, z = (each.ravel() for each in nodes(angle, **size))
    columns = size.get("columns", COLUMNS)
    rows = [
        style.format(x=x[at], y=y[at], z=np.nan_to_num(z[at], nan=null or 0), i=at // columns, j=at % columns)
        for at in np.random.default_rng(0).permutation(len(z))
        if null or np.isfinite(z[at])
    ]
    return (header + "\n".join(rows) + "\n").encode()


LEASE = [(100.5, 100.0), (500.0, 100.0), (500.0, 420.25), (100.5, 420.25), (100.5, 100.0)]
TRACE = [(700.0, -50.0), (720.0, 500.0), (700.0, 1050.0)]
LEASE_AREA = 399.5 * 320.25


def vertices(header, style, end="", lines=(LEASE, TRACE)):
    rows = (
        "".join(
            style.format(x=x, y=y, z=2000 + 1.5 * at, id=number + 1, name=["North A", "F 2"][number], at=at) + "\n"
            for at, (x, y) in enumerate(line)
        )
        + end
        for number, line in enumerate(lines)
    )
    return (header + "".join(rows)).encode()


def irap_polygons(lines=(LEASE, TRACE)):
    return vertices("", "{x:.6f} {y:.6f} {z:.6f}", "999.000000 999.000000 999.000000\n", lines)


def zmap_lines(width=15, lines=(LEASE, TRACE)):
    fields = [("X (EASTING)", 1), ("Y (NORTHING)", 2), ("SEG I.D.", 35)]
    header = "".join(
        f"{name}, {at + 1}, {kind}, 1, {at * width + 1}, {(at + 1) * width},, 1.0E+30,,, 4, 0\n"
        for at, (name, kind) in enumerate(fields)
    )
    style = f"{{x:{width}.2f}}{{y:{width}.2f}}{{id:{width}}}"
    return vertices(f"! Lines\n@FAULTS, VERT, 80, 1\n{header}@\n", style, lines=lines)
