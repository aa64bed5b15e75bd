"""The ships of the 2026 basis, for the help and the sheets that show them."""

from shipecon._basis_2026 import AT_SPEED, BY_SIZE, CLASSES, DEADWEIGHTS, GAS_OIL_RATIO, SIZES, SPEEDS, YEAR
