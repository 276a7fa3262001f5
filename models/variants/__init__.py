"""What the result would be if something were otherwise: hotter, better made, or not as assumed."""
