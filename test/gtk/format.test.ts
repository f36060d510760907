import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { photograph } from './harness/photo.js';
import { tool } from './harness/run.js';
import { desktopForSuite, sampled } from './harness/suite.js';
import { DEBIAN, entryFiles, themeName } from './harness/themes.js';

const desktop = await desktopForSuite();
const copy = path.join(desktop.newFolder(), 'debian');

beforeAll(async () => {
  fs.cpSync(DEBIAN, copy, { recursive: true, verbatimSymlinks: true });
  expect(await tool(['format', copy])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/\d\d files formatted/),
  });
  expect(await tool(['format', '--check', copy])).toMatchObject({ status: 0 });
}, 300_000);

test.each(sampled(entryFiles(DEBIAN), 10).map((file) => [themeName(file), file]))(
  'GTK 2 draws the formatted %s as the original',
  async (_, file) => {
    const original = await photograph(desktop, 2, { GTK2_RC_FILES: file });
    const formatted = await photograph(desktop, 2, { GTK2_RC_FILES: path.join(copy, path.relative(DEBIAN, file)) });
    expect(formatted.scenes).toEqual(original.scenes);
    for (const pass of ['bare', 'inked']) expect(formatted[pass].pixels.equals(original[pass].pixels), pass).toBe(true);
    expect(formatted.complaints.length).toBe(original.complaints.length);
  },
);
