"""The steps that every call passes on either transport: access, limits, the log and metrics."""
