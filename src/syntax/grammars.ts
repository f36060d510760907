import { readFileSync } from 'node:fs';
import { grammar, type Grammar } from 'ohm-js';

// The build replaces this module with one that loads the compiled grammars, which is ten times quicker.

const source = (name: string): string => readFileSync(new URL(`../../grammar/${name}.ohm`, import.meta.url), 'utf8');

export const loadGtkrc = (): Grammar => grammar(source('gtkrc'));
export const loadXeno = (): Grammar => grammar(source('xeno'), { Gtkrc: loadGtkrc() });
