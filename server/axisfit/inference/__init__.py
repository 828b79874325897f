"""Forward chaining over one application or one configuration."""
