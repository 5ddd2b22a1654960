"""Laws that hold for any input, and parsers that raise only our own errors. Every search is seeded."""

import contextlib
import json
import math

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as some

from wellgrid.core import Ensemble, Grid, Nugget, WellGridError, Wells, above, krige, parse_model, read_model, summarize
from wellgrid.core.data.fields import NumberRules
from wellgrid.core.data.numbers import parse_list_of_plain_numbers
from wellgrid.core.data.thresholds import parse_thresholds
from wellgrid.core.formats.tables.columns import decimal_mark, typed_columns
from wellgrid.core.formats.tables.reading import read_cells
from wellgrid.core.stats.transforms import back_transform, normal_scores
from wellgrid.core.variography.constructors import single_structure
from wellgrid.core.variography.models import SHAPES
from wellgrid.tests.support import FIXTURES, Recorder


def seeded(examples):
    return settings(
        max_examples=examples, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
    )


seeds, lengths = some.integers(0, 2**32), some.floats(5, 500)


@some.composite
def structures(draw, steepest=90):
    shape = draw(some.sampled_from(tuple(SHAPES)))
    parameter = draw(some.floats(0.1, 1.9)) if SHAPES[shape].parameter else 0.0
    ranges = draw(some.tuples(lengths, lengths, lengths))
    return single_structure(
        shape,
        draw(some.floats(0.01, 10)),
        ranges,
        draw(some.floats(0, 179)),
        draw(some.floats(-steepest, steepest)),
        parameter,
    )


def models():
    return some.builds(sum, some.lists(structures(), min_size=1, max_size=3), some.builds(Nugget, some.floats(0, 2)))


def pieces(*words):
    return some.lists(
        some.one_of(some.sampled_from(words), some.sampled_from(words), some.text(max_size=2)), max_size=25
    ).map("".join)


@seeded(40)
@given(structures(steepest=0), seeds, some.floats(0, 179), some.floats(-1e6, 1e6), some.sampled_from([0, 7]))
def test_kriging_is_exact_and_does_not_depend_on_origin_axes_or_row_order(part, seed, turn, shift, neighbors):
    generator, (own,) = np.random.default_rng(seed), part.structures
    points, values, order = generator.uniform(0, 300, (24, 2)), generator.normal(size=16), generator.permutation(16)
    options = {"neighbors": neighbors, "feedback": Recorder()}
    plain = krige(Wells(points[:16], values), points, Nugget(0.1) + part, **options)
    assert plain["estimate"][:16] == pytest.approx(values, abs=1e-7) and (plain["stddev"][:16] == 0).all()
    assert (plain["stddev"][16:] > 0).all()
    cosine, sine = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    moved = points @ np.array([[cosine, -sine], [sine, cosine]]) + shift
    turned = single_structure(
        own.shape, own.sill, own.anisotropy.ranges, own.anisotropy.azimuth + turn, 0, own.parameter
    )
    other = krige(Wells(moved[order], values[order]), moved, Nugget(0.1) + turned, **options)
    for band, expected in plain.items():
        assert other[band] == pytest.approx(expected, abs=1e-5)


@seeded(150)
@given(models(), seeds, some.integers(1, 3))
def test_no_contrast_has_a_negative_variance_under_any_model(model, seed, dimensions):
    points = np.random.default_rng(seed).uniform(0, 200, (40, dimensions))
    points = np.pad(points, ((0, 0), (0, 3 - dimensions)))
    gammas, centering = model.semivariance(points[:, None] - points), np.eye(40) - 1 / 40
    assert np.linalg.eigvalsh(-centering @ gammas @ centering).min() > -1e-9 * gammas.max()


@seeded(200)
@given(models())
def test_model_text_round_trips(model):
    assert parse_model(str(model)) == model


@seeded(100)
@given(
    some.lists(some.floats(-1e6, 1e6, width=32), min_size=2, max_size=40).filter(lambda values: np.ptp(values) > 1e-3),
    seeds,
)
def test_normal_scores_round_trip_and_keep_their_order(values, seed):
    generator = np.random.default_rng(seed)
    wells = Wells(generator.uniform(0, 100, (len(values), 2)), values)
    scores, table = normal_scores(wells, generator.uniform(0.1, 1, len(values)))
    assert back_transform(table, scores) == pytest.approx(values, abs=1e-9 * np.ptp(values))
    assert (np.diff(back_transform(table, np.linspace(-9, 9, 400))) >= 0).all()


