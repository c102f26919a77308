"""One family of errors. Each message names what is at fault and the remedy."""

from .credentials import without_secrets


class PipeRouteError(Exception):
    """Any failure that the user can act on."""

    def __init__(self, message: str) -> None:
        super().__init__(without_secrets(message))


class InputError(PipeRouteError):
    """A layer, table row or parameter cannot be used."""


class LimitError(PipeRouteError):
    """The job is past one of the size limits."""


class MissingPackageError(PipeRouteError):
    """A Python package that the job needs is not installed."""


class NoRouteError(PipeRouteError):
    """The inputs are sound, but no route meets the constraints."""


class BlockedError(NoRouteError):
    """No chain of allowed segments joins the two ends."""


class InfeasibleError(NoRouteError):
    """Every route needs more pressure than there is. Both drops are in Pa."""

    def __init__(self, message: str, least_drop: float, available_drop: float) -> None:
        super().__init__(message)
        self.least_drop = least_drop
        self.available_drop = available_drop


class CancelledError(PipeRouteError):
    """The user stopped the run."""
