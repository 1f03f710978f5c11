t=w*b;x=(a+t)^2;y=3-t
