"""Prints the jars for this PySpark, as in ``spark-submit --jars "$(python -m structwright)" job.py``."""

from structwright import StructwrightError, jars

if __name__ == "__main__":
    try:
        print(",".join(jars()))
    except StructwrightError as error:
        raise SystemExit(str(error)) from None
