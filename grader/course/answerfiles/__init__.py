"""Answer files of every form, read as raw text by label."""

from grader.course.answerfiles.formats import read_answers, read_file
from grader.course.answerfiles.sheet import AnswerSheet, Reading, fit_labels

__all__ = ["AnswerSheet", "Reading", "fit_labels", "read_answers", "read_file"]
