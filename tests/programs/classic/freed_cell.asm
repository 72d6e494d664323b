    push 5 push 1048600 sw /* expect runtime error: in no live object */
