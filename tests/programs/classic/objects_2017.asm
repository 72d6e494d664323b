/* An object whose only reference is in a field outlives thousands of collections. */
    push 7 push 1 push table new        /* the inner object */
    push 1 push table new               /* the outer one */
    push 5000
again:
    push 0 push 0 push 2 push table new pop
    push 1 sub
    copy push 0 beq done
    b again
done:
    pop
    push 1 add lw
    copy lw push 0 add lc js
    halt
getter:
    srv push 1 lrv hoff add lw print    /* expect: 7 */
    lra js
table:
    getter
