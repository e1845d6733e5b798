array:
- 1 m/s
- -2 m/s
- 0.5 m/s
complex:
- 3 Ω
- -4 Ω
glam_vector:
- 1 m
- 2 m
glam_matrix:
- - 1 kg*m^2
  - 2 kg*m^2
- - 3 kg*m^2
  - 4 kg*m^2
matrix:
- - 1 kg*m^2
  - 2 kg*m^2
- - 3 kg*m^2
  - 4 kg*m^2
list:
- 1 s
- 2.5 s
grid:
  shape:
  - 2
  - 3
  data:
  - 1 Pa
  - 2 Pa
  - 3 Pa
  - 4 Pa
  - 5 Pa
  - 6 Pa
growable:
  shape:
  - 2
  - 3
  data:
  - 1 N/m
  - 2 N/m
  - 3 N/m
  - 4 N/m
  - 5 N/m
  - 6 N/m
flat:
  length: -1.524 m
  narrow: 0.1 kg
  tiny: 1.602176634e-19 C
  huge: 5.9722e24 kg
  limit: inf s
  ratio: '0.25'
  point: 293.15 K
  step: 5 ΔK
  resistance: 4700 Ω
  inverse: 200 /m
  compound: 4184 J/(kg*K)
  unnamed: 4e-9 m^2*kg/(s^(5/2)*A)
  price: 3.49 dollar/gallon
  chosen: 98.6 °F
  brewed: 31 gallon
  duration: 90.5 s
  size: 18446744073709551615 B
  dynamic: 88 mph
  unit: kW*h
