    push 9990 shp
again:
    push 1 b again  /* expect runtime error: the stack has met the heap at address 9990 */
