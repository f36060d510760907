import path from 'node:path';
import { remember } from '../core/memo.js';
import { entriesOf, isFile, skim } from './files.js';

/** The languages of glibc's locales. Any two or three letters would also take `gtkrc.in`, `gtkrc.sh` and `gtkrc.bak`. */
const LANGUAGES = `aa af agr ak am an anp ar as ast ayc az be bem ber bg bhb bho bi bn bo br brx bs byn ca ce chr ckb
  cmn crh cs csb cv cy da de doi dsb dv dz el en eo es et eu fa ff fi fil fo fr fur fy ga gd gez gl gu gv ha hak he hi
  hif hne hr hsb ht hu hy ia id ig ik is it iu iw ja ka kab kk kl km kn ko kok ks ku kw ky lb lg li lij ln lo lt lv lzh
  mag mai mfe mg mhr mi miq mjw mk ml mn mni mnw mr ms mt my nan nb nds ne nhn niu nl nn no nr nso oc om or os pa pap pl
  ps pt quz raj rif ro ru rw sa sah sat sc sd se sgs shn shs si sid sk sl sm so sq sr ss st sv sw syr szl ta tcy te tg th
  the ti tig tk tl tn to tpi tr ts tt ug uk unm ur uz ve vi wa wae wal wo xh yi yo yue yuw zh zu`;

/** Only GTK 1.2 looks for a name with a character set, as in `gtkrc.ru_RU.koi8r`. */
const VARIANT = /^(.+?)\.(([a-z]{2,3})(?:_[A-Z]{2}(?:\.[a-z]+\d*[a-z\d]{2,})?)?)$/;

export interface LocaleVariant {
  /** The file that it varies. */
  base: string;
  locale: string;
}

let languages: Set<string> | undefined;

/** What a file such as `gtkrc.ja` or `panel.rc.zh_CN` is a variant of, going by its name. */
export function asLocaleVariant(file: string): LocaleVariant | undefined {
  const [, name, locale = '', language = ''] = VARIANT.exec(path.basename(file)) ?? [];
  if (!name || !(languages ??= new Set(LANGUAGES.split(/\s+/))).has(language)) return undefined;
  // `gtkrc.pl` may be Perl, not Polish.
  if (skim(file).startsWith('#!')) return undefined;
  return { base: path.join(path.dirname(file), name), locale };
}

/** Finds the locales in which GTK reads more than a file itself. */
export class LocaleSearch {
  private readonly namesByFolder = new Map<string, string[]>();

  localesOf(file: string): string[] {
    const [folder, base] = [path.dirname(file), path.basename(file)];
    const names = remember(this.namesByFolder, folder, () => entriesOf(folder).map(({ name }) => name));
    return names
      .filter((name) => name.startsWith(`${base}.`))
      .flatMap((name) => asLocaleVariant(path.join(folder, name))?.locale ?? [])
      .filter((locale) => isFile(`${file}.${locale}`));
  }
}
