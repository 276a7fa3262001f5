"""A device's report."""

import re
from collections.abc import Sequence
from html import escape

from models.messages import Problem
from pipelines.reports.inputs import ReportInput


def render_device(report: ReportInput, language: str, format: str) -> bytes:
    result = report.assessment
    rows = "".join(f"<tr><td>{escape(line.line.label)}<td>{line.rate}" for line in result.lines)
    head = f"<!doctype html><meta charset=utf-8><body><!--stale--><!--/stale--><h1>{escape(result.device.name)}</h1>"
    return f"{head}<p>Λ = {result.indices.rate_per_1e6h:.4g}<table>{rows}</table>{report.fingerprint}".encode()


def mark_stale(html: bytes, problems: Sequence[Problem], language: str) -> bytes:
    banner = f"<!--stale--><p>Stale: {escape('; '.join(map(str, problems)))}</p><!--/stale-->".encode()
    return re.sub(rb"(?s)<!--stale-->.*?<!--/stale-->", lambda _: banner, html, count=1)
