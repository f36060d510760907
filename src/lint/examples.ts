// What stands around the lines that a rule's example is about. They are attached, so that no other rule has a finding.

const block = (head: string, lines: string[]): string => `${head} {\n${lines.map((line) => `  ${line}\n`).join('')}}`;

export const inStyle = (...lines: string[]): string =>
  `${block('style "calm"', lines)}\nclass "GtkWidget" style "calm"`;

export const inEngine = (name: string, options: string): string => inStyle(`engine "${name}" { ${options} }`);

export const inBinding = (...lines: string[]): string =>
  `${block('binding "keys"', lines)}\nclass "GtkEntry" binding "keys"`;
