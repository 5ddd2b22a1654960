"""Units of length and volume."""

from __future__ import annotations

METERS_IN = {
    "meters": 1.0,
    "kilometers": 1000.0,
    "centimeters": 0.01,
    "millimeters": 0.001,
    "feet": 0.3048,
    "yards": 0.9144,
    "miles": 1609.344,
    "nautical miles": 1852.0,
}


FOOT = METERS_IN["feet"]


BARREL = 0.158987294928  # m³
