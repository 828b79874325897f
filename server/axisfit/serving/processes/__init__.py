"""The server's processes: settings, ports, signals, and the workers that open the doors."""
