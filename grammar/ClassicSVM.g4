// The assembly that FOOL course compilers emit. Line ends mean nothing.
grammar ClassicSVM;

assembly : item* EOF ;

item
    : name ':'                                  # label
    | 'push' (NUMBER | name)                    # push
    | mnemonic=('b' | 'beq' | 'bleq') name      # branch
    | plain                                     # instruction
    // An entry of a dispatch table. A misspelt mnemonic reads as one too, and is
    // allowed its number so that it can be reported for what it is.
    | NAME NUMBER?                              # dataWord
    ;

// Each family of machine reserves only its own mnemonics, so any may be a label.
name : NAME | 'push' | 'b' | 'beq' | 'bleq' | plain ;

plain
    : 'pop' | 'copy' | 'add' | 'sub' | 'mult' | 'div' | 'lw' | 'sw' | 'lc' | 'js'
    | 'lra' | 'sra' | 'lrv' | 'srv' | 'ltm' | 'stm' | 'lfp' | 'sfp' | 'cfp' | 'lhp' | 'shp'
    | 'new' | 'hoff' | 'print' | 'halt'
    ;

NAME   : [A-Za-z] [A-Za-z0-9]* ;
NUMBER : '-'? [0-9]+ ;

COMMENT : '/*' .*? '*/' -> skip ;
SPACE   : [ \t\n]+ -> skip ;
