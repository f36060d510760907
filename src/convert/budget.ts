/** In bytes. Every application loads the stylesheet, so near this size nested places get only their main parts. */
export const SIZE_BUDGET = 143_000;

export const BUDGET_TEXT = `${SIZE_BUDGET / 1000} KB`;

/** What a pattern still restyles once the budget is spent. */
export const MAIN_WIDGETS = 'windows, event boxes and labels, and buttons, entries and text views if those fit';
