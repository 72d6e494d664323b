// Jack, the language of nand2tetris. A file holds one class.
grammar Jack;

file : 'class' NAME '{' members* routine* '}' EOF ;

members : kind=('static' | 'field') variables ;

routine
    : kind=('constructor' | 'function' | 'method') ('void' | typeName) NAME
      '(' (parameter (',' parameter)*)? ')' '{' ('var' variables)* statements '}'
    ;

parameter : typeName NAME ;

variables : typeName NAME (',' NAME)* ';' ;

typeName : 'int' | 'char' | 'boolean' | NAME ;

statements : statement* ;

block : '{' statements '}' ;

statement
    : 'let' NAME index? '=' expression ';'              # let
    | 'do' NAME call ';'                                # do
    | 'return' expression? ';'                          # return
    | 'if' '(' expression ')' block ('else' block)?     # if
    | 'while' '(' expression ')' block                  # while
    ;

// Operators have no precedence: they apply from left to right.
expression : term (operator term)* ;

operator : '+' | '-' | '*' | '/' | '&' | '|' | '<' | '>' | '=' ;

term
    : NUMBER                                # number
    | STRING                                # string
    | ('true' | 'false' | 'null' | 'this')  # keyword
    | NAME (index | call)?                  # name
    | '(' expression ')'                    # parenthesized
    | ('-' | '~') term                      # unary
    ;

index : '[' expression ']' ;

// What follows the first name of a call.
call : ('.' NAME)? '(' (expression (',' expression)*)? ')' ;

NAME   : [A-Za-z_] [A-Za-z0-9_]* ;
NUMBER : [0-9]+ ;
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"' ;

// No rule accepts these. They are tokens so that they can be reported with a hint.
FOREIGN_OPERATOR : '%' | '!' ;

COMMENT      : '/*' .*? '*/' -> skip ;
LINE_COMMENT : '//' ~[\n]* -> skip ;
SPACE        : [\u0000-\u0020]+ -> skip ;
