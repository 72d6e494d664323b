// The bytecode that MITScript compilers write. Line ends mean nothing.
grammar MITBC;

file : function EOF ;

function
    : 'function' '{'
        'functions'       '=' '[' (function (',' function)*)? ']' ','
        'constants'       '=' '[' (constant (',' constant)*)? ']' ','
        'parameter_count' '=' NUMBER ','
        'local_vars'      '=' nameList ','
        'local_ref_vars'  '=' nameList ','
        'free_vars'       '=' nameList ','
        'names'           '=' nameList ','
        'instructions'    '=' '[' instruction* ']'
      '}'
    ;

constant : 'None' | 'true' | 'false' | NUMBER | STRING ;

nameList : '[' (name (',' name)*)? ']' ;

// Some compilers write any word of the source here, even one that the format reserves.
name
    : NAME | 'function' | 'functions' | 'constants' | 'parameter_count' | 'local_vars' | 'local_ref_vars'
    | 'free_vars' | 'names' | 'instructions' | 'None' | 'true' | 'false'
    ;

// The visitor knows the mnemonics and which take an operand, so it can say what is wrong with one.
instruction : NAME NUMBER? ;

NAME   : [A-Za-z_] [A-Za-z0-9_]* ;
NUMBER : '-'? [0-9]+ ;
STRING : '"' (~["\\] | '\\' .)* '"' ;

// No rule accepts this. It is a token so that a label can be reported as one.
COLON : ':' ;

COMMENT : '//' ~[\n]* -> skip ;
SPACE   : [ \t\n\f]+ -> skip ;
