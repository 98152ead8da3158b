"""Where everything stands in the SVG of a linkage, which runs from right to left."""

from dataclasses import dataclass

from morphapp.structure.arcs import heights
from morphapp.structure.results import Link, Linkage, Part

WALL_WIDTH = 40
NARROWEST_COLUMN = 86
LETTER_WIDTH = 14
LEVEL_HEIGHT = 24
MARGIN = 12
CORNER = 10
# Between the feet of arcs that stand on one morpheme.
FOOT_GAP = 6
TEXT_DROP = 32
# Wider than this, a phone scrolls the diagram rather than shrink its text.
WIDEST_TO_SHRINK = 390


@dataclass(frozen=True, slots=True)
class Arc:
    link: Link
    path: str
    label_x: int
    label_y: int


@dataclass(frozen=True, slots=True)
class Diagram:
    width: int
    height: int
    wall_x: int
    ground_y: int
    text_y: int
    parts: tuple[tuple[Part, int], ...]
    arcs: tuple[Arc, ...]

    @property
    def scrolls(self) -> bool:
        return self.width > WIDEST_TO_SHRINK


def lay_out(linkage: Linkage) -> Diagram:
    columns = [WALL_WIDTH, *(max(NARROWEST_COLUMN, LETTER_WIDTH * (len(p.text) + 1)) for p in linkage.parts)]
    width = sum(columns)
    centres = [width - sum(columns[:index]) - column // 2 for index, column in enumerate(columns)]
    level_of = heights(linkage.links)
    ground = MARGIN + LEVEL_HEIGHT * max(level_of.values())

    def foot(link: Link, end: int) -> int:
        if end == 0:
            return centres[0]
        # Lower arcs stand farther out, so that none crosses a higher one.
        higher = sum(
            level > level_of[link] and (other.left if end == link.left else other.right) == end
            for other, level in level_of.items()
        )
        outwards = -1 if end == link.left else 1
        return centres[end] + outwards * (FOOT_GAP // 2 + FOOT_GAP * higher)

    arcs = []
    for link in linkage.links:
        start, end = foot(link, link.left), foot(link, link.right)
        top = ground - LEVEL_HEIGHT * level_of[link]
        bend = f"a{CORNER} {CORNER} 0 0 0 -{CORNER}"
        path = f"M{start} {ground}V{top + CORNER}{bend} -{CORNER}H{end + CORNER}{bend} {CORNER}V{ground}"
        arcs.append(Arc(link, path, (start + end) // 2, top))
    return Diagram(
        width=width,
        height=ground + TEXT_DROP + 2 * MARGIN,
        wall_x=centres[0],
        ground_y=ground,
        text_y=ground + TEXT_DROP,
        parts=tuple(zip(linkage.parts, centres[1:], strict=True)),
        arcs=tuple(arcs),
    )
