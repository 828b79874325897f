format: 1
family: cup
options:
  size: {values: [small, big, giant]}
values:
  volume_l: 0.2 if size == "small" else 0.5 if size == "big" else 2
exports: [volume_l]
rules:
  - {id: idle, require: volume_l < 9, message: This can never fail.}
bom:
  - {id: cup, item: "CHINA {size}"}
order_code: {prefix: CP, template: "CUP {size}"}
