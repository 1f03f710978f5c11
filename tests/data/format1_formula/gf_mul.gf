t=1/a;x=t*b+0x3;y=t^2*b*b
