/** What other engines and plain English call the things that Xenophilia's options set. */
const OTHER_NAMES: [RegExp, ...string[]][] = [
  [/(?:slider|scroll).*(?:size|width|thick)/, 'scrollbar_width'],
  [/^[xy]?_?thick|border|^(?:bevel_)?width$/, 'thickness'],
  [/light|bright|gloss/, 'shine'],
  [/dark|shading/, 'shade'],
  [/^contrast$/, 'shine', 'shade'],
  [/grip|knob/, 'scrollbar_knob', 'paned_knob', 'handle_knob'],
  [/^(?:text|font)_?shadow/, 'label'],
];

const wordsOf = (name: string): string[] => name.toLowerCase().split(/[_-]/);

/** The options among `names` that an author may have had in mind with `name = written`. */
export function optionsMeant(name: string, written: string, names: readonly string[]): string[] {
  // `default_button`, `menu_item`, `knob`.
  const words = wordsOf(name);
  const [holding, held] = [
    names.filter((known) => words.every((word) => wordsOf(known).includes(word))),
    names.filter((known) => wordsOf(known).every((word) => words.includes(word))),
  ];
  // A shadow's darkness is `shade`, and its shape `in` and `out`.
  if (/^(?:shadow|bevel|relief)s?(?:_(?:type|style))?$/i.test(name))
    return /^[\d.]/.test(written) ? ['shade'] : ['out', 'in'];
  if (holding.length) return holding;
  const [, ...others] = OTHER_NAMES.find(([pattern]) => pattern.test(name.toLowerCase())) ?? [];
  return others.length ? others : held;
}
