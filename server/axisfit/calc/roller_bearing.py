"""The loads on cylindrical roller bearings that guide a shaft in one direction.

"INA catalogue" in a source is Schaeffler's chapter on the series LSL1923 and ZSL1923.
"""

import numpy as np

from axisfit.calc.registry import Numbers, formula

# P jumps at Fa/Fr = e, so rounding error must not decide on which side a load lies.
_ROUNDING = 1e-12


@formula("N")
def equivalent_bearing_load(
    radial_n: Numbers, axial_n: Numbers, e: Numbers, x: Numbers, y: Numbers
) -> Numbers:
    """The radial load in N of the same life: P = Fr up to Fa/Fr = e, and X·Fr + Y·Fa above it.

    Both forces are magnitudes, and either may be 0.

    Symbols: Fr, Fa, e, X, Y.

    Source: INA catalogue, equivalent dynamic load.

    >>> equivalent_bearing_load(1000, np.array([300, 400]), 0.3, 0.92, 0.4).tolist()
    [1000.0, 1080.0]
    """
    mainly_radial = np.less_equal(axial_n, e * radial_n * (1 + _ROUNDING))
    return np.where(mainly_radial, radial_n, x * radial_n + y * axial_n)


@formula("N")
def rib_heat_limit(
    lubrication_factor: Numbers, type_factor: Numbers, mean_diameter_mm: Numbers, speed_rpm: Numbers
) -> Numbers:
    """The axial load in N at which the ribs run too hot: Faper = kS·kB·dM^1.5 / n^0.6.

    It is infinite at rest. The limit of the contact pressure holds as well, at any speed.

    Symbols: kS, kB, dM, n.

    Source: INA catalogue, permissible axial load.

    >>> round(float(rib_heat_limit(10, 28, 100, 1000)))
    4438
    """
    at_one_rpm_n = lubrication_factor * type_factor * np.float_power(mean_diameter_mm, 1.5)
    return at_one_rpm_n / np.float_power(np.abs(speed_rpm), 0.6)


@formula("N")
def rib_pressure_limit(type_factor: Numbers, mean_diameter_mm: Numbers) -> Numbers:
    """The axial load in N at the limit of the ribs' contact pressure: Famax = 0.075·kB·dM^2.1.

    Symbols: kB, dM.

    Source: INA catalogue, maximum axial load Fa max.

    >>> round(float(rib_pressure_limit(28, 100)))
    33283
    """
    return 0.075 * type_factor * np.float_power(mean_diameter_mm, 2.1)


@formula("N")
def rib_tilt_limit(mean_diameter_mm: Numbers) -> Numbers:
    """The axial load in N that the inner rib bears on a tilted shaft: Fas = 20·dM^1.42.

    It holds for a tilt of up to 2 minutes of arc.

    Symbols: dM.

    Source: INA catalogue, misalignment of the shaft; the exponent's leading 1 is inferred.

    >>> round(float(rib_tilt_limit(100)))
    13837
    """
    return 20 * np.float_power(mean_diameter_mm, 1.42)
