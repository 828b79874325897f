"""What a chart shows, before it is drawn."""

from typing import NamedTuple, TypeAlias

from axisfit import numbers

Point: TypeAlias = tuple[float, float]

# Larger figures are not drawn, as the range of an axis would overflow.
LARGEST = 1e100


class Axis(NamedTuple):
    """An axis of a chart."""

    title: str
    unit: str
    logarithmic: bool = False

    def say(self, figure: float) -> str:
        """A figure as text, with this axis's unit."""
        return f"{numbers.show(figure)} {self.unit}".rstrip()


class Line(NamedTuple):
    """A line of a chart, broken into stretches where its value is unknown."""

    title: str
    note: str  # the line's value at the operating point, or its range
    stretches: list[list[Point]]
    rule: str = ""
    operating_point: Point | None = None

    @property
    def is_level(self) -> bool:
        """Whether it has one height throughout, as a mean or a rating has."""
        return len({y for stretch in self.stretches for _, y in stretch}) == 1

    @property
    def caption(self) -> str:
        """The line's text in the legend: its title and its note."""
        return f"{self.title}: {self.note}" if self.note else self.title


class Plot(NamedTuple):
    """A chart's content."""

    x_axis: Axis
    y_axis: Axis
    lines: list[Line]
    summary: str  # what is drawn against what
    caveat: str = ""  # names the lines that could not be drawn
    at_most: bool | None = None  # whether the lines are upper limits; None if they are no limits

    @property
    def operating_points(self) -> dict[Point, str]:
        """Each distinct operating point, in words."""
        titles: dict[Point, list[str]] = {}
        for line in self.lines:
            if line.operating_point:
                titles.setdefault(line.operating_point, []).append(line.title)
        return {
            (x, y): f"Operating point{f' ({own[0]})' if len(titles) > 1 else ''}: "
            f"{self.y_axis.say(y)} at {self.x_axis.say(x)}"
            for (x, y), own in titles.items()
        }

    def describe(self) -> str:
        """The chart in sentences."""
        lines = (line.caption for line in self.lines)
        parts = [self.summary, *self.operating_points.values(), *lines, self.caveat]
        return " ".join(f"{part}." for part in parts if part)
