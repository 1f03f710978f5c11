# A step of Lopez and Dahab's ladder on the curve B-163: a sum of two points, and a double.
input X1, Z1, X2, Z2, x
output X3, Z3, X4, Z4
b = 0x20a601907b8c953ca1481eb10512f78744a3205fd
t = X1 * Z2
u = X2 * Z1
Z3 = (t + u)^2
X3 = x * Z3 + t * u
X4 = X1^4 + b * Z1^4
Z4 = (X1 * Z1)^2
