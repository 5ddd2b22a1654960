import numpy as np
import pytest
from qgis.core import QgsProcessingException

from wellgrid.tests.processing.support import floats, write_csv, write_table

WELLS = "well,x,y|A,0,0|B,900,100"


@pytest.fixture
def case(run, cases):
    def joined_case(name, wells="wells.csv", tops="tops.csv", **parameters):
        return run("importwells", INPUT=cases / name / wells, TOPS=cases / name / tops, **parameters)

    return joined_case


@pytest.fixture
def joined(run, tmp_path):
    def joined_texts(wells, tops, **parameters):
        return run(
            "importwells",
            INPUT=write_csv(tmp_path, "wells", wells),
            TOPS=write_csv(tmp_path, "tops", tops),
            **parameters,
        )

    return joined_texts


@pytest.fixture
def zoned(run, tmp_path):
    """Averages two vertical wells, whose md runs from 0 to 300 and whose z from 400 to 100."""

    def zoned_texts(tops, names="AB", **parameters):
        rows = [
            [name, 900 * place, 0, depth, -depth, 400 - depth, 0.1 + place / 10]
            for place, name in enumerate(names)
            for depth in range(0, 301, 20)
        ]
        samples = write_table(tmp_path / "samples.csv", ["well", "x", "y", "md", "tvdss", "z", "por"], rows)
        zone = {"FIELD": "por", "Z_FIELD": "md", "WELL_FIELD": "well", "TOP": "Sand", "BASE": "Shale", **parameters}
        return run("zoneaverage", INPUT=samples, TOPS=write_csv(tmp_path, "tops", tops), **zone)

    return zoned_texts


def test_picks_table_with_own_positions(case):
    outcome = case("picks_table_with_own_positions", "heads.csv", "picks.csv", TOPS_DEPTH_FIELD="MD")
    assert outcome.points() == [(5010, 5000), (6900, 5600)] and not outcome.log.warnings
    assert floats(outcome, "Sand", "Sand_elevation", "x", "head_x")[1].tolist() == [3400, -2520, 6900, 5004]


def test_repeated_pick_negative_subsea(case):
    outcome = case("repeated_pick_negative_subsea")
    assert outcome.column("Sand") == [-2100, -2150] and outcome.warned("highest is kept: 1.")


def test_tops_formation_column_not_found(case):
    for given in ({"TOPS_DEPTH_FIELD": "lsuTopDepth"}, {}):
        outcome = case("tops_formation_column_not_found", **given)
        assert floats(outcome, "GULL FM", "TERN FM").tolist() == [[400, 900], [420, 950]] and not outcome.log.warnings


def test_tops_matched_on_wrong_column(case):
    outcome = case("tops_matched_on_wrong_column")
    assert outcome.column("Sand") == [1100, 1200, 1300] and outcome.noted("where Well equals Well")
    assert not outcome.log.warnings


@pytest.mark.parametrize(
    "tops",
    [
        "id,well,Formation,MD|1,B,Sand,120|2,B,Shale,220|3,A,Sand,100|4,A,Shale,200",
        "Pick source,Hole,Layer,Top depth,Base depth|x,A,Sand,100,1|x,A,Shale,200,1|y,B,SAND,120,1|y,B,shale,220,1",
        "Pozo,Nota,Capa,Prof|A,a,Sand,100|A,b,Shale,200|B,c,Sand,120|B,d,Shale,220",
        "well,Formation,Top,Base|A,Sand,100,200|A,Shale,200,280|B,Sand,120,220|B,Shale,220,290",
        "well,pick,TVD,MD|A,Sand,90,100|A,Shale,190,200|B,Sand,110,120|B,Shale,210,220",
        "FID,name,Sand,Shale|1,b,120,220|2,a,100,200",
    ],
)
def test_both_uses_of_tops_find_the_same_columns(joined, zoned, tops):
    wells, zones = joined("id,FID,well,x,y|1,1,A,0,0|2,2,B,900,100", tops), zoned(tops)
    assert floats(wells, "Sand", "Shale").tolist() == floats(zones, "top", "base").tolist() == [[100, 200], [120, 220]]
    assert not wells.log.warnings + zones.log.warnings


@pytest.mark.parametrize(
    ("column", "field", "picks"),
    [("MD", "md", (100, 160, 200)), ("TVDSS", "tvdss", (-100, -160, -200)), ("Elevation", "z", (300, 240, 200))],
)
def test_both_uses_of_tops_keep_the_highest_pick(joined, zoned, column, field, picks):
    high, low, base = picks
    tops = f"well,pick,{column}|A,Sand,{low}|A,Sand,{high}|A,Shale,{base}|B,Sand,{high}|B,Sand,{low}|B,Shale,{base}"
    wells, zones = joined(WELLS, tops), zoned(tops, Z_FIELD=field)
    assert wells.column("Sand") == zones.column("top") == [high, high]
    assert wells.warned("highest is kept: 2.") and zones.warned("highest is kept: 2.")


