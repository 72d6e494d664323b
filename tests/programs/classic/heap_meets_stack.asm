    push 1 push 2
    push 9999 shp   /* expect runtime error: the heap has met the stack */
