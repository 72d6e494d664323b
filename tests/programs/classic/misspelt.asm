    psuh 1          /* expect error: there is no instruction named psuh */
    mlut            /* expect error: mlut is neither an instruction nor a defined label */
    b nowhere       /* expect error: there is no label named nowhere */
    push 2147483648 /* expect error: does not fit */
