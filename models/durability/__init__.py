"""How long parts and devices last: resource, service life, the life model and its simulation."""
