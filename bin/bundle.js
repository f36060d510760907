// A hook runs on every commit, and most of a short run would go into loading. So the command is one CommonJS
// bundle, which needs no ES module loader, and the build saves V8's bytecode for it.
const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');
const { crc32 } = require('node:zlib');

// `lint` and `format` have a bundle of their own, half the size of the whole.
const name = ['lint', 'format'].includes(process.argv[2]) ? 'lint' : 'cli';
const bundle = path.join(__dirname, `../dist/${name}.cjs`);
/** Bytecode suits one build of Node. Any other compiles the source, as usual. */
const bytecodeFile = path.join(__dirname, `../dist/${name}-${process.version}-${process.platform}-${process.arch}.v8`);
const CHECKSUM_BYTES = 8;

/**
 * The file starts with this. V8 itself compares only the length of the source: it would run old code after an edit,
 * and crash on damaged bytecode.
 */
function checksum(source, bytecode) {
  // crc32 takes half the time, but came only with Node 20.15.
  const hex = crc32
    ? crc32(bytecode, crc32(source)).toString(16)
    : require('node:crypto').createHash('sha1').update(source).update(bytecode).digest('hex');
  return hex.padStart(CHECKSUM_BYTES, '0').slice(0, CHECKSUM_BYTES);
}

/** Undefined if it is missing, damaged, or was made from another source. */
function readBytecode(source) {
  let saved;
  try {
    saved = fs.readFileSync(bytecodeFile);
  } catch {
    return undefined;
  }
  const bytecode = saved.subarray(CHECKSUM_BYTES);
  return saved.toString('latin1', 0, CHECKSUM_BYTES) === checksum(source, bytecode) ? bytecode : undefined;
}

function load() {
  const source = fs.readFileSync(bundle);
  const script = new Script(source.toString('latin1'), { filename: bundle, cachedData: readBytecode(source) });
  return {
    usesBytecode: script.cachedDataRejected === false,
    run: () => script.runInThisContext()(require, bundle),
    saveBytecode() {
      const bytecode = script.createCachedData();
      fs.writeFileSync(bytecodeFile, Buffer.concat([Buffer.from(checksum(source, bytecode)), bytecode]));
    },
  };
}

module.exports = { load };
