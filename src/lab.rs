//! Exercises, their marking, and a student's progress.
