"""Device reports, the portfolio index and the reference pages."""
