"""A bevel stage, recovered from measurements."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import asin, atan, cos, sin, tan
from GearToolsWB.core.geometry.solvers import converge
from GearToolsWB.core.measuring.bevel_stage import spec as said
from GearToolsWB.core.measuring.bevel_stage.spec import BevelStageSpec
from GearToolsWB.core.model.design import Design, automatic, figure
from GearToolsWB.core.model.findings import DesignError, Finding, note, warning
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import Keywords
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, INCH, MILLIMETER
from GearToolsWB.core.parts.bevel.pair import cone_angle
from GearToolsWB.core.standards.modules import DIAMETRAL_PITCHES, MODULES
from GearToolsWB.core.standards.reducer_series import BEVEL_DIAMETERS, nearest_bevel_diameter

_USUAL_WIDTH_RATIO, _USUAL_DEPTH = 0.285, 2.2
MODULE_GROUP = "Modules"


@dataclass(frozen=True)
class Route:
    """One way to the outer module. `spread` is its relative uncertainty."""

    title: Text
    parameter: str
    module: float
    spread: float


@dataclass(frozen=True)
class Standard:
    title: Text
    module: float
    likelihood: float


class BevelStage(Design):
    spec_type = BevelStageSpec
    spec: BevelStageSpec

    @cached_property
    def is_circular(self) -> bool:
        return self.spec.tooth_form == said.CIRCULAR

    @figure("Ratio", "u", decimals=4, headline=True)
    @formula("wheel_teeth / pinion_teeth")
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.spec.wheel_teeth / self.spec.pinion_teeth

    @figure("Pinion cone angle", "δ1", DEGREE, decimals=4, headline=True)
    @formula("angle(90) - atan((ratio + cos(shaft_angle)) / sin(shaft_angle))")
    def pinion_cone_angle(self) -> float:
        """From the tooth counts and the shaft angle."""
        return cone_angle(self.spec.pinion_teeth, self.spec.wheel_teeth, self.spec.shaft_angle)

    @figure("Wheel cone angle", "δ2", DEGREE, decimals=4, headline=True)
    @formula("shaft_angle - pinion_cone_angle")
    def wheel_cone_angle(self) -> float:
        """The rest of the shaft angle."""
        return self.spec.shaft_angle - self.pinion_cone_angle

    @cached_property
    def _distance_in_modules(self) -> float:
        return self.spec.pinion_teeth / 2 / sin(self.pinion_cone_angle)

    def _outer_spiral(self, cone_distance: float) -> float:
        spec = self.spec
        if not self.is_circular:
            return 0.0
        width = min(spec.face_width, cone_distance)
        if not spec.cutter_radius:
            return atan((1 + width / cone_distance) * tan(spec.spiral_angle))
        mean = cone_distance - width / 2
        sine = mean * sin(spec.spiral_angle) + (cone_distance**2 - mean**2) / 2 / spec.cutter_radius
        if sine > 0.95 * cone_distance:
            text = Text("An arc this small does not reach the outer end. Check the radius.")
            raise DesignError("cutter-radius", "cutter_radius", text)
        return asin(sine / cone_distance)

    def _tip_routes(self, height: float) -> Iterator[Route]:
        """`height` is half the working depth, in outer modules."""
        spec = self.spec
        tips = spec.pinion_tip_diameter, spec.wheel_tip_diameter
        teeth = spec.pinion_teeth, spec.wheel_teeth
        cosines = cos(self.pinion_cone_angle), cos(self.wheel_cone_angle)
        # The shift adds to one wheel what it takes from the other, so this sum is free of it.
        both = teeth[0] * cosines[1] + teeth[1] * cosines[0] + 4 * height * math.prod(cosines)
        if all(tips) and min(cosines) >= 0:
            module = (tips[0] * cosines[1] + tips[1] * cosines[0]) / both
            spread = 0.003 + self.is_circular * 0.4 * math.prod(cosines) / both
            yield Route(Text("Both tip diameters"), "wheel_tip_diameter", module, spread)
            return
        titles = {
            "pinion_tip_diameter": Text("Pinion tip diameter"),
            "wheel_tip_diameter": Text("Wheel tip diameter"),
        }
        for (name, title), tip, count, cosine in zip(titles.items(), tips, teeth, cosines):
            if tip:
                spread = 0.003 + 0.6 * abs(cosine) / count
                yield Route(title, name, tip / (count + 2 * height * cosine), spread)

    def _routes(self, cone_distance: float) -> list[Route]:
        spec, normal = self.spec, cos(self._outer_spiral(cone_distance))
        routes = list(self._tip_routes(normal))
        if spec.measured_cone_distance:
            module = spec.measured_cone_distance / self._distance_in_modules
            routes.append(Route(Text("Cone distance"), "measured_cone_distance", module, 0.01))
        if not routes:
            module = spec.face_width / _USUAL_WIDTH_RATIO / self._distance_in_modules
            routes.append(Route(Text("Face width"), "face_width", module, 0.12))
        if spec.tooth_depth:
            module, spread = spec.tooth_depth / _USUAL_DEPTH / normal, 0.03
            spread += 0.05 * self.is_circular
            routes.append(Route(Text("Tooth depth"), "tooth_depth", module, spread))
        return routes

    @cached_property
    def routes(self) -> list[Route]:
        """The outer spiral angle needs the cone distance, so the first guess is refined."""

        def distance_from(distance: float) -> float:
            return _mean(self._routes(distance)) * self._distance_in_modules

        guess = self.spec.face_width / _USUAL_WIDTH_RATIO
        return self._routes(converge(distance_from, guess, 1e-9 * guess))

    @figure("Outer module as measured", "mte", MILLIMETER, group=MODULE_GROUP, headline=True)
    @formula("READINGS")
    def measured_module(self) -> float:
        """The mean of all routes, each weighted by how far it can be trusted."""
        return _mean(self.routes)

    @figure("Its uncertainty", "", MILLIMETER, group=MODULE_GROUP)
    @formula("READINGS")
    def module_uncertainty(self) -> float:
        """An estimate of one standard deviation."""
        return self.measured_module / math.sqrt(sum(route.spread**-2 for route in self.routes))

    def _offered(self) -> Iterator[tuple[Text, float, float]]:
        """Each standard that the maker may have used, its outer module and how usual it is."""
        series = self.spec.series
        if series == said.ANY and self.is_circular:
            series = said.DIAMETER
        if series in (said.ANY, said.MODULE):
            for weight, sizes in MODULES.items():
                for size in sizes:
                    yield Text("module {size:g}", size=size), size, weight
        if series in (said.ANY, said.DIAMETER):
            for weight, diameters in zip((0.7, 0.35), BEVEL_DIAMETERS):
                for size in diameters:
                    title = Text("outer diameter {size:g} mm", size=size)
                    yield title, size / self.spec.wheel_teeth, weight
        if series in (said.ANY, said.PITCH):
            for weight, pitches in DIAMETRAL_PITCHES.items():
                for size in pitches:
                    yield Text("diametral pitch {size:g}", size=size), INCH / size, weight

    @cached_property
    def standards(self) -> list[Standard]:
        """Those that the measurements allow, the likeliest first."""
        found: dict[float, Standard] = {}
        for title, module, weight in self._offered():
            misfit = (module - self.measured_module) / self.module_uncertainty
            if abs(misfit) <= 3:
                standard = Standard(title, float(module), weight * math.exp(-(misfit**2) / 2))
                found.setdefault(round(module, 6), standard)
        return sorted(found.values(), key=lambda standard: -standard.likelihood)

    @automatic
    @formula("TABLE if standards else measured_module")
    def outer_module(self) -> float:
        return self.standards[0].module if self.standards else self.measured_module

    @figure("Outer module taken", "mte", MILLIMETER, group=MODULE_GROUP, decimals=4, headline=True)
    @formula("outer_module")
    def module(self) -> float:
        """The outer transverse module from which the other figures follow."""
        return self.outer_module

    @figure("Outer normal module", "mne", MILLIMETER, group=MODULE_GROUP, decimals=4)
    @formula("module * cos(outer_spiral_angle) if is_circular else module")
    def outer_normal_module(self) -> float:
        """Square to the teeth, at the large end."""
        return self.module * cos(self.outer_spiral_angle or 0)

    @figure("Mean module", "mtm", MILLIMETER, group=MODULE_GROUP, decimals=4, headline=True)
    @formula("module * mean_cone_distance / cone_distance")
    def mean_module(self) -> float:
        """Transverse, in the middle of the face."""
        return self.mean_cone_distance / self._distance_in_modules

    @figure("Mean normal module", "mnm", MILLIMETER, group=MODULE_GROUP, decimals=4)
    @formula("mean_module * cos(spiral_angle) if is_circular else mean_module")
    def mean_normal_module(self) -> float:
        """Square to the teeth, in the middle of the face."""
        return self.mean_module * cos(self.spec.spiral_angle * self.is_circular)

    @figure("Cone distance", "Re", MILLIMETER, headline=True)
    @formula("module * pinion_teeth / (2 * sin(pinion_cone_angle))")
    def cone_distance(self) -> float:
        """From the apex to the outer end of the teeth."""
        return self.module * self._distance_in_modules

    @figure("Mean cone distance", "Rm", MILLIMETER)
    @formula("cone_distance - face_width / 2")
    def mean_cone_distance(self) -> float:
        """From the apex to the middle of the face."""
        return self.cone_distance - self.spec.face_width / 2

    @figure("Face width ratio", "ψR")
    @formula("face_width / cone_distance")
    def face_width_ratio(self) -> float:
        """The face width over the cone distance."""
        return self.spec.face_width / self.cone_distance

    @figure("Wheel's outer pitch diameter", "de2", MILLIMETER, headline=True)
    @formula("module * wheel_teeth")
    def outer_diameter(self) -> float:
        """The main size of a bevel stage."""
        return self.module * self.spec.wheel_teeth

    @figure("Nearest standard diameter", "de2", MILLIMETER, decimals=0, headline=True)
    @formula("TABLE")
    def standard_outer_diameter(self) -> float:
        """In GOST 12289."""
        return nearest_bevel_diameter(self.outer_diameter)

    @figure("Outer spiral angle", "βe", DEGREE, decimals=2, headline=True)
    @formula(
        "asin((mean_cone_distance * sin(spiral_angle) + (cone_distance**2 - "
        "mean_cone_distance**2) / (2 * cutter_radius)) / cone_distance) if cutter_radius "
        "else atan((1 + face_width_ratio) * tan(spiral_angle))"
    )
    def outer_spiral_angle(self) -> float | None:
        """At the large end. Without the cutter's radius it is a rule of thumb."""
        return self._outer_spiral(self.cone_distance) if self.is_circular else None

    @figure("Pinion shift", "x1", decimals=2, headline=True)
    @formula("(pinion_tip_diameter / module - pinion_teeth) / (2 * cos(pinion_cone_angle)) - 1")
    def pinion_shift(self) -> float | None:
        """From its tip diameter, if it has straight teeth; the wheel has the opposite."""
        spec, cosine = self.spec, cos(self.pinion_cone_angle)
        if self.is_circular or not spec.pinion_tip_diameter or cosine < 0.1:
            return None
        return (spec.pinion_tip_diameter / self.module - spec.pinion_teeth) / 2 / cosine - 1

    @cached_property
    def pair_inputs(self) -> Keywords:
        """The keywords of the straight bevel pair that this is."""
        spec = self.spec
        names = ("pinion_teeth", "wheel_teeth", "shaft_angle", "face_width")
        inputs = {"module": round(self.module, 9), **{name: getattr(spec, name) for name in names}}
        if self.pinion_shift is not None:
            inputs["pinion_shift"] = round(self.pinion_shift, 2) + 0.0
        depth = spec.tooth_depth / self.module
        if 2.1 <= depth <= 2.4:
            inputs["dedendum_factor"] = round(depth - 1, 2)
        return inputs

    def verify(self) -> None:
        for route in self.routes:
            if not 0.01 <= route.module <= 1000:
                text = Text("This gives a module of {module:.3g} mm. Check the value and its unit.")
                raise DesignError("bad-input", route.parameter, text.using(module=route.module))
        if self.spec.face_width >= self.cone_distance:
            text = Text("The face is longer than the cone distance of {distance:.1f} mm. Check it.")
            raise DesignError("face-width", "face_width", text.using(distance=self.cone_distance))

    def review(self) -> Iterator[Finding]:
        spread = self.module_uncertainty / self.measured_module
        for route in self.routes:
            if abs(route.module / self.module - 1) > 3 * math.hypot(route.spread, spread):
                text = Text("{route}: this gives a module of {own:.3f}, not {taken:.3f}. Check it.")
                text = text.using(route=route.title, own=route.module, taken=self.module)
                yield warning("contradiction", route.parameter, text)
        if abs(self.pinion_shift or 0) > 0.7:
            text = Text("The tip diameters give an unlikely shift. Check them and the counts.")
            yield warning("contradiction", "pinion_tip_diameter", text)
        if self.spec.outer_module is not None:
            return
        if spread > 0.02:
            text = Text("The module is known only to {share:.0%}. Measure both tip diameters.")
            yield warning("rough", "wheel_tip_diameter", text.using(share=spread))
        if not self.standards and self.spec.series != said.NONE:
            text = Text("No standard size fits, so the module is left as measured.")
            yield note("not-standard", "series", text)
        elif len(self.standards) > 1:
            first, second = self.standards[:2]
            if second.likelihood > first.likelihood / 20:
                text = Text(
                    "Taken: {first}, but {second} fits too. Measure more, or choose the series."
                )
                text = text.using(first=first.title, second=second.title)
                yield warning("ambiguous", "series", text)


def _mean(routes: list[Route]) -> float:
    weights = [route.spread**-2 for route in routes]
    return sum(weight * route.module for weight, route in zip(weights, routes)) / sum(weights)
