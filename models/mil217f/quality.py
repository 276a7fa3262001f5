"""Quality levels. A device has one level and each family of parts has its own list, so levels are matched by grade."""

from models.lookup import Book
from models.messages import say
from models.mil217f.common import listed_sum, place, words
from models.parts import Parts
from models.traced import Choice, Traced, choose, exp, factor, first

GRADES = "3.4-grades"
_UNSCREENED = {"commercial", "unknown"}
#: Screening groups that earn no points beside these others, whose tests include theirs.
_INCLUDED_IN = {"2": {"1"}, "3b": {"3s"}, "5": {"1", "2", "3b", "3s"}, "7": {"1", "2"}, "9": {"1", "2"}}
_NOT_FOR_PLASTIC = {"1", "2", "4", "7"}


def level(parts: Parts, book: Book, key: str = "") -> Choice:
    """The family's level for each line: the one given, else its best of no higher grade, else its worst."""
    table_id, row = place(key or parts.rows.quality)
    own = {cell.column_key: cell.value for cell in book.table(table_id).cells if cell.row_key == row}
    grades = {cell.row_key: cell.value for cell in book.table(GRADES).cells}

    def nearest(name: str) -> str:
        if name in own:
            return name
        no_better = [other for other in own if grades.get(other, 0) <= grades.get(name, 0)]
        return max(no_better, key=lambda k: (grades.get(k, 0), own[k])) if no_better else max(own, key=own.__getitem__)

    given = parts.quality
    taken = given.map(nearest)
    if "plastic" in own:
        # Below the military levels it is the package that decides.
        open_ = given.test(lambda name: name not in own and nearest(name) in ("plastic", "lower"))
        by_package = choose(parts.choice("package").among("plastic"), "plastic", "lower")
        taken = choose(open_, by_package, taken)
    stands_in = given.test(lambda name: name not in own and not {name, nearest(name)} <= _UNSCREENED)
    # The grades decide which level stands in, so a change in them must reach the line.
    stands_in = parts.aside(
        stands_in & (book.value(GRADES, given.map(lambda name: name if name in grades else "unknown")) >= 0)
    )
    text = say("quality {given} is taken as this family's level {taken}")
    return taken.noted("assumption", stands_in, text, "quality", given=given, taken=taken)


def quality(parts: Parts, book: Book, key: str = "") -> Traced:
    """πQ from a family's table."""
    return factor("quality", book.value(*place(key or parts.rows.quality), level(parts, book, key)))


def ic_quality(parts: Parts, book: Book, key: str = "") -> Traced:
    """πQ of 5.10: by class, or by the points of a custom screening."""

    def screened(points: Traced) -> Traced:
        c = book.constants("5.10-screening")
        return factor("quality", c.offset + c.scale / points)

    return first(
        (parts.stated("screening_points"), lambda: screened(parts.screening_points)),
        (parts.stated("screening"), lambda: screened(_points(parts, book))),
        otherwise=lambda: quality(parts, book, key),
    )


def _points(parts: Parts, book: Book) -> Traced:
    def earning(text: str) -> str:
        groups = words(text).keys()
        return " ".join(group for group in groups if not _INCLUDED_IN.get(group, set()) & groups) or text

    listed = parts.choice("screening")
    unsuited = listed.test(lambda text: words(text).keys() & _NOT_FOR_PLASTIC) & parts.choice("package").among(
        "plastic"
    )
    points = listed_sum(book, "5.10-points", listed.map(earning), "screening").named("points")
    return points.noted("warning", unsuited, say("screening groups 1, 2, 4 and 7 do not suit plastic parts"), "package")


def learning(parts: Parts, book: Book) -> Traced:
    """πL of 5.10."""
    c, years = book.constants("5.10-piL"), parts.years_in_production
    cases = [(years >= c.mature, lambda: c.mature_factor)]
    if ("new", None) in book.table("5.10-piL").rows:
        cases.append((years <= c.new, lambda: c.new_factor))
    return factor("learning", first(*cases, otherwise=lambda: c.scale * exp(c.offset - c.slope * years)))
