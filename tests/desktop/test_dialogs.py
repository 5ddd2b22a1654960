from wellgrid.tests.desktop.launch import in_desktop


def test_the_boxes_list_what_holds_numbers_and_the_report_is_named(tmp_path):
    seen = in_desktop("wellgrid.tests.desktop.dialogs", tmp_path)
    fields = seen["typed fields"]
    numbers = [name for name, is_numeric in fields.items() if is_numeric]
    assert len(numbers) < len(fields)
    assert seen["typed"] == {"FIELD": numbers, "Z_FIELD": numbers, "WELL_FIELD": list(fields)}
    assert seen["text"] == seen["batch"] == ["X (m)", "Y (m)", "phi", "net"]
    assert seen["chosen"] == [["phi", None], ["porosity", None], ["phi", None]]
    assert seen["from the history"] == ["net", "phi"]
    assert seen["several"] == [[["porosity", "thickness_m"], "porosity"], [["phi", "net"], seen["text"]]]
    ((entry, file),) = seen["results"]
    assert entry.startswith("Describe") and entry.endswith(": net") and file == "describe_net.html"
    assert seen["help"]
