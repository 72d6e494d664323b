    push table js   /* expect runtime error: reached a data word */
table: table
