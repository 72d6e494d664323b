// The words of each language. build.js makes the grammars and the languages' configurations of this table.

const words = text => text.split(' ');
const slashes = { line: '//', block: ['/*', '*/'] };

// Each rule is a scope of TextMate and what it matches. They are tried after comments, strings and the lists of words.
const call = ['entity.name.function', /\b[A-Za-z_]\w*(?=\s*\()/];
const className = ['entity.name.type', /\b[A-Z]\w*/];
const operator = ['keyword.operator', /[-+*/%=<>!&|^~?]/];
const label = ['entity.name.label', /[\w$<>.#]+(?=:)/];

export const languages = {
  minijava: {
    comments: slashes, quotes: ['"""', '"', "'"], escapes: true,
    control: words('assert break case catch continue default do else finally for if return switch throw try while'),
    keywords: words('abstract class enum extends final implements import instanceof interface new package private protected public static super this throws'),
    types: words('boolean byte char double float int long short var void'),
    constants: words('true false null'),
    rules: [['storage.type.annotation', /@\w+/], className, call, operator],
  },
  fool: {
    comments: slashes,
    control: words('if then else let in'),
    keywords: words('class extends fun implements new not print this var'),
    types: words('bool int'),
    constants: words('true false null'),
    rules: [['entity.name.function', /(?<=\bfun )\w+/], className, call, operator],
  },
  dj: {
    comments: { line: '//' },
    control: words('assert else for if while'),
    keywords: words('class extends final instanceof main new printNat readNat static this'),
    types: words('bool nat'),
    constants: words('true false null'),
    rules: [className, call, operator],
  },
  mitscript: {
    comments: { line: '//' }, quotes: ['"'], escapes: true, hasLongStrings: true,
    control: words('else if return while'),
    keywords: words('fun global'),
    constants: words('true false None'),
    rules: [call, operator],
  },
  jack: {
    comments: slashes, quotes: ['"'], escapes: true,
    control: words('do else if let return while'),
    keywords: words('class constructor field function method static this var'),
    types: words('boolean char int void'),
    constants: words('true false null'),
    rules: [className, call, operator],
  },
  // This serves classic assembly too, which has block comments and may have several instructions on a line.
  svm: {
    comments: { line: ';', block: slashes.block }, quotes: ['"'], escapes: true,
    rules: [
      label,
      ['keyword.control.directive', /(?<![\w$>])\.[a-z]+/],
      ['keyword.other', /(?<=^\s*|:\s*)[a-z][\w.]*/],
      ['keyword.other', /(?<![\w$.])(add|beq|bleq|cfp|div|js|lfp|lhp|lra|ltm|lw|mult|pop|push|sfp|shp|sra|stm|sub|sw)(?![\w$.])/],
    ],
  },
  piglet: {
    comments: slashes,
    control: words('BEGIN CALL CJUMP END ERROR JUMP MAIN RETURN'),
    keywords: words('AND EQ GE GT HALLOCATE HLOAD HSTORE LE LT MINUS MOVE NE NOOP NOT OR PLUS PRINT TIMES'),
    types: words('TEMP'),
    rules: [['entity.name.label', /[A-Za-z_$][\w$]*/]],
  },
  dism: {
    comments: { line: ';' },
    control: words('beq bgt blt hlt jmp'),
    keywords: words('add lod mov mul ptn rdn str sub'),
    rules: [['entity.name.label', /#\w+/]],
  },
  vm: {
    comments: slashes,
    control: words('call function if-goto goto label return'),
    keywords: words('add and eq gt lt neg not or pop push sub'),
    types: words('argument constant local pointer static temp that this'),
    rules: [['entity.name.function', /[A-Za-z_][\w.$:]*/]],
  },
  mitbc: {
    comments: { line: '//' }, quotes: ['"'], escapes: true, hasLongStrings: true,
    control: words('call goto if return'),
    keywords: words(
      'add alloc_closure alloc_record and div dup eq field_load field_store geq gt index_load index_store load_const load_func ' +
        'load_global load_local load_ref mul neg not or pop push_ref store_global store_local store_ref sub swap',
    ),
    types: words('constants free_vars function functions instructions local_ref_vars local_vars names parameter_count'),
    constants: words('true false None'),
  },
  tst: {
    comments: slashes, quotes: ['"'],
    control: words('repeat while'),
    keywords: words('breakpoint clear-breakpoints clear-echo compare-to echo load output-file output-list output set vmstep'),
    rules: [['constant.other.format', /%[\w.-]+/]],
  },
};
