import type { Rule } from '../rule.js';
import { unusedDisable } from './unused-disable.js';

export const RULES: ReadonlyMap<string, Rule> = new Map([unusedDisable].map((rule) => [rule.name, rule]));
