"""The models of the BSUIR textbook's table 5.1, for parts made in the CIS. Numbers in docstrings are the book's."""
