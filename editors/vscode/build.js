// Writes out/, which holds all that the manifest names.
import fs from 'node:fs';
import esbuild from 'esbuild';
import { languages } from './languages.js';

const literally = text => text.replace(/[/*]/g, '\\$&');

function grammar(name, { comments, quotes = [], escapes, hasLongStrings, control, keywords, types, constants, rules = [] }) {
  const scope = kind => `${kind}.${name}`;
  const anyOf = (kind, words) => words && { name: scope(kind), match: `(?<![\\w$])(${words.join('|')})(?![\\w$])` };
  const string = quote => ({
    name: scope('string.quoted'),
    begin: quote,
    end: hasLongStrings || quote === '"""' ? quote : `${quote}|$`,
    patterns: escapes ? [{ name: scope('constant.character.escape'), match: '\\\\.' }] : [],
  });
  const patterns = [
    { name: scope('comment.line'), match: `${literally(comments.line)}.*` },
    comments.block && { name: scope('comment.block'), begin: literally(comments.block[0]), end: literally(comments.block[1]) },
    ...quotes.map(string),
    anyOf('keyword.control', control),
    anyOf('keyword.other', keywords),
    anyOf('storage.type', types),
    anyOf('constant.language', constants),
    { name: scope('constant.numeric'), match: '(?<![\\w$#])\\d\\w*' },
    ...rules.map(([kind, pattern]) => ({ name: scope(kind), match: pattern.source })),
  ];
  return { scopeName: `source.fool-${name}`, patterns: patterns.filter(Boolean) };
}

function configuration({ comments, quotes = [] }) {
  const brackets = [['{', '}'], ['[', ']'], ['(', ')']];
  const pairs = [...brackets, ...quotes.filter(quote => quote.length === 1).map(quote => [quote, quote])];
  return {
    comments: { lineComment: comments.line, blockComment: comments.block },
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    surroundingPairs: pairs,
  };
}

// The bundle holds other people's code, so their licences go with it.
function licences(bundledFiles) {
  const packages = new Set(bundledFiles.flatMap(file => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  return [...packages].map(folder => {
    const licence = fs.readdirSync(folder).find(file => /^licen[cs]e/i.test(file));
    return `== ${folder.split('node_modules/').pop()}\n\n${fs.readFileSync(`${folder}/${licence}`, 'utf8')}`;
  });
}

fs.rmSync('out', { recursive: true, force: true });
const { metafile } = await esbuild.build({
  entryPoints: ['src/extension.js'], outfile: 'out/extension.cjs', external: ['vscode'],
  bundle: true, minify: true, platform: 'node', target: 'node20', metafile: true,
});
fs.writeFileSync('out/third-party-licences.txt', licences(Object.keys(metafile.inputs)).join('\n'));
fs.copyFileSync('../../LICENSE', 'LICENSE');
for (const [name, language] of Object.entries(languages)) {
  fs.writeFileSync(`out/${name}.grammar.json`, JSON.stringify(grammar(name, language)));
  fs.writeFileSync(`out/${name}.configuration.json`, JSON.stringify(configuration(language)));
}
