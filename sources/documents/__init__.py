"""Users' reference documents: a manifest binds each extracted table to a use. `docs/references.md` is the manual."""

from sources.documents.document import Disagreement, Document, apply_document
from sources.documents.load import load_document
from sources.documents.manifest import Manifest
from sources.documents.pictures import crop, crops

__all__ = ["Disagreement", "Document", "Manifest", "apply_document", "crop", "crops", "load_document"]
