wrapped: 10.0
narrow: 0.1
base: 293.15
limit: .inf
span: 1.5
chosen: 85.0
timeout: 2000
cache: 64
