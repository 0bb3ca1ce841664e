"""SLICOT 5.0, through its Fortran interface."""

from pencilmark import Provider

provider = Provider("slicot", "5.0")
