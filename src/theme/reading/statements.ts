import path from 'node:path';
import { acceleratorProblem } from '../../gtk/keys.js';
import { LIMITS } from '../../core/limits.js';
import { remember } from '../../core/memo.js';
import { Refusal } from '../../core/refusal.js';
import type { Attach, BindingBlock, Directive, Mistake, Setting, Statement } from '../../syntax/ast.js';
import type { SourceFile } from '../../core/source.js';
import { describeVariable } from '../../syntax/options/describe.js';
import { engineRule, ownerOfVariable } from '../../syntax/options/table.js';
import { readColorScheme } from './color-scheme.js';
import { findInclude } from './include-search.js';
import type { KeyEntry, KeySet } from '../model.js';
import { readPropertyValue } from './property-value.js';
import { type Reader, Stop } from './reader.js';
import { checkSavedForm } from './saved-form.js';
import { readStyle } from './style.js';
import type { Include, ParsedFile } from '../trace.js';
import { describeUndefinedTarget } from './undefined.js';

function readInclude(reader: Reader, { path: node }: Directive): void {
  const { files, trace } = reader.theme;
  const include: Include = { name: node.text, origin: reader.at(node), cycle: false };
  if (trace.includes.push(include) > LIMITS.includes) {
    throw new Refusal(
      `${files[0]?.path}: has more than the limit of ${LIMITS.includes} includes, counting those in included files.`,
    );
  }
  const found = findInclude(reader, node);
  if (!found) return reader.lostNames.addMissingInclude();
  const file = (include.file = reader.loader.load(found));
  include.cycle = reader.open.some((open) => open.file === file);
  if (include.cycle) {
    const isOld = reader.dialect === 'gtk1';
    const outcome = isOld ? 'GTK 1.2 reads it over and over' : 'GTK skips it';
    reader.report('include-cycle', node, `\`${node.text}\` is already being read here, so ${outcome}.`, {
      severity: isOld ? 'error' : 'warning',
    });
  } else if (reader.open.length > LIMITS.nesting) {
    throw new Refusal(`${files[0]?.path}: includes nest deeper than the limit of ${LIMITS.nesting} levels.`);
  } else readFile(reader, found, file);
}

function readSetting(reader: Reader, node: Setting): void {
  const owner = ownerOfVariable(reader.options.engines, node.name.text);
  if (owner) {
    // GTK 2 keeps any setting, in case an application wants it.
    const report = reader.dialect === 'gtk1' ? reader.stop : reader.report;
    return report.call(reader, engineRule(owner, 'environment-variable'), node.name, describeVariable(node.name.text));
  }
  const name = node.name.text.replaceAll('_', '-');
  const value = readPropertyValue(reader, node.value);
  if (!value) return;
  const origin = reader.at(node);
  const earlier = reader.put(reader.theme.settings, name, { value, origin });
  // Schemes add up.
  if (name !== 'gtk-color-scheme') reader.overrides('setting', name, earlier, origin);
  else if (node.value.kind === 'string') readColorScheme(reader, node.value);
}

function readBinding(reader: Reader, { name, items }: BindingBlock): void {
  const make = (): KeySet => ({ name: name?.text ?? '', origin: reader.at(name ?? { start: 0, end: 0 }), keys: [] });
  const set = name ? remember(reader.theme.keySets, name.text, make) : make();
  reader.each(items, ({ kind, key, items: signals }) => {
    const problem = acceleratorProblem(key.text, key.end - 1);
    const entry: KeyEntry = {
      accelerator: { value: key.text, origin: reader.at(key) },
      unbind: kind === 'unbind',
      signals: [],
    };
    if (problem) reader.stop('invalid-key', key, problem);
    else set.keys.push(entry);
    reader.each(signals, (signal) => {
      const args = signal.args.flatMap((node) => {
        const value = readPropertyValue(reader, node);
        return value ? { value, origin: reader.at(node) } : [];
      });
      entry.signals.push({ name: { value: signal.name.text, origin: reader.at(signal.name) }, args });
    });
  });
}

function readAttach(reader: Reader, node: Attach): void {
  const { styles, styleAttachments, keySets, keyAttachments, trace } = reader.theme;
  const name = node.target.text;
  const attachment = {
    kind: node.by,
    pattern: node.pattern.text,
    priority: node.priority?.text ?? 'rc',
    origin: reader.at(node),
  };
  const [style, keySet] = node.what === 'style' ? [styles.get(name)] : [undefined, keySets.get(name)];
  if (node.what === 'style') trace.styleUses.push({ name, origin: reader.at(node.target), as: 'attachment', style });
  if (style) styleAttachments.push({ ...attachment, target: style });
  else if (keySet) keyAttachments.push({ ...attachment, target: keySet });
  else reader.stopAtUndefined(node.what, node.target, name, () => describeUndefinedTarget(reader, node));
}

function readStatement(reader: Reader, node: Exclude<Statement, Mistake>): void {
  switch (node.kind) {
    case 'style':
      return readStyle(reader, node);
    case 'attach':
      return readAttach(reader, node);
    case 'setting':
      return readSetting(reader, node);
    case 'binding':
      return readBinding(reader, node);
    case 'include':
      return readInclude(reader, node);
    case 'pixmap_path':
      return reader.images.setPixmapPath(reader.bytesOf(node.path));
  }
}

function readStatements(reader: Reader, name: string, file: SourceFile): void {
  const parsed = reader.theme.trace.documents.get(file) as ParsedFile;
  reader.open.unshift({ file, folder: path.dirname(name) });
  try {
    checkSavedForm(reader, parsed);
    reader.each(parsed.statements, (node) => readStatement(reader, node));
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  }
  reader.open.shift();
}

/** In the locale `pt_BR`, GTK 2 follows each file with `FILE.pt_BR`, or else with `FILE.pt`. */
function readLocaleVariant(reader: Reader, name: string, locale: string): void {
  const variant = [locale, locale.replace(/_.*/, '')]
    .map((suffix) => `${name}.${suffix}`)
    .find((each) => reader.loader.canRead(each));
  if (!variant) return;
  const file = reader.loader.load(variant);
  if (!reader.open.some((open) => open.file === file)) readStatements(reader, variant, file);
}

/** Reads a file that was reached by the path `name`. */
export function readFile(reader: Reader, name: string, file: SourceFile): void {
  readStatements(reader, name, file);
  if (reader.options.locale && reader.dialect === 'gtk2') readLocaleVariant(reader, name, reader.options.locale);
}