@seeded(60)
@given(
    some.lists(some.floats(-1e6, 1e6, width=32), min_size=1, max_size=30),
    some.sets(some.integers(-(10**6), 10**6), min_size=2, max_size=4),
)
def test_quantiles_are_ordered_and_probabilities_fall(values, limits):
    ensemble = Ensemble(np.float32(values).reshape(-1, 1, 1, 1), Grid.covering((0, 0, 1, 1), 1))
    maps = summarize(ensemble, [0, 10, 90, 100], [above(each) for each in sorted(limits)], Recorder())
    quantiles = [maps[name].item() for name in ("q0", "q10", "median", "q90", "q100")]
    chances = [each.item() for name, each in maps.items() if name.startswith("P(")]
    assert quantiles == sorted(quantiles) and (quantiles[0], quantiles[-1]) == (min(values), max(values))
    assert [1, *chances, 0] == sorted([1, *chances, 0], reverse=True)


NUMBERS = ("0", "1", "0.5", "-3", "1e400", "1e-400", "1,5", "1,234", "inf", "nan", " ", ",", ";")


def assert_refused_or_round_trips(text):
    try:
        model = parse_model(text)
    except WellGridError:
        return
    assert parse_model(str(model)) == model


@seeded(500)
@given(
    pieces(
        *NUMBERS, *SHAPES, "nugget", "(", ")", "+", "=", "azimuth=", "dip=", "smoothness=", "exponent=", "1 spherical(9"
    )
)
def test_model_text_raises_only_our_errors(text):
    assert_refused_or_round_trips(text)


@seeded(150)
@given(some.sampled_from(tuple(SHAPES)), some.integers(0, 3), some.sampled_from(NUMBERS))
def test_a_model_with_one_odd_number_is_refused_or_round_trips(shape, place, odd):
    """Random pieces almost never make a model, so this starts from one."""
    nugget, sill, major, azimuth = (odd if each == place else "1" for each in range(4))
    parameter = f", {SHAPES[shape].parameter}=1" if SHAPES[shape].parameter else ""
    assert_refused_or_round_trips(f"{nugget} nugget + {sill} {shape}({major}, azimuth={azimuth}{parameter})")


@seeded(300)
@given(pieces(*NUMBERS, ">", "<", "=", "..", "≥", "%", "."))
def test_thresholds_and_lists_raise_only_our_errors(text):
    with contextlib.suppress(WellGridError):
        assert all(each.band_name.startswith("P(") for each in parse_thresholds(text))
    with contextlib.suppress(WellGridError):
        assert np.isfinite(parse_list_of_plain_numbers(text)).all()


def _places(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])


@seeded(400)
@given(
    some.integers(0, 500),
    some.recursive(
        some.one_of(some.none(), some.booleans(), some.floats(), some.integers(), some.text(max_size=4)),
        lambda inner: some.lists(inner, max_size=4) | some.dictionaries(some.text(max_size=3), inner, max_size=2),
        max_leaves=4,
    ),
)
def test_model_files_raise_only_our_errors(tmp_path, place, value):
    document = {**json.loads((FIXTURES / "model_format_1.json").read_text()), "support": [1, 1, 0]}
    places = list(_places(document))
    node, key = places[place % len(places)]
    node[key] = value
    (tmp_path / "model.json").write_text(json.dumps(document))
    with contextlib.suppress(WellGridError):
        assert read_model(tmp_path / "model.json").most_likely.sill >= 0


@seeded(700)
@given(
    some.sampled_from(["", "x,y,v\n", "x y v\n", "t\n2\nx\ny\n"]),
    pieces(*NUMBERS, "\n", "\n", "\n", "\t", '"', "#", "x", "y", "m", "°", "total", "1,2,3\n", "1 2\n", "\0"),
    some.sampled_from(["utf-8", "utf-16", "utf-16-be", "cp1252"]),
)
def test_tables_raise_only_our_errors(tmp_path, start, text, encoding):
    (tmp_path / "table.csv").write_bytes((start + text).encode(encoding, "replace"))
    with contextlib.suppress(WellGridError):
        table = read_cells(tmp_path / "table.csv", Recorder())
        columns = typed_columns(table, NumberRules([-999], decimal_mark(table, Recorder())), [], Recorder())
        assert len(columns) == len(table.names) and all(len(each) == len(table.lines) for each in columns.values())
