import numpy as np
import pytest
from qgis.core import QgsProcessingException

from wellgrid import core
from wellgrid.tests.processing.support import floats, write_csv, write_table
from wellgrid.tests.processing.test_logs import ROWS, imported, las

FOOT = 0.3048
UTM, STATE_PLANE = "EPSG:32631", "EPSG:2231"


@pytest.fixture
def case(run, cases):
    def imported_case(name, **parameters):
        files = {key: cases / name / value for key, value in {"INPUT": "w.las", **parameters}.items() if key != "CRS"}
        return run("importlas", **{**parameters, **files})

    return imported_case


def log(depths=(1000, 1010), unit="M", value=50, **keywords):
    return las([(depth, value) for depth in depths], curves=f"DEPT.{unit} :\nGR.GAPI :\n", **{"header": "", **keywords})


def folder_of(tmp_path, *logs):
    (tmp_path / "logs").mkdir()
    for number, text in enumerate(logs):
        (tmp_path / "logs" / f"run{number}.las").write_text(text)
    return tmp_path / "logs"


def test_different_wells_same_name(run, case):
    logs = case("different_wells_same_name", INPUT="logs", WELL_HEADS="heads.csv", CRS="EPSG:26912")
    zone = {"FIELD": "porosity", "Z_FIELD": "md", "WELL_FIELD": "well", "TOP": "1000", "BASE": "1010"}
    averages = run("zoneaverage", INPUT=logs.results["OUTPUT"], **zone)
    assert averages.column("mean") == pytest.approx([0.1, 0.3])
    assert [each.geometry().asPoint().x() for each in averages.layer().getFeatures()] == pytest.approx([48e4, 42e4])
    assert logs.warned("kept apart: 2") and not logs.warned("more than one file")


def test_feet_heads_and_surveys_read_as_meters(case):
    tables = {"WELL_HEADS": "heads.csv", "SURVEYS": "survey.csv"}
    outcome = case("feet_heads_and_surveys_read_as_meters", CRS=STATE_PLANE, **tables)
    expected = np.array([[2_000_637, -498.8], [2_003_637, -498.8]])
    assert floats(outcome, "x", "z")[[0, -1]] == pytest.approx(expected, abs=0.5)
    assert outcome.noted("KB is read in feet") and outcome.noted("MD is read in feet") and not outcome.log.warnings


def test_ground_elevation_beats_rotary_table(case):
    outcome = case("ground_elevation_beats_rotary_table", WELL_HEADS="pocos.csv", CRS="EPSG:31984")
    assert outcome.column("z")[::10] == [-975, -985] and not outcome.log.warnings


def test_heads_in_degrees_projected_crs(case):
    outcome = case("heads_in_degrees_projected_crs", WELL_HEADS="heads.csv", CRS="EPSG:26912")
    assert floats(outcome, "x", "y")[0] == pytest.approx([468_175, 6_117_160], abs=10) and not outcome.log.warnings


def test_las_3(case):
    assert floats(case("las_3"), "md", "gamma_ray").tolist() == [[1000, 50], [1000.5, 55], [1001, 60]]


def test_las_cyrillic_depth_unit(case):
    assert case("las_cyrillic_depth_unit").column("md") == list(range(1000, 1011))


def test_las_header_xy_beats_degrees(case):
    assert floats(case("las_header_xy_beats_degrees", CRS="EPSG:4326"), "x", "y")[0].tolist() == [-98.4, 37.5]


def test_las_positive_null_markers(case):
    outcome = case("las_positive_null_markers", CRS=UTM)
    np.testing.assert_array_equal(floats(outcome, "gamma_ray")[:, 0], [np.nan] * 3 + [50] * 8)
    assert outcome.warned("999.25 is not the declared null")


def test_las_stray_line_in_data(case):
    outcome = case("las_stray_line_in_data")
    assert len(outcome.column("md")) == 11 and outcome.warned("each curve: 1. Line numbers: 24.")


def test_survey_file_of_one_well(case):
    outcome = case("survey_file_of_one_well", WELL_HEADS="heads.csv", SURVEYS="survey.csv", CRS=UTM)
    expected = np.array([[500_176.8, -929.7], [500_181.8, -938.3]])
    assert floats(outcome, "x", "z")[[0, -1]] == pytest.approx(expected, abs=0.06) and not outcome.log.warnings


def read(tmp_path, content, feedback):
    (tmp_path / "log.las").write_bytes(content.encode() if isinstance(content, str) else content)
    return core.read_las(tmp_path / "log.las", feedback=feedback)