def test_other_picks_show_which_way_positive_heights_count(joined, zoned):
    tops = "well,pick,MD,Z|A,Sand,160,240|A,Sand,100,300|A,Shale,200,200"
    assert joined(WELLS, tops, TOPS_DEPTH_FIELD="Z").column("Sand")[0] == 300
    assert zoned("well,Sand,Shale|A,240,200|A,300,200", Z_FIELD="z").column("top") == [300]


def test_the_formation_column_is_asked_for_where_two_would_do(joined):
    tops = "well,Capa,Edad,MD|A,Sand,Albian,100|A,Shale,Aptian,200|B,Sand,Albian,120|B,Shale,Aptian,220"
    with pytest.raises(QgsProcessingException, match="TOPS_FORMATION_FIELD from: Capa, Edad"):
        joined(WELLS, tops)
    assert joined(WELLS, tops, TOPS_FORMATION_FIELD="edad").column("Aptian") == [200, 220]


@pytest.mark.parametrize(
    ("wells", "tops", "expected", "warning"),
    [
        ("well,UWI|S,100010207003W400|S,100050607509W400", "well,UWI,Sand|S,00/05-06-075-09W4/0,7", [np.nan, 7], None),
        ("Field,well|North,1|South,1", "Field,well,Sand|South,1,7|North,1,5", [5, 7], None),
        ("Well Name,Well No|S,1|S,2", "Well Name,Well No,Sand|S,2,7|S,1,5", [5, 7], None),
        ("well,API|S,4902510001|T,4902510002", "well,API,Sand|S,,5|U,490251000200,7", [5, 7], None),
        ("well,API|S,4902510001|S,4902510002", "well,Sand|S,5", [np.nan, np.nan], "several wells share"),
        ("well|S|T", "well,API,Sand|S,4902510001,5|S,4902510002,6|T,4902510003,7", [np.nan, 7], "several wells share"),
        ("well|S|T", "well,Sand|S,5|V,6", [5, np.nan], "matching no well: 1, in 1 wells (V)"),
        ("id|1|2", "id,Sand|2,7|1,5", [5, 7], "may not name wells"),
    ],
)
def test_wells_that_share_a_name_do_not_share_tops(joined, wells, tops, expected, warning):
    header, first, second = wells.split("|")
    outcome = joined(f"{header},x,y|{first},0,0|{second},900,100", tops)
    np.testing.assert_array_equal(floats(outcome, "Sand")[:, 0], expected)
    assert outcome.warned(warning) if warning else not outcome.log.warnings


def test_row_numbers_join_nothing(joined):
    with pytest.raises(QgsProcessingException, match="no column that holds the wells' names, such as A, B"):
        joined("OBJECTID,well,x,y|1,A,0,0|2,B,900,100", "OBJECTID,well,Sand|1,C,5|2,D,7")


def test_samples_of_one_name_in_two_places_are_two_wells(zoned):
    outcome = zoned("well,Sand|A,5", names="AA", TOP="100", BASE="200")
    assert outcome.column("mean") == pytest.approx([0.1, 0.2]) and outcome.warned("kept apart: 2")


@pytest.mark.parametrize(
    ("column", "values", "expected"),
    [
        ("TVDSS", (460, 500), [-460, -500]),
        ("TVD", (500, 540), [-460, -500]),
        ("Subsea (ft)", (-1000, -2000), [-304.8, -609.6]),
        ("Elevation", (35, 35), [-460, -860]),  # of the well, since nothing shows it to be of the pick
    ],
)
def test_elevations_are_the_tops_own_where_they_have_any(joined, column, values, expected):
    tops = f"well,pick,MD,{column}|A,Sand,500,{values[0]}|B,Sand,900,{values[1]}"
    outcome = joined("well,x,y,KB_m|A,0,0,40|B,900,100,40", tops)
    assert outcome.column("Sand_elevation") == pytest.approx(expected)


def test_each_formation_has_its_own_positions(joined):
    tops = "well,pick,MD,X,Y|A,Sand,500,0,0|A,Shale,600,0,0|B,Sand,900,1200,100|B,Shale,990,1280,100"
    both, one = joined(WELLS, tops), joined(WELLS, tops, FORMATIONS="Shale", OUTPUT="one.gpkg")
    assert both.points()[1] == (900, 100) and both.warned("deviated") and both.column("Sand_x") == [0, 1200]
    assert one.points()[1] == (1280, 100) and not one.log.warnings
    elsewhere = joined(WELLS, "well,pick,MD,X,Y|A,Sand,500,500000,6000000")
    assert elsewhere.points()[0] == (0, 0) and elsewhere.warned("too far from their well")


