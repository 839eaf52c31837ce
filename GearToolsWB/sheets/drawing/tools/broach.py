"""A broach: its full length, shank, gullets, cutting edges and tooth table, pass by pass."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.holes import StraightSpline
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.tools.broach import materials
from GearToolsWB.core.tools.broach.bushing import Bushing
from GearToolsWB.core.tools.broach.design import Broach
from GearToolsWB.core.tools.broach.profile import Profile
from GearToolsWB.core.tools.broach.spec import FITTED
from GearToolsWB.sheets.drawing import bores, steels
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    fitted,
    quantity,
    roughness,
    size,
    under,
    with_fit,
    with_limits,
)
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.marking import (
    Spot,
    on_cylinder,
    past_dimension,
    require,
    show_datum,
)
from GearToolsWB.sheets.drawing.paper import THIN, Paper, in_line
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import PARALLELISM, RUNOUT, STRAIGHTNESS, Frame
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section
from GearToolsWB.sheets.drawing.tools import cutters
from GearToolsWB.sheets.drawing.tools.broach_teeth import ToothDetails
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View
from GearToolsWB.sheets.notation import trimmed

Span = tuple[complex, complex]
# Of the length.
_BOW = 5e-5


def _silhouette(profile: Profile, tolerance: float) -> Array:
    """The upper outline, over the axis or over the back of a flat bar."""
    points = sample([stretch.piece for stretch in profile.stretches], tolerance)
    return points - 1j * profile.broach.back * profile.job.is_flat


def _draw_body(view: View, points: Array, is_flat: bool) -> None:
    lower = points.real + 0j if is_flat else points.conjugate()
    view.line(points)
    view.line([points[0], lower[0], lower[-1]] if is_flat else lower)


def _full_length(design: Broach, profile: Profile, scale: float) -> list[Paper]:
    view, broach, flat = View(scale), profile.broach, profile.job.is_flat
    points = _silhouette(profile, view.tolerance)
    edges = np.array(profile.edges) - 1j * broach.back * flat
    _draw_body(view, points, flat)

    def top(position: float) -> complex:
        plain = points[(points.real < edges[0].real - 1) | (points.real > edges[-1].real)]
        return complex(position, np.interp(position, plain.real, plain.imag))

    def bottom(point: complex) -> complex:
        return complex(point.real) if flat else point.conjugate()

    view.line([points[-1], bottom(points[-1])])
    if broach.shoulder_height:
        view.line(np.array([0, broach.length]) + 1j * broach.shoulder_height)
    if not flat:
        view.line([points[0], bottom(points[0])])
        for corner in (
            *edges,
            *points[(points.real < edges[0].real - broach.teeth[0].gullet.pitch)],
        ):
            view.line([corner, bottom(corner)], THIN)
        for corner in points[points.real > edges[-1].real + broach.runout_length - 1e-6]:
            view.line([corner, bottom(corner)], THIN)
        view.center_line(0j, complex(broach.length))
    pilot = broach.front_length - broach.front_pilot_length
    rear = edges[-1].real + broach.runout_length
    rear_end = rear + broach.rear_pilot_length if broach.rear_shank == FITTED else broach.length
    sections = [tooth.section for tooth in broach.teeth]
    for index, name in enumerate(sections):
        if index in (0, len(sections) - 1) or name != sections[index - 1]:
            view.leader(edges[index], str(index + 1), 95)
    view.keep_clear()
    sizes = (
        (broach.front_pilot_radius, "e8", pilot + 2),
        (broach.rear_pilot_radius, _rear_fit(profile), rear + 4),
    )
    for (radius, fit, position), direction in zip(sizes, (110, 70)):
        text = under(radius - broach.back, "h9") if flat else DIAMETER + under(2 * radius, fit)
        view.leader(top(position), text, direction)
    has_cone = not (flat or profile.job.is_pushed)
    spans = [
        *[(top(pilot - broach.cone_length), top(pilot))] * has_cone,
        *[(top(pilot), edges[0])] * (not flat),
        (top(rear), top(rear_end)),
        (points[0], edges[0]),
        (edges[0], edges[-1]),
        (points[0], points[-1]),
    ]
    for first, second in spans:
        spill = -1 if second.real <= pilot else 1
        view.length(bottom(first), bottom(second), size((second - first).real, 2), BELOW, spill)
    cutters.show_marking(view, top(max(pilot - broach.cone_length - 10, pilot / 2)), 100)
    _require_of_bar(
        view, profile, edges, (top(pilot), edges[0]), (top(rear), top(rear_end)), design
    )
    return [view]


def _require_of_bar(
    view: View, profile: Profile, edges: Array, front: Span, rear: Span, design: Broach
) -> None:
    """Rules of thumb: the last teeth run true within their tolerance, the others by the length."""
    length, flat, ground = profile.broach.length, profile.job.is_flat, roughness(0.8)
    loose = round_up(max(_BOW * length, design.roughing_tolerance), 0.005)
    early, late = (
        [Spot(at, ABOVE) for at in part.tolist()] for part in np.array_split(edges, 3)[::2]
    )
    if flat:
        back = [Spot(complex(share * length), BELOW) for share in np.linspace(0.1, 0.9, 9).tolist()]
        show_datum(view, back)
        require(view, back, Frame(STRAIGHTNESS, loose, ""), roughness=ground)
        require(view, late[-3:], Frame(PARALLELISM, design.finishing_tolerance))
        return
    for letter, (start, end) in zip("AB", (front, rear)):
        # A datum on a cylinder's outline would mean that line, so each pilot gets a dimension line.
        middle = complex((start + end).real / 2, start.imag)
        view.line([middle, middle.conjugate()], THIN)
        for point, way in ((middle, ABOVE), (middle.conjugate(), BELOW)):
            view.arrow(point * view.scale, way)
        show_datum(view, past_dimension((middle.conjugate(), middle)), letter)
        require(view, on_cylinder(start.imag, start.real, end.real)[1:3], roughness=ground)
    require(view, early[1:8] or early, Frame(RUNOUT, loose, "A–B"))
    require(view, late[-4:], Frame(RUNOUT, design.finishing_tolerance, "A–B"))


def _rear_fit(profile: Profile) -> str:
    return "d11" if profile.job.is_splined else "f7"


def _shank(profile: Profile) -> View:
    shank, flat = profile.broach.shank, profile.job.is_flat
    groove_end = shank.head_length + shank.groove_length
    end = groove_end + 15 if flat else shank.length + 8
    view = View(scale_for(max(end, 3 * shank.diameter), 110))
    points = _silhouette(profile, view.tolerance)
    passed = int(np.argmax(points.real > end))
    around = points[passed - 1 : passed + 1]
    last = complex(end, np.interp(end, around.real, around.imag))
    points = np.append(points[:passed], last)
    _draw_body(view, points, flat)
    view.line([last, end if flat else last.conjugate()], THIN)
    share = 1j if flat else 0.5j
    if not flat:
        for corner in points[:-1]:
            view.line([corner, corner.conjugate()])
        view.center_line(0j, complex(end))
    view.keep_clear()
    head = shank.head_length + share * shank.diameter
    view.length(points[0], head, size(shank.head_length), ABOVE, spill=-1)
    view.length(head, groove_end + share * shank.groove, size(shank.groove_length), ABOVE)
    if flat:
        view.length(complex(groove_end), groove_end + 1j * shank.groove, size(shank.groove), RIGHT)
        view.length(0j, points[1], size(shank.diameter), LEFT)
        return view.titled(translate("Shank"))
    corner = shank.length - share * shank.diameter
    view.length(points[0].conjugate(), corner, size(shank.length), BELOW)
    view.diameter(shank.chamfer, shank.diameter, DIAMETER + fitted(shank.diameter, "e8"), LEFT)
    view.leader(groove_end - 1 + share * shank.groove, DIAMETER + fitted(shank.groove, "c11"), 50)
    view.diameter(end, shank.neck, across(shank.neck), RIGHT)
    view.leader(points[0].conjugate(), f"{size(shank.chamfer)} × 30°", -110)
    return view.titled(translate("Shank"))


def _bushing(guide: Bushing) -> Paper:
    """The guide of a keyway broach, cut along its slot and seen from the work's end."""
    radius, collar = guide.bushing_diameter / 2, guide.bushing_collar_diameter / 2
    floor, length = guide.bushing_floor - radius, guide.bushing_length
    flange, half = max(round(collar / 2), 5), guide.bushing_slot_width / 2
    side = View(scale_for(max(2 * collar, length), 65))
    lower = [1j * floor, -1j * radius, length - 1j * radius, length - 1j * collar]
    lower += [length + flange - 1j * collar, length + flange + 1j * floor]
    side.outline(lower)
    side.hatch(lower)
    upper = [1j * radius, length + 1j * radius, length + 1j * collar, length + flange + 1j * collar]
    side.line([lower[0], *upper, lower[-1]])
    side.center_line(0j, complex(length + flange))
    side.length(lower[1], lower[3], size(length), BELOW)
    side.length(lower[3], lower[4], size(flange), BELOW)
    side.diameter(0, 2 * radius, DIAMETER + fitted(guide.job.form.minor_diameter, "g6"), LEFT)
    side.diameter(length + flange, 2 * collar, across(2 * collar), RIGHT)
    end = View(side.scale)
    for each in (radius, collar):
        opening = np.arcsin(half / each)
        arc = 1j * each * np.exp(1j * np.linspace(opening, 2 * np.pi - opening, 121))
        end.line([-half + 1j * floor, *arc, half + 1j * floor, -half + 1j * floor])
    end.center_cross(2 * collar)
    end.length(arc[0], arc[-1], fitted(guide.job.bar_width, "F8"), ABOVE)
    end.length(-1j * radius, half + 1j * floor, fitted(guide.bushing_floor, "js9"), RIGHT)
    both = View(side.scale)
    both.paste(in_line(side, end))
    return both.titled(translate("Guide bushing"))


