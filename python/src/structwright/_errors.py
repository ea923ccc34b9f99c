"""The exceptions, and the refusals that several modules share."""


class StructwrightError(Exception):
    """A call was refused. The message says what was found, and the remedy.

    ``path`` is the path of the field concerned. It is the first if there are several, and empty if there is none.
    """

    def __init__(self, message: str, path: str = "") -> None:
        super().__init__(message)
        self.path = path


class ArgumentError(StructwrightError, TypeError):
    """An argument, or what a function returned, has the wrong type."""


def on_connect() -> StructwrightError:
    """Returns the refusal of anything that belongs to Spark Connect."""
    return StructwrightError(
        "structwright does not work on Spark Connect from Python, because such a session has no JVM to run its jars. "
        "Use a classic session, as from sw.configure(SparkSession.builder.master(...)), without remote(...) or "
        "SPARK_REMOTE."
    )
