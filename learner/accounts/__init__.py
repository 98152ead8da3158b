"""Optional accounts, on Django's own authentication."""
