# The charts of the duty cycle are in ../_screw/duty_charts.yaml.
charts:
  speed:
    title: Permissible speed
    sweep: free_length_mm
    at: span_mm
    from: 200
    to: first(on_request_length_mm, 6000)
    logarithmic: true
    y_title: Speed  # not the screw's alone: behind a gear, the motor has its own
    rules: [screw.critical_speed, nut.speed, bearing.speed, motor.speed]
  load:
    title: Permissible load against buckling
    sweep: free_length_mm
    at: span_mm
    from: 200
    to: first(on_request_length_mm, 6000)
    logarithmic: true
    y_title: Compressive force
    rules: [screw.buckling]
