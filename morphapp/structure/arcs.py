"""Lays out a linkage's links as nested arcs, and draws them in text."""

from collections.abc import Sequence

from morphapp.structure.results import Link, Linkage

# A box-drawing character for each set of directions (up, down, left, right) that lines leave a cell in.
_CORNERS = {
    "": " ",
    "ud": "│",
    "lr": "─",
    "dr": "┌",
    "ru": "└",
    "dlr": "┬",
    "lru": "┴",
    "dru": "├",
    "dlru": "┼",
}
_BOXES = {frozenset(directions): box for directions, box in _CORNERS.items()}


def heights(links: Sequence[Link]) -> dict[Link, int]:
    """How high each arc must be, from 1, to clear those inside it."""
    found: dict[Link, int] = {}
    for link in sorted(links, key=lambda link: link.right - link.left):
        inside = (found[other] for other in found if link.left <= other.left and other.right <= link.right)
        found[link] = 1 + max(inside, default=0)
    return found


def draw(linkage: Linkage) -> str:
    """The arcs down the left, and a morpheme a line, so that no terminal can reorder them."""
    height_of = heights(linkage.links)
    step = 2 + max(len(link.label) for link in linkage.links)
    width = step * max(height_of.values())
    grid: list[list[set[str]]] = [[set() for _ in range(width)] for _ in range(2 * len(linkage.parts) + 1)]
    for link, height in height_of.items():
        column, top, bottom = width - step * height, 2 * link.left, 2 * link.right
        for row in range(top, bottom):
            grid[row][column].add("d")
            grid[row + 1][column].add("u")
        for row in (top, bottom):
            grid[row][column].add("r")
            for cell in grid[row][column + 1 :]:
                cell.update("lr")
    rows = [[_BOXES[frozenset(cell)] for cell in row] for row in grid]
    for link, height in height_of.items():
        column = width - step * height + 1
        rows[2 * link.right - 1][column : column + len(link.label)] = link.label
    # The left-to-right mark keeps the English after a Persian morpheme in its place.
    captions = ["(wall)", *(f"{part.text}\u200e  {part.label}" for part in linkage.parts)]
    for index, caption in enumerate(captions):
        rows[2 * index].append(f" {caption}")
    return "\n".join("".join(row).rstrip() for row in rows)
