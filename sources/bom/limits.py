"""The sizes past which input is refused. They are far above real use, and keep a hostile file cheap to turn down."""

from dataclasses import dataclass

MEGABYTE = 1_000_000


@dataclass(frozen=True)
class Limits:
    file_bytes: int = 50 * MEGABYTE
    #: All members of a zipped workbook or document together.
    unpacked_bytes: int = 200 * MEGABYTE
    #: All sheets of a file together.
    rows: int = 200_000
    columns: int = 1_000
    #: Rows times columns of the area that a file's sheets use.
    cells: int = 10_000_000
    #: Opening and closing tags of one XML document that is read whole.
    xml_tags: int = 4_000_000
    #: Designators in one range, such as R1-R500.
    range_length: int = 100_000
    #: Designators in one file.
    designators: int = 1_000_000
    #: Parts on one line.
    quantity: int = 1_000_000_000


LIMITS = Limits()