def test_a_table_of_one_formation_has_positions_too(joined):
    outcome = joined(WELLS, "well,MD,TVDSS,X,Y,Comment|A,500,-460,0,0,good|B,900,-500,1200,100,poor")
    assert outcome.points()[1] == (1200, 100) and outcome.column("MD_elevation") == [-460, -500]


def test_many_picks_in_each_well_need_their_formations(joined):
    tops = "well,lsu,MD|A,1,100|A,2,200|B,1,120|B,2,220"
    with pytest.raises(QgsProcessingException, match="TOPS_FORMATION_FIELD from: lsu"):
        joined(WELLS, tops)
    assert joined(WELLS, tops, TOPS_FORMATION_FIELD="lsu").column("2") == [200, 220]


def test_an_unreadable_depth_below_sea_level_is_warned_of(joined):
    outcome = joined("well,x,y,KB|A,0,0,40|B,900,100,40", "well,pick,MD,TVDSS|A,Sand,500,<460|B,Sand,900,<500")
    assert outcome.column("Sand_elevation") == [-460, -860] and outcome.warned("in a vertical well: 2")


@pytest.mark.parametrize(
    ("levels", "first", "second", "expected", "warning"),
    [
        ("Ground Elev,KB Height", "600,6", "5,7", [-394, -1088], None),
        ("GL (m),RT above GL (ft)", "600,10", "5,20", [-396.952, -1088.904], None),
        ("GL,KB", "600,6", "610,617", [-394, -483], "height above the ground, and added to GL: 1"),
        ("Ground Height,KB Height", "600,606", "610,617", [-394, -483], None),
        ("GL,KB,DF", "600,606,605", "610,0,616", [-394, -484], "not recorded: 1"),
        ("TD,KB", "1,606", "1,0", [-394, np.nan], "not recorded: 1"),
        ("GL,KB", "-90,25", "-80,0", [-975, -1100], None),
    ],
)
def test_heights_and_unfilled_datums_are_no_elevations(joined, levels, first, second, expected, warning):
    outcome = joined(f"well,x,y,{levels}|A,0,0,{first}|B,900,100,{second}", "well,pick,MD|A,Sand,1000|B,Sand,1100")
    np.testing.assert_allclose(floats(outcome, "Sand_elevation")[:, 0], expected)
    assert outcome.warned(warning) if warning else not outcome.log.warnings


def test_a_pick_of_0_stays_only_where_the_formation_may_crop_out(joined, zoned):
    outcome = joined(WELLS, "well,pick,MD|A,Sand,0|A,Shale,1500|B,Sand,40|B,Shale,0")
    np.testing.assert_array_equal(floats(outcome, "Sand", "Shale"), [[0, 1500], [40, np.nan]])
    zones = zoned("well,Sand,Shale|A,260,290|B,0,280")
    assert outcome.warned("not recorded: 1") and zones.warned("not recorded: 1") and 0 not in zones.column("top")


@pytest.mark.parametrize(
    ("columns", "first", "second"),
    [
        ("Prof,Cota (m s.n.m.)", "500,-460", "560,-500"),
        ("Depth (mBSL)", "460", "500"),
        ("Tope (m b.n.m.)", "460", "500"),
        ("MD,TVD bnm", "500,460", "560,500"),
    ],
)
def test_the_datum_is_not_applied_to_picks_from_sea_level(joined, columns, first, second):
    outcome = joined("well,x,y,KB|A,0,0,40|B,900,100,40", f"well,pick,{columns}|A,Sand,{first}|B,Sand,{second}")
    assert outcome.column("Sand_elevation") == [-460, -500] and not outcome.log.warnings


def test_a_zone_knows_picks_from_sea_level(zoned):
    assert zoned("well,pick,Depth (m MSL)|A,Sand,100|A,Shale,200").warned("counts from sea level")
    assert zoned("well,pick,Depth MSL|A,Sand,-300|A,Shale,-200", Z_FIELD="z").column("top") == [300]


def test_offsets_move_a_pick_and_their_lack_is_warned_of(joined):
    tops = "well,pick,MD,TVD,East offset (ft),North offset (ft)|A,Sand,500,500,0,0|B,Sand,900,700,1000,-500"
    outcome = joined(WELLS, tops, CRS="EPSG:3857")
    assert outcome.points()[1] == pytest.approx((1204.8, -52.4)) and not outcome.warned("deviated")
    assert joined(WELLS, "well,pick,MD,TVD|A,Sand,500,498|B,Sand,900,700").warned("position of their own: 1")


def test_formations_and_their_tops_are_found_by_shape(joined, zoned):
    tops = "Kuyu,Birim,Son,Ilk,Kalinlik|A,Sand,200,100,100|A,Shale,280,200,80|B,Sand,220,120,100|B,Shale,290,220,70"
    wells, zones = joined(WELLS, tops), zoned(tops)
    assert floats(wells, "Sand", "Shale").tolist() == floats(zones, "top", "base").tolist() == [[100, 200], [120, 220]]
