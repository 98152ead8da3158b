"""Everything that users stored, in one file that any supported database can take back."""