@pytest.mark.parametrize(("name", "joint", "gap"), [("COMMA", ", ", ""), ("TAB", "\t", ""), ("SPACE", "  ", "-999.25")])
def test_las_3_gives_its_log_among_other_data(tmp_path, feedback, name, joint, gap):
    rows = [["10", '"sand, fine"', "2.3", "7"], ["11", "shale", gap, "8"], ["12", '""', '"2.5"', gap]]
    text = (
        f"~Version\nVERS. 3.0 :\nWRAP. NO :\nDLM. {name} :\n~Well\nNULL. -999.25 :\nWELL. Tern 2 : Well {{S}}\n"
        "~Core_Parameter\nEKB.M 1 :\n~Core_Definition\nTOP.M :\nPERM.MD :\n~Core_Data | Core_Definition\n5 6\n"
        "~Log_Parameter\nEKB.M 31 : Bushing {F} | Run[1]\n"
        "~Log_Definition\nDEPT.M : {F}\nROCK. : {S}\nRHOB.G/C3 : {F}\nT2[1].ms : Echo {A:0}\n"
        "~Log_Data | Log_Definition\n" + "".join(joint.join(row) + "\n" for row in rows) + "~Tops_Data | Tops\nA 5\n"
    )
    found = read(tmp_path, text, feedback)
    assert [each[:2] for each in found.curves] == [("DEPT", "M"), ("RHOB", "G/C3"), ("T2[1]", "ms")]
    expected = [[10, 11, 12], [2.3, np.nan, 2.5], [7, 8, np.nan]]
    np.testing.assert_array_equal([each.values for each in found.curves], expected)
    assert (found.header["EKB"].value, found.header["WELL"].value, found.unreadable) == ("31", "Tern 2", 0)
    assert "~Core_Data, ~Tops_Data" in feedback.notes[0] and "ROCK" in feedback.notes[1] and not feedback.warnings


def test_a_second_log_in_one_file_is_warned_of(tmp_path, feedback):
    found = read(tmp_path, las() + log(well="B"), feedback)
    assert (found.header["WELL"].value, len(found.curves)) == ("A-1", 3) and "holds 2 logs" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("curves", "labels", "names", "verdict"),
    [
        ("DEPT.M DT.US/F RHOB.G/C3", "DEPTH RHOB DT", "DEPT RHOB DT", "suit the labels"),
        ("DT.US/F DEPT.M RHOB.G/C3", "DEPT[m] RHOB[g/cc] DT[us/ft]", "DEPT RHOB DT", "suit the labels"),
        ("DEPT.M RHOB.G/C3 DT.US/F", "DEPT DT RHOB", "DEPT RHOB DT", "suit ~Curve"),
        ("DEPT.M ILD.OHMM ILM.OHMM", "DEPT ILM ILD", "DEPT ILD ILM", "do not settle"),
        ("DEPT.M RHOB.G/C3 DT.US/F", "Depth Density Sonic", "DEPT RHOB DT", None),
    ],
)
def test_the_values_settle_the_order_of_the_curves(tmp_path, feedback, curves, labels, names, verdict):
    text = las(curves=curves.replace(" ", " :\n") + " :\n").replace("~A", f"~A {labels}")
    found = read(tmp_path, text, feedback)
    assert [(each.name, each.values[0]) for each in found.curves] == list(zip(names.split(), ROWS[0]))
    assert verdict in feedback.warnings[0] if verdict else not feedback.warnings


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "koi8-r", "utf-8"])
@pytest.mark.parametrize(("unit", "well", "meters"), [("М", "7", 1), ("фут", "7", FOOT), ("M", "Северная 7", 1)])
def test_russian_units_and_names(tmp_path, feedback, encoding, unit, well, meters):
    (tmp_path / "log.las").write_bytes(log(unit=unit, well=well).encode(encoding))
    samples = core.import_las(tmp_path / "log.las", feedback=feedback)
    assert (samples["well"][0], samples["md"][0]) == (well, pytest.approx(1000 * meters))


@pytest.mark.parametrize("wrapped", [False, True])
def test_stray_lines_are_left_out(tmp_path, feedback, wrapped):
    text = las(**({"joint": "\n", "wrap": "YES"} if wrapped else {}))
    text = text.replace("~A\n", "~A\nDEPT RHOB DT\n").replace("1001.0", "-- page 2 --\n1001.0") + "1001.5 2.\n~Other\n5"
    assert read(tmp_path, text, feedback).curves[1].values.tolist() == [2.4, 2.32, 2.7]
    assert "each curve: 3. Line numbers: " in feedback.warnings[0]