def _hole_rows(broach: Broach) -> list[Row]:
    form, rows = broach.job.form, []
    if broach.job.is_flat:
        rows += [Row(translate("Bore diameter"), "d", across(form.minor_diameter))]
    else:
        rows += [
            Row(translate("Bore diameter"), "d", across(form.minor_diameter, broach.job.minor_fit))
        ]
    if broach.job.is_splined:
        major = across(form.major_diameter, broach.job.major_fit)
        rows += [Row(translate("Major diameter"), "D", major)]
    if not isinstance(form, InvoluteSpline) and broach.job.width_limits:
        rows += [Row(translate("Slot width"), "B", with_fit(form.width, broach.job.width_fit))]
    rows += rows_of(broach, *["keyway_depth"] * broach.job.is_flat)
    rows += rows_of(broach, "hole_length", *["pilot_hole"] * (not broach.job.is_flat))
    rows += rows_of(broach, "work_material", "hardness")
    return [*section(translate("Hole to be cut"), rows), *bores.spline_rows(broach.job.bore)]


def _rows(broach: Broach, profile: Profile) -> list[Row]:
    each, widths = profile.broach, filter(None, [broach.job.tooth_width])
    rows = [
        Row(translate("Teeth"), "z", str(len(each.teeth))),
        *rows_of(broach, "action", "rake_angle"),
        *[
            Row(translate("Tooth width"), "b", with_limits(width, 0.0, -broach.finishing_tolerance))
            for width in widths
        ],
        *rows_of(broach, "cutting_speed"),
        Row(translate("Largest force"), "P", quantity(each.max_force, "N", 0)),
        Row(translate("Allowed force"), "Pmax", quantity(each.allowed_force, "N", 0)),
    ]
    if broach.job.is_flat and len(broach.plan.passes) > 1:
        rows += section(
            translate("Shims under the broach"),
            [
                Row(
                    Text("Pass {number}", number=number).translated(),
                    "ts",
                    quantity(float(one.shim), MILLIMETER),
                )
                for number, one in enumerate(broach.plan.passes, 1)
            ],
        )
    return [*rows, *_hole_rows(broach)]


