"""Puts together the reference data in force: shipped handbooks, then the workspace's documents, then its overrides.

A document or an overrides file that cannot be read, or that fails a check, is refused whole. Its last good edition
stays in force.
"""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from models.handbook import Handbook, Library
from models.messages import InputError, Problem, say
from pipelines.refresh.faults import problems_of
from pipelines.reports.inputs import Source
from pipelines.version import code_version
from sources.files import digest_of, digest_of_text
from sources.handbooks import checksum, shipped_library
from sources.overrides import Override, apply_overrides, problem_at, read_overrides
from sources.workspace import OVERRIDES, Workspace
from warehouse import rules

if TYPE_CHECKING:
    from pydantic import TypeAdapter

    from sources.documents import Document

#: The digests of the handbook contents that have passed their checks in this process.
_PASSED: set[str] = set()
_MOST_FAILURES = 20


@dataclass
class Earlier:
    """What the warehouse holds from earlier runs."""

    #: Rows of `store.documents`, by kind and name.
    documents: dict[tuple[str, str], dict[str, Any]] = field(default_factory=dict)
    validated: set[str] = field(default_factory=set)


@dataclass
class Extracted:
    """A workspace's document as its files are now: either read, or with the reasons why not."""

    folder: Path
    made_from: str
    document: "Document | None" = None
    problems: list[Problem] = field(default_factory=list)


@dataclass
class Accepted:
    library: Library
    documents: list["Document"] = field(default_factory=list)
    #: Rows for `store.documents`.
    records: list[dict[str, Any]] = field(default_factory=list)
    #: Why each refused document, or the overrides, was refused.
    refused: dict[str, list[Problem]] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)

    @property
    def problems(self) -> list[Problem]:
        return [*(problem for problems in self.refused.values() for problem in problems), *self.warnings]

    @property
    def sources(self) -> dict[str, Source]:
        """By name. A handbook keeps its name where a user's copy of it has the same."""
        about = ("title", "edition", "citation", "provenance")
        return {
            row["document"]: Source(row["document"], *(row[key] or "" for key in about))
            for row in reversed(self.records)
        }


@cache
def _documents_as_json() -> "TypeAdapter[Document]":
    from pydantic import TypeAdapter

    from sources.documents import Document

    return TypeAdapter(Document)


