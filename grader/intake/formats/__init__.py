"""Answer files of every form, read as raw text by label."""

from grader.intake.answerset import AnswerSet, Reading, fit_labels
from grader.intake.formats.detect import read_answers, read_file

__all__ = ["AnswerSet", "Reading", "fit_labels", "read_answers", "read_file"]
