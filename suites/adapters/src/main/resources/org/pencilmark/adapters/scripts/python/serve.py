"""Serves one of the provider packages beside this file. Each of its modules adds a family's solvers."""

import importlib
import pkgutil
import sys

if __name__ == "__main__":
    package = importlib.import_module(sys.argv[1])
    for module in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{package.__name__}.{module.name}")
    package.provider.serve()
