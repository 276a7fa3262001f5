"""Spreads batches of devices over a Dask cluster."""

import logging
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from typing import Any

from models.messages import InputError
from pipelines.refresh.compute import Common, Computed, Job, compute
from sources.workspace import SETTINGS, Cluster

_CONNECT_SECONDS = 15


def on_cluster(
    batches: Iterable[list[Job] | Computed], common: Common, cluster: Cluster, scratch: str
) -> Iterator[Computed]:
    """Devices travel as data and reports come back as bytes, so the workers need no shared disk."""
    with ExitStack() as stack:
        client = _connect(cluster, scratch, stack)
        (shared,) = client.scatter([common], broadcast=True, hash=False)
        ahead, waiting = 2 * sum(client.nthreads().values()), deque[Any]()
        for batch in batches:
            if isinstance(batch, Computed):
                yield batch
                continue
            (sent,) = client.scatter([_Jobs(batch)], hash=False)
            waiting.append(client.submit(_compute_jobs, sent, shared, pure=False))
            if len(waiting) >= ahead:
                yield from _result(waiting.popleft())
        while waiting:
            yield from _result(waiting.popleft())


class _Jobs:
    """Opaque to Dask, which would otherwise search a list of dataclasses for futures."""

    def __init__(self, jobs: list[Job]) -> None:
        self.jobs = jobs


def _compute_jobs(sent: _Jobs, common: Common) -> list[Computed]:
    return compute(sent.jobs, common)


def _result(future: Any) -> list[Computed]:
    try:
        return future.result()
    except Exception as error:
        raise InputError(f"the cluster failed, and nothing was published: {error}", SETTINGS, column="dask") from None


def _connect(cluster: Cluster, scratch: str, stack: ExitStack) -> Any:
    try:
        from distributed import Client, LocalCluster
    except ImportError:
        text = "Dask is not installed: install relbase with its `dask` extra, or remove this key"
        raise InputError(text, SETTINGS, column="dask") from None
    address = cluster.scheduler or stack.enter_context(
        LocalCluster(
            n_workers=cluster.workers,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            local_directory=scratch,
            silence_logs=logging.ERROR,
        )
    )
    try:
        client = stack.enter_context(Client(address, timeout=_CONNECT_SECONDS, set_as_default=False))
        client.wait_for_workers(1, timeout=_CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise InputError(f"the cluster cannot be used: {error}", SETTINGS, column="dask") from None
    return client
