"""Reads tables of cells from PDF, XLSX and CSV files. It knows nothing of what the tables mean."""
