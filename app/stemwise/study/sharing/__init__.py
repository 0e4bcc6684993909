"""Files that go from one computer to another: lessons, courses and learners’ progress."""
