# Cooley and Tukey's butterfly.
input a, b, w
output x, y
t = w * b
x = a + t
y = a - t
