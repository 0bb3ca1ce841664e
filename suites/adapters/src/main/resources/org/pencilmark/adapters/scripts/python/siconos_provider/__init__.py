"""Siconos Numerics 4.4, through its C interface."""

from pencilmark import Provider

provider = Provider("siconos", "4.4")
