const { default: Sequencer } = require('@jest/test-sequencer');

/** With no timings Jest goes by size, and would leave these small, slow files to the end. */
const SLOW = /(durability|faults|start|cli-test)\.test\.js$/;

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => SLOW.test(b.path) - SLOW.test(a.path));
  }
};