def _title(broach: Broach) -> Text:
    form = broach.job.form
    if broach.job.is_flat:
        return Text("Keyway broach {size}", size=with_fit(form.width, broach.job.width_fit))
    if isinstance(form, InvoluteSpline):
        return Text("Spline broach {size}", size=f"m{trimmed(form.module, 4)}, z{form.splines}")
    if isinstance(form, StraightSpline):
        return Text("Spline broach {size}", size=form.size.replace("x", "×"))
    return Text("Round broach {size}", size=across(form.minor_diameter, broach.job.minor_fit))


def _count(broach: Broach) -> int:
    return 1 if broach.job.is_flat else len(broach.plan.passes)


def _describe(broach: Broach, drawing: Drawing) -> Subject:
    # The scallops are ground even where the solid leaves them out.
    profile = Profile(broach.plan.passes[drawing.sheet_index])
    each, teeth, title = profile.broach, ToothDetails(broach, profile), _title(broach).translated()
    if drawing.sheet_count > 1:
        text = Text("{title}, pass {number} of {count}", title=title, count=drawing.sheet_count)
        title = text.using(number=drawing.sheet_index + 1).translated()
    details: list[Paper] = [*teeth.gullet_views(drawing.flank_finish), *teeth.edge_views()]
    details[:0] = [] if broach.job.is_pushed else [_shank(profile)]
    details += [_bushing(broach.bushing)] if broach.bushing else []
    notes = [
        *teeth.notes(),
        *[translate("The rear shank has the head and groove of the front one.")]
        * (each.rear_shank == FITTED),
        cutters.marking_note(title),
    ]
    is_fast = broach.spec.tool_steel == materials.HIGH_SPEED_STEEL
    return Subject(
        title,
        each.length,
        2.5 / min(tooth.gullet.pitch for tooth in each.teeth),
        lambda scale: _full_length(broach, profile, scale),
        [*details, *teeth.tables()],
        _rows(broach, profile),
        notes,
        steels.HIGH_SPEED_STEEL if is_fast else steels.ALLOY_TOOL_STEEL,
    )


DRAFTING = Drafting(_describe, sheet_count=_count)
