"""Persian script: normalising, tokenising and romanising."""
