const { transformSync } = require('esbuild');

module.exports = {
  process(source, sourcefile) {
    const loader = sourcefile.split('.').at(-1);
    return transformSync(source, {
      sourcefile,
      loader,
      format: 'cjs',
      target: 'node20',
      supported: { 'dynamic-import': false },
      sourcemap: 'inline',
    });
  },
};
