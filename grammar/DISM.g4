// The assembly of DISM, the register machine that DJ compiles to. Line ends mean nothing.
grammar DISM;

program : statement* EOF ;

statement : (LABEL ':')? instruction ;

// An operand has no rule of its own, which would double the size of the tree.
instruction
    : ('add' | 'sub' | 'mul' | 'lod' | 'str' | 'beq' | 'blt' | 'bgt') (NUMBER | LABEL) (NUMBER | LABEL) (NUMBER | LABEL)
    | ('mov' | 'jmp') (NUMBER | LABEL) (NUMBER | LABEL)
    | ('rdn' | 'ptn' | 'hlt') (NUMBER | LABEL)
    ;

LABEL  : '#' [A-Za-z0-9]+ ;
NUMBER : '-'? [0-9]+ ;

// No rule accepts this. It lets a misspelt opcode be reported as one word.
WORD : [A-Za-z]+ ;

COMMENT : ';' ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;
