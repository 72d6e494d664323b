    print           /* expect: Empty stack! */
    b new
twice: push 1 print halt
new: push 5 push 5 bleq twice
twice:              /* expect warning: the label twice is defined again */
    push -2147483648 push -1 div print  /* expect: -2147483648 */
    halt
