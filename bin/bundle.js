// A hook runs on every commit, and most of a short run would go into loading. So the command is one CommonJS
// bundle, which needs no ES module loader, and the build saves V8's bytecode for it.
const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const bundle = path.join(__dirname, '../dist/cli.cjs');
const command = process.argv[2] === 'convert' ? 'convert' : 'lint';
/** Bytecode suits one build of Node. Any other compiles the source, as usual. */
const bytecode = path.join(__dirname, `../dist/${command}-${process.version}-${process.platform}-${process.arch}.v8`);

function load() {
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const script = new Script(fs.readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
  return {
    run: () => script.runInThisContext()(require, bundle),
    saveBytecode: () => fs.writeFileSync(bytecode, script.createCachedData()),
  };
}

module.exports = { load };
