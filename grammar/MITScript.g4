// MITScript, the dynamic language of MIT's course on language engineering.
grammar MITScript;

program : statement* EOF ;

body : '{' statement* '}' ;

statement
    : place ('=' expression | arguments) ';'        # simple
    | 'global' NAME ';'                             # global
    | 'return' expression ';'                       # return
    | 'if' '(' expression ')' body ('else' body)?   # if
    | 'while' '(' expression ')' body               # while
    ;

expression
    : 'fun' '(' (NAME (',' NAME)*)? ')' body        # function
    | '{' entry* '}'                                # record
    | disjunction                                   # operation
    ;

entry : NAME ':' expression ';' ;

// The operators, loosest first.
disjunction : conjunction ('|' conjunction)* ;
conjunction : negation ('&' negation)* ;
negation    : '!' negation | comparison ;
comparison  : sum (('<' | '<=' | '>' | '>=' | '==') sum)* ;
sum         : product (('+' | '-') product)* ;
product     : atom (('*' | '/') atom)* ;

atom
    : (NUMBER | STRING | 'true' | 'false' | 'None') # literal
    | place arguments?                              # reference
    | '(' disjunction ')'                           # parenthesized
    | '-' atom                                      # minus
    ;

place : NAME selector* ;

selector : '.' NAME | '[' expression ']' ;

arguments : '(' (expression (',' expression)*)? ')' ;

NAME   : [A-Za-z_] [A-Za-z0-9_]* ;
NUMBER : [0-9]+ ;
STRING : '"' (~["\\] | '\\' .)* '"' ;

// No rule accepts this. It is a token so that it can be reported with a hint.
PERCENT : '%' ;

COMMENT : '//' ~[\n]* -> skip ;
SPACE   : [ \t\n\f]+ -> skip ;
