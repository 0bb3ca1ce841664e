"""SciPy, called as its documentation says."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

import numpy as np
import scipy

from pencilmark import GaveUp, Provider

provider = Provider("scipy", scipy.__version__)


@contextmanager
def documented_failures() -> Iterator[None]:
    """SciPy reports a breakdown or a lack of convergence as a LinAlgError."""
    try:
        yield
    except np.linalg.LinAlgError as error:
        raise GaveUp(str(error)) from error
