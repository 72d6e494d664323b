// Diminished Java: the union of the course's editions.
grammar DJ;

program : classDeclaration* 'main' body EOF ;

classDeclaration
    : isFinal='final'? 'class' name=NAME 'extends' superclass=NAME '{' staticField* field* method* '}'
    ;

staticField : 'static' variable ';' ;

field : variable ';' ;

method : isFinal='final'? variable '(' (variable (',' variable)*)? ')' body ;

variable : ('nat' | 'bool' | NAME) NAME ;

body : '{' (variable ';')* (exp ';')+ '}' ;

block : '{' (exp ';')+ '}' ;

// Editions disagree on precedence, so an expression is parsed as a flat list, and
// the visitor groups it by the edition's table.
exp : operand (operator operand)* ;

operator : '=' | '||' | '&&' | '==' | '<' | '>' | '+' | '-' | '*' ;

operand : prefix* primary member* ('instanceof' NAME)? ;

prefix : '!' | 'assert' ;

member : '.' NAME arguments? ;

primary
    : (NUMBER | 'true' | 'false' | 'null')      # literal
    | 'this'                                    # this
    | NAME arguments?                           # name
    | '(' exp ')'                               # parenthesized
    | 'new' NAME '(' ')'                        # new
    | 'if' '(' exp ')' block 'else' block       # conditional
    | 'while' '(' exp ')' block                 # while
    | 'for' '(' exp ';' exp ';' exp ')' block   # for
    | 'printNat' '(' exp ')'                    # print
    | 'readNat' '(' ')'                         # read
    ;

arguments : '(' (exp (',' exp)*)? ')' ;

NAME   : [A-Za-z_] [A-Za-z0-9_]* ;
NUMBER : [0-9]+ ;

COMMENT : '//' ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;
