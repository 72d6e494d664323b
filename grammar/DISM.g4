// The assembly of DISM, the register machine that DJ compiles to. Line ends mean nothing.
grammar DISM;

program : statement* EOF ;

statement : (LABEL ':')? instruction ;

instruction
    : ('add' | 'sub' | 'mul' | 'lod' | 'str' | 'beq' | 'blt' | 'bgt') operand operand operand
    | ('mov' | 'jmp') operand operand
    | ('rdn' | 'ptn' | 'hlt') operand
    ;

operand : NUMBER | LABEL ;

LABEL  : '#' [A-Za-z0-9]+ ;
NUMBER : '-'? [0-9]+ ;

// No rule accepts this. It lets a misspelt opcode be reported as one word.
WORD : [A-Za-z]+ ;

COMMENT : ';' ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;
