    push 1 print    /* expect: 1 */ /* expect runtime error: without meeting a halt */
