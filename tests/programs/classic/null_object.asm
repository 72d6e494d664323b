    push -1 lw      /* expect runtime error: is it a null object? */
