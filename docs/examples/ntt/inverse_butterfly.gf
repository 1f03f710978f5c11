# Gentleman and Sande's butterfly. Seven halvings divide by 128, so no last pass needs to.
input a, b, w
output x, y
x = (a + b) / 2
y = w * (b - a) / 2
