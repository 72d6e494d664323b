// Piglet, the tree-shaped intermediate language of the MiniJava course. SPiglet is a subset.
grammar Piglet;

program : 'MAIN' statements 'END' procedure* EOF ;

procedure : LABEL '[' NUMBER ']' block ;

block : 'BEGIN' statements 'RETURN' exp 'END' ;

statements : labelled* ;

labelled : LABEL? statement ;

statement
    : 'NOOP'                    # noop
    | 'ERROR'                   # errorExit
    | 'JUMP' LABEL              # jump
    | 'CJUMP' exp LABEL         # conditionalJump
    | 'PRINT' exp               # print
    | 'MOVE' temp exp           # move
    | 'HLOAD' temp exp NUMBER   # load
    | 'HSTORE' exp NUMBER exp   # store
    ;

exp
    : temp                                              # read
    | NUMBER                                            # number
    | LABEL                                             # procedureName
    | block                                             # nested
    | 'HALLOCATE' exp                                   # allocate
    | 'CALL' exp '(' exp* ')'                           # call
    | op=('LT' | 'PLUS' | 'MINUS' | 'TIMES') exp exp    # operation
    ;

temp : 'TEMP' NUMBER ;

// Reserved, but of no use anywhere.
RESERVED : 'LE' | 'GT' | 'GE' | 'NE' | 'EQ' | 'AND' | 'OR' | 'NOT' | 'CODE' | 'MEM' | 'ARG' ;

LABEL  : [A-Za-z_$] [A-Za-z0-9_$]* ;
NUMBER : '0' | [1-9] [0-9]* ;

// No rule accepts these. They are tokens so that they can be reported with a hint.
NEGATIVE : '-' [0-9]+ ;
PADDED   : '0' [0-9]+ ;

COMMENT      : '/*' .*? '*/' -> skip ;
LINE_COMMENT : '//' ~[\n]* -> skip ;
SPACE        : [ \t\n\f]+ -> skip ;
