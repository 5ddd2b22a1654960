"""The errors that `core` raises on purpose. Each names its cause and a remedy."""

from __future__ import annotations

from .messages import Message


class WellGridError(Exception):
    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.message = Message(template, **values)

    def __str__(self) -> str:
        return str(self.message)


class InputError(WellGridError):
    """The data or a setting cannot be used."""


class ModelError(InputError):
    """A variogram model is malformed, or does not suit the job."""


class OutputError(WellGridError):
    """A result could not be written."""


class ClusterError(WellGridError):
    """A cluster cannot be reached or used, or failed in the run."""


class CanceledError(WellGridError):
    """The user stopped the work."""
