"""What goes out to course systems and students: quizzes, grade files, packs, the autograder and mail."""
