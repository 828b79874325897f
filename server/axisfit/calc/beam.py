"""A steel shaft under bending and torque. The pages are those of THK's ball spline catalogue."""

import numpy as np

from axisfit.calc.constants import GRAVITY_M_S2
from axisfit.calc.registry import ANY, Numbers, formula

_YOUNGS_MODULUS_N_MM2 = 2.06e5
_SHEAR_MODULUS_N_MM2 = 7.9e4
_DENSITY_KG_MM3 = 7.85e-6


@formula("Nm")
def equivalent_torque(bending_nm: Numbers, torque_nm: Numbers) -> Numbers:
    """The torque in Nm that alone shears the shaft as much: Te = √(M² + T²).

    Symbols: M, T.

    Source: page A3-13, equation 4.

    >>> float(equivalent_torque(30, 40))
    50.0
    """
    return np.hypot(bending_nm, torque_nm)


@formula("Nm")
def equivalent_bending(bending_nm: Numbers, torque_nm: Numbers) -> Numbers:
    """The bending moment in Nm that alone stresses the shaft as much: Me = (M + √(M² + T²)) / 2.

    Symbols: M, T.

    Source: page A3-13, equation 3.

    >>> float(equivalent_bending(30, 40))
    40.0
    """
    return (np.abs(bending_nm) + equivalent_torque(bending_nm, torque_nm)) / 2


@formula("°/m")
def twist_per_metre(torque_nm: Numbers, polar_moment_mm4: Numbers) -> Numbers:
    """The twist in degrees of a metre of shaft: θ = 57.3 · T · 10⁶ / (G · Ip).

    T is in Nm, Ip in mm⁴, and G is 79,000 N/mm².

    Symbols: T, Ip.

    Source: page A3-13, equation 5.

    >>> round(float(twist_per_metre(79, 1e5)), 3)
    0.573
    """
    return np.divide(57.3e6 * torque_nm, _SHEAR_MODULUS_N_MM2 * polar_moment_mm4)


@formula(ANY)  # in N mm², which a name that ends in _n_mm2 would give as N/mm²
def bending_stiffness(second_moment_mm4: Numbers) -> Numbers:
    """The stiffness in N mm² by which every deflection and slope is divided: EI = E·I.

    E is 206,000 N/mm².

    Symbols: I.

    Source: page A3-15.

    >>> float(bending_stiffness(1000))
    206000000.0
    """
    return _YOUNGS_MODULUS_N_MM2 * second_moment_mm4


@formula("rpm")
def whirling_speed(factor: Numbers, minor_diameter_mm: Numbers, span_mm: Numbers) -> Numbers:
    """The first bending resonance in rpm: N = 60·λ² / (2·π·l²) · √(E·10³ / γ) · d / 4.

    The factor λ stands for how the ends are held. d / 4 is √(I / A) of a solid circle of the minor
    diameter. The equation's safety factor of 0.8 is left to the rule.
    E is 206,000 N/mm², and γ is 7.85·10⁻⁶ kg/mm³.

    Symbols: λ, d, l.

    Source: page A3-16, equation 6.

    >>> round(float(whirling_speed(3.142, 31, 1000)))
    3743
    """
    wave_speed_mm_s = np.sqrt(_YOUNGS_MODULUS_N_MM2 * 1e3 / _DENSITY_KG_MM3)
    per_second = np.square(np.divide(factor, span_mm)) * wave_speed_mm_s * minor_diameter_mm / 4
    speed_rpm: Numbers = per_second * 60 / (2 * np.pi)
    return speed_rpm


@formula("mm")
def own_weight_sag(
    factor: Numbers, diameter_mm: Numbers, root_diameter_mm: Numbers, span_mm: Numbers
) -> Numbers:
    """The sag in mm of a level steel shaft under its own weight: δ = k · p · l⁴ / (E·I).

    The factor k stands for how the ends are held. The weight p of each mm is that of a solid circle
    of the diameter d, and I is that of one of the root diameter dr. E is 206,000 N/mm², and the
    density 7.85·10⁻⁶ kg/mm³.

    Symbols: k, d, dr, l.

    Source: beam theory, as on pages A3-14 and A3-15.

    >>> round(float(own_weight_sag(5 / 384, 20, 20, 1000)), 3)
    0.195
    """
    weight_n_mm = _DENSITY_KG_MM3 * GRAVITY_M_S2 * np.pi * np.square(diameter_mm) / 4
    stiffness_n_mm2 = bending_stiffness(np.pi * np.float_power(root_diameter_mm, 4) / 64)
    return factor * weight_n_mm * np.float_power(span_mm, 4) / stiffness_n_mm2


@formula("rpm")
def whirling_speed_of_mass(sag_mm: Numbers) -> Numbers:
    """The resonance in rpm of a mass whose weight bends its shaft by δ: N = 30/π·√(10³·g / δ).

    g is 9.81 m/s². The shaft's own mass is left out, and would lower it.

    Symbols: δ.

    Source: the natural frequency of a mass on a spring.

    >>> round(float(whirling_speed_of_mass(1)))
    946
    """
    return 30 / np.pi * np.sqrt(np.divide(1000 * GRAVITY_M_S2, sag_mm))


@formula("rpm")
def combined_whirling_speed(shaft_rpm: Numbers, mass_rpm: Numbers) -> Numbers:
    """The resonance in rpm of a shaft with a mass on it: N = 1 / √(1 / N1² + 1 / N2²).

    N1 is that of the bare shaft, and N2 that of the mass on a shaft without weight. The true
    resonance is no lower.

    Symbols: N1, N2.

    Source: Dunkerley's rule.

    >>> round(float(combined_whirling_speed(4000, 3000)))
    2400
    """
    return np.divide(1, np.hypot(np.divide(1, shaft_rpm), np.divide(1, mass_rpm)))