def test_a_value_missing_from_wrapped_lines_is_refused(tmp_path, feedback):
    rows = [(1000 + step, 2.4, 80) for step in range(6)]
    with pytest.raises(core.InputError, match="shifts the curves"):
        read(tmp_path, las(rows, joint="\n", wrap="YES").replace("1002\n2.4\n", "1002\n"), feedback)


@pytest.mark.parametrize(
    ("declared", "values", "kept"),
    [
        ("-999.25.", [5, -999.25, 6], [5, 6]),
        ("-1.", [5, -1, 6], [5, 6]),
        ("-999.25", [5, 9999, 99999.99, -32768, -999.9999], [5]),
        ("-999.25", [5, 10_000, 10_000], [5, 10_000, 10_000]),
        ("-999.25", [5, 999.25, 999.25, 2000], [5, 2000]),
        ("-999.25", [900, 999, 999, 999.25, 1100], [900, 999, 999, 999.25, 1100]),
    ],
)
def test_nulls_are_told_from_readings(tmp_path, feedback, declared, values, kept):
    text = las(enumerate(values), curves="DEPT.M :\nILD.OHMM :\n").replace("NULL. -999.25", f"NULL. {declared}")
    (tmp_path / "log.las").write_text(text)
    found = core.import_las(tmp_path / "log.las", feedback=feedback)["ILD"]
    assert found[~np.isnan(found)].tolist() == kept


@pytest.mark.parametrize(
    ("unit", "header", "meters", "is_doubtful"),
    [
        ("", "STOP.FT 1010 :\n", FOOT, False),
        ("", "EKB.FT 10 :\n", FOOT, False),
        ("M", "STRT.FT 1000 :\n", 1, True),
        ("M", "STRT.FT 3280.84 :\n", 1, False),
    ],
)
def test_the_unit_of_a_log(run, tmp_path, unit, header, meters, is_doubtful):
    outcome = imported(run, tmp_path, log(unit=unit, header=header))
    assert outcome.column("md")[0] == pytest.approx(1000 * meters) and outcome.warned("would be in") == is_doubtful


@pytest.mark.parametrize(
    ("columns", "unit", "header", "crs", "datum", "warning"),
    [
        ("KB|A-1,3e6,1.3e6,100", "F", "", STATE_PLANE, 100 * FOOT, None),
        ("KB|A-1,5e5,6e6,100", "F", "", UTM, 100 * FOOT, "the CRS it would be in meters"),
        ("KB|A-1,3e6,1.3e6,100", "F", "EKB.F 328 :\n", STATE_PLANE, 100, None),
        ("KB|A-1,5e5,6e6,100", "M", "EKB.M 30.5 :\n", UTM, 100 * FOOT, None),
        ("KB|,m,m,ft|A-1,5e5,6e6,100", "M", "", UTM, 100 * FOOT, None),
        ("KB,Elev Units|B,1,1,5,m|C,1,1,5,m|A-1,5e5,6e6,100,FT", "M", "", UTM, 100 * FOOT, None),
        ("KB_m|A-1,5e5,6e6,100", "F", "EKB.F 100 :\n", UTM, 100, "headers it would be in feet"),
        ("Ground Elevation,Elevation,Kelly Bushing|A-1,5e5,6e6,90,90,100", "M", "", UTM, 100, None),
        ("GL,RT|A-1,5e5,6e6,90,100", "M", "", UTM, 100, None),
        ("Elevation|A-1,5e5,6e6,90", "M", "EKB.M 100 :\nEGL.M 90 :\n", UTM, 100, None),
        ("GL|A-1,5e5,6e6,90", "M", "", UTM, 90, "Only the ground"),
        ("KB|A-1,5e5,6e6,90", "M", "EKB.M 100 :\n", UTM, 90, "EKB disagree"),
        ("Ground Elev,KB Height|A-1,5e5,6e6,90,7", "M", "", UTM, 97, None),
        ("GL,KB|A-1,5e5,6e6,90,0", "M", "", UTM, 90, "not recorded"),
        ("KB|A-1,5e5,6e6,0", "M", "", UTM, 0, None),
        ("KB|A-1,5e5,6e6,0", "M", "EKB.M 100 :\n", UTM, 100, "not recorded"),
        ("TD|A-1,5e5,6e6,1", "M", "EKB.M 0 :\nEGL.M 90 :\n", UTM, 90, "below the ground"),
        ("TD|A-1,5e5,6e6,1", "M", "EKB.M 7 :\nEGL.M 90 :\n", UTM, 97, "below the ground"),
    ],
)
def test_the_elevation_of_a_head(run, tmp_path, columns, unit, header, crs, datum, warning):
    heads = write_csv(tmp_path, "heads", f"well,x,y,{columns}")
    outcome = imported(run, tmp_path, log(unit=unit, header=header), WELL_HEADS=heads, CRS=crs)
    assert floats(outcome, "z", "md")[0].sum() == pytest.approx(datum)
    assert outcome.warned(warning) if warning else not outcome.log.warnings


