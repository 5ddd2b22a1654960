import numpy as np
import pytest

from wellgrid.core import Grid, InputError, Wells, parse_model
from wellgrid.core.kriging.global_system import GlobalSystem
from wellgrid.core.kriging.neighborhood import SampleIndex, Search, search_metric
from wellgrid.core.kriging.stability import stabilize
from wellgrid.core.kriging.system import kriging_weights
from wellgrid.core.kriging.validation import leave_one_out
from wellgrid.tests.support import gaussian_wells, gslib_cluster, simple_kriging

MODEL = parse_model("0.2 nugget + 0.8 spherical(400)")
SHAPES = [f"{name}(400, 150, 90, azimuth=30" for name in ("spherical", "exponential", "gaussian", "cubic", "hole")]
SHAPES.append("matern(400, smoothness=1.2")


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("dimensions", [1, 2, 3])
def test_systems_of_mixed_sizes_equal_a_plain_solve(backend, feedback, shape, dimensions):
    model = parse_model(f"0.1 nugget + 0.6 {shape}) + 0.3 spherical(inf, 90)")
    wells = gaussian_wells(model, 20, size=[500] * dimensions)
    targets = np.random.default_rng(1).uniform(0, 500, (37, dimensions))
    targets[5] = wells.coordinates[2]
    counts = np.arange(37) % 20 + 1
    weights, variances = kriging_weights(model, wells.coordinates - targets[:, None], counts)
    expected = [simple_kriging(model, wells.subset(np.arange(n)), each[None]) for n, each in zip(counts, targets)]
    np.testing.assert_allclose(np.column_stack([weights @ wells.values, variances]), np.squeeze(expected), atol=1e-10)
    assert (weights[5] @ wells.values, variances[5]) == pytest.approx((wells.values[2], 0), abs=1e-12)

    dual = GlobalSystem(model, wells.coordinates).smooth_estimates(wells.values, targets[6:], feedback)
    np.testing.assert_allclose(dual, simple_kriging(model, wells, targets[6:])[0], atol=1e-10)


def test_simple_kriging_equals_gslib(data, backend):
    wells, model = gslib_cluster(data), parse_model("0.2 nugget + 0.8 spherical(10)")
    expected = np.loadtxt(data / "gslib_examples" / "kt3d_grid.out", skiprows=4)
    targets = Grid.covering((0, 0, 50, 50), 1).centers().reshape(50, 50, 2)[::-1].reshape(-1, 2)
    indices, counts = SampleIndex(wells.coordinates, search_metric(model, 2)).nearest(targets, 8, 20)
    weights, variances = kriging_weights(model, wells.coordinates[indices] - targets[:, None], counts)
    estimates = 2.302 + (weights * (wells.values[indices] - 2.302)).sum(axis=1)
    distances = np.sort(np.linalg.norm(wells.coordinates - targets[:, None], axis=2))
    untied = distances[:, 8] - distances[:, 7] > 1e-9
    assert untied.sum() == 2050
    np.testing.assert_allclose(np.column_stack([estimates, variances])[untied], expected[untied], atol=7e-4)


@pytest.mark.parametrize(
    ("text", "peer", "mean", "search"),
    [
        (str(MODEL), 'vgm(0.8, "Sph", 400, 0.2), beta = 0.3', 0.3, None),
        (str(MODEL), 'vgm(0.8, "Sph", 400, 0.2)', None, None),
        (str(MODEL), 'vgm(0.8, "Sph", 400, 0.2), beta = 0.3, nmax = 9', 0.3, Search(9)),
        ("1 exponential(300)", 'vgm(1, "Exp", 100), nmax = 9, maxdist = 300', None, Search(9, 300)),
        ("0.01 power(1, exponent=1.5)", 'vgm(0.01, "Pow", 1.5)', None, None),
        ("0.01 power(1, exponent=1.5)", 'vgm(0.01, "Pow", 1.5), nmax = 9', None, Search(9)),
    ],
)
def test_leave_one_out_equals_gstat(gstat, backend, text, peer, mean, search):
    wells = gaussian_wells(MODEL, 50)
    expected = gstat(f"result <- krige.cv(v ~ 1, wells, {peer}, verbose = FALSE)@data[, 1:2]", wells)
    found = leave_one_out(wells, parse_model(text), mean, search)
    np.testing.assert_allclose(np.column_stack(found), expected, rtol=1e-7, atol=1e-8)


@pytest.mark.parametrize(("lengths", "search"), [([9] * 5, None), ([9] * 5, Search(60)), ([210, 9, 9], Search(256))])
def test_whole_wells_are_hidden_in_3d(lengths, search):
    generator = np.random.default_rng(0)
    owners = np.repeat(np.arange(len(lengths)), lengths)
    points = np.column_stack([generator.uniform(0, 300, (5, 2))[owners], generator.uniform(0, 200, len(owners))])
    wells = Wells(points, generator.normal(size=len(owners)))
    found = np.array(leave_one_out(wells, MODEL, 0.0, search))
    for well in range(len(lengths)):
        expected = simple_kriging(MODEL, wells.subset(owners != well), points[owners == well])
        np.testing.assert_allclose(found[:, owners == well], expected, atol=1e-9)


def test_the_search_follows_the_anisotropy():
    metric = search_metric(parse_model("1 spherical(1000, 100, azimuth=45)"), 2)
    index = SampleIndex(np.array([[40.0, -40], [200, 200]]), metric)
    assert index.nearest(np.zeros((1, 2)), 2).indices.tolist() == [[1, 0]]
    assert index.nearest(np.zeros((1, 2)), 2, radius=290).counts.tolist() == [1]


@pytest.mark.parametrize(
    ("text", "changed"), [("1 gaussian(5000)", True), ("1 gaussian(30)", False), ("1 spherical(5000)", False)]
)
def test_a_nugget_is_added_only_where_needed(feedback, text, changed):
    model = parse_model(text)
    stable = stabilize(model, [gaussian_wells(MODEL, 200).coordinates], feedback)
    assert (stable != model) == feedback.warned("regularized") == changed


def test_a_negative_limit_for_each_well_is_refused():
    with pytest.raises(InputError, match="from one well"):
        Search(per_well=-1)
