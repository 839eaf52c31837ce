"""Rank the standard gears that would give these measurements."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from GearToolsWB.core.measuring.identification import model
from GearToolsWB.core.measuring.identification.candidates import (
    Candidate,
    candidate,
    is_free,
    is_worn,
)
from GearToolsWB.core.measuring.identification.fitting import Fit, fit_systems
from GearToolsWB.core.measuring.identification.measurements import Measurements, Spans, as_measured
from GearToolsWB.core.measuring.identification.routes import Route, routes
from GearToolsWB.core.measuring.identification.settling import (
    center_distance_request,
    confirm,
    settle_between,
)
from GearToolsWB.core.model.findings import NOTE, WARNING, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.cylindrical.wheel import Wheel, WheelSpec, design_wheel
from GearToolsWB.core.parts.inspection import contacts

MOST_CANDIDATES = 8
# A candidate that is at least this likely is not ruled out.
RIVAL_PROBABILITY = 0.01
# From these odds of a special gear on, a note tells of it; and a warning.
_SPECIAL_TOLD, _SPECIAL_WARNED = 0.05, 0.2
# Chance gives a misfit of about one for each measurement; this much more it seldom gives.
_POOR_MISFIT = 14
_SIZES = {"spans", "tip_diameter", "root_diameter", "tooth_depth", "over_pins", "center_distance"}


class Identification(list[Candidate]):
    """The candidates, best first, with what must be said about them."""

    def __init__(self, measured: Measurements, spans: Spans) -> None:
        self.measured, self.spans = measured, spans
        seen = model.observations(measured, spans)
        if not any(one.parameter in _SIZES for one in seen):
            text = Text("Give at least one size: two spans and the tip diameter are best.")
            raise DesignError("missing", "spans", text)
        ranked, special = fit_systems(measured, seen)
        suspected = next((fit for fit in ranked if fit.system.suspected), None)
        fits = ranked[:MOST_CANDIDATES]
        if suspected and not any(fit is suspected for fit in fits):
            fits[-1] = suspected
        self.ambiguous = fits[1].probability >= RIVAL_PROBABILITY
        super().__init__(
            candidate(fit, seen, self.ambiguous and fit.probability >= RIVAL_PROBABILITY)
            for fit in fits
        )
        # The gear that fits best if it is none of the listed ones, with the odds of that.
        self.special = candidate(special, seen, False)
        self._special_fits = special.misfit <= len(seen) + _POOR_MISFIT
        self._suspected = next((one for one, fit in zip(self, fits) if fit is suspected), None)
        # False where not even the best candidate explains the measurements.
        self.fits = fits[0].misfit <= len(seen) + _POOR_MISFIT
        self.routes = self.routes_of(self[0])
        self.findings = list(self._review(fits, special))

    @property
    def with_special(self) -> list[Candidate]:
        """The special gear takes its place by its odds, unless it too fails the readings."""
        shown = [*self, *[self.special] * self._special_fits]
        return sorted(shown, key=lambda one: -round(one.probability, 12))

    def routes_of(self, chosen: Candidate) -> list[Route]:
        return list(routes(self.measured, self.spans, chosen))

    def _review(self, fits: Sequence[Fit], special: Fit) -> Iterator[Finding]:
        best = self[0]
        try:
            wheel: Wheel | None = design_wheel(WheelSpec(**best.wheel_keywords))
        except DesignError:
            wheel, self.fits = None, False
        if not self.fits:
            text = Text(
                "No standard gear fits these readings, so do not trust the ranking. Check the "
                "tooth count, the teeth spanned, the unit and the helix; or the gear is special."
            )
            yield warning("no-fit", "teeth", text)
            return
        if self.ambiguous:
            remedy = settle_between(fits[0], fits[1], wheel, self.spans)
            text = Text("These readings cannot tell {first} from {second}. {remedy}")
            if self[1].probability < 0.1 and best.probability > special.probability:
                text = Text("The likeliest is {first}, but {second} is not ruled out. {remedy}")
            text = text.using(first=best.name, second=self[1].name, remedy=remedy.text)
            yield warning("ambiguous", remedy.parameter, text)
        if special.probability >= _SPECIAL_TOLD:
            remedy = confirm(fits[0], special, wheel, self.spans)
            text = Text(
                "The odds are {odds:.0f}% that it is on no list, or that a reading is wrong. To "
                "confirm {first}: {remedy}", odds=100 * special.probability, first=best.name,
                remedy=remedy.text,
            )  # fmt: skip
            level = WARNING if special.probability >= _SPECIAL_WARNED else NOTE
            yield Finding(level, "maybe-special", remedy.parameter, text)
        if self._suspected and self._suspected.probability < RIVAL_PROBABILITY:
            text = Text(
                "The readings speak against {gear}; see its residuals.", gear=self._suspected.name
            )
            yield note("not-as-suspected", "suspect", text)
        for count in self.spans:
            if wheel and not contacts.jaws_touch(wheel.inspection.gauge, count):
                text = Text(
                    "Over {count} teeth the jaws may have missed the involute. Span {best} teeth."
                ).using(count=count, best=wheel.inspection.span_teeth)
                if wheel.inspection.span_teeth:
                    yield warning("span-off-flank", "spans", text)
        yield from self._review_shape(fits[0])

    def _rough_helix(self, fit: Fit) -> Finding:
        measured = self.measured
        name, remedy = "lead", Text("Trace the lead, or replace both wheels.")
        if measured.lead:
            name, remedy = "helix", Text("Have it traced on a gear tester, or replace both wheels.")
        elif measured.center_distance and is_free(fit, model.SHIFT_SUM):
            text = Text("Another helix with other shifts gives the same center distance. {remedy}")
            remedy = text.using(remedy=remedy)
        elif measured.center_distance:
            text = Text("The center distance does not fix it more closely. {remedy}")
            remedy = text.using(remedy=remedy)
        elif not fit.system.transverse:
            name, remedy = "center_distance", center_distance_request(measured)
        text = Text(
            "The helix angle is known only to ±{error:.2f}°, too roughly to run with the old mate. "
            "{remedy}", error=2 * self[0].helix_error, remedy=remedy,
        )  # fmt: skip
        return warning("rough-helix", name, text)

    def _review_shape(self, fit: Fit) -> Iterator[Finding]:
        best, measured = self[0], self.measured
        if best.helix_error > 0.02:
            yield self._rough_helix(fit)
        elif best.helix_angle and not measured.lead:
            text = Text(
                "The helix angle assumes the usual shifts: none, or two that cancel. Check the "
                "lead on the old wheel before you cut."
            )
            yield note("assumed-helix", "tip_helix_angle", text)
        if not measured.tip_diameter or is_free(fit, model.ADDENDUM):
            text = Text(
                "Without standard tips to go by, the shift cannot be told from backlash and wear; "
                "the usual thinning is assumed. Check the backlash with the mate."
            )
            yield note("assumed-thinning", "tip_diameter", text)
        if is_worn(fit):
            text = Text(
                "The teeth are {thinning} thinner than nominal: they are worn, or the tips are not "
                "standard. The new wheel gets the usual allowance."
            )
            yield note("worn", "wear", text.using(thinning=measured.shown(best.thinning)))


def identify(
    teeth: int,
    spans: Mapping[int, object] | None = None,
    tip_diameter: object = None,
    center_distance: object = None,
    mate_teeth: int | None = None,
    **more: object,
) -> Identification:
    """The standard gears that would measure so, best first.

    `spans` maps the number of teeth spanned to the reading, or to a list of repeated readings.
    `more` takes the other fields of `Measurements`; with `unit="inches"` all lengths are inches.
    """
    if teeth is None:
        raise DesignError("missing", "teeth", Text("Count the teeth first."))
    more.update(
        teeth=teeth,
        tip_diameter=tip_diameter,
        center_distance=center_distance,
        mate_teeth=mate_teeth,
    )
    return Identification(*as_measured({} if spans is None else spans, more))