@pytest.mark.parametrize(
    ("unit", "crs", "last", "meters", "is_doubtful"),
    [
        ("M", UTM, 2000, 1, False),
        ("F", STATE_PLANE, 2000, FOOT, False),
        ("F", UTM, 1020, FOOT, False),
        ("F", UTM, 320, 1, False),
        ("F", UTM, 2000, FOOT, True),
        ("F", STATE_PLANE, 320, 1, True),
        ("M", UTM, 3320, 1, True),
        ("M", UTM, 3900, 1, True),  # or the log ends far above the bottom
    ],
)
def test_the_unit_of_a_survey(run, tmp_path, unit, crs, last, meters, is_doubtful):
    surveys = write_csv(tmp_path, "surveys", f"well,MD,INC,AZI|A-1,0,0,0|A-1,200,0,0|A-1,200.001,90,0|A-1,{last},90,0")
    text = log(unit=unit, header="X. 500000 :\nY. 600000 :\nEKB. 0 :\n")
    outcome = imported(run, tmp_path, text, SURVEYS=surveys, CRS=crs)
    assert outcome.column("z")[0] == pytest.approx(-200 * meters, abs=0.01)
    assert bool(outcome.log.warnings) == is_doubtful


def test_heads_in_degrees_and_not(run, tmp_path):
    for columns in ("Longitude,Latitude", "X,Y"):
        heads = write_csv(tmp_path, "heads", f"well,{columns},kb|A-1,3,0.5,10")
        outcome = imported(run, tmp_path, log(), WELL_HEADS=heads, CRS=UTM)
        assert floats(outcome, "x", "y")[0] == pytest.approx([500_000, 0.5 * 110_574 * 0.9996], abs=1)
        assert outcome.warned("in degrees") == (columns == "X,Y")
    heads = write_csv(tmp_path, "heads", "well,lon,lat|A-1,3,0.5")
    assert imported(run, tmp_path, log(), WELL_HEADS=heads).layer().crs().authid() == "EPSG:4326"
    with pytest.raises(QgsProcessingException, match="is in degrees, but"):
        imported(run, tmp_path, log(), WELL_HEADS=write_csv(tmp_path, "heads", "well,x,y|A-1,5e5,6e6"), CRS="EPSG:4326")


@pytest.mark.parametrize(
    ("position", "crs", "x", "warning"),
    [
        ("X.m 500100 :\nY.m 0 :\nLONG. 3 :\nLATI. 0 :\n", UTM, 500_100, None),
        ("X.m 800000 :\nY.m 0 :\nLONG. 3 :\nLATI. 0 :\n", UTM, 800_000, "far from its longitude"),
        ("X.ft 800000 :\nY.ft 0 :\nLONG. 3 :\nLATI. 0 :\n", UTM, 500_000, "WGS 84"),
        ("X.deg 3 :\nY.deg 0.5 :\n", UTM, 500_000, "WGS 84"),
        ("X.m 800000 :\nY.m 0 :\n", "EPSG:4326", np.nan, "cannot be degrees"),
    ],
)
def test_the_position_in_a_header_must_suit_the_crs(run, tmp_path, position, crs, x, warning):
    outcome = imported(run, tmp_path, log(header=position + "EKB.m 5 :\n"), CRS=crs)
    assert floats(outcome, "x")[0, 0] == pytest.approx(x, nan_ok=True)
    assert outcome.warned(warning) if warning else not outcome.log.warnings


