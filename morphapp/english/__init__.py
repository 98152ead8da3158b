"""Says in plain English what a Persian form means, from its gloss and the tables in data/english."""
