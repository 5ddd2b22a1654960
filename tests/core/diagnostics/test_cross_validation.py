from wellgrid.core import parse_model
from wellgrid.core.diagnostics.cross_validation import validate_random_function
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.core.modeling.residuals import Distribution
from wellgrid.tests.support import Recorder, gaussian_wells


def test_a_few_large_errors_are_not_called_a_low_coverage(feedback):
    model = parse_model("1 nugget")
    wells = gaussian_wells(model, 100)
    wells.values[:] /= 2
    wells.values[0] = 20
    function = prepare_random_function(wells, model, Distribution(False, ordinary=True), feedback=Recorder())
    assert validate_random_function(function, None, feedback).coverage() > 0.8
    assert feedback.warned("a few hidden values") and not feedback.warned("where 80 % should")
