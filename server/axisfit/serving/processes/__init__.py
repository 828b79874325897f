"""The server's processes: settings, ports, signals, the supervisor and the workers."""
