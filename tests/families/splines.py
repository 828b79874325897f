"""Asks about ball splines, and builds their applications."""

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest

SERVICE = Service()
ONE, TWO = "LBS40 +1000L", "2 LBS40 +1000L"


def steady(force=0, moment=0, torque=0, overhang=0, **more):
    row = {"radial_force_n": force, "moment_nm": moment, "torque_nm": torque}
    return {"duty_cycle": [row | {"overhang_mm": overhang, "distance_mm": 100}], **more}


def cycle(*rows, **more):
    return {"duty_cycle": [{"distance_mm": 100} | row for row in rows], **more}


def validate(code, application=None):
    return SERVICE.validate(ValidateRequest(order_code=code, application=application))


def results(code, application):
    return validate(code, application).configuration.results


def check(rule, code, application):
    return {found.rule: found for found in validate(code, application).configuration.checks}[rule]


def advisories(code, application):
    return {each.id for each in validate(code, application).configuration.advisories}


def configure(application, **more):
    request = ConfigureRequest(family="ball_spline", application=application, **more)
    return SERVICE.configure(request)


ARM = {"radial_force_n": 50 * 9.8, "torque_nm": 50 * 9.8 * 0.05, "distance_mm": 200}
EXTENDING = {"variation": "ramp", "overhang_mm": 200, "end_overhang_mm": 400}
EXAMPLE_1 = cycle(ARM | EXTENDING, nut_spacing_mm=150, stroke_mm=200, load_factor=1.5)
