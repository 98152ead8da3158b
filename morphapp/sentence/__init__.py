"""Words in their sentence: tags, trees, ezafe and formal rewriting."""
