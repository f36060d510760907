import { expect, test } from 'vitest';
import { FUZZ_SCALE } from '../convert/helpers.js';
import { png } from '../lint/helpers.js';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

const TEXTS = {
  'GTK 2': `gtk-color-scheme = "a1:#123
b1:red" # gtkrc-disable-line x
include "a.rc"
style "s" = "p" { /* 🎨 */
  bg[NORMAL] = mix (0.5, @a1, { 1, 1., 0 });
  GtkWidget::link_color = "tan"
  stock["i"] = {{ "k.png", LTR }}
  engine "pixmap" { image { file = "k.png" } }
  engine "x" { c = @b1 }
}
binding "b" { bind "<Ctl>a" { "move-focus" (up) } }
class "Gtk*" style : rc "s"`,
  'Xenophilia, with CRLF': `\ufeffstyle "s" {\r
engine "xeno" { white[ACTIVE] = -1.3 in = thin out\r
gradient = vertical interlaced 3 thin = true }\r
}\r
class "GtkWidget" style "s"`,
};

function rangesIn(answer): { start; end }[] {
  if (typeof answer !== 'object' || !answer) return [];
  if ('uri' in answer && answer.uri !== editor.uriOf('gtkrc')) return [];
  return 'start' in answer ? [answer] : Object.values(answer).flatMap(rangesIn);
}

/** An error in the server rejects a request. */
async function askEverything(offsets: number[], typed: Promise<unknown>) {
  const document = editor.documentOf('gtkrc');
  const requests = offsets.flatMap((offset) => {
    const position = document.positionAt(offset);
    const range = { start: position, end: position };
    return [
      ...['hover', 'definition', 'completion'].map((method) => editor.ask(method, 'gtkrc', { position })),
      editor.ask('codeAction', 'gtkrc', { range, context: { diagnostics: [] } }),
      editor.ask('colorPresentation', 'gtkrc', { range, color: { red: 1, green: 0, blue: 0, alpha: 1 } }),
    ];
  });
  const answers = await Promise.all([...requests, editor.ask('documentColor', 'gtkrc')]);
  await typed;
  const isInText = (position) => document.positionAt(document.offsetAt(position)).character === position.character;
  const isSound = ({ start, end }) =>
    isInText(start) && isInText(end) && document.offsetAt(start) <= document.offsetAt(end);
  expect(
    rangesIn([answers, editor.diagnosticsOf('gtkrc')]).filter((range) => !isSound(range)),
    document.getText(),
  ).toEqual([]);
}

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, index) => index);

// Each text is cut at every offset, and asked about at the cut. At every so many cuts, it is asked about everywhere.
test.each(Object.entries(TEXTS))(
  'every request is answered while %s is typed',
  { timeout: 120_000 * FUZZ_SCALE },
  async (_, text) => {
    editor.withFiles({ 'a.rc': 'style "p" {}', 'k.png': png(2, 2) });
    const stride = Math.ceil(text.length / FUZZ_SCALE);
    for (const cut of upTo(text.length)) {
      // As an editor does, it asks without waiting for the diagnostics.
      const typed = editor.type('gtkrc', text.slice(0, cut));
      await askEverything((text.length - cut) % stride === 0 ? upTo(cut) : [cut], typed);
    }
    expect(editor.messages).toEqual([]);
  },
);

test('a position past the end, and a file that is not open, get empty answers', async () => {
  editor.withFiles({});
  await editor.type('gtkrc', '# a');
  const position = { line: 9, character: 99 };
  for (const name of ['gtkrc', 'closed.rc']) {
    const answers = ['hover', 'definition', 'completion'].map((method) => editor.ask(method, name, { position }));
    expect(await Promise.all(answers)).toEqual([null, [], []]);
  }
});
