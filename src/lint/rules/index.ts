import { LOSSES } from '../../project/losses.js';
import type { Rule } from '../rule.js';
import { absolutePath } from './absolute-path.js';
import { byteOrderMark } from './byte-order-mark.js';
import { clampedColor } from './clamped-color.js';
import { encoding } from './encoding.js';
import { gtk2Only } from './gtk2-only.js';
import { ignoredStatement } from './ignored-statement.js';
import { includeCycle } from './include-cycle.js';
import { ineffectiveProperty } from './ineffective-property.js';
import { integerColor } from './integer-color.js';
import { invalidColor } from './invalid-color.js';
import { invalidImage } from './invalid-image.js';
import { invalidKey } from './invalid-key.js';
import { invalidPropertyValue } from './invalid-property-value.js';
import { invalidSettingValue } from './invalid-setting-value.js';
import { invalidSignal } from './invalid-signal.js';
import { lineEnding } from './line-ending.js';
import { lowContrast } from './low-contrast.js';
import { missingImage } from './missing-image.js';
import { missingInclude } from './missing-include.js';
import { misspelledClass } from './misspelled-class.js';
import { misspelledEngine } from './misspelled-engine.js';
import { misspelledProperty } from './misspelled-property.js';
import { misspelledSetting } from './misspelled-setting.js';
import { mixFactor } from './mix-factor.js';
import { overriddenKey } from './overridden-key.js';
import { overriddenSetting } from './overridden-setting.js';
import { overriddenValue } from './overridden-value.js';
import { slowPattern } from './slow-pattern.js';
import { syntaxError } from './syntax-error.js';
import { template } from './template.js';
import { typographicQuotes } from './typographic-quotes.js';
import { undefinedBinding } from './undefined-binding.js';
import { undefinedColor } from './undefined-color.js';
import { undefinedParent } from './undefined-parent.js';
import { undefinedStyle } from './undefined-style.js';
import { unknownEngine } from './unknown-engine.js';
import { unknownModifier } from './unknown-modifier.js';
import { unknownProperty } from './unknown-property.js';
import { unmatchablePattern } from './unmatchable-pattern.js';
import { unusedBinding } from './unused-binding.js';
import { unusedDisable } from './unused-disable.js';
import { unusedStyle } from './unused-style.js';
import { xFontName } from './x-font-name.js';
import { engineBorderTooBig } from './engine/border-too-big.js';
import { engineInvalidValue } from './engine/invalid-value.js';
import { engineMissingFile } from './engine/missing-file.js';
import { engineMisspelledDetail } from './engine/misspelled-detail.js';
import { engineOlderName } from './engine/older-name.js';
import { engineOutOfRange } from './engine/out-of-range.js';
import { engineOverriddenOption } from './engine/overridden-option.js';
import { engineRetiredOption } from './engine/retired-option.js';
import { engineShortTrough } from './engine/short-trough.js';
import { engineSyntaxError } from './engine/syntax-error.js';
import { engineUnknownOption } from './engine/unknown-option.js';
import { engineUnreachableImage } from './engine/unreachable-image.js';
import { xenoClampedValue } from './xeno/clamped-value.js';
import { xenoEnvironmentVariable } from './xeno/environment-variable.js';
import { xenoInvalidValue } from './xeno/invalid-value.js';
import { xenoNoEffect } from './xeno/no-effect.js';
import { xenoNotInherited } from './xeno/not-inherited.js';
import { xenoOlderName } from './xeno/older-name.js';
import { xenoOutOfRange } from './xeno/out-of-range.js';
import { xenoSyntaxError } from './xeno/syntax-error.js';
import { xenoUnknownOption } from './xeno/unknown-option.js';

export const RULES: ReadonlyMap<string, Rule> = new Map(
  [
    absolutePath,
    byteOrderMark,
    clampedColor,
    encoding,
    gtk2Only,
    ignoredStatement,
    includeCycle,
    ineffectiveProperty,
    integerColor,
    invalidColor,
    invalidImage,
    invalidKey,
    invalidPropertyValue,
    invalidSettingValue,
    invalidSignal,
    lineEnding,
    lowContrast,
    missingImage,
    missingInclude,
    misspelledClass,
    misspelledEngine,
    misspelledProperty,
    misspelledSetting,
    mixFactor,
    overriddenKey,
    overriddenSetting,
    overriddenValue,
    slowPattern,
    syntaxError,
    template,
    typographicQuotes,
    undefinedBinding,
    undefinedColor,
    undefinedParent,
    undefinedStyle,
    unknownEngine,
    unknownModifier,
    unknownProperty,
    unmatchablePattern,
    unusedBinding,
    unusedDisable,
    unusedStyle,
    xFontName,
    engineBorderTooBig,
    engineInvalidValue,
    engineMissingFile,
    engineMisspelledDetail,
    engineOlderName,
    engineOutOfRange,
    engineOverriddenOption,
    engineRetiredOption,
    engineShortTrough,
    engineSyntaxError,
    engineUnknownOption,
    engineUnreachableImage,
    xenoClampedValue,
    xenoEnvironmentVariable,
    xenoInvalidValue,
    xenoNoEffect,
    xenoNotInherited,
    xenoOlderName,
    xenoOutOfRange,
    xenoSyntaxError,
    xenoUnknownOption,
    ...LOSSES.map((loss): Rule => ({ ...loss, severity: loss.name === 'convert/broken-border' ? 'warning' : 'info' })),
  ].map((rule) => [rule.name, rule]),
);
