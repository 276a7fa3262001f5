"""What a device's report is made from."""

from dataclasses import dataclass, field

from models.assessment import Assessment


@dataclass(frozen=True)
class LineChange:
    """A line whose rate differs from the last result's. None is a line that was absent or unrated."""

    module: str
    label: str
    before: float | None
    after: float | None


@dataclass(frozen=True)
class Change:
    """How a result differs from the one before it. Rates are in 10⁻⁶/h."""

    #: When the earlier result was recorded, in UTC, as `2026-01-31 09:30`.
    since: str
    previous_rate: float
    previous_complete: bool
    #: Which inputs changed, as sentences.
    reasons: list[str]
    #: The change in Λ by cause; the three sum to the whole.
    design: float
    tables: float
    code: float
    #: The lines that moved most, and how many moved in all.
    lines: list[LineChange]
    changed_lines: int


@dataclass(frozen=True)
class Source:
    """A handbook or a user's document from which a result read values."""

    name: str
    title: str
    edition: str
    citation: str = ""
    provenance: str = ""


@dataclass
class ReportInput:
    assessment: Assessment
    #: Of all the inputs together. Those of the files are in `assessment.device.files`.
    fingerprint: str
    design_fingerprint: str
    tables_fingerprint: str
    #: relbase's release, and the digest of its code and shipped data.
    version: str
    code_version: str
    #: When this result was first computed, in UTC, as `2026-01-31 09:30`.
    computed_at: str
    #: By the names in `Coefficient.document`, and by those of the methods used.
    sources: dict[str, Source] = field(default_factory=dict)
    #: The titles of the tables read, by `handbook/table_id`.
    table_titles: dict[str, str] = field(default_factory=dict)
    #: PNG pictures of the page around a cell, by coefficient id.
    crops: dict[str, bytes] = field(default_factory=dict)
    #: None for a device's first result.
    change: Change | None = None
