// The fragment of the page's address says what is shown: #example=LANGUAGE/NAME, or #program= and a whole program.
import { pack, unpack } from "./link.js";

export const exampleFragment = (language, example) => `#example=${language.name}/${encodeURIComponent(example.name)}`;
export const programFragment = async (program) => "#program=" + await pack(program);

const fromExample = (language, { name, names, sources, input }) =>
  ({ example: name, language: language.name, names, sources, input, target: language.targets[0] ?? "", optimise: true, gcStress: false });

export const firstProgram = ([language]) => fromExample(language, language.examples[0]);

// readFragment fails with the reason if there is no such program.
export async function readFragment(fragment, languages) {
  if (!fragment) return firstProgram(languages);
  for (const language of languages) {
    const example = language.examples.find((candidate) => exampleFragment(language, candidate) === fragment);
    if (example) return fromExample(language, example);
  }
  if (!fragment.startsWith("#program=")) throw new Error("it names no example of this site");
  const program = await unpack(fragment.slice("#program=".length));
  const language = languages.find(({ name }) => name === program.language);
  if (!language) throw new Error("this site lacks its language");
  if (program.target !== "" && !language.targets.includes(program.target)) throw new Error("this site lacks its target");
  return { ...program, example: "" };
}
