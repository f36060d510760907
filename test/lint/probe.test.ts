import path from 'node:path';
import { encode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { probeBytes, probeImage } from '../../src/images/probe.js';
import { folderWith, png } from './helpers.js';

const bmp = Buffer.alloc(54);
bmp.write('BM');
[40, 5, -3].forEach((value, index) => bmp.writeInt32LE(value, 14 + 4 * index));

const IMAGES: [string, Buffer][] = [
  ['png', png(5, 3)],
  ['jpeg', encode({ width: 5, height: 3, data: Buffer.alloc(60) }).data],
  ['gif', Buffer.from('GIF89a\x05\0\x03\0')],
  ['bmp', bmp],
  ['xpm', Buffer.from('/* XPM */\nstatic char *a[] = {\n"5 3 1 1",')],
  ['svg', Buffer.from('<?xml version="1.0"?>\n<svg stroke-width="9" width="5px" height="3"/>')],
  ['svg', Buffer.from('<svg width="100%" viewBox="0 0 5 3"/>')],
];

test.each(IMAGES)('a %s gives its size', (format, bytes) => {
  expect(probeBytes(bytes)).toEqual({ format, width: 5, height: 3 });
});

test.each(IMAGES)('a %s that is cut short never throws', (_, bytes) => {
  for (let length = 0; length < bytes.length; length++)
    expect(() => probeBytes(bytes.subarray(0, length))).not.toThrow();
});

test('the contents decide, and not the name', () => {
  const folder = folderWith({ 'a.xpm': png(5, 3), 'b.png': 'text', 'c.png/d': '' });
  expect(['a.xpm', 'b.png', 'c.png', 'gone.png'].map((name) => probeImage(path.join(folder, name))?.format)).toEqual([
    'png',
    undefined,
    undefined,
    undefined,
  ]);
});
