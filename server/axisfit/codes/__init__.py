"""Order codes and ids: writing them, and reading codes as people paste them."""
