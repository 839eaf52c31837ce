import re

import pytest

from tests.support import drawings


def records(dxf):
    lines, found = dxf.decode("ascii").splitlines(), []
    for code, value in zip(map(int, lines[::2]), lines[1::2]):
        found += [{}] * (code == 0)
        found[-1][code] = value
    return found


@pytest.mark.parametrize("name", ["wheel", "hob", "broach set"])
def test_a_dxf_has_the_sheets_lines_on_declared_layers_and_its_text_as_text(name):
    title = r"Вал 100%%d \P^J Ø5"
    drawing = drawings.draw(drawings.SAMPLES[name](), title=title)
    found = records(drawing.as_file("dxf"))
    layers = {one[2] for one in found if one[0] == "LAYER"}
    assert (
        {"OUTLINE", "CENTER", "THIN", "ARROWS", "TEXT"}
        <= {one[8] for one in found if 8 in one}
        <= layers
    )
    texts = [
        re.sub(r"\\U\+(\w{4})", lambda code: chr(int(code[1], 16)), one[1].replace("%%%", "%"))
        for one in found
        if one[0] == "TEXT"
    ]
    paper, size = drawing.framed()
    assert {one.text for one in paper.writings} <= set(texts)
    assert texts.count(title) == drawing.sheet_count
    heights = [float(one[20]) for one in found if one[0] == "VERTEX"]
    assert max(heights) == pytest.approx(
        max(one.points.imag.max() for one in paper.strokes if len(one.points) > 2)
    )
    assert max(heights) <= size.imag