class References:
    def __init__(self, workspace: Workspace, earlier: Earlier) -> None:
        self._workspace, self._earlier = workspace, earlier
        #: The digests of the handbook contents that were found to pass, now or earlier.
        self.validated: set[str] = set()

    def failures(self, book: Handbook) -> list[rules.Failure]:
        """Great Expectations is slow to start, so content that has passed is not checked again."""
        digest = digest_of_text(code_version(), rules.digest(book))
        found = [] if digest in self._earlier.validated or digest in _PASSED else rules.check_handbook(book)
        if not found:
            self.validated.add(digest)
            _PASSED.add(digest)
        return found

    @cached_property
    def extracted(self) -> list[Extracted]:
        return [self._extract(folder) for folder in self._workspace.references()]

    @cached_property
    def accepted(self) -> Accepted:
        accepted = shipped_only()
        for entry in self.extracted:
            self._accept_document(entry, accepted)
        self._accept_overrides(accepted)
        return accepted

    def _extract(self, folder: Path) -> Extracted:
        from sources.documents import load_document

        files = sorted(path for path in folder.rglob("[!.]*") if path.is_file())
        entry = Extracted(
            folder, digest_of_text(code_version(), *((p.relative_to(folder), digest_of(p)) for p in files))
        )
        stored = self._earlier.documents.get(("document", folder.name), {})
        try:
            payload = stored["payload"] if stored.get("made_from") == entry.made_from else None
            payload = payload or _documents_as_json().dump_json(load_document(folder, shipped_library()))
            # Always through JSON, so that a value has the same digest whether it was just read or was stored.
            entry.document = _documents_as_json().validate_json(payload)
        except Exception as error:
            entry.problems = problems_of(error, f"references/{folder.name}")
        return entry

    def _failures_after(self, before: Library, after: Library) -> list[rules.Failure]:
        changed = [book for name, book in after.handbooks.items() if book is not before.handbooks.get(name)]
        return [failure for book in changed for failure in self.failures(book)][:_MOST_FAILURES]

    def _editions(self, entry: Extracted) -> Iterator[tuple["Document", str]]:
        """The edition in the folder, then the last good one."""
        if entry.document:
            yield entry.document, entry.made_from
        stored = self._earlier.documents.get(("document", entry.folder.name), {})
        if stored.get("payload"):
            yield _documents_as_json().validate_json(stored["payload"]), stored["made_from"]

    def _accept_document(self, entry: Extracted, accepted: Accepted) -> None:
        from sources.documents import apply_document

        name, problems, record = entry.folder.name, list(entry.problems), _record(entry.folder.name, "document")
        for document, made_from in self._editions(entry):
            place = Problem("", "error", f"references/{name}/{document.file}")
            try:
                library = apply_document(accepted.library, document)
                if failures := self._failures_after(accepted.library, library):
                    raise InputError.of([replace(place, message=str(failure)) for failure in failures])
            except InputError as error:
                problems = problems or error.problems
                continue
            accepted.warnings += [*document.problems, *_displaced(accepted.library, document, place)]
            accepted.library = library
            accepted.documents.append(document)
            record |= {key: getattr(document, key) for key in ("title", "edition", "citation", "checksum")}
            record |= {"payload": _documents_as_json().dump_json(document).decode(), "made_from": made_from}
            break
        if problems:
            text = say("the document is refused, and none of its values is in force")
            if record["payload"]:
                text = say("the document is refused: edition {edition} stays in force", edition=record["edition"])
            accepted.refused[name] = [*problems, Problem(text, "error", f"references/{name}")]
        accepted.records.append(record | {"stale": bool(problems)})

    def _accept_overrides(self, accepted: Accepted) -> None:
        library, path = accepted.library, self._workspace.root / OVERRIDES

        def applied(overrides: list[Override]) -> Library:
            changed = apply_overrides(library, overrides)
            if failures := self._failures_after(library, changed):
                raise InputError.of([problem_at(overrides, failure.cells, str(failure)) for failure in failures])
            return changed

        try:
            overrides = read_overrides(path, library)
            accepted.library = applied(overrides)
        except Exception as error:
            stored = self._earlier.documents.get(("overrides", OVERRIDES), {}).get("payload") or "[]"
            overrides = [Override(**entry) for entry in json.loads(stored)]
            try:
                accepted.library = applied(overrides)
            except InputError:
                overrides = []
            text = say("the overrides are refused, and none is in force")
            if overrides:
                text = say("the overrides are refused: the last good ones stay in force")
            accepted.refused[OVERRIDES] = [*problems_of(error, OVERRIDES), Problem(text, "error", OVERRIDES)]
        if overrides or OVERRIDES in accepted.refused:
            payload = json.dumps([asdict(override) for override in overrides])
            about = {"title": say("The workspace's overrides"), "checksum": digest_of_text(payload), "payload": payload}
            accepted.records.append(_record(OVERRIDES, "overrides", **about, stale=OVERRIDES in accepted.refused))


def shipped_only() -> Accepted:
    accepted = Accepted(shipped_library())
    for name, book in accepted.library.handbooks.items():
        about = {"title": book.title, "edition": book.edition, "citation": book.citation, "provenance": book.provenance}
        accepted.records.append(_record(name, "handbook", **about, checksum=checksum(name)))
    return accepted


def _record(name: str, kind: str, **known: Any) -> dict[str, Any]:
    empty = dict.fromkeys(("title", "edition", "citation", "provenance", "checksum", "payload", "made_from"))
    return {"document": name, "kind": kind, "stale": False, **empty, **known}


def _displaced(library: Library, document: "Document", place: Problem) -> list[Problem]:
    """Warnings for the cells that an earlier document had already set otherwise."""
    return [
        replace(
            place,
            severity="warning",
            message=say("{cell} takes the place of the value from {other}", cell=cell.id, other=held.document),
        )
        for cell in document.cells
        if (held := library.coefficients.get(cell.id)) and held.document != held.handbook and held.value != cell.value
    ]


def earlier_in(con: Any) -> Earlier:
    from warehouse.store import rows

    documents = {(row["kind"], row["document"]): row for row in rows(con, "FROM store.documents")}
    return Earlier(documents, {row["digest"] for row in rows(con, "FROM store.validated")})


def references_of(workspace: Workspace) -> Accepted:
    """The reference data that a run would put in force, for commands that only read."""
    earlier = Earlier()
    if workspace.warehouse.exists() and (workspace.references() or (workspace.root / OVERRIDES).exists()):
        from warehouse.store import reading

        with reading(workspace.warehouse) as con:
            earlier = earlier_in(con)
    return References(workspace, earlier).accepted
