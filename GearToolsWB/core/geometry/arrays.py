"""The types of calculations that take single numbers and arrays alike."""

from typing import Any, TypeVar, Union

from numpy.typing import NDArray

Array = NDArray[Any]
# Arguments that are broadcast against each other. A point of a plane is a complex number.
Numbers = Union[float, Array]
Points = Union[complex, Array]
# An answer of the argument's own form.
Alike = TypeVar("Alike", float, Array)
