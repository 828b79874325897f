"""What every call passes, whichever door it came by: access, limits, the log and the metrics."""
