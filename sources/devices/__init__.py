"""Reads `device.yaml`, with the BOMs and load sheets that it names, into a `Device`."""

from sources.devices.loader import Context, load_bom_as_device, load_device

__all__ = ["Context", "load_bom_as_device", "load_device"]
