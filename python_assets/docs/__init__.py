"""Files generated from the contracts and the rules. `make docs` writes them, and a test keeps them true."""
