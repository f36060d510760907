// Runs the command, and adds the functions that it compiled on the way to the saved bytecode.
const { run, saveBytecode } = require('../../bin/bundle.js').load();

process.on('exit', saveBytecode);
run();
