import numpy as np
import pytest

from wellgrid.core import (
    Grid,
    Wells,
    cokrige,
    cross_validate,
    indicator_krige,
    krige,
    parse_model,
    simulate,
    simulate_facies,
    wells_to_maps,
)
from wellgrid.tests.support import Recorder, gaussian_wells

RIGHT, TOO_SMOOTH = parse_model("0.2 nugget + 0.8 spherical(500)"), parse_model("1 gaussian(500)")
WELLS, GRID = gaussian_wells(RIGHT, 50, seed=2), Grid.covering((0, 0, 1000, 1000), 100)
SECOND = gaussian_wells(RIGHT, 30, seed=1)
WORKFLOWS = {
    "krige": lambda **more: krige(WELLS, GRID, **more),
    "multi-gaussian": lambda **more: krige(WELLS, GRID, method="multi-gaussian", **more),
    "cokrige": lambda **more: cokrige(WELLS, GRID, second=SECOND, **more),
    "collocated": lambda **more: cokrige(WELLS, GRID, secondary=lambda points: points[:, 0], **more),
    "indicator_krige": lambda **more: indicator_krige(WELLS, GRID, **more),
    "wells_to_maps": lambda **more: wells_to_maps(WELLS, GRID, realizations=2, **more),
    "simulate": lambda **more: simulate(WELLS, GRID, realizations=2, **more),
    "facies": lambda **more: simulate_facies(
        WELLS.with_values(WELLS.values > np.median(WELLS.values)), GRID, realizations=2, **more
    ),
    "cross_validate": lambda **more: cross_validate(WELLS, **more),
}


def contradictions(workflow, model):
    workflow(model=model, feedback=(feedback := Recorder()))
    return [each for each in feedback.warnings if "contradicts" in each or "overconfident" in each]


@pytest.mark.parametrize("name", WORKFLOWS)
def test_a_model_that_is_too_smooth_is_warned_of_once(name):
    assert len(contradictions(WORKFLOWS[name], TOO_SMOOTH)) == 1
    assert contradictions(WORKFLOWS[name], RIGHT) == []


def test_the_figures_are_those_of_kriging_each_well_from_the_others():
    model, errors = RIGHT.with_sill(0.1), []
    for index, point in enumerate(WELLS.coordinates):
        found = krige(WELLS.subset(np.arange(50) != index), [point], model, feedback=Recorder())
        errors.append((found["estimate"] - WELLS.values[index]) / [1, found["stddev"][0]])
    error, ratio = np.sqrt(np.mean(np.square(errors), axis=0))
    (warning,) = contradictions(WORKFLOWS["krige"], model)
    assert f"50 hidden wells the errors are {ratio:.2g} times" in warning and f"error is {error:.3g}," in warning
    assert "too wide" in contradictions(WORKFLOWS["krige"], RIGHT.with_sill(8))[0]


def at_a_point(wells, **options):
    return lambda **more: krige(wells, wells.coordinates[:1], **options, **more)


def test_a_right_model_is_seldom_warned_of():
    assert sum(len(contradictions(at_a_point(gaussian_wells(RIGHT, 20, seed)), RIGHT)) for seed in range(100)) <= 5


def test_errors_of_measurement_are_not_held_against_the_model():
    model = parse_model("1 cubic(600)")
    exact = gaussian_wells(model, 60)
    noisy = exact.values + np.random.default_rng(1).normal(0, 0.5, 60)
    assert contradictions(at_a_point(Wells(exact.coordinates, noisy)), model)
    assert not contradictions(at_a_point(Wells(exact.coordinates, noisy, errors=np.full(60, 0.5))), model)


@pytest.mark.parametrize("samples_in_a_well", [1, 200])
def test_many_samples_are_tested_by_a_part_of_them(samples_in_a_well):
    generator = np.random.default_rng(0)
    plan = np.repeat(generator.uniform(0, 1000, (20_000 // samples_in_a_well, 2)), samples_in_a_well, axis=0)
    points = plan if samples_in_a_well == 1 else np.column_stack([plan, np.arange(20_000) % 200])
    workflow = at_a_point(Wells(points, plan[:, 0] / 50 + generator.standard_normal(20_000)), trend=1)
    assert not contradictions(workflow, "0.99 nugget + 0.01 spherical(300)")
    (warning,) = contradictions(workflow, "0.01 nugget + 0.1 spherical(300)")
    assert int(warning.split("At ")[1].split()[0]) <= (1000 if samples_in_a_well == 1 else 60)
