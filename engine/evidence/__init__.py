"""The evidence of a test, gathered from a recording and written for people."""
