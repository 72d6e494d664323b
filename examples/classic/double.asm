/* What a course compiler emits for: let fun double:int(n:int) n + n; in print(double(21)); */
    push 0
    lfp             /* the caller's frame */
    push 21         /* the argument */
    lfp             /* the access link */
    push double
    js
    print           /* expect: 42 */
    halt

double:
    cfp
    lra
    lfp push 1 add lw
    lfp push 1 add lw
    add
    stm
    sra
    pop
    pop
    sfp
    ltm
    lra
    js
