"""Reads and computes devices on this machine: in this process, or on its cores where there are many devices."""

import gc
import multiprocessing
import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from dataclasses import dataclass

from pipelines.refresh.compute import Common, Computed, Job, compute
from pipelines.refresh.devices import batches
from sources.devices import Context
from sources.workspace import Workspace

#: Each process takes some hundreds of megabytes, and past this many the one writer is the limit.
_MOST_PROCESSES = 4


@dataclass
class Worker:
    workspace: Workspace
    context: Context
    common: Common

    def work(self, jobs: list[Job]) -> list[Computed]:
        """A batch makes millions of objects, which the collector would search again and again; it runs once after."""
        gc.disable()
        try:
            return [
                computed
                for batch in batches(jobs, self.workspace, self.context)
                for computed in ([batch] if isinstance(batch, Computed) else compute(batch, self.common))
            ]
        finally:
            gc.enable()


def default_processes() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_PROCESSES)


def on_this_machine(chunks: Iterable[list[Job]], worker: Worker, processes: int) -> Iterator[Computed]:
    if processes < 2:
        for jobs in chunks:
            yield from worker.work(jobs)
        return
    # A fork would copy DuckDB's threads and the workspace's lock.
    with ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start, (worker,)) as pool:
        waiting = deque[Future[list[Computed]]]()
        for jobs in chunks:
            waiting.append(pool.submit(_work, jobs))
            if len(waiting) > processes:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()


#: In a process of the pool, its worker.
_OWN: list[Worker] = []


def _start(worker: Worker) -> None:
    _OWN.append(worker)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A run that is killed outright cannot stop its processes."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(jobs: list[Job]) -> list[Computed]:
    return _OWN[0].work(jobs)
