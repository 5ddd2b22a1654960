"""The errors that `core` raises on purpose. Each names its cause and a remedy."""

from __future__ import annotations

from .messages import Message


class WellGridError(Exception):
    """The base class of every error that WellGrid raises on purpose.

    Its text, `str(error)`, names the cause and a remedy in English.

    Parameters
    ----------
    template : str
        The text, as a `str.format` template. It must be a literal, to be extracted for translation.
    **values : object
        The values of the template's placeholders.

    Attributes
    ----------
    message : Message
        The template and its values, kept apart so that the text can be translated.
    """

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.message = Message(template, **values)

    def __str__(self) -> str:
        return str(self.message)


class InputError(WellGridError):
    """An error for data or a setting that cannot be used.

    Parameters
    ----------
    template : str
        The cause and a remedy, as a `str.format` template.
    **values : object
        The values of its placeholders.
    """


class ModelError(InputError):
    """An input error for a variogram model that is malformed, or does not suit the job.

    Parameters
    ----------
    template : str
        The cause and a remedy, as a `str.format` template.
    **values : object
        The values of its placeholders.
    """


class OutputError(WellGridError):
    """An error for a result that could not be written.

    Parameters
    ----------
    template : str
        The cause and a remedy, as a `str.format` template.
    **values : object
        The values of its placeholders.
    """


class ClusterError(WellGridError):
    """An error for a Dask cluster that cannot be reached or used, or that failed during the run.

    Parameters
    ----------
    template : str
        The cause and a remedy, as a `str.format` template.
    **values : object
        The values of its placeholders.
    """


class CanceledError(WellGridError):
    """An error that ends the work after the user has canceled it, as `Feedback.canceled` reports.

    Parameters
    ----------
    template : str
        The text, as a `str.format` template.
    **values : object
        The values of its placeholders.
    """
