"""The files of course systems: rosters, submission zips, grade files and quizzes."""
