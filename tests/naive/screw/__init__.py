"""What the models of planetary screws and ball screws share."""
