import path from 'node:path';
import { ENGINES } from '../engines/registry.js';
import { isFile } from '../project/files.js';
import type { Theme } from '../theme/model.js';
import { readAfter } from '../theme/read-after.js';
import type { Application } from './places/applications/application.js';
import { APPLICATIONS } from './places/applications/index.js';

/** The theme as each application that has a gtkrc of its own in it reads it. A mistake there ends only that file. */
export function readCompanions(themeFile: string): Map<Application, Theme> {
  const companions = new Map<Application, Theme>();
  const folder = path.dirname(themeFile);
  if (path.basename(path.resolve(folder)) !== 'gtk-2.0' || path.basename(themeFile) !== 'gtkrc') return companions;
  for (const application of APPLICATIONS) {
    const file = application.themeFolder && path.join(folder, '..', application.themeFolder, 'gtkrc');
    if (file && isFile(file))
      companions.set(application, readAfter(themeFile, file, { engines: ENGINES, recover: false }));
  }
  return companions;
}