def test_an_identifier_counts_before_a_name(run, tmp_path):
    logs = folder_of(
        tmp_path,
        log(well="Smith 1", header="API. 05-123-00001 :\n", value=10),
        log(well="Smith 1", header="API. 05-123-00002-00-00 :\n", value=20),
        log(well="Jones 2", value=30),
        log(well="Brown 3", header="API. 05-123-00009 :\n", value=40),
    )
    rows = [[1, "SMITH #1", 512300002, 2000], [2, "SMITH #1", 512300001, 1000], [3, "JONES #2", 512300003, 3000]]
    rows = [[*row, 0, 5] for row in [*rows, [4, "BROWN #3", 512300004, 4000]]]
    heads = write_table(tmp_path / "heads.csv", ["FID", "Well Name", "API", "x", "y", "kb"], rows)
    outcome = run("importlas", INPUT=logs, WELL_HEADS=heads)
    np.testing.assert_array_equal(floats(outcome, "x")[::2, 0], [1000, 2000, 3000, np.nan])
    assert outcome.noted("found for 3 of 4 wells. Without: Brown 3") and outcome.warned("matching no well: 1")
    zone = {"INPUT": outcome.results["OUTPUT"], "FIELD": "gamma_ray", "Z_FIELD": "md", "TOP": "top", "BASE": "1010"}
    tops = write_csv(tmp_path, "tops", "API,top|0512300002,1002|0512300001,1001")
    for field in ("well", "uwi"):
        averages = run("zoneaverage", WELL_FIELD=field, TOPS=tops, **zone)
        assert floats(averages, "mean", "top").tolist() == [[10, 1001], [20, 1002]]


def test_namesakes_are_told_from_runs_of_one_well_by_their_places(run, tmp_path):
    here, there = (f"X.m {x} :\nY.m 900 :\nEKB.m 5 :\n" for x in (1000, 9000))
    logs = folder_of(tmp_path, log(header=here), log((1500, 1510), header=here), log(header=there))
    outcome = run("importlas", INPUT=logs, SURVEYS=write_csv(tmp_path, "surveys", "well,MD,INC,AZI|A-1,0,30,90"))
    assert outcome.column("well")[::2] == ["A-1 (run0)", "A-1 (run0)", "A-1 (run2)"]
    assert outcome.column("x")[::2] == [1000, 1000, 9000] and outcome.warned("several wells share their name")


def test_a_survey_with_no_name_serves_only_one_well(run, tmp_path):
    surveys = write_csv(tmp_path, "surveys", "Station,MD,INC,AZI|1,0,30,90|2,1100,30,90")
    header = "X.m 0 :\nY.m 900 :\n"
    logs = folder_of(tmp_path, log(well="1", header=header), log((600, 610), well="1", header=header))
    assert run("importlas", INPUT=logs, SURVEYS=surveys).column("x") == pytest.approx([500, 505, 300, 305])
    (logs / "other.las").write_text(log(well="B"))
    for source, text in (
        (logs, "MD,INC,AZI|0,30,90"),
        (logs / "other.las", "well,MD,INC,AZI|C,0,30,90"),
        (logs / "other.las", "MD,INC,AZI|0,0,0|900,30,90|0,0,0|800,10,10"),
    ):
        with pytest.raises(QgsProcessingException, match="no column that holds the wells' names"):
            run("importlas", INPUT=source, SURVEYS=write_csv(tmp_path, "surveys", text))


@pytest.mark.parametrize(
    ("columns", "angles"),
    [
        ("MD,INC_rad,AZI [radians]", "0.523599,1.570796"),
        ("MD,Inc (gon),Azi (grads)", "33.33333,100"),
        ("Teufe,Neigung (Grad),Richtung (Grad)", "30,90"),
        ("Depth,Drift,Drift Direction", "30,90"),
    ],
)
def test_the_headers_and_angles_of_a_survey(run, tmp_path, columns, angles):
    surveys = write_csv(tmp_path, "surveys", f"{columns}|0,{angles}|1100,{angles}")
    outcome = imported(run, tmp_path, log(header="X.m 0 :\nY.m 900 :\nEKB.m 0 :\n"), SURVEYS=surveys)
    assert (
        floats(outcome, "x", "y", "z")[0] == pytest.approx([500, 900, -866.03], abs=0.01) and not outcome.log.warnings
    )


def test_heads_with_unknown_coordinates_are_to_be_renamed(run, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"well, first, second\. Rename the two columns"):
        imported(run, tmp_path, log(), WELL_HEADS=write_csv(tmp_path, "heads", "well,first,second|A-1,5e5,6e6"))
