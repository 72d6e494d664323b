// The .vm language of nand2tetris: one command a line.
grammar VM;

file : command? (NEWLINE command?)* EOF ;

command
    : op=('push' | 'pop') segment=word NUMBER                                       # access
    | op=('add' | 'sub' | 'neg' | 'eq' | 'gt' | 'lt' | 'and' | 'or' | 'not' | 'return') # plain
    | op=('label' | 'goto' | 'if-goto') (word | NUMBER)                             # branching
    | op=('function' | 'call') word NUMBER                                          # routine
    ;

// Only its place at the start of a line makes a word a command.
word
    : NAME | 'push' | 'pop' | 'add' | 'sub' | 'neg' | 'eq' | 'gt' | 'lt' | 'and' | 'or' | 'not'
    | 'return' | 'label' | 'goto' | 'function' | 'call'
    ;

NUMBER  : [0-9]+ ;
NAME    : [A-Za-z0-9_.:$]+ ;
NEWLINE : '\n' ;

COMMENT      : '/*' .*? '*/' -> skip ;
LINE_COMMENT : '//' ~[\n]* -> skip ;
SPACE        : [ \t]+ -> skip ;
